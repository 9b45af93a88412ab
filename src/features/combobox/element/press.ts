/** The list of a <select> swallows the release. */
const LONGEST_PRESS = 1500;

function untilClicked(resolve: (value?: unknown) => void): void {
  setTimeout(resolve, LONGEST_PRESS);
  addEventListener('mouseup', () => setTimeout(resolve), { once: true, capture: true });
}

/** Notices presses of the mouse outside an element. */
export class Presses {
  #watching: AbortController | undefined;
  #last: Promise<unknown> | undefined;

  get isWatching(): boolean {
    return this.#watching !== undefined;
  }

  watch(element: Element): void {
    this.stop();
    const { signal } = (this.#watching = new AbortController());
    const onPress = (event: Event): void => {
      if (!event.composedPath().includes(element)) this.#last = new Promise(untilClicked);
    };
    addEventListener('mousedown', onPress, { signal, capture: true });
  }

  stop(): void {
    this.#watching?.abort();
    this.#watching = undefined;
  }

  /** Gives the last press, once, as a promise that ends after its click. */
  take(): Promise<unknown> | undefined {
    const press = this.#last;
    this.#last = undefined;
    return press;
  }
}
