import { readWords } from '../../../core/markup/attributes.js';
import { translate } from '../../../core/messages/translate.js';
import { optionText } from '../../../core/values/text.js';
import { entryText } from '../../../views/form/notices.js';
import type { Binding } from '../../controller/binding.js';
import type { Room } from '../../controller/form.js';
import { hasFocus } from '../../dom/focus.js';
import { describeReveals } from './reveals.js';
import { createVoice } from './voice.js';

/** Tells a screen reader, politely, what it would not say by itself. */
export const announcements: Room = (form) => {
  const voice = createVoice();
  /** What has come into view since the voice last spoke. */
  const revealed = new Set<Binding>();
  /** The fields that the person has answered, with the error that each was last known to have. */
  const errors = new WeakMap<Binding, string | undefined>();

  /** Orca says a group's name as focus enters it, but not its description. */
  function sayGroupNotes({ target, relatedTarget }: FocusEvent): void {
    const root = form.host.getRootNode() as Document;
    const ids: string[] = [];
    for (let group = (target as Element).parentElement; group && group !== form.host; group = group.parentElement) {
      if (group.contains(relatedTarget as Node | null)) break;
      if (group.matches('fieldset,[role=group]')) ids.unshift(...readWords(group.getAttribute('aria-describedby')));
    }
    if (ids.length > 0)
      voice.say(sayGroupNotes, ids.map((id) => optionText(root.getElementById(id)?.textContent ?? '')).join('. '));
  }

  return {
    below: () => voice.region,
    noticed: (text, topic = text) => voice.say(topic, text),
    turned: voice.hush,
    sent: voice.hush,
    reset: voice.hush,
    // The summary tells of the errors.
    failed: voice.hush,

    connected(signal) {
      const options = { signal, capture: true };
      form.host.addEventListener(
        'keydown',
        ({ key = '' }) => voice.holdBack(key !== 'Tab' && key !== 'Enter'),
        options,
      );
      form.host.addEventListener('focusin', sayGroupNotes, options);
    },

    answered: (binding, byPerson) => byPerson && errors.set(binding, form.checks.errorOf(binding.node)),

    /** An error that comes on show in a field which the person has left. */
    checked(binding) {
      if (!binding || !errors.has(binding)) return;
      const { node, element } = binding;
      const error = form.checks.errorOf(node);
      if (error === errors.get(binding)) return;
      errors.set(binding, error);
      voice.say(
        binding,
        error && !hasFocus(element) ? `${translate('error', form.lang)} ${entryText(node, error, form.lang)}` : '',
      );
    },

    settled(_reached, flipped = []) {
      if (flipped.length === 0) return;
      if (!voice.isWaiting(revealed)) revealed.clear();
      for (const binding of flipped) revealed.add(binding);
      voice.say(revealed, describeReveals(form, revealed));
    },
  };
};
