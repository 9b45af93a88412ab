// The block, as the block editor shows it. The form itself is never drawn there, so that editor cannot change it.
import type { WordPress } from './wordpress.js';

declare const wp: WordPress;
declare const hungryformBlock: {
  forms: { id: number; title: string; editLink: string | null }[];
  addLink: string | null;
};

interface BlockProps {
  attributes: { id: number };
  setAttributes(attributes: { id: number }): void;
}

const { __, sprintf } = wp.i18n;
const { createElement } = wp.element;
const { Placeholder, SelectControl, ExternalLink } = wp.components;

function edit({ attributes: { id }, setAttributes }: BlockProps): unknown {
  const { forms, addLink } = hungryformBlock;
  const chosen = forms.find((form) => form.id === id);
  const options = [
    { value: 0, label: __('Choose a form', 'hungryform') },
    ...forms.map((form) => ({ value: form.id, label: form.title })),
    ...(id && !chosen ? [{ value: id, label: sprintf(__('Form %d (not published)', 'hungryform'), id) }] : []),
  ];
  const instructions =
    forms.length > 0
      ? __('Visitors see the form here. Preview the page to try it.', 'hungryform')
      : __('No form has been published yet.', 'hungryform');
  const link = (href: string | null | undefined, text: string): unknown =>
    href && createElement('p', null, createElement(ExternalLink, { href }, text));
  const picker = createElement(SelectControl, {
    label: __('Form', 'hungryform'),
    value: id,
    options,
    onChange: (value: string) => setAttributes({ id: Number(value) }),
  });
  return createElement(
    'div',
    wp.blockEditor.useBlockProps(),
    createElement(
      Placeholder,
      { icon: 'feedback', label: 'HungryForm', instructions, isColumnLayout: true },
      picker,
      chosen
        ? link(chosen.editLink, __('Edit this form', 'hungryform'))
        : link(addLink, __('Add a form', 'hungryform')),
    ),
  );
}

wp.blocks.registerBlockType('hungryform/form', { edit, save: () => null });
