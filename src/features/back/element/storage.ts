import { readDraft, type Draft } from './format.js';

export type Area = 'local' | 'session';

/** Storage may be blocked or full, and the form must work all the same. */
export function withStorage<T>(area: Area, use: (storage: Storage) => T): T | undefined {
  try {
    return use(area === 'local' ? localStorage : sessionStorage);
  } catch {
    return undefined;
  }
}

export const load = (area: Area, key: string): Draft | undefined =>
  readDraft(withStorage(area, (storage) => storage.getItem(key)));

export const discard = (area: Area, key: string): void => withStorage(area, (storage) => storage.removeItem(key));
