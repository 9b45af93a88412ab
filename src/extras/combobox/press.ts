/** The list of a <select> swallows the release. */
const LONGEST_PRESS = 1500;

/** While `signal` lasts, gives `hold` a promise at each press outside the element, which ends after that press's click. */
export function watchPresses(element: Element, signal: AbortSignal, hold: (press: Promise<unknown>) => void): void {
  const untilClicked = (resolve: (value?: unknown) => void): void => {
    setTimeout(resolve, LONGEST_PRESS);
    addEventListener('mouseup', () => setTimeout(resolve), { once: true, capture: true });
  };
  addEventListener('mousedown', (event) => event.composedPath().includes(element) || hold(new Promise(untilClicked)), {
    signal,
    capture: true,
  });
}
