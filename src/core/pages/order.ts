import { visibleIn } from '../state/collect.js';
import type { FormNode } from '../state/form-node.js';
import { isBlank } from './blank.js';

/** The way back to a review after its Change link: plain data, which a server can carry from post to post. */
export interface Detour {
  /** The name of the page to return to. */
  review: string;
  /** The names of the pages that were visible when it was left. */
  known: string[];
}

/** Every page, visible or not. */
export const pagesOf = (root: FormNode): FormNode[] => root.children.filter(({ spec }) => spec.type === 'page');

export const isStep = (page: FormNode): boolean => page.visible && !isBlank(page);

/** The pages that a person goes through. */
export const stepsOf = (root: FormNode): FormNode[] => pagesOf(root).filter(isStep);

/** A page with no name goes by its number. */
export const pageName = (page: FormNode): string => page.spec.name || String(pagesOf(page.parent!).indexOf(page) + 1);

export const findStep = (root: FormNode, name: string): FormNode | undefined =>
  stepsOf(root).find((page) => pageName(page) === name);

/** None for what stands outside every page. */
export function pageOf(node: FormNode | undefined): FormNode | undefined {
  return !node || node.spec.type === 'page' ? node : pageOf(node.parent);
}

export const isBefore = (page: FormNode, other: FormNode): boolean => page.spec.slot < other.spec.slot;

export const stepAfter = (page: FormNode): FormNode | undefined =>
  stepsOf(page.parent!).find((other) => isBefore(page, other));

export const stepBefore = (page: FormNode): FormNode | undefined =>
  stepsOf(page.parent!).findLast((other) => isBefore(other, page));

/** Where to be once pages have come or gone: at this place among them all, else at the next step, else at the last. */
export function stepAt(root: FormNode, place: number): FormNode | undefined {
  return pagesOf(root).find((page, index) => index >= place && isStep(page)) ?? stepsOf(root).at(-1);
}

export const startDetour = (review: FormNode): Detour => ({
  review: pageName(review),
  known: stepsOf(review.parent!).map(pageName),
});

/** Where Next leads if no page on the way has an error. On a detour, only a page that the change revealed is worth a stop. */
export function nextStop(page: FormNode, detour?: Detour): FormNode | undefined {
  const ahead = stepsOf(page.parent!).filter((other) => isBefore(page, other));
  if (!detour || !ahead.some((other) => pageName(other) === detour.review)) return ahead[0];
  return ahead.find((other) => pageName(other) === detour.review || !detour.known.includes(pageName(other)));
}

/** The visible elements that are on show with a page: its own, and those that are on no step. */
export function shownWith(root: FormNode, page: FormNode | undefined): FormNode[] {
  return root.children.filter((node) => node.spec.type !== 'page' || node === page || isBlank(node)).flatMap(visibleIn);
}

/** The error to lead a person to. Its page is `pageOf` it. */
export const firstError = (root: FormNode, hasError: (node: FormNode) => unknown): FormNode | undefined =>
  visibleIn(root).find(hasError);
