import type { Meaning } from '../../../core/extending/meaning.js';
import { maxCount, maxlength, maxwords, minCount, minlength } from './counts.js';
import { noneOf, oneOf } from './listed.js';
import { pattern, reject } from './pattern.js';
import { assert, requiredIf, sameAs } from './related.js';

declare module '../../../core/rules/index.js' {
  interface FeatureRules {
    requiredIf: typeof requiredIf;
    minlength: typeof minlength;
    maxlength: typeof maxlength;
    maxwords: typeof maxwords;
    pattern: typeof pattern;
    reject: typeof reject;
    oneOf: typeof oneOf;
    noneOf: typeof noneOf;
    sameAs: typeof sameAs;
    assert: typeof assert;
    minCount: typeof minCount;
    maxCount: typeof maxCount;
  }
}

export const meaning: Meaning = {
  rules: {
    requiredIf,
    minlength,
    maxlength,
    maxwords,
    pattern,
    reject,
    oneOf,
    noneOf,
    sameAs,
    assert,
    minCount,
    maxCount,
  },
};
