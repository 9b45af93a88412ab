import { displayValue } from '../../core/display/values.js';
import { MENTION } from '../../core/display/words.js';
import type { Linker, Operand } from '../../core/expressions/operand.js';
import type { Meaning } from '../../core/extending/meaning.js';
import { fill, type Placeholders } from '../../core/messages/translate.js';
import type { Planner } from '../../core/plan/planner.js';
import type { Spec } from '../../core/plan/spec.js';
import { HOLDS_WORDS, ROW_WORDS } from '../../core/plan/vocabulary.js';
import { settingOf } from '../../core/registry/registry.js';
import type { Subject } from '../../core/subject/subject.js';
import { own } from '../../core/values/values.js';

const RIGHT_TO_LEFT = /[\u0590-\u08ff]/;

/** Links the `{names}` in an element's label, hint, buttons, messages and options. */
function planWords(planner: Planner, spec: Spec): void {
  const { attributes, isRepeat } = spec;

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
    if (HOLDS_WORDS.test(name) && !(isRepeat && ROW_WORDS.includes(name)))
      link(name, settingOf(attributes, name), name.endsWith('-message'));
  }
  for (const { label, hint } of spec.options ?? []) link('options', `${label} ${hint}`, true);
}

/** One pass, so that an answer is never read as a name. */
function fillInMentions(
  node: Subject,
  text: string,
  lang: string,
  placeholders: Placeholders,
  within?: boolean,
): string {
  return text.replace(MENTION, (whole, name: string) => {
    const mention = node.spec.mentions!.get(name);
    if (!mention || own(placeholders, name) !== undefined) return fill(whole, lang, placeholders);
    const answer = displayValue(mention.read(node), lang, mention.field, mention.find?.(node), within, node.context);
    node.context.spendOnText?.(answer.length);
    // Among right-to-left words, the groups of a phone or card number would show in reverse.
    return RIGHT_TO_LEFT.test(text) && /\d[^\d.,]+\d|[+-]\d/.test(answer) ? `\u2068${answer}\u2069` : answer;
  });
}

export const meaning: Meaning = { planElement: planWords, hooks: { fillInMentions } };
