import type { Spec } from '../plan/spec.js';

export const POST_STYLES = ['html', 'brackets'] as const;

/** How a form spells its answers in a post. With none, every visible field posts its full name. */
export type PostStyle = (typeof POST_STYLES)[number] | undefined;

export const postStyleOf = (form: Spec): PostStyle =>
  POST_STYLES.find((style) => style === form.attributes['post-style']);

/** A box, a choice or a list, for which a plain form posts nothing while it is empty. */
export const isChoice = (spec: Spec): boolean =>
  spec.holdsList || spec.options !== undefined || spec.type === 'checkbox-field';
