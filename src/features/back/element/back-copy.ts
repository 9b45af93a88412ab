// The answers for the browser's Back button. They are known in full only as the page is left, when its history entry can
// no longer be changed. So they go to session storage, encrypted with a one-time pad that only that entry's state holds.
import { readText } from '../../../core/markup/attributes.js';
import { guarded } from '../../../core/registry/guarded.js';
import type { FormNode } from '../../../core/state/form-node.js';
import { isRecord } from '../../../core/values/values.js';
import { newId } from '../../../elements/dom/generated.js';
import { hostOf } from '../../../elements/dom/tree.js';
import { readDraft, type Draft } from './format.js';
import { discard, load, withStorage } from './storage.js';

// jsdom's own `performance` has no entries.
export const cameByBack = (): boolean =>
  (performance.getEntriesByType?.('navigation')[0] as PerformanceNavigationTiming | undefined)?.type === 'back_forward';

/** Tells a form from the others on its page. */
function nameOf(host: Element): string {
  const place = [...(host.getRootNode() as Document).querySelectorAll<Element>('hf-form')].indexOf(host);
  return host.getAttribute('name') || host.id || `${hostOf(host)?.localName ?? ''}${place}`;
}

const keyOf = (host: Element): string => `hungryform:back:${nameOf(host)}`;

/** A tab that was open before the site's upgrade has its copy in session storage, under its entry's key or the query. */
function takeStoredCopy(host: Element): Draft | undefined {
  const navigation = Reflect.get(window, 'navigation') as { entries?(): NavigationHistoryEntry[] } | undefined;
  const entry = navigation?.entries?.().find(({ sameDocument }) => sameDocument);
  let draft: Draft | undefined;
  for (const start of [entry?.key, location.search]) {
    const key = `hungryform:back:${start}${location.pathname}:${nameOf(host)}`;
    draft ??= load('session', key);
    discard('session', key);
  }
  return draft;
}

/** @stored */
interface Secret {
  /** The copy's key in session storage. */
  key: string;
  pad: string;
}

/** Space for a draft's own keys, and for what each answer adds besides its name and text. */
const [LEAST_PAD, PER_ANSWER] = [1000, 40];

/** Of 15 bits each, so that no encrypted character is half of a surrogate pair, which storage might not keep. */
const randomText = (length: number): string =>
  Array.from({ length: Math.ceil(length / LEAST_PAD) }, () =>
    String.fromCharCode(...crypto.getRandomValues(new Uint16Array(LEAST_PAD)).map((unit) => unit >> 1)),
  ).join('');

const within15Bits = (json: string): string =>
  json.replace(/[\u8000-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16)}`);

/** Encrypts, and decrypts. */
const withPad = (text: string, pad: string): string =>
  text.replace(/[^]/g, (unit, index: number) =>
    String.fromCharCode(unit.charCodeAt(0) ^ pad.charCodeAt(index % pad.length)),
  );

export interface BackCopy {
  /** Takes the copy that an earlier load of this history entry left out of storage. */
  take(): Draft | undefined;
  /** Sees that the history entry holds the pad, and that the pad is long enough for these nodes' answers too. */
  prepare(nodes: FormNode[]): void;
  /** With no draft, only takes the last copy away. */
  store(draft?: Draft): void;
}

export function createBackCopy(host: Element): BackCopy {
  let secret: Secret | undefined;
  const sizes = new WeakMap<FormNode, number>();
  let size = LEAST_PAD;
  const inEntry = (): Secret | undefined =>
    isRecord(history.state) ? (history.state[keyOf(host)] as Secret) : undefined;

  return {
    take() {
      const { key, pad } = inEntry() ?? {};
      if (!key || !pad) return takeStoredCopy(host);
      const text = withStorage('session', (storage) => storage.getItem(key));
      discard('session', key);
      return readDraft(withPad(text ?? '', pad));
    },
    prepare(nodes) {
      for (const node of nodes.filter(({ spec, answer }) => spec.isRepeat || answer !== undefined)) {
        const now = within15Bits(readText([node.answer])).length + node.fullName.length * 2 + PER_ANSWER;
        size += now - (sizes.get(node) ?? 0);
        sizes.set(node, now);
      }
      secret ??= { key: `hungryform:back:${newId()}`, pad: '' };
      // It doubles, since a browser limits how often an entry may change.
      if (secret.pad.length < size) secret.pad += randomText(size * 2 - secret.pad.length);
      const state: unknown = history.state ?? {};
      // A router may keep something other than an object there, which must stay as it is.
      if (!isRecord(state) || inEntry()?.pad === secret.pad) return;
      // Past the wrappers of routers and analytics, for which this would be a navigation.
      guarded(() => History.prototype.replaceState.call(history, { ...state, [keyOf(host)]: secret }, ''));
    },
    store(draft) {
      if (!secret) return;
      const { key, pad } = secret;
      discard('session', key);
      if (draft)
        withStorage('session', (storage) => storage.setItem(key, withPad(within15Bits(JSON.stringify(draft)), pad)));
    },
  };
}
