/** HTML's global attributes, and those of the controls that a field's are copied to. */
export const HTML_ATTRIBUTES =
  `accesskey autocapitalize autocomplete autocorrect autofocus capture cols contenteditable dir dirname
  draggable enterkeyhint exportparts inputmode itemid itemprop itemref itemscope itemtype lang list nonce passwordrules
  placeholder popover rows size spellcheck title translate wrap writingsuggestions`.split(/\s+/);

export const OPTION_ATTRIBUTES = [
  'value',
  'label',
  'selected',
  'disabled',
  'dependency',
  'disabled-if',
  'hint',
  'exclusive',
];
