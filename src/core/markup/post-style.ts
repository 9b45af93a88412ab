import { readText } from './attributes.js';
import type { Attributes } from './definition.js';

export const POST_STYLES = ['html', 'brackets'] as const;

/** How a form spells its answers in a post. With none, every visible field posts its full name. */
export type PostStyle = (typeof POST_STYLES)[number] | undefined;

export const postStyleOf = (form: Attributes): PostStyle => POST_STYLES.find((style) => style === form['post-style']);

export const wantsJson = (ajax: unknown): boolean => /^json$/i.test(readText(ajax));
