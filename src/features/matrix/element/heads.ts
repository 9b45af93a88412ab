import { setStyles } from '../../../extras/styles.js';

const isInGrid = (cells: HTMLElement): boolean => cells.offsetWidth > 0 && getComputedStyle(cells).display === 'flex';

function copyOf(head: Element): Element {
  const copy = head.cloneNode(true) as HTMLElement;
  copy.inert = true;
  for (const each of copy.querySelectorAll('[id]')) each.removeAttribute('id');
  return copy;
}

/**
 * The heads of the columns are the first row's labels, which cannot stick outside that row. So a copy of them slides
 * down `track`, from the first row to the last, and shows once it has left its place. The observers last as long as the matrix.
 */
export function keepHeadsInSight(matrix: HTMLElement, track: Element): void {
  const line = track.firstElementChild!;
  const strip = line.firstElementChild as HTMLElement;

  function measure(): void {
    const rows = [...matrix.querySelectorAll<HTMLElement>('.hf-cells')];
    const [first, last] = [rows.find(isInGrid), rows.findLast(isInGrid)];
    strip.replaceChildren(...[...(first?.querySelectorAll('.hf-choice > span') ?? [])].map(copyOf));
    changes.takeRecords();
    const [top, height] = [first?.offsetTop ?? 0, strip.offsetHeight];
    setStyles(track, { top: `${top}px`, height: `${Math.max(0, (last?.offsetTop ?? 0) - top - height)}px` });
    setStyles(matrix, first ? { '--_heads': `${height}px` } : {});
  }

  const sizes = new ResizeObserver(measure);
  // Observing anew has it measure once, after the next layout.
  const changes = new MutationObserver(() => (sizes.disconnect(), sizes.observe(matrix)));
  const sliding = new IntersectionObserver(
    (entries) => line.classList.toggle('hf-stuck', entries.at(-1)!.isIntersecting),
    { root: track, rootMargin: '-2px 0px 2px' },
  );
  sizes.observe(matrix);
  changes.observe(matrix, { subtree: true, childList: true, characterData: true, attributeFilter: ['hidden'] });
  sliding.observe(line);

  let focused: Element | undefined;
  // A browser takes a row under the copy to be in sight.
  const showRow = ({ target, relatedTarget }: FocusEvent): void => {
    const hasMoved = relatedTarget ?? target !== focused;
    focused = target as Element;
    // Nothing may scroll under a click, nor when it is only the window that has the focus again.
    if (hasMoved && strip.firstChild && focused.matches(':focus-visible'))
      focused.closest(':has(> .hf-view .hf-cells)')?.scrollIntoView({ block: 'nearest' });
  };
  matrix.addEventListener('focusin', showRow);
}
