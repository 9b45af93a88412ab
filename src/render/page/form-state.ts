import { isSecret } from '../../core/fields/secrets.js';
import { hooks } from '../../core/hooks/hooks.js';
import { firstError, isStep, pageOf, stepAfter, type Detour } from '../../core/pages/order.js';
import { readErrors, type ServerError } from '../../core/post/server-errors.js';
import { visibleIn } from '../../core/state/collect.js';
import type { FormNode } from '../../core/state/form-node.js';
import { Resolver } from '../../core/state/resolver.js';
import { assignParams, canResize } from '../../core/state/starting-rows.js';
import type { Post } from '../../server/input/entries.js';
import { readLimits, readToday, type ValidateOptions } from '../../server/options.js';
import type { Entry } from '../../views/form/notices.js';
import type { FormSource } from './form-source.js';

/** One state of a form, to be drawn. */
export interface FormState {
  source: FormSource;
  /** What the caller gave as params, without those of the markup. */
  params: Record<string, unknown>;
  root: FormNode;
  /** None in a form with no pages. */
  page: FormNode | undefined;
  errors?: ServerError[];
  /** The questions that the last post brought into view. */
  revealed?: FormNode[];
  /** How answers were read, where that could have been meant otherwise. */
  notes?: Entry[];
  /** The secrets that were given and could not be kept, with the names of their files. */
  lost?: Map<FormNode, string[]>;
  /** Where the person was led to. */
  focus?: FormNode;
  detour?: Detour;
  /** The post that this answers. */
  post?: Post;
  isSent?: boolean;
}

/** A filling-in that has only its starting values, and has yet to be resolved. */
export function startFilling({ plan }: FormSource, { params, today, limits: given }: ValidateOptions): Resolver {
  const resolver = new Resolver(plan, {
    params: { ...plan.params, ...params },
    limits: readLimits(given),
    today: readToday(today),
  });
  assignParams(resolver);
  return resolver;
}

/** Whether a person can answer it just now. */
export const isAsked = ({ spec, visible, disabled }: FormNode): boolean =>
  visible && !disabled && (spec.isRepeat ? canResize(spec) : spec.isQuestion && spec.hasValue && !spec.readonly);

/** No page may hold a secret, so with no script those of earlier pages are asked on the last. */
export function isPutOff(node: FormNode): boolean {
  const page = node.spec.field && isAsked(node) && isSecret(node.spec) ? pageOf(node) : undefined;
  return page !== undefined && stepAfter(page) !== undefined;
}

export const putOffUntil = (root: FormNode, page: FormNode | undefined): FormNode[] =>
  page && !stepAfter(page) ? visibleIn(root).filter(isPutOff) : [];

/** Each error with the element to show it on. Those of the form itself stand only in the summary. */
export function errorsIn(source: FormSource, given: unknown, root: FormNode): ServerError[] {
  const errors = readErrors(given, root).filter(({ text }) => text);
  const placed = hooks.placeUnnamed?.(errors, root, ({ spec }) => source.languageOf(spec)) ?? errors;
  return placed.map((error) => (error.node === root ? { ...error, node: undefined } : error));
}

/** The page to show these errors on. */
export function pageWith(
  errors: ServerError[],
  root: FormNode,
  current: FormNode | undefined,
  hasScript: boolean,
): FormNode | undefined {
  const failed = new Set(errors.map(({ node }) => node));
  const first = pageOf(firstError(root, (node) => failed.has(node) && (hasScript || !isPutOff(node))));
  return first && isStep(first) ? first : current;
}
