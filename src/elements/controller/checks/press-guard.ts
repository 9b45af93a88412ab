/** Holds back changes of layout between a button going down and its click, so that the click does not miss. */
export function createPressGuard(): { afterPress(change: () => void): void; listen(signal: AbortSignal): void } {
  let isPressed = false;
  let waiting: (() => void)[] = [];
  let timer: number | undefined;

  function press(): void {
    clearTimeout(timer);
    isPressed = true;
  }

  function release({ type, target }: Event): void {
    // The change of a text input comes as it is left, while the button is still down.
    if (!isPressed || (type === 'change' && !(target instanceof HTMLSelectElement))) return;
    clearTimeout(timer);
    timer = window.setTimeout(() => {
      isPressed = false;
      for (const change of waiting.splice(0)) change();
    });
  }

  return {
    afterPress: (change) => void (isPressed ? waiting.push(change) : change()),
    listen(signal) {
      const options = { capture: true, passive: true, signal };
      // A tap moves focus only after the finger is up, between the mouse events that stand in for it.
      for (const type of ['pointerdown', 'mousedown']) document.addEventListener(type, press, options);
      // The list of a <select> swallows the release, so what can only come after one counts too.
      for (const type of ['pointerup', 'mouseup', 'pointercancel', 'dragend', 'contextmenu', 'keydown', 'change'])
        document.addEventListener(type, release, options);
      signal.addEventListener('abort', () => {
        clearTimeout(timer);
        isPressed = false;
        waiting = [];
      });
    },
  };
}
