/** How near the edge of the window, in pixels, a drag scrolls the page. */
const EDGE = 48;

interface DragListener {
  /** The pointer is over another place. */
  moved(place: number): void;
  /** Unless `isDropped`, the drag was called off. */
  ended(isDropped: boolean): void;
}

/** Follows a pointer over the items of a list until it lets go. */
export function followDrag(start: PointerEvent, list: Element, from: number, listener: DragListener): void {
  const stop = new AbortController();
  const options = { signal: stop.signal, capture: true };
  let place = from;
  let y = start.clientY;

  function look(): void {
    if (stop.signal.aborted) return;
    const { top, bottom } = list.getBoundingClientRect();
    if (y !== start.clientY)
      scrollBy(0, y < EDGE && top < 0 ? -8 : y > innerHeight - EDGE && bottom > innerHeight ? 8 : 0);
    // Past a neighbour's middle, so that items of unlike heights do not swap back and forth.
    const middles = [...list.children]
      .map((item) => item.getBoundingClientRect())
      .map((box) => box.top + box.height / 2);
    const next = middles.filter(
      (middle, index) => index !== place && (index < place ? middle < y - 4 : middle < y + 4),
    ).length;
    if (next !== place) listener.moved((place = next));
  }

  function end(isDropped: boolean): void {
    look();
    stop.abort();
    listener.ended(isDropped);
  }

  const on = (type: 'pointermove' | 'pointerup' | 'pointercancel', act: () => void): void =>
    addEventListener(
      type,
      ({ pointerId, clientY }) => pointerId === start.pointerId && ((y = clientY), act()),
      options,
    );
  on('pointermove', look);
  on('pointerup', () => end(true));
  on('pointercancel', () => end(false));
  addEventListener('keydown', (event) => event.key === 'Escape' && (event.preventDefault(), end(false)), options);
  // A pointer that rests at the edge goes on scrolling.
  const timer = setInterval(look, 16);
  stop.signal.addEventListener('abort', () => clearInterval(timer));
}
