import { applyFilters } from '../fields/filters.js';
import { FIELD_TYPES } from '../fields/index.js';
import { readFlag } from '../markup/attributes.js';
import { indexOptions, spelling } from '../plan/options.js';
import type { Spec } from '../plan/spec.js';
import { clamp } from '../rules/range.js';
import { limitIssue, type Issue } from '../subject/issue.js';
import { optionsOf, type Option } from '../subject/subject.js';
import { withPlainLineBreaks } from '../values/text.js';
import { countCodePoints, isAnswered, isFile, toList, toNumber, type Value } from '../values/values.js';
import type { FormNode } from './form-node.js';

/** Stands for an answer that could not be read. */
export class Unreadable {
  /** `rest` is the part of it that could. */
  constructor(
    readonly issue: Issue,
    readonly rest?: Value,
  ) {}
}

function wrongType(spec: Spec, text?: string, typedIn?: string): Unreadable {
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
  if (spec.field?.holdsFiles) return readFiles(spec, toList(answer));
  if (spec.options) return readChoices(node, spec.holdsList ? toList(answer) : [answer], typedIn !== undefined);
  if (!spec.holdsList) return readOne(node, answer, typedIn);
  const items = toList(answer).map((item) => readOne(node, item, typedIn));
  return items.find((item) => item instanceof Unreadable) ?? (items as Value[]).flatMap(toList).filter(isAnswered);
}

const isPlain = (answer: unknown): answer is string | number | boolean =>
  typeof answer === 'string' || typeof answer === 'number' || typeof answer === 'boolean' || typeof answer === 'bigint';

function readOne(node: FormNode, answer: unknown, typedIn?: string): Value | Unreadable {
  const { spec } = node;
  // A number from JSON or a script need not go by way of text.
  const isReady = typeof answer === 'number' && spec.field === FIELD_TYPES['number-field'];
  const value = isReady
    ? (toNumber(answer) ?? undefined)
    : isPlain(answer)
      ? filterAndParse(node, String(answer), typedIn)
      : undefined;
  if (value === undefined) return wrongType(spec, typeof answer === 'string' ? answer : undefined, typedIn);
  return spec.clamps && !(value instanceof Unreadable) ? clamp(value, node) : value;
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

/** A person cannot choose a disabled option, but it may have started out chosen. */
function canBeChosen(node: FormNode, { value, disabled }: Option, place: number): boolean {
  const state = node.offered?.[place];
  return state !== false && (!(disabled || state === null) || toList(node.initial).includes(value));
}

function readChoices(node: FormNode, answers: unknown[], isPersons: boolean): Value | Unreadable {
  const { spec } = node;
  const { choosing, parse } = spec.field!;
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
  if (choosing === 'ordered') return readOrder(node, options, picks, isStray);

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

/** None of the options on offer, or each of them once. A disabled one may stay where it started out. */
function readOrder(node: FormNode, options: Option[], picks: number[][], isStray: boolean): Value | Unreadable {
  const order = picks.flatMap(([place]) => (place === undefined ? [] : options[place]!.value));
  const placed = new Set(order);
  const isMissing = ({ value, disabled }: Option, place: number): unknown =>
    value && !disabled && (node.offered?.[place] ?? !node.offered) && !placed.has(value);
  const isWhole = order.length === 0 || (placed.size === order.length && !options.some(isMissing));
  return isWhole && !isStray ? order : new Unreadable({ rule: 'type', message: 'order' });
}

function readFiles(spec: Spec, answers: unknown[]): Value | Unreadable {
  // An empty file input posts a file with no name.
  const files = answers.filter((answer) => answer !== '' && !(isFile(answer) && !answer.name && !answer.size));
  return files.every(isFile) && (files.length < 2 || readFlag(spec.attributes.multiple)) ? files : wrongType(spec);
}
