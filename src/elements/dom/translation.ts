import { optionText } from '../../core/values/text.js';

// A browser's translator swaps each text node for a <font> element.

const originalTexts = new WeakMap<Element, string>();

/** The text of an `<option>` as its author wrote it, which is its value unless it has another. */
export function originalText(option: Element): string {
  if (!originalTexts.has(option) || !option.querySelector('font')) originalTexts.set(option, option.textContent);
  return originalTexts.get(option)!;
}

export const valueOfOption = (option: Element): string =>
  option.getAttribute('value') ?? optionText(originalText(option));

export function copyOriginalText(from: Element, to: Element): void {
  if (originalTexts.has(from)) originalTexts.set(to, originalTexts.get(from)!);
}

/** Lit writes new text to the `data` of whatever stands where its text node stood. The translator then sees to that text. */
export function letTextChange(view: Element): void {
  for (const font of view.querySelectorAll('font'))
    Object.defineProperty(font, 'data', { configurable: true, set: (text: string) => font.replaceWith(text) });
}
