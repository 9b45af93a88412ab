import { GENERATED } from '../../../core/markup/definition.js';
import { answerFrom, SERVED, type HandOver } from '../../../core/post/hand-over.js';
import { readErrors } from '../../../core/post/server-errors.js';
import type { FormNode } from '../../../core/state/form-node.js';
import { putBack } from '../../../core/state/put-back.js';
import { parseJson } from '../../../core/values/text.js';
import { own } from '../../../core/values/values.js';
import type { RepeatBinding } from '../../../elements/controller/binding.js';
import type { Behaviour } from '../../../elements/controller/form.js';
import { handOverIn } from '../../../elements/dom/generated.js';
import { languageOf } from '../../../elements/dom/tree.js';
import type { ElementPart } from '../../../elements/register.js';
import { askedAgainView } from '../../../views/form/asked-again.js';
import { isInPicker, noteFocus, noteScrolling, readTyped } from './drawn-controls.js';

/** Takes over a form that a server drew. The new drawing replaces the old before the browser paints again. */
const takeover: Behaviour = (form) => {
  const { host, stage, pages } = form;
  let handed: HandOver | undefined;
  let typed: Map<string, unknown[]>;
  let refocus: (() => void) | undefined;
  let rescroll: () => void;
  let notices: Pick<HandOver, 'revealed' | 'notes'> = { revealed: [] };
  function noticeAbove(): unknown {
    const notes = Object.entries(notices.notes ?? {}).map(([name, text]) => ({ node: form.resolver.find(name), text }));
    const revealed = notices.revealed.flatMap((name) => form.resolver.find(name) ?? []);
    return askedAgainView(
      revealed,
      notes.filter(({ node }) => node),
      form.lang,
    );
  }
  const dropNotices = (): void => void (notices = { revealed: [] });

  function setAnswer(node: FormNode, answer: (lang: string) => unknown, byPerson: boolean): void {
    const binding = form.bindingOf(node);
    const lang = languageOf(binding.element);
    form.resolver.setAnswer(node, answer(lang), lang);
    form.tell('answered', binding, byPerson);
  }

  return {
    holdsBack: (retry) => isInPicker(host, retry),

    reading() {
      const json = handOverIn(host);
      if (!json) return;
      handed = parseJson(json) as HandOver;
      typed = readTyped(host);
      refocus = noteFocus(host);
      rescroll = noteScrolling(host);
      const served = `[${GENERATED}=${SERVED}]`;
      for (const node of [...host.querySelectorAll(served), form.native.enclosing?.querySelector(`:scope > ${served}`)])
        node?.remove();
    },

    // Before a draft, which outranks a server's starting values, but not what was posted.
    opening() {
      if (!handed) return;
      const { answers, removed, isPosted, lost, fromLink } = handed;
      const kept = putBack(form.resolver, { entries: answers, removedFrom: ({ fullName }) => own(removed, fullName) });
      // The new rows need their elements first.
      form.settle();
      for (const [node, answer] of kept) {
        setAnswer(node, () => answer, isPosted);
        if (fromLink?.includes(node.fullName)) node.isFromLink = true;
      }
      for (const binding of form.bindings as RepeatBinding[]) {
        const { spec, fullName } = binding.node;
        if (spec.isRepeat && Object.hasOwn(answers, fullName)) binding.wasResized = true;
        if (spec.hasValue && Object.hasOwn(lost, fullName)) form.tell('lost', binding, lost[fullName]!);
      }
      form.settle();
      if (pages.name !== handed.page) pages.startAt(pages.find(handed.page));
    },

    read() {
      if (!handed) return;
      const { page, errors, isSent } = handed;
      stage.isTakingOver = true;
      // A draft must not take the person away from where they are at work.
      if ((refocus || typed.size > 0) && pages.name !== page) pages.startAt(pages.find(page));
      if (Object.keys(errors).length > 0) form.checks.receive(readErrors(errors, form.resolver.root), true);
      for (const [name, posted] of typed) {
        const node = form.resolver.find(name);
        if (node) setAnswer(node, (lang) => answerFrom(node.spec, posted, lang), true);
      }
      form.settle();
      if (isSent) {
        stage.setStatus('sent');
        stage.showAll();
        form.tell('sent', true);
      }
      stage.isTakingOver = false;
      notices = handed;
      handed = undefined;
      void host.updateComplete.then(refocus).then(rescroll);
    },

    above: noticeAbove,
    turned: dropNotices,
    sending: dropNotices,
  };
};

export const element: ElementPart = { behaviour: takeover };
