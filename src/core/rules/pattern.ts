import { readText } from '../attributes.js';
import { refuse } from '../mistakes.js';
import { toList, toText } from '../values.js';
import type { Rule } from './rule.js';

/** With the `v` flag, as HTML compiles `pattern`. */
function compile(argument: unknown): RegExp {
  try {
    return new RegExp(argument instanceof RegExp ? argument.source : readText(argument), 'v');
  } catch (error) {
    refuse(`${(error as Error).message}. As in HTML, any of ( ) [ ] { } / - | inside [ ] needs a backslash`);
  }
}

export const pattern: Rule = {
  prepare(argument) {
    const whole = compile(`^(?:${compile(argument).source})$`);
    return { message: 'pattern', holds: (value) => toList(value).every((item) => whole.test(toText(item))) };
  },
};

export const reject: Rule = {
  prepare(argument) {
    const part = compile(argument);
    return { message: 'reject', holds: (value) => !toList(value).some((item) => part.test(toText(item))) };
  },
};
