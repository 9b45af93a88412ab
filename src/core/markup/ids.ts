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
