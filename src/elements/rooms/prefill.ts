import { readWords } from '../../core/markup/attributes.js';
import { takesPrefill } from '../../core/plan/plan-form-settings.js';
import { findIssue } from '../../core/state/check.js';
import type { Room } from '../controller/form.js';
import { languageOf } from '../dom/tree.js';

/** With `prefill`, those fields start from the address's query, as if it had been typed. */
export const prefill: Room = (form) => {
  // As it was at first, since a router may move on.
  const query = new URLSearchParams(location.search);

  return {
    opening() {
      const { resolver } = form;
      for (const name of readWords(form.setting('prefill'))) {
        const node = resolver.find(name);
        if (!node || !query.has(name) || node.answer !== undefined || !takesPrefill(node.spec)) continue;
        const { holdsList, type } = node.spec;
        // Nobody can type a line break into one line.
        const texts = query.getAll(name).map((text) => (type === 'text-area' ? text : text.replace(/[\r\n]+/g, ' ')));
        // It was not UTF-8.
        if (texts.join().includes('\ufffd')) continue;
        const answer = holdsList ? texts : texts[0];
        const lang = languageOf(form.bindingOf(node).element);
        // A box could not show what it cannot read, and a hidden field's error could never be mended.
        const canBeMended = node.spec.isQuestion && type !== 'checkbox-field';
        resolver.setAnswer(node, answer, lang);
        form.settle();
        if (!canBeMended && (node.problem ?? (type === 'hidden-field' && findIssue(node))))
          resolver.setAnswer(node, undefined);
        form.settle();
      }
    },
  };
};
