import { readText } from '../../../core/markup/attributes.js';
import { refuse } from '../../../core/markup/mistakes.js';
import type { Rule } from '../../../core/rules/rule.js';
import { toList, toText } from '../../../core/values/values.js';

/** With the `v` flag, as HTML compiles `pattern`. */
function compile(argument: unknown): RegExp {
  try {
    return new RegExp(argument instanceof RegExp ? argument.source : readText(argument), 'v');
  } catch (error) {
    refuse(`${(error as Error).message}. As in HTML, any of ( ) [ ] { } / - | inside [ ] needs a backslash`);
  }
}

/** A regular expression that the whole value must match. */
export const pattern: Rule<string | RegExp, 'field'> = {
  prepare(argument) {
    const whole = compile(`^(?:${compile(argument).source})$`);
    return { message: 'pattern', holds: (value) => toList(value).every((item) => whole.test(toText(item))) };
  },
};

/** A regular expression that no part of the value may match. */
export const reject: Rule<string | RegExp, 'field'> = {
  prepare(argument) {
    const part = compile(argument);
    return { message: 'reject', holds: (value) => !toList(value).some((item) => part.test(toText(item))) };
  },
};
