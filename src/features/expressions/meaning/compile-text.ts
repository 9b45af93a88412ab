import { list, literal, MAX_DEPTH, TOO_DEEP, type Linker, type Operand } from '../../../core/expressions/operand.js';
import { refuse } from '../../../core/markup/mistakes.js';
import { hooks } from '../../../core/hooks/hooks.js';
import { registry } from '../../../core/registry/registry.js';
import { own } from '../../../core/values/values.js';
import { call } from './call.js';
import { calculation, comparison, COMPARISONS, junction, negation, quantified } from './operators.js';
import { tokenize } from './tokens.js';

const SYMBOLS: Record<string, string> = {
  '=': 'eq',
  '==': 'eq',
  '!=': 'ne',
  '>': 'gt',
  '>=': 'gte',
  '<': 'lt',
  '<=': 'lte',
};

/**
 * Compiles the text spelling, whose grammar is:
 *
 *     either   = both ("or" both)*
 *     both     = negated ("and" negated)*
 *     negated  = "not" negated | compared
 *     compared = sum ("not"? comparison sum)?
 *     sum      = product (("+" | "-") product)*
 *     product  = primary (("*" | "/") primary)*
 *     primary  = "-" primary | literal | name | `name` | word "(" items ")" | "[" items "]" | "(" either ")"
 */
export function compileText(source: string, linker: Linker): Operand {
  const tokens = tokenize(source, (word) => linker.knows(word));

  let position = 0;
  let depth = 0;

  function take(...wanted: string[]): string | undefined {
    const token = tokens[position];
    if (!token || token.kind === 'string' || token.kind === 'name') return undefined;
    const text = own(SYMBOLS, token.text) ?? token.text.toLowerCase();
    if (!wanted.includes(text)) return undefined;
    position++;
    return text;
  }

  function unexpected(wanted: string): never {
    const token = tokens[position];
    if (!token) refuse(`expected ${wanted} at the end of "${source}"`);
    refuse(
      `expected ${wanted} but found "${token.text}"${(token.kind === 'word' && hooks.suggest?.(token.text, ['and', 'or', ...COMPARISONS])) || ''}`,
    );
  }

  function nested<T>(parse: () => T, closer?: string): T {
    if (++depth > MAX_DEPTH) refuse(TOO_DEEP);
    const parsed = parse();
    if (closer && !take(closer)) unexpected(`"${closer}"`);
    depth--;
    return parsed;
  }

  function run(parse: () => Operand, ...between: string[]): Operand {
    const operands = [parse()];
    const operators: string[] = [];
    for (let operator; (operator = take(...between)); operands.push(parse())) operators.push(operator);
    if (operators.length === 0) return operands[0]!;
    return between.length === 1 ? junction(between[0]!, operands) : calculation(operands, operators, linker);
  }

  function items(closer: string): Operand[] {
    if (take(closer)) return [];
    return nested(() => {
      const parsed = [either()];
      while (take(',')) parsed.push(either());
      return parsed;
    }, closer);
  }

  const either = (): Operand => run(both, 'or');
  const both = (): Operand => run(negated, 'and');
  const negated = (): Operand => (take('not') ? negation(nested(negated)) : compared());
  const sum = (): Operand => run(product, '+', '-');
  const product = (): Operand => run(primary, '*', '/');

  function compared(): Operand {
    const left = sum();
    const negative = take('not');
    const operator = take(...COMPARISONS);
    if (!operator) return negative ? unexpected('"in" or "contains"') : left;
    const result = comparison(operator, left, sum(), linker);
    return negative ? negation(result) : result;
  }

  function primary(): Operand {
    if (take('(')) return nested(either, ')');
    if (take('[')) return list(items(']'));
    const sign = take('-') ?? '';
    const token = tokens[position];
    if (sign && token?.kind !== 'number') return calculation([literal(0), nested(primary)], [sign], linker);
    if (!token || token.kind === 'symbol') unexpected('a value');
    const truth = take('true', 'false');
    if (truth) return literal(truth === 'true');
    position++;
    if (token.kind === 'string') return literal(token.text);
    if (token.kind === 'number') return literal(Number(sign + token.text), sign + token.text);
    return token.kind === 'word' && take('(') ? linker.shared(() => called(token.text)) : linker.name(token.text);
  }

  function called(word: string): Operand {
    const name = word.toLowerCase();
    if (!/^(any|all)$/.test(name) || registry.functions.has(name)) return call(word, items(')'), linker);
    return nested(() => {
      const rows = either();
      return take(',') ? quantified(name === 'any', linker.inEachRow(rows, either)) : unexpected('","');
    }, ')');
  }

  const expression = either();
  return position < tokens.length ? unexpected('an operator') : expression;
}
