import { plainSpaces, readJson, readText } from '../markup/attributes.js';
import type { Read } from '../subject/subject.js';
import { compileText } from './compile-text.js';
import { compileTree } from './compile-tree.js';
import { asTest, type Linker, type Operand } from './operand.js';

/** Takes either spelling: a line of text, or a tree as JSON or as an object. */
export function compileExpression(source: unknown, linker: Linker): Operand {
  if (typeof source !== 'string') return compileTree(source, linker);
  const text = plainSpaces(source).trim();
  return text.startsWith('{') ? compileTree(readJson(text), linker) : compileText(text, linker);
}

export function compileCondition(source: unknown, linker: Linker): Read<boolean | null> | undefined {
  return readText(source).trim() ? asTest(compileExpression(source, linker)) : undefined;
}
