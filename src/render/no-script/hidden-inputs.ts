import { boxesOf } from '../../core/fields/field-type.js';
import { isSecret } from '../../core/fields/secrets.js';
import { readText } from '../../core/markup/attributes.js';
import { pageName, type Detour } from '../../core/pages/order.js';
import { answerFrom, type HandOver } from '../../core/post/hand-over.js';
import type { FormNode } from '../../core/state/form-node.js';
import { putBack } from '../../core/state/put-back.js';
import type { Resolver } from '../../core/state/resolver.js';
import { canResize, removedKey } from '../../core/state/starting-rows.js';
import { optionsOf } from '../../core/subject/subject.js';
import { parseJson } from '../../core/values/text.js';
import { isFile, isRecord, isSame, own, toList, toText, type Value } from '../../core/values/values.js';
import { stepBudget } from '../../server/budgets.js';
import type { Post } from '../../server/input/entries.js';
import { Refusal } from '../../server/input/refusal.js';
import type { ValidateOptions } from '../../server/options.js';
import { shownText } from '../../views/fields/text.js';
import type { FormSource } from '../page/form-source.js';
import { startFilling, type FormState } from '../page/form-state.js';

// With no script and no session, all that a form knows travels in its own post. Nothing in it is trusted.

/** No field's name can hold a colon. */
export const KEYS = { go: 'hf:go', page: 'hf:page', asked: 'hf:asked', detour: 'hf:detour', lost: 'hf:lost' };

/** Answers as they are typed, and row counts. Never a secret. */
export function answersIn({ root, source }: FormState): Pick<HandOver, 'answers' | 'removed'> {
  const answers: HandOver['answers'] = {};
  const removed: HandOver['removed'] = {};
  root.walk((node) => {
    const { spec, answer } = node;
    if (node.removed) removed[node.fullName] = node.removed;
    if (spec.isRepeat && canResize(spec)) answers[node.fullName] = node.rows.length;
    if (!spec.hasValue || answer === undefined || isSecret(spec)) return;
    const lang = source.languageOf(spec);
    const text = spec.holdsList ? toList(answer as Value).map(toText) : shownText({ node, id: '', lang });
    answers[node.fullName] = boxesOf(spec)?.asShown(text as string, lang) ?? text;
  });
  return { answers, removed };
}

export const lostIn = ({ lost }: FormState): HandOver['lost'] =>
  Object.fromEntries([...(lost ?? [])].map(([{ fullName }, fileNames]) => [fullName, fileNames]));

/** The hidden inputs for all but the fields that were `asked`, whose own controls post them. */
export function hiddenInputsFor(
  state: FormState,
  { answers, removed }: Pick<HandOver, 'answers' | 'removed'>,
  asked: FormNode[],
): [string, string][] {
  const { page, detour, lost } = state;
  const drawn = new Set(asked.filter(({ spec }) => spec.field).map(({ fullName }) => fullName));
  const entries: [string, unknown][] = [
    [KEYS.page, page ? pageName(page) : ''],
    // One key for each would double the keys of a post, and one for all could pass the limit on a value.
    ...inBatches(asked.flatMap((node) => [node.fullName, ...offerOf(node)])).map((names): [string, string] => [
      KEYS.asked,
      names.map(asWord).join(' '),
    ]),
    [KEYS.detour, detour],
    [KEYS.lost, lost?.size ? lostIn(state) : undefined],
    ...Object.entries(removed).map(([name, numbers]): [string, string] => [
      removedKey({ fullName: name }),
      numbers.join(),
    ]),
    ...Object.entries(answers).flatMap(([name, answer]) =>
      drawn.has(name)
        ? []
        : (isSame(answer, []) ? [''] : toList(answer)).map((item): [string, unknown] => [name, item]),
    ),
    ...asked.flatMap((node) => hiddenChoices(node).map((value): [string, string] => [node.fullName, value])),
  ];
  return entries.flatMap(([key, value]) => (value === undefined ? [] : [[key, readText(value)]]));
}

/** Names each conditional option that is on offer, as a question is named once it has been asked. */
export const offerOf = (node: FormNode): string[] =>
  (node.offered ?? []).flatMap((isOffered, index) =>
    isOffered && optionsOf(node)[index]!.conditions.length > 0 ? `${node.fullName}:${index}` : [],
  );

/** A choice whose option is hidden just now returns with it. */
const hiddenChoices = (node: FormNode): string[] =>
  node.offered
    ? optionsOf(node).flatMap(({ value }, index) =>
        node.offered![index] === false && toList(node.given).includes(value) && !toList(node.own).includes(value)
          ? value
          : [],
      )
    : [];

/** A name may hold the spaces that stand between the words of `hf:asked` and `hf:go`. */
export const asWord = (name: string): string => name.replace(/[%\s]/g, encodeURIComponent);

/** The form writes only text under its own keys, so anything else there counts as nothing. */
export const textsAt = (post: Post, key: string): string[] =>
  toList(post[key]).filter((item) => typeof item === 'string');

export const wordsAt = (post: Post, key: string): string[] =>
  textsAt(post, key)
    .flatMap((text) => text.match(/\S+/g) ?? [])
    .map((word) =>
      word.includes('%') ? new URLSearchParams(`w=${word.replace(/[+&]/g, encodeURIComponent)}`).get('w')! : word,
    );

export const textsIn = (list: unknown): string[] =>
  Array.isArray(list) ? list.filter((item) => typeof item === 'string') : [];

const inBatches = (names: string[]): string[][] =>
  Array.from({ length: Math.ceil(names.length / 200) }, (_, index) => names.slice(index * 200, (index + 1) * 200));

export const askedIn = (post: Post): Set<string> => new Set(wordsAt(post, KEYS.asked));

export function detourIn(post: Post): Detour | undefined {
  const detour = parseJson(textsAt(post, KEYS.detour)[0]);
  return isRecord(detour) && typeof detour.review === 'string'
    ? { review: detour.review, known: textsIn(detour.known) }
    : undefined;
}

/** Puts in what still fits the form. Throws a `Refusal` at a limit. `unknown` is given each key that names no field. */
export function readHiddenInputs(
  source: FormSource,
  post: Post,
  options: ValidateOptions,
  unknown?: (key: string) => void,
): Resolver {
  const resolver = startFilling(source, options);
  const { context } = resolver;
  const ours = new Set(Object.values(KEYS));
  function removedFrom(repeat: FormNode): unknown {
    ours.add(removedKey(repeat));
    return own(post, removedKey(repeat));
  }
  // A box that is not ticked posts nothing.
  const blanks = Object.fromEntries([...askedIn(post)].slice(0, context.limits.keys).map((name) => [name, '']));
  const answers = putBack(
    resolver,
    { entries: { ...blanks, ...post }, removedFrom },
    { posted: true, unknown: (key) => ours.has(key) || (Object.hasOwn(post, key) && unknown?.(key)) },
  );
  for (const [node, posted] of answers) {
    const files = toList(posted).filter(isFile);
    const texts = toList(posted).flatMap((item) => (item === null || isFile(item) ? [] : readText(item)));
    node.typedIn = source.languageOf(node.spec);
    node.answer = answerFrom(node.spec, node.spec.field!.holdsFiles ? files : texts, node.typedIn);
  }
  context.spend = stepBudget(context.limits);
  resolver.resolveAll();
  if (resolver.outOfRows) throw new Refusal(resolver.outOfRows);
  context.spend = undefined;
  return resolver;
}
