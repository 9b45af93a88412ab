import { readText } from '../../core/attributes.js';
import type { Spec } from '../../core/plan/spec.js';
import { assign } from '../../core/state/assign.js';
import { readAnswer, Unreadable } from '../../core/state/read-answer.js';
import { isRecord, own, toList } from '../../core/values.js';
import { HALF_TYPED, type Binding } from './binding.js';
import { authorsControls } from './dom-tree.js';
import type { FormController } from './form-controller.js';
import { canResize } from './rows.js';

/** Version 1, as docs/sending.md describes it. Every later release must still open it. */
export interface Draft {
  version: 1;
  page: string;
  /** As typed, by full name. */
  answers: Record<string, unknown>;
  /** For each number, the language that it was typed in. */
  typedIn: Record<string, unknown>;
  rows: Record<string, unknown>;
}

const SECRET_AUTOCOMPLETE = /(^|\s)(cc-|one-time-code|(current|new)-password)/i;

function mayKeep(spec: Spec, element: Element): boolean {
  const control = spec.type === 'field' ? authorsControls(element)[0] : undefined;
  const type = control?.getAttribute('type') ?? spec.variant;
  const autocomplete = `${readText(spec.attributes.autocomplete)} ${control?.getAttribute('autocomplete') ?? ''}`;
  return (
    spec.hasValue &&
    spec.isQuestion &&
    !spec.readonly &&
    spec.type !== 'file-field' &&
    !/^(password|file|hidden)$/i.test(type) &&
    !SECRET_AUTOCOMPLETE.test(autocomplete)
  );
}

/** Gives nothing for what is corrupt or of another version. */
export function readDraft(json: string | null | undefined): Draft | undefined {
  try {
    const draft: unknown = JSON.parse(json ?? '');
    if (!isRecord(draft) || draft.version !== 1 || !isRecord(draft.answers)) return undefined;
    const recordOf = (value: unknown): Record<string, unknown> => (isRecord(value) ? value : {});
    return {
      version: 1,
      page: readText(draft.page),
      answers: draft.answers,
      typedIn: recordOf(draft.typedIn),
      rows: recordOf(draft.rows),
    };
  } catch {
    return undefined;
  }
}

/** `unplaced` is what an earlier draft held for fields that the markup does not have just now. */
export function takeDraft(form: FormController, unplaced?: Draft): Draft {
  const { navigation, resolver } = form;
  const draft: Draft = {
    version: 1,
    page: navigation.nameOf(navigation.current),
    answers: { ...unplaced?.answers },
    typedIn: { ...unplaced?.typedIn },
    rows: { ...unplaced?.rows },
  };
  resolver.root.walk((node) => {
    const { spec, answer, typedIn } = node;
    const { element, edited } = form.bindingOf(node);
    if (spec.isRepeat && edited && canResize(spec)) draft.rows[node.fullName] = node.rows.length;
    if (answer === undefined || answer === HALF_TYPED || !mayKeep(spec, element)) return;
    draft.answers[node.fullName] = answer;
    if (typedIn && spec.type === 'number-field') draft.typedIn[node.fullName] = typedIn;
  });
  return draft;
}

/** Puts in what still fits the form. Gives the fields that got an answer, and the part that names no field. */
export function applyDraft(form: FormController, draft: Draft): { restored: Binding[]; unplaced: Draft } {
  const { resolver } = form;
  const restored: Binding[] = [];
  const unplaced: Draft = { ...draft, answers: {}, rows: {} };
  const isPlain = (item: unknown): boolean => item === null || typeof item !== 'object';

  // Rows first, so that their fields have elements by the time that the answers are weighed.
  assign(
    resolver,
    { ...draft.answers, ...draft.rows },
    {
      answer: () => undefined,
      unknown(name) {
        const part = Object.hasOwn(draft.rows, name) ? 'rows' : 'answers';
        if (name !== '__proto__') unplaced[part][name] = draft[part][name];
      },
    },
  );
  form.settle();
  resolver.root.walk((node) => {
    const { spec, fullName } = node;
    const binding = form.bindingOf(node);
    if (spec.isRepeat) {
      // A draft with more rows than the form now allows keeps those that fit.
      if (node.answer !== undefined) resolver.resize(node, spec.maxRows);
      resolver.setAnswer(node, undefined);
      binding.edited ||= Object.hasOwn(draft.rows, fullName);
    }
    let answer = own(draft.answers, fullName);
    if (answer === undefined || !mayKeep(spec, binding.element) || !toList(answer).every(isPlain)) return;
    // Text can be shown as typed and mended. A choice that is no longer offered cannot.
    const fits = (item: unknown): boolean => !(readAnswer(node, item) instanceof Unreadable);
    if (spec.holdsList) answer = toList(answer).filter(fits);
    else if ((spec.options || spec.type === 'checkbox-field' || typeof answer !== 'string') && !fits(answer)) return;
    resolver.setAnswer(node, answer, readText(own(draft.typedIn, fullName)) || undefined);
    restored.push(binding);
  });
  form.settle();
  return { restored, unplaced };
}
