import { setStyles } from '../../../extras/styles.js';

/** In pixels: the space to the box and to the edge of the window, and the room below that is enough for any list. */
const GAP = 6;
const ENOUGH_ROOM = 200;

/**
 * Keeps a popup under or over its box, wherever there is room, and in front of all that could cut it off.
 * It lets go once the popup is hidden or has left the page.
 */
export function float(popup: HTMLElement, box: Element): void {
  // A simulated DOM has no layout, and in an unstyled form it stays in the flow of the page.
  if (!box.clientWidth || getComputedStyle(popup).position !== 'fixed') return;
  const isFloating = popup.popover;
  popup.popover = 'manual';
  // Firefox before 125 has no popovers, but few things cut off what is fixed.
  popup.togglePopover?.(true);
  if (isFloating) return;
  let [isAbove, isInSight, placed] = [false, true, ''];
  const sight = new IntersectionObserver((entries) => (isInSight = entries.at(-1)!.isIntersecting));
  const pixels = (length: number): string => `${length / (popup.currentCSSZoom ?? 1)}px`;

  function place(): void {
    if (popup.hidden || !popup.isConnected) {
      popup.popover = null;
      return sight.disconnect();
    }
    // No event tells of all that can move the box, such as a dialog that slides in.
    requestAnimationFrame(place);
    const { top, bottom, left, width } = box.getBoundingClientRect();
    // This leaves out what a phone's keyboard covers.
    const { offsetTop, height } = visualViewport!;
    const [above, below] = [top - offsetTop - 2 * GAP, offsetTop + height - bottom - 2 * GAP];
    // Once above, it stays there while typing shortens it.
    isAbove = above > below && (isAbove || below < Math.min(popup.scrollHeight, ENOUGH_ROOM));
    const state = [top, left, width, below, isAbove, isInSight].join();
    if (state === placed) return;
    placed = state;
    const styles = {
      width: pixels(width),
      maxHeight: `min(18em, ${pixels(isAbove ? above : below)})`,
      translate: isAbove ? '0 -100%' : '0',
      visibility: isInSight ? 'visible' : 'hidden',
    };
    // What is fixed does not always count from the corner of the window.
    setStyles(popup, styles);
    const origin = popup.getBoundingClientRect();
    const down = isAbove ? top - GAP - origin.bottom : bottom + GAP - origin.top;
    setStyles(popup, { ...styles, top: pixels(down), left: pixels(left - origin.left) });
  }

  sight.observe(box);
  place();
}
