import type { Message } from '../../core/registry/extensions.js';

export const messages = {
  'characters-left': { one: '{count} character left', other: '{count} characters left' },
  'characters-over': { one: '{count} character too many', other: '{count} characters too many' },
  'words-left': { one: '{count} word left', other: '{count} words left' },
  'words-over': { one: '{count} word too many', other: '{count} words too many' },
} satisfies Record<string, Message>;
