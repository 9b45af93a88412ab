import { compileExpression } from '../expressions/compile.js';
import { asTest, exactly, type Linker } from '../expressions/operand.js';
import type { BuiltInType } from '../fields/field-type.js';
import { findFilter } from '../fields/filters.js';
import { latinDigits } from '../fields/typed-number.js';
import { readFlag, readList, readText, readWords } from '../markup/attributes.js';
import { refuse, refuseUnknown } from '../markup/mistakes.js';
import { takesDigits } from '../rules/formats.js';
import type { Option, Read } from '../subject/subject.js';
import { readOptionElement, readOptions } from './options.js';
import type { Planner } from './planner.js';
import type { Spec } from './spec.js';

export const OPTION_DEPENDENCY = 'option dependency';

export function compileCondition(source: unknown, linker: Linker): Read<boolean | null> | undefined {
  return readText(source).trim() ? asTest(compileExpression(source, linker)) : undefined;
}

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
export function planField(planner: Planner, spec: Spec, { variants, options }: BuiltInType): void {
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
  if (options) {
    spec.options = planOptions(planner, spec);
    spec.hasConditionalOptions = spec.options.some(({ conditions }) => conditions.length > 0);
  }
  if (spec.definition.controls) checkControls(planner, spec);
  if (spec.isOutput) {
    if (readText(attributes.expression) === '')
      planner.report(spec, 'expression', 'missing, so there is nothing to calculate');
    const operand = planner.link('inputs', spec, 'expression', compileExpression);
    spec.expression = operand && exactly(operand);
    spec.shows = operand?.field;
  } else spec.initial = planDefault(planner, spec);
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

function planOptions(planner: Planner, spec: Spec): Option[] {
  const listed = planner.attempt(spec, 'options', readOptions);
  const isDropDown = spec.type === 'select-field' && !spec.holdsList;
  const options = [
    ...(listed ?? []),
    ...spec.definition.options.map((element) => ({
      ...readOptionElement(element, isDropDown),
      conditions: [element.attributes.dependency, element.group?.dependency].flatMap(
        (source) => planner.link('inputs', spec, OPTION_DEPENDENCY, compileCondition, source ?? null) ?? [],
      ),
    })),
  ];
  if (options.length === 0 && (listed || !spec.attributes.options)) {
    planner.report(spec, 'options', 'no options; add <option> children or this attribute');
  }
  return options;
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
