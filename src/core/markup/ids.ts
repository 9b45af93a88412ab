/** An id, and what can point at one. A copy of some markup gets a suffix in each. */
export const ID_ATTRIBUTES = [
  'id',
  'for',
  'list',
  'headers',
  'href',
  'aria-labelledby',
  'aria-describedby',
  'aria-controls',
  'aria-details',
  'popovertarget',
];

/** Gives an attribute's text in a copy, where the `ids` of the copied elements have a suffix. None if it names none of them. */
export function withSuffix(text: string, ids: Set<string>, suffix: string): string | undefined {
  const words = text.split(/\s+/);
  const isCopied = (word: string): boolean => ids.has(word.replace(/^#/, ''));
  return words.some(isCopied) ? words.map((word) => (isCopied(word) ? word + suffix : word)).join(' ') : undefined;
}
