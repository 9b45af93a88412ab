import { toKebabCase } from '../markup/attributes.js';
import { maxCount, maxlength, maxwords, minCount, minlength } from './counted.js';
import { accept, maxSize } from './files.js';
import { allOrNone, maxFilled, minFilled } from './filled.js';
import { format } from './formats.js';
import { noneOf, oneOf } from './listed.js';
import { pattern, reject } from './pattern.js';
import { max, min, step } from './range.js';
import { assert, sameAs } from './related.js';
import { required, requiredIf } from './required.js';
import type { Holder, Rule } from './rule.js';

/** In the order that a value meets them. */
const BY_PROPERTY = {
  required,
  requiredIf,
  minlength,
  maxlength,
  maxwords,
  min,
  max,
  step,
  pattern,
  reject,
  oneOf,
  noneOf,
  format,
  sameAs,
  assert,
  minCount,
  maxCount,
  minFilled,
  maxFilled,
  allOrNone,
  accept,
  maxSize,
};

type Rules = typeof BY_PROPERTY;

export const RULES: Readonly<Record<string, Rule>> = Object.fromEntries(
  Object.entries(BY_PROPERTY).map(([property, rule]) => [toKebabCase(property), rule]),
);

/** The properties that these elements have for their rules. */
export type RuleProperties<On extends Holder> = {
  [Name in keyof Rules as Rules[Name] extends Rule<unknown, On> ? Name : never]: NonNullable<
    Rules[Name]['property']
  >[0];
};

export type MessageProperties = Record<`${keyof Rules | 'type' | 'exclusive' | 'validation'}Message`, string>;
