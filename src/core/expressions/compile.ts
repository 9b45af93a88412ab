import { plainSpaces, readJson, readText } from '../markup/attributes.js';
import { refuse } from '../markup/mistakes.js';
import { hooks } from '../hooks/hooks.js';
import type { Read } from '../subject/subject.js';
import type { Value } from '../values/values.js';
import { asTest, literal, type Linker, type Operand } from './operand.js';

declare module '../hooks/hooks.js' {
  interface Hooks {
    compileText(source: string, linker: Linker): Operand;
    compileTree(tree: unknown, linker: Linker): Operand;
  }
}

// In ASCII, since a pattern for all letters takes milliseconds to compile. The parser reads other names.
const ONE_NAME = /^(?!(true|false|not)$)[a-z_][\w.]*$/i;

/** Takes either spelling: a line of text, or a tree as JSON or as an object. */
export function compileExpression(source: unknown, linker: Linker): Operand {
  const text = typeof source === 'string' ? plainSpaces(source).trim() : undefined;
  // Most conditions are one name, which needs no parser.
  if (text && ONE_NAME.test(text)) return linker.name(text);
  if (text !== undefined && !text.startsWith('{')) {
    linker.mark('expression');
    return hooks.compileText?.(text, linker) ?? refuse('it needs the feature "expressions"');
  }
  // A property may hold a plain number or flag, as `count` does.
  if (typeof source !== 'object' && !text) return literal(source as Value);
  linker.mark('json-condition');
  return (
    hooks.compileTree?.(readJson(text ?? source), linker) ?? refuse('a JSON tree needs the feature "json-conditions"')
  );
}

export function compileCondition(source: unknown, linker: Linker): Read<boolean | null> | undefined {
  return readText(source).trim() ? asTest(compileExpression(source, linker)) : undefined;
}
