import type { Linker } from '../expressions/operand.js';
import { AttributeError, type Mistake } from '../markup/mistakes.js';
import { createLinker, type Use } from './names/linker.js';
import type { Edge, Spec } from './spec.js';

/** What a feature does as a form is planned. */
export interface PlanSteps {
  /** For each field, before its default, filters and rules are read. */
  planField?(planner: Planner, spec: Spec): void;
  /** For each element, after its rules. */
  planElement?(planner: Planner, spec: Spec): void;
  /** Once every element has been planned. */
  checkPlan?(planner: Planner): void;
}

export const planSteps: PlanSteps[] = [];

/** What the steps of planning share: the form so far, and the mistakes found in it. */
export class Planner {
  readonly mistakes: Mistake[] = [];
  readonly uses: Use[] = [];
  /** The functions, operators and spellings that its expressions use. */
  readonly marks = new Set<string>();
  params: Record<string, unknown> = {};

  constructor(readonly root: Spec) {}

  report({ definition }: Spec, attribute: string | undefined, cause: string): void {
    this.mistakes.push({ definition, attribute, cause });
  }

  warn({ definition }: Spec, attribute: string | undefined, cause: string, isSure?: boolean): void {
    this.mistakes.push({ definition, attribute, cause, warning: true, isSure });
  }

  /** Reads one attribute. An empty one, as templates write them, counts as absent; so does one that is refused and reported. */
  attempt<T>(
    spec: Spec,
    attribute: string,
    read: (value: unknown) => T,
    value = spec.attributes[attribute],
  ): T | undefined {
    try {
      return value == null || value === '' ? undefined : read(value);
    } catch (error) {
      if (!(error instanceof AttributeError)) throw error;
      this.report(spec, attribute, error.message);
      return undefined;
    }
  }

  /** Like `attempt`, for an attribute that gives way to an author's own rule of its name. */
  attemptSetting(spec: Spec, attribute: string, read: (value: unknown) => unknown): void {
    this.attempt(spec, attribute, read, spec.setting(attribute) ?? null);
  }

  /** Like `attempt`, for an attribute that names fields. As `inputs` they decide a value; as `watchers` only a rule or text. */
  link<T>(
    role: 'inputs' | 'watchers',
    spec: Spec,
    attribute: string,
    read: (value: unknown, linker: Linker) => T,
    value = spec.attributes[attribute],
  ): T | undefined {
    if (value == null) return undefined;
    const found: Edge[] = [];
    return this.attempt(
      spec,
      attribute,
      () => {
        const result = read(value, createLinker(this, spec, attribute, found));
        for (const edge of found) {
          if (role === 'inputs') spec.inputs.push({ ...edge, attribute });
          else edge.spec.watchers.push({ spec, depth: edge.depth });
        }
        return result;
      },
      value,
    );
  }
}
