import { bringIntoView } from './scrolling.js';

export function hasFocus(element: Element): boolean {
  return element.contains((element.getRootNode() as Document).activeElement ?? null);
}

/** Focuses what is no control, such as a heading, without making it a tab stop. */
export function focusText(element: HTMLElement): void {
  if (!element.hasAttribute('tabindex')) element.tabIndex = -1;
  element.focus();
  // Chromium takes the caret there too and tells of that first, after which Orca says nothing of the focus.
  getSelection()?.removeAllRanges();
}

export function keepingFocus(view: Element, move: () => void): void {
  const focused = view.isConnected && hasFocus(view) && (view.getRootNode() as Document).activeElement;
  move();
  if (focused instanceof HTMLElement) focused.focus({ preventScroll: true });
}

export function focusAndShow(element: HTMLElement | null): void {
  if (!element) return;
  focusText(element);
  bringIntoView(element);
}
