import { translate } from '../../../core/messages/translate.js';
import { entryText } from '../../../views/form/notices.js';
import type { Binding } from '../../controller/binding.js';
import type { Behaviour } from '../../controller/form.js';
import { hasFocus } from '../../dom/focus.js';
import { describeEntering } from './entering.js';
import { describeReveals } from './reveals.js';
import { createVoice } from './voice.js';

/** Tells a screen reader, politely, what it would not say by itself. */
export const announcements: Behaviour = (form) => {
  const voice = createVoice();
  /** What has come into view since the voice last spoke. */
  const revealed = new Set<Binding>();
  /** The fields that the person has answered, with the error that each was last known to have. */
  const errors = new WeakMap<Binding, string | undefined>();

  function onFocusIn(event: FocusEvent): void {
    const text = describeEntering(form.host, event);
    if (text) voice.say(describeEntering, text);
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
      form.host.addEventListener('focusin', onFocusIn, options);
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
