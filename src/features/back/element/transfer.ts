import { HALF_TYPED } from '../../../core/fields/field-type.js';
import { readText, readWords } from '../../../core/markup/attributes.js';
import type { FormNode } from '../../../core/state/form-node.js';
import { putBack } from '../../../core/state/put-back.js';
import { readAnswer, Unreadable } from '../../../core/state/read-answer.js';
import { canResize } from '../../../core/state/starting-rows.js';
import { isAnswered, isFile, own, toList, toText, type Value } from '../../../core/values/values.js';
import type { Binding, RepeatBinding } from '../../../elements/controller/binding.js';
import type { Form } from '../../../elements/controller/form.js';
import { languageOf } from '../../../elements/dom/tree.js';
import type { Draft } from './format.js';
import { mayKeep } from './secrets.js';

/** The fields that had an answer which a draft could not keep, with the names of their files. */
export type NotKept = Map<Binding, string[]>;

/** Whether its answer is an address's doing. Nobody types into a hidden field, so there that holds after a post too. */
const holdsLinkAnswer = (node: FormNode): boolean =>
  node.isFromLink ??
  (node.spec.type === 'hidden-field' &&
    node.typedIn !== undefined &&
    readWords(node.rowAt(0).spec.setting('prefill')).includes(node.fullName));

/** `unplaced` is what an earlier draft held for fields that the markup does not have just now. */
export function takeDraft(form: Form, notKept: NotKept, unplaced?: Draft, keeps = mayKeep): Draft {
  const draft: Draft = {
    version: 1,
    page: form.pages.name,
    answers: { ...unplaced?.answers },
    typedIn: { ...unplaced?.typedIn },
    rows: { ...unplaced?.rows },
    removed: { ...unplaced?.removed },
    ...(Object.keys(unplaced?.fromLink ?? {}).length > 0 && { fromLink: { ...unplaced!.fromLink } }),
  };
  for (const binding of form.bindings as RepeatBinding[]) {
    const { spec, answer, typedIn, fullName, removed, rows } = binding.node;
    let fileNames = notKept.get(binding);
    if (removed) draft.removed[fullName] = removed;
    if (binding.wasResized && canResize(spec)) draft.rows[fullName] = rows.length;
    if (holdsLinkAnswer(binding.node)) {
      if (spec.type === 'hidden-field' || keeps(binding)) (draft.fromLink ??= {})[fullName] = answer;
    } else if (answer !== undefined && answer !== HALF_TYPED && keeps(binding)) {
      draft.answers[fullName] = answer;
      if (typedIn && spec.field!.spell) draft.typedIn[fullName] = typedIn;
    } else if (typedIn && spec.isQuestion && isAnswered(answer as Value))
      fileNames = toList(answer).filter(isFile).map(toText);
    if (fileNames) (draft.notKept ??= {})[fullName] = fileNames;
  }
  return draft;
}

/** Puts in what still fits the form. Gives the fields that got an answer, and the part that names no field. */
export function applyDraft(form: Form, notKept: NotKept, draft: Draft): [restored: Binding[], unplaced: Draft] {
  const { resolver } = form;
  const restored: Binding[] = [];
  const unplaced: Draft = { ...draft, answers: {}, rows: {}, removed: { ...draft.removed }, fromLink: {} };
  const isPlain = (item: unknown): boolean => item === null || typeof item !== 'object';

  function removedFrom({ fullName }: FormNode): unknown {
    delete unplaced.removed[fullName];
    return own(draft.removed, fullName);
  }
  function unknown(name: string): void {
    const part = Object.hasOwn(draft.rows, name) ? 'rows' : 'answers';
    if (name !== '__proto__') unplaced[part][name] = draft[part][name];
  }
  const answers = new Map(
    putBack(resolver, { entries: { ...draft.answers, ...draft.rows }, removedFrom }, { unknown }),
  );
  // The new rows need their elements by the time that the answers are weighed.
  form.settle();

  for (const binding of form.bindings as RepeatBinding[]) {
    const { node } = binding;
    const { spec, fullName } = node;
    if (spec.isRepeat) {
      // A draft with more rows than the form now allows keeps those that fit.
      if (node.answer !== undefined) resolver.resize(node, spec.maxRows);
      resolver.setAnswer(node, undefined);
      if (Object.hasOwn(draft.rows, fullName)) binding.wasResized = true;
    }
    const fileNames = own(draft.notKept ?? {}, fullName);
    if (Array.isArray(fileNames) && spec.field && node.answer === undefined)
      notKept.set(binding, fileNames.map(readText));
    const answer = answers.get(node);
    if (answer === undefined || !mayKeep(binding) || !toList(answer).every(isPlain)) continue;
    // A script may yet enable the fieldset around it.
    if (spec.isLocked) {
      unplaced.answers[fullName] = answer;
      continue;
    }
    const typedIn = readText(own(draft.typedIn, fullName)) || languageOf(binding.element);
    // Text, a search and an order can be shown as given and mended. What a field of another kind cannot read is left out.
    const canBeMended = (typeof answer === 'string' && spec.type !== 'checkbox-field') || spec.field!.choosing;
    if (!canBeMended && readAnswer(node, answer, typedIn) instanceof Unreadable) continue;
    // A number that a script assigned has a plain point, whatever the language.
    const isAssignedNumber = spec.field!.spell && !Object.hasOwn(draft.typedIn, fullName);
    resolver.setAnswer(node, answer, isAssignedNumber ? undefined : typedIn);
    restored.push(binding);
  }
  form.settle();

  // As the old address, which comes after the present one and so fills in only what that left out.
  const link = new URLSearchParams();
  for (const [name, answer] of Object.entries(draft.fromLink ?? {})) {
    if (!resolver.find(name) && name !== '__proto__') unplaced.fromLink![name] = answer;
    for (const text of toList(answer)) link.append(name, readText(text));
  }
  form.tell('linked', link);
  return [restored, unplaced];
}
