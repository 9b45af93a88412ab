/** In pixels. Less is a click, by an unsteady hand. */
const LEAST_DRAG = 6;
const SCROLL_INTERVAL = 150;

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
  let hasMoved = false;

  function look(): void {
    hasMoved ||= Math.abs(y - start.clientY) >= LEAST_DRAG;
    if (!hasMoved) return;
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

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    // Or it would also close a <dialog>, or a modal such as Bootstrap's.
    event.preventDefault();
    event.stopPropagation();
    end(false);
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
  addEventListener('keydown', onKeyDown, options);
  // Brings the next item into view, in whatever scrolls. So a pointer that rests at the edge goes on.
  const timer = setInterval(() => {
    if (hasMoved) list.children[place + Math.sign(y - start.clientY)]?.scrollIntoView({ block: 'nearest' });
    look();
  }, SCROLL_INTERVAL);
  stop.signal.addEventListener('abort', () => clearInterval(timer));
}
