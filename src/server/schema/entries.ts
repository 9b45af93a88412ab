import type { Plan } from '../../core/plan/plan.js';
import type { Spec } from '../../core/plan/spec.js';
import { valueSchema, type ValueSchema } from './value-schema.js';

/** One field as it stands in `values`. */
export interface Entry {
  spec: Spec;
  /** Its full name, cut where a row's number stands. */
  nameParts: string[];
  /** The full names that every result has. */
  sureNames: string[];
  schema: ValueSchema;
}

export const isConditional = ({ dependency }: Spec): boolean => dependency !== undefined;

function sureNamesOf(spec: Spec): string[] {
  for (let each: Spec | undefined = spec; each; each = each.parent) if (isConditional(each)) return [];
  const repeat = spec.scope.trail.at(-1);
  if (!repeat) return [spec.path];
  return sureNamesOf(repeat).flatMap((name) =>
    Array.from({ length: repeat.minRows }, (_, index) => `${name}_${index + 1}_${spec.path}`),
  );
}

/** The fields that a result can hold, in source order. With `page`, only that page is checked. */
export function entriesOf({ root, params }: Plan, page?: Spec): Entry[] {
  const visit = (spec: Spec, isChecked: boolean): Entry[] => {
    if (!spec.enabled) return [];
    if (!spec.hasValue) return spec.children.flatMap((child) => visit(child, isChecked || child === page));
    const paths = [...spec.scope.trail, spec].map(({ path }) => path);
    const nameParts = paths.map(
      (path, index) => `${index > 0 ? '_' : ''}${path}${index < paths.length - 1 ? '_' : ''}`,
    );
    return [{ spec, nameParts, sureNames: sureNamesOf(spec), schema: valueSchema(spec, params, isChecked) }];
  };
  return visit(root, !page);
}
