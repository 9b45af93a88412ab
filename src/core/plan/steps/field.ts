import { compileExpression } from '../../expressions/compile.js';
import { exactly } from '../../expressions/operand.js';
import type { BuiltInType } from '../../fields/field-type.js';
import { findFilter } from '../../fields/filters.js';
import { readList, readText, readWords } from '../../markup/attributes.js';
import { refuse, refuseUnknown } from '../../markup/mistakes.js';
import type { Filter } from '../../registry/extensions.js';
import { hooks } from '../../hooks/hooks.js';
import type { Traits } from '../../subject/subject.js';
import { planSteps, type Planner } from '../planner.js';
import type { Spec } from '../spec.js';

declare module '../../hooks/hooks.js' {
  interface Hooks {
    /** The filters that a field's text passes before any that its markup names. */
    firstFilters(spec: Traits): Filter[];
  }
}

export function planFilters(planner: Planner, spec: Spec): void {
  const { parent, type, variant, field } = spec;
  const inherits = !field || type === 'text-area' || (type === 'text-field' && variant !== 'password');
  const trims = variant === 'email' || variant === 'url';
  if (parent && inherits) spec.filters = parent.filters;
  if (trims) spec.filters = [findFilter('trim'), ...spec.filters];
  if (field) spec.filters = [...(hooks.firstFilters?.(spec) ?? []), ...spec.filters];
  planner.attempt(spec, 'filters', (value) => {
    const names = readWords(value);
    spec.filters = [...spec.filters, ...names.map(findFilter)];
    spec.clamps = names.includes('clamp') && hooks.clamp !== undefined;
  });
  spec.isPlainText = spec.empty === '' && !field?.parse && !spec.options && spec.filters.length === 0;
}

/** Reads a field's variant, options and default. */
export function planField(planner: Planner, spec: Spec, { variants }: BuiltInType): void {
  const { attributes } = spec;
  if (variants) {
    const readVariant = (value: unknown): string => {
      const name = readText(value).toLowerCase();
      if (variants.includes(name)) return name;
      if (name === 'number' || name === 'date') refuse(`use <hf-${name}-field> for a ${name}`);
      refuseUnknown('type', name, variants);
    };
    attributes.type = spec.variant = planner.attempt(spec, 'type', readVariant) ?? variants[0]!;
  }

  for (const step of planSteps) step.planField?.(planner, spec);
  if (spec.isOutput) {
    if (readText(attributes.expression) === '')
      planner.report(spec, 'expression', 'missing, so there is nothing to calculate');
    const operand = planner.link('inputs', spec, 'expression', compileExpression);
    spec.expression = operand && exactly(operand);
    spec.shows = operand?.field && operand;
    spec.result = operand;
    // On a page that is older than calculated hidden fields, the attribute may be the author's own.
    if (!operand && spec.type === 'hidden-field') [spec.isOutput, spec.empty] = [false, ''];
  }
  if (!spec.isOutput) spec.initial = planDefault(planner, spec);
}

function planDefault(planner: Planner, spec: Spec): unknown {
  const { attributes, holdsList, options, field } = spec;
  if (field!.holdsFiles) return null;
  if (field!.readDefault)
    return planner.attempt(spec, 'value', () => field!.readDefault!(attributes), true) ?? field!.empty;
  const selected = options?.filter((option) => option.selected).map((option) => option.value);
  if (holdsList) return planner.attempt(spec, 'value', readList) ?? selected ?? null;
  return attributes.value ?? selected?.at(-1) ?? null;
}
