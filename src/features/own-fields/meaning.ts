import type { Meaning } from '../../core/extending/meaning.js';
import type { BuiltInType } from '../../core/fields/field-type.js';
import { ONE_LINE } from '../../core/fields/text-field.js';
import { readText } from '../../core/markup/attributes.js';
import type { Planner } from '../../core/plan/planner.js';
import type { Spec } from '../../core/plan/spec.js';

/** An `hf-field`, around the author's own control. */
const wrapperField: BuiltInType = {
  empty: '',
  test: ({ definition: { controls } }) =>
    controls?.some(({ type }) => !/^(hidden|radio|checkbox)$/i.test(readText(type))) ? ONE_LINE : undefined,
};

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

export const meaning: Meaning = {
  fields: { field: wrapperField },
  planField: (planner, spec) => spec.definition.controls && checkControls(planner, spec),
};
