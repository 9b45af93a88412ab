import { FIELD_TYPES } from '../../core/fields/index.js';
import { readFlag, readText } from '../../core/markup/attributes.js';
import { kindOf } from '../../core/plan/kinds.js';
import type { Spec } from '../../core/plan/spec.js';
import { registry } from '../../core/registry/registry.js';
import type { Context } from '../../core/subject/subject.js';
import { toNumber, type Value } from '../../core/values/values.js';

export type JsonSchema = Record<string, unknown>;

/** The JSON types of a value, and the options that it is one of. With no type it could be anything. */
export interface ValueSchema extends JsonSchema {
  type?: string | string[];
  enum?: unknown[];
  const?: unknown;
  items?: ValueSchema;
}

const DAY = '\\d{4,}-\\d\\d-\\d\\d';
const TIME = '\\d\\d:\\d\\d(:\\d\\d(\\.\\d+)?)?';
// Not `format`, whose times need a zone, and which validators refuse unless they have a plugin for it.
const DATE_PATTERNS: Record<string, string> = {
  date: DAY,
  time: TIME,
  'datetime-local': `${DAY}T${TIME}`,
  month: '\\d{4,}-\\d\\d',
};

/** One answer, or one item of a list. */
function answerSchema(spec: Spec, params: Context['params']): ValueSchema {
  const { field, options, type } = spec;
  if (spec.isOutput) return resultSchema(spec);
  if (field?.holdsFiles) return { type: 'object' };
  if (field?.ownOptions) return { type: 'number', enum: options!.map(({ value }) => Number(value)) };
  if (field?.kind === 'number') return { type: 'number' };
  if (field === FIELD_TYPES['checkbox-field']) return { type: 'boolean' };
  if (field?.kind === 'date') return { type: 'string', pattern: `^${DATE_PATTERNS[spec.variant]}$` };
  if (registry.fields.get(type)?.parse) return {};
  // Options from params may differ at each request.
  const source = readText(spec.setting('options-from')).trim();
  if (!options || (source && (source !== 'countries' || source in params))) return { type: 'string' };
  const values = [...new Set(options.map(({ value }) => value))].filter(Boolean);
  return values.length > 0 ? { type: 'string', enum: values } : { type: 'string' };
}

function resultSchema({ result }: Spec): ValueSchema {
  const kind = result && kindOf(result);
  if (result?.test) return { type: 'boolean' };
  return !kind || kind === 'list' ? {} : { type: kind === 'number' ? 'number' : 'string' };
}

/** JSON Schema compiles a pattern with the `u` flag, and HTML with `v`, whose sets mean something else under `u`. */
function portablePattern(source: string): string | undefined {
  const bare = source.replace(/\\[^]/g, '_');
  if (/\[[^\]]*(\[|--|&&)/.test(bare)) return undefined;
  try {
    return `^(?:${new RegExp(source, 'u').source})$`;
  } catch {
    return undefined;
  }
}

const defined = (schema: JsonSchema): JsonSchema =>
  Object.fromEntries(Object.entries(schema).filter(([, value]) => value != null));

/** What the rules that JSON Schema can state ask of an answered value. */
function limitsOf(spec: Spec, { type, enum: choices }: ValueSchema): JsonSchema {
  const argument = (rule: string): unknown =>
    spec.checks.some((check) => check.rule === rule) ? spec.attributes[rule] : undefined;
  const count = (rule: string): number | null => toNumber(argument(rule));
  const bound = (side: 'min' | 'max'): unknown => (typeof spec.bounds[side] === 'number' ? spec.bounds[side] : null);
  if (spec.holdsList) {
    const isOneFile = type === 'object' && !readFlag(spec.attributes.multiple);
    // An order is of every option, unless those on offer can differ.
    const isFixed = spec.field?.choosing === 'ordered' && !spec.hasConditionalOptions;
    const whole = isFixed && !spec.options!.some(({ disabled }) => disabled) ? choices?.length : undefined;
    const mayStandAlone = spec.checks.some(({ rule }) => rule === 'exclusive');
    return defined({
      minItems: whole ?? (mayStandAlone ? null : count('min-count')),
      maxItems: isOneFile ? 1 : count('max-count'),
    });
  }
  if (type === 'number') return defined({ minimum: bound('min'), maximum: bound('max') });
  if (type !== 'string') return {};
  const pattern = argument('pattern') === undefined ? undefined : portablePattern(readText(argument('pattern')));
  return defined({ minLength: count('minlength'), maxLength: count('maxlength'), pattern });
}

function orEmpty(schema: ValueSchema, empty: Value): ValueSchema {
  if (!schema.type || (typeof empty === 'object' && empty)) return {};
  const types = [...new Set([schema.type as string, empty === null ? 'null' : typeof empty])];
  return {
    ...schema,
    type: types.length > 1 ? types : types[0],
    ...(schema.enum && { enum: [...schema.enum, empty] }),
  };
}

/** Whether every valid result has an answer to it, wherever it is visible. */
export function mustBeAnswered(spec: Spec): boolean {
  for (let each: Spec | undefined = spec; each; each = each.parent) if (each.disabledIf) return false;
  return !spec.disabled && (spec.isOutput || !spec.readonly) && readFlag(spec.attributes.required);
}

/** A field's value in a valid result. Without `isChecked` it has its type, and meets no rule. */
export function valueSchema(spec: Spec, params: Context['params'], isChecked = true): ValueSchema {
  const answer = answerSchema(spec, params);
  const limits = isChecked && (spec.isOutput || !spec.readonly) ? limitsOf(spec, answer) : {};
  const isRequired = isChecked && mustBeAnswered(spec);

  if (spec.holdsList) {
    const list = { type: 'array', items: answer, ...(answer.enum && { uniqueItems: true }) };
    const { minItems, ...rest } = limits;
    if (isRequired) return { ...list, ...rest, minItems: minItems || 1 };
    return { ...list, ...rest, ...(minItems !== undefined && { anyOf: [{ minItems }, { maxItems: 0 }] }) };
  }
  if (answer.type === 'boolean' && isRequired) return { ...answer, const: true };
  const isFreeText = answer.type === 'string' && !answer.enum && !answer.pattern;
  if (isRequired) return { ...answer, ...limits, ...(isFreeText && { minLength: limits.minLength || 1 }) };
  // White space alone is no answer, so it is held to no rule.
  const mayBeBlank = answer.type === 'string' && !answer.pattern && Object.keys(limits).length > 0;
  return orEmpty({ ...answer, ...(mayBeBlank ? { anyOf: [limits, { pattern: '^\\s*$' }] } : limits) }, spec.empty);
}
