/** Marks text as CSS for the build, which minifies it. */
export const css = ([text]: TemplateStringsArray): string => text!;

const STYLED = ':where(hf-form:not([unstyled]),hf-form[unstyled=false])';

/** Gives a way to add one element's styles to the document or shadow root that it is in. `essential` holds under `unstyled` too. */
export function stylesFor(tag: string, look: string, essential = ''): (element: Element) => void {
  let sheet: CSSStyleSheet | undefined;
  // As in the first script, the host's rules have no weight, and the rest that of one element name.
  const text = `${STYLED} :where(${tag}){display:block;scroll-margin:1em}${essential}hf-form${STYLED} :where(${tag}){${look}}`;
  return (element) => {
    const root = element.getRootNode() as Document | ShadowRoot;
    // jsdom has none, and draws nothing.
    if (!root.adoptedStyleSheets || element.ownerDocument !== document) return;
    if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(text);
    if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  };
}

const effects = new WeakMap<Element, KeyframeEffect>();

/** For what has to be measured. An animation that has ended holds the styles, so that no `style` attribute is needed. */
export function setStyles(element: Element, styles: Keyframe): void {
  if (!effects.has(element)) effects.set(element, element.animate(null, { fill: 'forwards' }).effect as KeyframeEffect);
  effects.get(element)!.setKeyframes([styles, styles]);
}
