import { compileExpression } from '../../../core/expressions/compile.js';
import type { Meaning } from '../../../core/extending/meaning.js';
import { readCount, readText } from '../../../core/markup/attributes.js';
import { refuse } from '../../../core/markup/mistakes.js';
import type { Planner } from '../../../core/plan/planner.js';
import type { Spec } from '../../../core/plan/spec.js';
import { assignRows } from './assign-rows.js';
import { linkRows } from './link-rows.js';
import { createRows } from './rows.js';

function planRepeat(planner: Planner, spec: Spec): void {
  spec.expression = planner.link('inputs', spec, 'count', (source, linker) => compileExpression(source, linker).read);
  const most = (spec.maxRows = planner.attempt(spec, 'max', readCount) ?? 100);
  const readLeast = (value: unknown): number =>
    readCount(value) > most ? refuse(`${readText(value)} is above max, which is ${most}`) : readCount(value);
  // A count of 0 means no rows, unless `min` is written out.
  spec.minRows = planner.attempt(spec, 'min', readLeast) ?? Math.min(most, spec.expression ? 0 : 1);
}

export const meaning: Meaning = { hooks: { planRepeat, linkRows, createRows, assignRows } };
