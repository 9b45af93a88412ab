import { setAttributes } from '../../../views/directives/attributes.js';

/** Speech on a move of focus comes first, and would cut off what was said before it. */
const AFTER_FOCUS = 300;
/** Each key cuts speech off. */
const AFTER_TYPING = 700;
/** Long enough to have been taken up. After that it would only be stumbled on. */
const LIFETIME = 3000;

export interface Voice {
  region: HTMLElement;
  /** Says it at the next pause, in place of what is still to be said on that topic. With no text, nothing is. */
  say(topic: unknown, text?: string): void;
  isWaiting(topic: unknown): boolean;
  /** A key has gone down. */
  holdBack(isTyping: boolean): void;
  hush(): void;
}

/** A polite live region. It is written to directly, so that an announcement draws nothing again. */
export function createVoice(): Voice {
  const region = document.createElement('div');
  setAttributes(region, { class: 'hf-offscreen', 'aria-live': 'polite' });
  const waiting = new Map<unknown, HTMLElement>();
  let timer: number | undefined;
  let pause = AFTER_FOCUS;
  let count = 0;

  function speak(): void {
    for (const message of waiting.values()) {
      message.hidden = false;
      setTimeout(() => message.remove(), LIFETIME);
    }
    waiting.clear();
    pause = AFTER_FOCUS;
  }

  function wait(): void {
    clearTimeout(timer);
    if (waiting.size > 0) timer = window.setTimeout(speak, pause);
  }

  return {
    region,
    say(topic, text) {
      waiting.get(topic)?.remove();
      waiting.delete(topic);
      if (!text) return;
      // Orca drops a message that is the same as the last.
      const textContent = text + '\u00a0'.repeat(count++ % 2);
      waiting.set(
        topic,
        region.appendChild(Object.assign(document.createElement('div'), { hidden: true, textContent })),
      );
      wait();
    },
    isWaiting: (topic) => waiting.has(topic),
    holdBack(isTyping) {
      pause = isTyping ? AFTER_TYPING : AFTER_FOCUS;
      wait();
    },
    hush() {
      clearTimeout(timer);
      waiting.clear();
      region.replaceChildren();
    },
  };
}
