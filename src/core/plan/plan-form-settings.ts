import { readFlag, readText, readWords } from '../markup/attributes.js';
import { refuseUnknown } from '../markup/mistakes.js';
import { POST_STYLES } from '../markup/post-style.js';
import { parseUrl } from '../values/addresses.js';
import { locate } from './names/locate.js';
import type { Planner } from './planner.js';
import type { Spec } from './spec.js';

const WORDS: [attribute: string, kind: string, words: readonly string[]][] = [
  ['post-style', 'style', POST_STYLES],
  ['mark', 'mark', ['optional', 'required']],
  ['progress', 'kind', ['links', 'none']],
];

/** An address is anyone's to write, so it fills in only what a person could have typed, and no secret. */
export const takesPrefill = ({ hasValue, isOutput, readonly, disabled, variant, type }: Spec): boolean =>
  hasValue && !isOutput && !readonly && !disabled && variant !== 'password' && type !== 'file-field';

function checkPrefill(planner: Planner, name: string): void {
  const { root, params } = planner;
  const field = locate(root.scope, name)?.spec;
  if (!field && !Object.hasOwn(params, name)) refuseUnknown('name', name, root.scope.named.keys());
  if (!field || !takesPrefill(field)) planner.warn(root, 'prefill', `"${name}" cannot be set from the address`);
}

/** The form's own attributes, which its behaviours in a browser act on. */
export function checkFormSettings(planner: Planner): void {
  const { root } = planner;
  const { attributes } = root;
  const { persist, name } = attributes;
  for (const attribute of ['action', 'redirect']) {
    if (!/^https?:$/.test(parseUrl(readText(root.setting(attribute)))?.protocol ?? 'https:'))
      planner.report(root, attribute, 'only an http or https address will do');
  }
  for (const [attribute, kind, words] of WORDS)
    planner.attemptSetting(
      root,
      attribute,
      (word) => words.includes(word as string) || refuseUnknown(kind, readText(word), words),
    );
  planner.attemptSetting(root, 'prefill', (names) => readWords(names).forEach((each) => checkPrefill(planner, each)));
  if (root.setting('redirect') && !readFlag(attributes.ajax)) planner.warn(root, 'redirect', 'it needs ajax');
  if (!readFlag(attributes.ajax) && !/^(get|post|dialog|)$/i.test(readText(attributes.method)))
    planner.warn(root, 'method', 'without ajax a browser can only get or post, so this is sent as a post');
  if (!readFlag(persist)) return;
  if (persist !== 'local' && persist !== 'session') planner.report(root, 'persist', 'must be "local" or "session"');
  else if (!name) planner.report(root, 'persist', 'the form needs a name to keep its draft under');
}
