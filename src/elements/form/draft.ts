import { readText } from '../../core/markup/attributes.js';
import { assign } from '../../core/state/assign.js';
import { readAnswer, Unreadable } from '../../core/state/read-answer.js';
import { canResize, dropStartingRows } from '../../core/state/starting-rows.js';
import { isAnswered, isFile, isRecord, own, toList, toText, type Value } from '../../core/values/values.js';
import { languageOf } from '../base/dom.js';
import { HALF_TYPED, type Binding } from './binding.js';
import { authorsControls } from './dom-tree.js';
import type { FormController } from './form-controller.js';

/** Version 1, as docs/sending.md describes it. Every later release must still open it. */
export interface Draft {
  version: 1;
  page: string;
  /** As typed, by full name. */
  answers: Record<string, unknown>;
  /** For each number, the language that it was typed in. */
  typedIn: Record<string, unknown>;
  rows: Record<string, unknown>;
  /** For each repeat, the rows that params started it with and that were removed. */
  removed: Record<string, unknown>;
  /** For each field whose answer could not be kept: the names of its files, if any. */
  notKept?: Record<string, unknown>;
}

const SECRET_AUTOCOMPLETE = /(^|\s)(cc-|one-time-code|(current|new)-password)/i;

const controlOf = ({ node, element }: Binding): Element | undefined =>
  node.spec.type === 'field' ? authorsControls(element)[0] : undefined;
const typeOf = (binding: Binding): string =>
  controlOf(binding)?.getAttribute('type')?.toLowerCase() ?? binding.node.spec.variant;

export const isPassword = (binding: Binding): boolean => typeOf(binding) === 'password';

function mayKeep(binding: Binding): boolean {
  const { hasValue, isQuestion, readonly, type, attributes } = binding.node.spec;
  const autocomplete = `${readText(attributes.autocomplete)} ${controlOf(binding)?.getAttribute('autocomplete') ?? ''}`;
  const isSecret =
    binding.wasPassword || /^(password|file|hidden)$/.test(typeOf(binding)) || SECRET_AUTOCOMPLETE.test(autocomplete);
  return hasValue && isQuestion && !readonly && type !== 'file-field' && !isSecret;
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
      removed: recordOf(draft.removed),
      notKept: recordOf(draft.notKept),
    };
  } catch {
    return undefined;
  }
}

/** A browser does not give a plain form's control its text back either. */
export function refusesRestoring(binding: Binding): boolean {
  const holder = (controlOf(binding) ?? binding.element).closest('[autocomplete]');
  return /^off$/i.test(holder?.getAttribute('autocomplete') ?? '');
}

/** `unplaced` is what an earlier draft held for fields that the markup does not have just now. */
export function takeDraft(form: FormController, unplaced?: Draft, leavesOut?: (binding: Binding) => boolean): Draft {
  const { navigation, resolver } = form;
  const draft: Draft = {
    version: 1,
    page: navigation.nameOf(navigation.current),
    answers: { ...unplaced?.answers },
    typedIn: { ...unplaced?.typedIn },
    rows: { ...unplaced?.rows },
    removed: { ...unplaced?.removed },
  };
  resolver.root.walk((node) => {
    const { spec, answer, typedIn } = node;
    const binding = form.bindingOf(node);
    if (node.removed) draft.removed[node.fullName] = node.removed;
    if (spec.isRepeat && binding.edited && canResize(spec)) draft.rows[node.fullName] = node.rows.length;
    const earlier = form.drafts.notKept.get(binding);
    if (earlier) (draft.notKept ??= {})[node.fullName] = earlier;
    if (answer === undefined || !spec.field) return;
    if (answer === HALF_TYPED || !mayKeep(binding) || leavesOut?.(binding)) {
      if (typedIn && spec.isQuestion && isAnswered(answer as Value))
        (draft.notKept ??= {})[node.fullName] = toList(answer).filter(isFile).map(toText);
      return;
    }
    draft.answers[node.fullName] = answer;
    if (typedIn && spec.type === 'number-field') draft.typedIn[node.fullName] = typedIn;
  });
  return draft;
}

/** Puts in what still fits the form. Gives the fields that got an answer, and the part that names no field. */
export function applyDraft(form: FormController, draft: Draft): { restored: Binding[]; unplaced: Draft } {
  const { resolver } = form;
  const restored: Binding[] = [];
  const unplaced: Draft = { ...draft, answers: {}, rows: {}, removed: { ...draft.removed } };
  const isPlain = (item: unknown): boolean => item === null || typeof item !== 'object';

  resolver.root.walk((node) => {
    if (!node.spec.isRepeat) return;
    dropStartingRows(resolver, node, own(draft.removed, node.fullName));
    delete unplaced.removed[node.fullName];
  });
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
    const notKept = own(draft.notKept ?? {}, fullName);
    if (Array.isArray(notKept) && spec.field && node.answer === undefined)
      form.drafts.notKept.set(binding, notKept.map(readText));
    const answer = own(draft.answers, fullName);
    if (answer === undefined || !mayKeep(binding) || !toList(answer).every(isPlain)) return;
    const typedIn = readText(own(draft.typedIn, fullName)) || languageOf(binding.element);
    // Text can be shown as typed and mended. What a field of another kind cannot read is left out.
    const isText = typeof answer === 'string' && spec.type !== 'checkbox-field';
    if (!isText && readAnswer(node, answer, typedIn) instanceof Unreadable) return;
    // A number that a script assigned has a plain point, whatever the language.
    const isAssignedNumber = spec.type === 'number-field' && !Object.hasOwn(draft.typedIn, fullName);
    resolver.setAnswer(node, answer, isAssignedNumber ? undefined : typedIn);
    restored.push(binding);
  });
  form.settle();
  return { restored, unplaced };
}
