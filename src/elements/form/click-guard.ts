/** Holds back changes of layout between a button going down and its click, so that the click does not miss. */
export class ClickGuard {
  #isPressed = false;
  #waiting: (() => void)[] = [];
  #timer: number | undefined;

  listen(document: Document, signal: AbortSignal): void {
    const options = { capture: true, passive: true, signal };
    // A tap moves focus only after the finger is up, between the mouse events that stand in for it.
    for (const type of ['pointerdown', 'mousedown']) {
      document.addEventListener(
        type,
        () => {
          clearTimeout(this.#timer);
          this.#isPressed = true;
        },
        options,
      );
    }
    // The list of a <select> swallows the release, so what can only come after one counts too.
    for (const type of ['pointerup', 'mouseup', 'pointercancel', 'dragend', 'contextmenu', 'keydown', 'change']) {
      document.addEventListener(
        type,
        (event) => {
          // The change of a text input comes as it is left, while the button is still down.
          if (!this.#isPressed || (type === 'change' && !(event.target instanceof HTMLSelectElement))) return;
          clearTimeout(this.#timer);
          this.#timer = window.setTimeout(() => this.#release());
        },
        options,
      );
    }
    signal.addEventListener('abort', () => {
      clearTimeout(this.#timer);
      this.#isPressed = false;
      this.#waiting = [];
    });
  }

  run(change: () => void): void {
    if (this.#isPressed) this.#waiting.push(change);
    else change();
  }

  #release(): void {
    this.#isPressed = false;
    for (const change of this.#waiting.splice(0)) change();
  }
}
