import { splitKey } from '../../core/post/keys.js';
import { attributeOf, closest, descendants, type HtmlElement } from './html-tree.js';
import type { Page } from './page.js';

export const enclosingForm = (form: HtmlElement): HtmlElement | undefined =>
  closest(form, ({ tagName }) => tagName === 'form');

/** A custom element may be form-associated, which its markup does not tell. */
const CAN_POST = /^(input|select|textarea|button)$|^(?!hf-).*-/;

function keysOf(element: HtmlElement): (string | undefined)[] {
  const name = CAN_POST.test(element.tagName) ? attributeOf(element, 'name') : undefined;
  // An image button posts where it was clicked. PHP turns the dot into an underscore.
  const isImage = element.tagName === 'input' && attributeOf(element, 'type')?.toLowerCase() === 'image';
  const clicks = isImage ? ['x', 'y'].flatMap((axis) => (name ? [`${name}.${axis}`, `${name}_${axis}`] : axis)) : [];
  const direction = attributeOf(element, 'dirname');
  return [name, direction, direction?.replaceAll('.', '_'), ...clicks];
}

/** Tells the keys that a browser posts beside the answers, such as a CSRF token, which are no reason to reject a post. */
export function plainKeysOf(page: Page, form: HtmlElement): (key: string) => boolean {
  const enclosing = enclosingForm(form);
  const id = enclosing && attributeOf(enclosing, 'id');
  const tied = id ? page.outside.filter((element) => attributeOf(element, 'form') === id) : [];
  const keys = [...descendants(enclosing ?? form), ...tied].flatMap(keysOf).flatMap((key) => key ?? []);
  // Once a back end has parsed `user[token]`, it is reported as `user`, or as `user_token` inside a group of that name.
  const spellings = new Set(
    keys.flatMap((key) => [
      key,
      key.replace(/\[\]$/, ''),
      ...splitKey(key).map((_, index, steps) => steps.slice(0, index + 1).join('_')),
    ]),
  );
  return (key) => spellings.has(key);
}

/** The encoding that the `<form>` around a form asks browsers to post in, unless that is UTF-8. */
export function legacyCharsetOf(form: HtmlElement): string | undefined {
  const enclosing = enclosingForm(form);
  const labels = (enclosing && attributeOf(enclosing, 'accept-charset'))?.match(/[^\s,]+/g) ?? [];
  for (const label of labels) {
    try {
      const { encoding } = new TextDecoder(label);
      return encoding.startsWith('utf-') ? undefined : encoding;
    } catch {
      // A browser passes over a name that it does not know, too.
    }
  }
  return undefined;
}
