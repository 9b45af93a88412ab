import { applyFilters } from '../fields/filters.js';
import type { Spec } from '../plan/spec.js';
import { hooks } from '../hooks/hooks.js';
import { limitIssue, type Issue } from '../subject/issue.js';
import type { Subject } from '../subject/subject.js';
import { withPlainLineBreaks } from '../values/text.js';
import { countCodePoints, isAnswered, toList, toNumber, type Value } from '../values/values.js';
import type { FormNode } from './form-node.js';

declare module '../hooks/hooks.js' {
  interface Hooks {
    /** Moves a value to within its field's `min` and `max`. */
    clamp(value: Value, node: Subject): Value;
    /** `isPersons` says that a person gave the answers, and so chose among what was on offer then. */
    readChoices(node: FormNode, answers: unknown[], isPersons: boolean): Value | Unreadable;
  }
}

/** Stands for an answer that could not be read. */
export class Unreadable {
  /** `rest` is the part of it that could. */
  constructor(
    readonly issue: Issue,
    readonly rest?: Value,
  ) {}
}

export function wrongType(spec: Spec, text?: string, typedIn?: string): Unreadable {
  return new Unreadable({
    rule: 'type',
    ...(spec.field?.expected?.(spec, text, typedIn) ?? { message: spec.options ? 'choice' : 'invalid' }),
  });
}

/** A list gets a copy, since callers may change what they are given. */
export function emptyValue(spec: Spec): Value {
  return spec.holdsList ? [] : spec.empty;
}

/** Passes an answer through the field's filters and makes it the field's type. */
export function readAnswer(node: FormNode, answer: unknown, typedIn?: string): Value | Unreadable {
  const { spec } = node;
  if (answer == null || answer === '') return emptyValue(spec);
  if (spec.isPlainText && typeof answer === 'string' && answer.length <= node.context.limits.value)
    return withPlainLineBreaks(answer);
  if (spec.field?.read) return spec.field.read(answer, spec) ?? wrongType(spec);
  if (spec.options) return hooks.readChoices!(node, spec.holdsList ? toList(answer) : [answer], typedIn !== undefined);
  if (!spec.holdsList) return readOne(node, answer, typedIn);
  const items = toList(answer).map((item) => readOne(node, item, typedIn));
  return items.find((item) => item instanceof Unreadable) ?? (items as Value[]).flatMap(toList).filter(isAnswered);
}

export const isPlain = (answer: unknown): answer is string | number | boolean =>
  typeof answer === 'string' || typeof answer === 'number' || typeof answer === 'boolean' || typeof answer === 'bigint';

export function readOne(node: FormNode, answer: unknown, typedIn?: string): Value | Unreadable {
  const { spec } = node;
  // A number from JSON or a script need not go by way of text.
  const isReady = typeof answer === 'number' && spec.field!.kind === 'number' && !spec.options;
  const value = isReady
    ? (toNumber(answer) ?? undefined)
    : isPlain(answer)
      ? filterAndParse(node, String(answer), typedIn)
      : undefined;
  if (value === undefined) return wrongType(spec, typeof answer === 'string' ? answer : undefined, typedIn);
  return spec.clamps && !(value instanceof Unreadable) ? hooks.clamp!(value, node) : value;
}

function filterAndParse({ spec, context }: FormNode, given: string, typedIn?: string): Value | Unreadable | undefined {
  const { field, filters } = spec;
  const limit = context.limits.value;
  let text = withPlainLineBreaks(given);
  if (text.length > limit && countCodePoints(text) > limit) return new Unreadable(limitIssue('limit-value', limit));
  if (filters.length > 0) text = applyFilters(filters, text);
  if (spec.empty === '' && !field?.parse) return text;
  if (!isAnswered(text)) return emptyValue(spec);
  return field?.parse ? field.parse(text, spec.attributes, typedIn) : text;
}
