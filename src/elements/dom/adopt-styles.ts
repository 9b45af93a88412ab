import { stylesheet } from '../../views/styles/stylesheet.js';

let sheet: CSSStyleSheet | undefined;
let text = '';

/** Takes in the styles of a feature that has been loaded since. */
export function refreshStyles(): void {
  if (sheet && text !== (text = stylesheet())) sheet.replaceSync(text);
}

/** A constructed sheet comes last, and needs no `<style>`, which a strict content security policy would refuse. */
export function adoptStyles(form: Element): void {
  const root = form.getRootNode() as Document | ShadowRoot;
  // jsdom has none, and draws nothing.
  if (!root.adoptedStyleSheets) return;
  if (!sheet) (sheet = new CSSStyleSheet()).replaceSync((text = stylesheet()));
  if (form.ownerDocument === document && !root.adoptedStyleSheets.includes(sheet))
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}
