import { collectPost } from '../../../core/post/entries.js';
import { listedElements, postedBy } from '../../controls/native-controls.js';
import { groupEntries, replaceEntries, type Entries } from '../../dom/entries.js';
import { CONTROLS } from '../../dom/internals.js';
import { isDrawn } from '../binding.js';
import { bindingOf, type Form } from '../form.js';

/** False inside what is not visible, and in a repeat's blueprint. */
function isInPlay(control: Element): boolean {
  let holder = control.parentElement!;
  while (!holder.localName.startsWith('hf-')) holder = holder.parentElement!;
  const node = bindingOf(holder)?.node;
  return node !== undefined && node.visible && !node.spec.isRepeat;
}

/** Swaps what the browser gathered from the controls for the visible, filtered answers. */
export function supplyAnswers(form: Form, data: FormData): void {
  const gathered = groupEntries(data);
  const replacements: Entries = new Map();
  const inPlay = new Set<string>();
  const ours = new Set(form.bindings.flatMap((binding) => (isDrawn(binding) && binding.element[CONTROLS]) || []));
  for (const control of listedElements(form.host)) {
    const name = control.getAttribute('name');
    if (name === null) continue;
    if (ours.has(control)) replacements.set(name, []);
    else if (isInPlay(control)) inPlay.add(name);
    else if (form.native.enclosing || control.hasAttribute('form')) {
      // A visible input may have the same name, so only this one's values go.
      const left = replacements.get(name) ?? gathered.get(name) ?? [];
      for (const value of postedBy(control)) {
        const index = left.indexOf(value as string);
        if (index >= 0) left.splice(index, 1);
      }
      replacements.set(name, left);
    }
  }
  // An empty file input posts a file that is not among its own `files`, so the search above cannot find it.
  for (const [name, values] of replacements)
    if (!inPlay.has(name))
      replacements.set(
        name,
        values.filter((value) => typeof value === 'string'),
      );
  replaceEntries(data, replacements);
  replaceEntries(data, groupEntries(collectPost(form.resolver.root)));
}
