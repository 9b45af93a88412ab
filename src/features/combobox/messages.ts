import type { Message } from '../../core/registry/extensions.js';

export const messages = {
  results: { one: '{count} result', other: '{count} results' },
  'no-results': 'No results',
  chosen: '{label} chosen',
} satisfies Record<string, Message>;
