import { readWords } from '../../../core/markup/attributes.js';
import { optionText } from '../../../core/values/text.js';

const PICKER = ':is([type^=date],[type=time])';

const wordsIn = (element?: Element | null): string =>
  optionText(
    `${element?.textContent ?? ''} ${element?.querySelector('[data-hf-spoken]')?.getAttribute('data-hf-spoken') ?? ''}`,
  );

function descriptionOf(element: Element): string[] {
  const root = element.getRootNode() as Document;
  return readWords(element.getAttribute('aria-describedby')).map((id) => wordsIn(root.getElementById(id)));
}

function leftUnsaid(element: Element): string[] {
  if (element.matches('fieldset,[role=group]')) return descriptionOf(element);
  // A notice that was there as the page loaded.
  if (element.matches('.hf-notice[role]')) return [wordsIn(element.firstElementChild)];
  // Firefox names only the picker's parts.
  const isNameless = element.matches(PICKER) && 'mozInnerScreenX' in window;
  return isNameless ? [wordsIn((element as HTMLInputElement).labels?.[0]), ...descriptionOf(element)] : [];
}

/** What Orca leaves out about the elements that the focus has just entered, from the outermost in. */
export function describeEntering(host: Element, { target, relatedTarget }: FocusEvent): string {
  const texts: string[] = [];
  for (let each = target as Element | null; each && each !== host; each = each.parentElement) {
    if (each.contains(relatedTarget as Node | null)) break;
    // A group that has the focus itself is read with its description.
    if (each !== target || each.matches(PICKER)) texts.unshift(...leftUnsaid(each));
  }
  return texts.filter(Boolean).join('. ');
}
