import type { Message } from '../registry/extensions.js';
import { registry } from '../registry/registry.js';
import { formatNumber, perLanguage } from '../values/locale.js';
import { own } from '../values/values.js';
import { en, type MessageKey, type Messages } from './en.js';

export type Placeholders = Record<string, string | number>;

const ENGLISH: Partial<Messages> = { ...en };

export const addMessages = (messages: Partial<Messages>): void => void Object.assign(ENGLISH, messages);

const pluralRules = perLanguage((lang) => new Intl.PluralRules(lang), String);

export const FALLBACKS: Record<string, string> = {
  no: 'nb',
  nn: 'nb',
  'zh-tw': 'zh-hant',
  'zh-hk': 'zh-hant',
  'zh-mo': 'zh-hant',
};

/** The tag to try next, in lower case. After the last it is empty. */
export const fallbackOf = (tag: string): string =>
  own(FALLBACKS, tag.replace('_', '-')) ?? tag.slice(0, Math.max(0, tag.search(/[-_][^-_]*$/)));

/** `de-AT` falls back to `de`, then to English, message by message. */
export function translate(key: MessageKey, lang: string, placeholders: Placeholders = {}): string {
  let tag = lang.toLowerCase();
  let message: Message | undefined;
  while (tag && tag !== 'en' && !(message = registry.messages.get(tag)?.[key])) tag = fallbackOf(tag);
  message ??= registry.messages.get('en')?.[key] ?? ENGLISH[key] ?? key;
  if (typeof message !== 'string') {
    message = message[pluralRules(tag || 'en').select(Number(placeholders.count))] ?? message.other;
  }
  return fill(message, lang, placeholders);
}

/** One pass with a function, so that `$&` or `{name}` inside a value stays as it is. */
export function fill(text: string, lang: string, placeholders: Placeholders): string {
  if (!text.includes('{')) return text;
  return text.replace(/\{(\w+)\}/g, (whole, name: string) => {
    const value = own(placeholders, name) ?? whole;
    return typeof value === 'number' ? formatNumber(value, lang) : value;
  });
}
