import { hostOf } from './tree.js';

const STEP = 16;

/** Whether something else, such as a fixed header, lies over the top of an element, or that is off the screen. */
function isCovered(element: Element, margin: number): boolean {
  const { top, left, width } = element.getBoundingClientRect();
  const root = element.getRootNode() as Document;
  return (
    top < -1 ||
    [0.1, 0.5, 0.9].some((across) => {
      let cover = root.elementFromPoint(left + width * across, Math.max(0, top - margin));
      for (; cover && !cover.contains(element); cover = cover.parentElement)
        if (/fixed|sticky/.test(getComputedStyle(cover).position)) return true;
      return false;
    })
  );
}

/** Scrolls the top of an element into sight, clear of the page's own fixed headers. With `toTop`, even if it is in sight. */
export function bringIntoView(element: Element, toTop = false): void {
  // A simulated DOM has no layout.
  if (!element.isConnected || !document.documentElement.clientWidth) return;
  const top = (): number => element.getBoundingClientRect().top;
  if (toTop || top() > innerHeight - 4 * STEP || isCovered(element, 0)) element.scrollIntoView({ behavior: 'instant' });
  for (
    let scroller: Element | null = element;
    scroller;
    scroller = scroller.parentElement ?? hostOf(scroller) ?? null
  ) {
    for (let before; top() !== before && top() < innerHeight / 2 && isCovered(element, STEP / 2);) {
      before = top();
      scroller.scrollBy({ top: -STEP, behavior: 'instant' });
    }
  }
}
