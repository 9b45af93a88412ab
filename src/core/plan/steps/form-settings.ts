import { readText } from '../../markup/attributes.js';
import { refuseUnknown } from '../../markup/mistakes.js';
import { parseUrl } from '../../values/addresses.js';
import type { Planner } from '../planner.js';

/** For an attribute of the form that is one of a few words. */
export function checkWord(planner: Planner, attribute: string, kind: string, words: readonly string[]): void {
  const check = (word: unknown): unknown =>
    words.includes(word as string) || refuseUnknown(kind, readText(word), words);
  planner.attemptSetting(planner.root, attribute, check);
}

/** For an attribute of the form that a browser is sent to. */
export function checkAddress(planner: Planner, attribute: string): void {
  if (!/^https?:$/.test(parseUrl(readText(planner.root.setting(attribute)))?.protocol ?? 'https:'))
    planner.report(planner.root, attribute, 'only an http or https address will do');
}
