import { maxCount, maxlength, maxwords, minCount, minlength } from './counted.js';
import { accept, maxSize } from './files.js';
import { allOrNone, maxFilled, minFilled } from './filled.js';
import { format } from './formats.js';
import { noneOf, oneOf } from './listed.js';
import { pattern, reject } from './pattern.js';
import { max, min, step } from './range.js';
import { assert, sameAs } from './related.js';
import { required, requiredIf } from './required.js';
import type { Rule } from './rule.js';

/** By attribute, in the order that a value meets them. */
export const RULES: Readonly<Record<string, Rule>> = {
  required,
  'required-if': requiredIf,
  minlength,
  maxlength,
  maxwords,
  min,
  max,
  step,
  pattern,
  reject,
  'one-of': oneOf,
  'none-of': noneOf,
  format,
  'same-as': sameAs,
  assert,
  'min-count': minCount,
  'max-count': maxCount,
  'min-filled': minFilled,
  'max-filled': maxFilled,
  'all-or-none': allOrNone,
  accept,
  'max-size': maxSize,
};
