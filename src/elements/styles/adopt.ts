import { controls } from './controls.js';
import { hiding } from './hiding.js';
import { hosts } from './hosts.js';
import { layout } from './layout.js';

const STYLED = ':where(hf-form:not([unstyled]),hf-form[unstyled=false])';

let sheet: CSSStyleSheet | undefined;

/**
 * Rules for what the library draws have the weight of one element name and come last, so that they beat a reset
 * and yield to any class. A constructed sheet needs no `<style>`, which a strict content security policy would refuse.
 */
export function adoptStyles(form: Element): void {
  const root = form.getRootNode() as Document | ShadowRoot;
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(
      `${hiding.cssText}${STYLED}{${hosts.cssText}}hf-form${STYLED}{${layout.cssText}${controls.cssText}}`,
    );
  }
  if (form.ownerDocument === document && !root.adoptedStyleSheets.includes(sheet))
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}
