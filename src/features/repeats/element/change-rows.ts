import { labelOf } from '../../../core/display/words.js';
import { translate } from '../../../core/messages/translate.js';
import type { FormNode } from '../../../core/state/form-node.js';
import { focusFirst } from '../../../elements/behaviours/focus.js';
import type { Binding, RepeatBinding } from '../../../elements/controller/binding.js';
import { formOf, type Form } from '../../../elements/controller/form.js';

function changeRows(repeat: RepeatBinding, change: () => void): void {
  // The rows keep what they show, even if the params are then replaced by ones that are numbered anew.
  if (repeat.node.rows.some(({ origin }) => origin))
    repeat.node.walk((node) => void (node.spec.field && (node.answer = node.given)));
  change();
  repeat.wasResized = true;
  formOf(repeat).answers.edited(repeat);
}

/** Leads the focus to the new row, or to the one that has taken the removed one's place. */
function followRow(form: Form, changed: FormNode, isAdded: boolean): void {
  const { parent, number } = changed;
  const repeat = form.bindingOf(parent!);
  const label = labelOf(changed, form.lang);
  void form.host.updateComplete.then(() => {
    const row = repeat.node.rows[number - 1];
    const add = repeat.element.querySelector<HTMLElement>(':scope > .hf-view > .hf-add');
    const first = row ? focusFirst(form, row) : void add?.focus();
    // Once the button that had the focus has gone, a screen reader may not notice the move.
    const place = row
      ? [row, first].map((node) => (node ? labelOf(node, form.lang) : '')).join(' ')
      : (add?.ariaLabel ?? add?.textContent);
    if (!isAdded) form.tell('noticed', translate('removed-now-at', form.lang, { label, place: place ?? '' }));
  });
}

export function addRow(repeat: Binding): void {
  const [form, { node }] = [formOf(repeat), repeat];
  changeRows(repeat, () => form.resolver.resize(node, node.rows.length + 1));
  followRow(form, node.rows.at(-1)!, true);
}

export function removeRow(row: Binding): void {
  const [form, { node }] = [formOf(row), row];
  followRow(form, node, false);
  changeRows(form.bindingOf(node.parent!), () => form.resolver.removeRow(node));
}
