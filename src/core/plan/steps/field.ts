import { compileExpression } from '../../expressions/compile.js';
import { exactly } from '../../expressions/operand.js';
import { checkCurrency } from '../../fields/amounts.js';
import { hasParts } from '../../fields/date-parts.js';
import type { BuiltInType } from '../../fields/field-type.js';
import { findFilter } from '../../fields/filters.js';
import { latinDigits } from '../../fields/typed-number.js';
import { readFlag, readList, readText, readWords } from '../../markup/attributes.js';
import { refuse, refuseUnknown } from '../../markup/mistakes.js';
import { takesDigits } from '../../rules/formats.js';
import { readOptions } from '../options.js';
import type { Planner } from '../planner.js';
import type { Spec } from '../spec.js';
import { planOptions } from './options.js';

export function planFilters(planner: Planner, spec: Spec): void {
  const { parent, type, variant, field } = spec;
  const inherits = !field || type === 'text-area' || (type === 'text-field' && variant !== 'password');
  const trims = variant === 'email' || variant === 'url';
  if (parent && inherits) spec.filters = parent.filters;
  if (trims) spec.filters = [findFilter('trim'), ...spec.filters];
  // Back ends, and `min` and `max`, read only Latin digits.
  if (field && takesDigits(spec)) spec.filters = [latinDigits, ...spec.filters];
  planner.attempt(spec, 'filters', (value) => {
    const names = readWords(value);
    spec.filters = [...spec.filters, ...names.map(findFilter)];
    spec.clamps = names.includes('clamp');
  });
  spec.isPlainText = spec.empty === '' && !field?.parse && !spec.options && spec.filters.length === 0;
}

/** Reads a field's variant, options and default. */
export function planField(planner: Planner, spec: Spec, { variants, options, ownOptions }: BuiltInType): void {
  const { attributes } = spec;
  if (variants) {
    const readVariant = (value: unknown): string => {
      const name = readText(value).toLowerCase();
      if (name === 'number' || (name === 'date' && spec.type === 'text-field'))
        refuse(`use <hf-${name}-field> for a ${name}`);
      return variants.includes(name) ? name : refuseUnknown('type', name, variants);
    };
    attributes.type = spec.variant = planner.attempt(spec, 'type', readVariant) ?? variants[0]!;
  }
  if (options) planOptions(planner, spec);
  if (ownOptions) spec.options = readOptions(planner.attempt(spec, 'max', () => ownOptions(attributes), true) ?? []);
  if (spec.type === 'number-field' || spec.type === 'output') planner.attemptSetting(spec, 'currency', checkCurrency);
  if (spec.variant !== 'date' && hasParts(spec)) planner.report(spec, 'parts', 'only a whole date has parts');
  if (spec.definition.controls) checkControls(planner, spec);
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

/** An `hf-field` holds one text, so it would lose files and all but one of several choices. */
function checkControls(planner: Planner, spec: Spec): void {
  const { controls = [] } = spec.definition;
  const count = (type: string): number =>
    controls.filter((control) => readText(control.type).toLowerCase() === type).length;
  const holdsSeveral = count('checkbox') > 1 || controls.some(({ multiple, type }) => multiple != null && type == null);
  if (count('file') > 0) planner.report(spec, undefined, 'it cannot hold files; use <hf-file-field>');
  else if (holdsSeveral)
    planner.report(
      spec,
      undefined,
      'it cannot hold several choices; use <hf-checkbox-group> or <hf-select-field multiple>',
    );
}

function planDefault(planner: Planner, spec: Spec): unknown {
  const { attributes, holdsList, options, field } = spec;
  if (spec.type === 'file-field') return null;
  if (spec.type === 'checkbox-field') {
    const readTick = (value: unknown): unknown =>
      field?.parse?.(readText(value), attributes) ??
      refuse('this is the default, true or false; a ticked box always posts 1');
    return attributes.checked == null
      ? (planner.attempt(spec, 'value', readTick) ?? false)
      : readFlag(attributes.checked);
  }
  const selected = options?.filter((option) => option.selected).map((option) => option.value);
  if (holdsList) return planner.attempt(spec, 'value', readList) ?? selected ?? null;
  return attributes.value ?? selected?.at(-1) ?? null;
}
