import { hostOf } from '../../dom/tree.js';
import { readDraft, type Draft } from './format.js';

export type Area = 'local' | 'session';

/** Storage may be blocked or full, and the form must work all the same. */
function withStorage<T>(area: Area, use: (storage: Storage) => T): T | undefined {
  try {
    return use(area === 'local' ? localStorage : sessionStorage);
  } catch {
    return undefined;
  }
}

export const load = (area: Area, key: string): Draft | undefined =>
  readDraft(withStorage(area, (storage) => storage.getItem(key)));

export const discard = (area: Area, key: string): void => withStorage(area, (storage) => storage.removeItem(key));

/** Says whether it was stored. If not, an older one goes too, or it would pass for the latest. */
export function store(area: Area, key: string, draft: Draft): boolean {
  const isStored = withStorage(area, (storage) => (storage.setItem(key, JSON.stringify(draft)), true));
  if (!isStored) discard(area, key);
  return isStored ?? false;
}

export const cameByBack = (): boolean =>
  (performance.getEntriesByType('navigation')[0] as PerformanceNavigationTiming | undefined)?.type === 'back_forward';

/** Tells one visit to an address from another, where the browser has the Navigation API. */
export function keyForBack(host: Element): string {
  const { navigation } = window as { navigation?: { entries?(): NavigationHistoryEntry[] } };
  const entry = navigation?.entries?.().find(({ sameDocument }) => sameDocument);
  const place = [...(host.getRootNode() as Document).querySelectorAll<Element>('hf-form')].indexOf(host);
  const name = host.getAttribute('name') || host.id || `${hostOf(host)?.localName ?? ''}${place}`;
  return `hungryform:back:${entry?.key ?? location.search}${location.pathname}:${name}`;
}
