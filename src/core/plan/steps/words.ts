import { MENTION } from '../../display/display.js';
import type { Linker, Operand } from '../../expressions/operand.js';
import { settingOf } from '../../registry/registry.js';
import type { Planner } from '../planner.js';
import type { Spec } from '../spec.js';

export const ROW_WORDS = ['row-label', 'remove-label'];

/** Links the `{names}` in an element's label, hint, buttons, messages and options. */
export function planWords(planner: Planner, spec: Spec): void {
  const { attributes, definition, isRepeat } = spec;

  /** Where braces have always been free to stand, a word that names nothing is worth no warning. */
  function link(attribute: string, text: unknown, isQuiet: boolean): void {
    if (typeof text !== 'string' || !text.includes('{')) return;
    for (const [, name = ''] of text.matchAll(MENTION)) {
      if (name === 'number' && attribute.endsWith('-label')) continue;
      const read = (_text: unknown, linker: Linker): Operand | null =>
        isQuiet && !linker.knows(name) ? null : linker.name(name);
      const operand = planner.link('watchers', spec, attribute, read, text);
      if (operand) (spec.mentions ??= new Map()).set(name, operand);
      // The braces may be meant as they stand.
      else if (operand === undefined) planner.mistakes.at(-1)!.warning = true;
    }
  }

  for (const name in attributes) {
    if (
      /^(label|hint|heading|(back|next|submit|add|remove|row)-label)$|-message$/.test(name) &&
      !(isRepeat && ROW_WORDS.includes(name))
    )
      link(name, settingOf(attributes, name), name.endsWith('-message'));
  }
  for (const { label, hint } of spec.options ?? []) link('options', `${label} ${hint}`, true);
  for (const rich of [...Object.values(definition.slots ?? {}), ...definition.options.map((option) => option.rich)])
    if (rich?.control)
      planner.report(spec, undefined, `a label or hint cannot hold <${rich.control}>. To show an answer, write {name}`);
}
