import { indexOptions, spelling } from '../../../core/plan/options.js';
import type { FormNode } from '../../../core/state/form-node.js';
import { emptyValue, isPlain, readOne, Unreadable, wrongType } from '../../../core/state/read-answer.js';
import { optionsOf, type Option } from '../../../core/subject/subject.js';
import { isAnswered, toList, type Value } from '../../../core/values/values.js';

/** A person cannot choose a disabled option, but it may have started out chosen. */
function canBeChosen(node: FormNode, { value, disabled }: Option, place: number): boolean {
  const state = node.offered?.[place];
  return state !== false && (!(disabled || state === null) || toList(node.initial).includes(value));
}

export function readChoices(node: FormNode, answers: unknown[], isPersons: boolean): Value | Unreadable {
  const { spec } = node;
  const { choosing, parse, isWholeOrder } = spec.field!;
  const options = optionsOf(node);
  const index = indexOptions(options);
  const picks: number[][] = [];
  let isStray = false;
  for (const answer of answers) {
    if (!isPlain(answer)) return wrongType(spec);
    const found = answer === '' ? [] : index.get(spelling(String(answer)));
    // A person chose what was on offer. If that has since been taken out, it is as if hidden.
    // But what they typed into a search comes with a space after it.
    const isChosen = isPersons && !(choosing === 'searched' && String(answer).endsWith(' '));
    isStray ||= !found && !isChosen && isAnswered(String(answer));
    picks.push(found?.filter((place) => canBeChosen(node, options[place]!, place)) ?? []);
  }
  if (isWholeOrder) {
    const order = picks.flatMap(([place]) => (place === undefined ? [] : options[place]!.value));
    const onOffer = options.filter((_, place) => node.offered?.[place] ?? !node.offered);
    return !isStray && isWholeOrder(order, onOffer) ? order : wrongType(spec);
  }

  const places = picks.flat().sort((a, b) => a - b);
  const chosen = [...new Set(places.map((place) => options[place]!.value))];
  const values = parse ? chosen.map((value) => readOne(node, value)) : chosen;
  // What has been chosen stays chosen while the person searches for more.
  if (isStray) return new Unreadable(wrongType(spec).issue, choosing && spec.holdsList ? chosen : undefined);
  return (
    values.find((value) => value instanceof Unreadable) ??
    (spec.holdsList ? (values as Value[]) : ((values[0] as Value | undefined) ?? emptyValue(spec)))
  );
}
