import { FUNCTIONS } from '../../../core/expressions/built-ins.js';
import { fromValues } from '../../../core/expressions/function-helpers.js';
import type { Linker, Operand } from '../../../core/expressions/operand.js';
import { refuse, refuseUnknown } from '../../../core/markup/mistakes.js';
import { guarded } from '../../../core/registry/guarded.js';
import { registry } from '../../../core/registry/registry.js';
import { rounded, tidy } from '../../../core/values/exact.js';
import { own, toNumber, type Value } from '../../../core/values/values.js';

export function call(word: string, operands: Operand[], linker: Linker): Operand {
  const name = word.toLowerCase();
  const custom = registry.functions.get(name);
  if (custom) return fromValues((values) => fromScript(guarded(() => custom(...values.map(rounded)))))(operands);

  linker.mark(`${name}()`);
  const [least, most, compile] =
    own(FUNCTIONS, name) ??
    refuseUnknown('function', word, [...Object.keys(FUNCTIONS), 'any', 'all', ...registry.functions.keys()]);
  if (operands.length < least) refuse(`too few arguments for ${word}(), which needs ${least}`);
  if (operands.length > most) refuse(`too many arguments for ${word}(), which takes ${most}`);
  const result = compile(operands, linker);
  linker.inspect(`${name}()`, operands);
  return result;
}

function fromScript(result: Value | undefined): Value {
  return typeof result === 'number' ? toNumber(tidy(result)) : (result ?? null);
}
