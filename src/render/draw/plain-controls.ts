import { SECRET_AUTOCOMPLETE } from '../../core/fields/secrets.js';
import { optionText } from '../../core/values/text.js';
import { own, toList } from '../../core/values/values.js';
import { attributeOf, descendants, htmlTree, type HtmlElement } from '../../server/markup/html-tree.js';
import { contentOf, type Patch } from '../html/patch.js';
import { escape } from '../html/print.js';
import type { FormState } from '../page/form-state.js';

export const typeOf = (control: HtmlElement): string =>
  control.tagName === 'input' ? (attributeOf(control, 'type') ?? 'text').toLowerCase() : control.tagName;

export const isTicked = (control: HtmlElement): boolean => /^(radio|checkbox)$/.test(typeOf(control));

/** Makes one of the author's own controls start out with these values. */
export function showIn(patch: Patch, control: HtmlElement, texts: string[]): void {
  const [text = ''] = texts;
  if (isTicked(control)) patch.set(control, { checked: texts.includes(attributeOf(control, 'value') ?? 'on') });
  else if (control.tagName === 'input') patch.set(control, { value: text });
  else if (control.tagName === 'textarea') patch.replace(...contentOf(control), `\n${escape(text)}`);
  else
    for (const option of descendants(control).filter(({ tagName }) => tagName === 'option'))
      patch.set(option, {
        selected: texts.includes(attributeOf(option, 'value') ?? optionText(htmlTree.text(option))),
      });
}

/** The native control of an `hf-field`; for radios, all of them. */
export function wrappedControls(field: HtmlElement): HtmlElement[] {
  const controls = descendants(field).filter(({ tagName }) => /^(input|select|textarea)$/.test(tagName));
  return controls[0] && typeOf(controls[0]) === 'radio'
    ? controls.filter((each) => typeOf(each) === 'radio')
    : controls.slice(0, 1);
}

/** Ties the author's plain inputs to the form, and gives them back what they posted. */
export function keepPlainInputs(patch: Patch, { source, post }: FormState, formId: string | undefined): void {
  const used = new Map<string, number>();
  for (const control of source.plainControls) {
    const [name, type] = [attributeOf(control, 'name'), typeOf(control)];
    if (formId && attributeOf(control, 'form') === undefined) patch.set(control, { form: formId });
    if (
      !post ||
      !name ||
      attributeOf(control, 'disabled') !== undefined ||
      /^(button|submit|reset|image|file)$/.test(type)
    )
      continue;
    const posted = toList(own(post, name)).filter((item) => typeof item === 'string');
    if (isTicked(control) || type === 'select') {
      showIn(patch, control, posted);
      continue;
    }
    const index = used.get(name) ?? 0;
    used.set(name, index + 1);
    // A token in the markup is the fresher one.
    const isKept =
      type === 'hidden'
        ? !attributeOf(control, 'value')
        : type !== 'password' && !SECRET_AUTOCOMPLETE.test(attributeOf(control, 'autocomplete') ?? '');
    if (isKept && index < posted.length) showIn(patch, control, [posted[index]!]);
  }
}
