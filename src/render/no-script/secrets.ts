import { isSecret } from '../../core/fields/secrets.js';
import { translate } from '../../core/messages/translate.js';
import type { Spec } from '../../core/plan/spec.js';
import type { ServerError } from '../../core/post/server-errors.js';
import type { FormNode } from '../../core/state/form-node.js';
import { emptyValue } from '../../core/state/read-answer.js';
import { parseJson } from '../../core/values/text.js';
import { isAnswered, isFile, isRecord, own, toList, toText } from '../../core/values/values.js';
import type { Post } from '../../server/input/entries.js';
import type { FormSource } from '../page/form-source.js';
import { KEYS, textsAt, textsIn } from './hidden-inputs.js';

/** Shorter ones would be found in any message. */
const SHORTEST_MASKED = 4;

const secretsIn = (root: FormNode): FormNode[] => {
  const found: FormNode[] = [];
  root.walk((node) => void (node.spec.hasValue && isSecret(node.spec) && found.push(node)));
  return found;
};

/** A message may quote the answer that it is about. */
export function maskSecrets(errors: ServerError[], root: FormNode): ServerError[] {
  const secrets = secretsIn(root).flatMap(({ own: value }) =>
    typeof value === 'string' && value.length >= SHORTEST_MASKED ? value : [],
  );
  return errors.map((error) => ({
    ...error,
    text: secrets.reduce((text, secret) => text.replaceAll(secret, '••••'), error.text),
  }));
}

/**
 * Takes the secrets out of a filling-in, and what was calculated from them. Gives those that the person must give again.
 * Nothing is worked out anew, so a question that a secret revealed is still there to be drawn.
 */
export function dropSecrets(root: FormNode, post: Post): Map<FormNode, string[]> {
  const earlier = parseJson(textsAt(post, KEYS.lost)[0]);
  const lost = new Map<FormNode, string[]>();
  const tainted = new Set<Spec>();
  for (const node of secretsIn(root)) {
    const { spec, own: value, answer, fullName } = node;
    const fileNames = isRecord(earlier) ? own(earlier, fullName) : undefined;
    if (answer === undefined && Array.isArray(fileNames)) lost.set(node, textsIn(fileNames));
    if (answer !== undefined && isAnswered(value)) lost.set(node, toList(value).filter(isFile).map(toText));
    if (isAnswered(value)) tainted.add(spec);
    node.answer = undefined;
  }
  for (const { dependents } of tainted) for (const { spec } of dependents) if (spec.isOutput) tainted.add(spec);
  root.walk((node) => void (tainted.has(node.spec) && (node.own = node.value = emptyValue(node.spec))));
  return lost;
}

/** No page can hold the file of an author's plain input either. */
export function lostPlainFiles(source: FormSource, post: Post): ServerError[] {
  const files = Object.keys(post).flatMap((key) => (source.isPlainKey(key) ? toList(post[key]).filter(isFile) : []));
  const names = files.map(({ name }) => name).filter(Boolean);
  const text = `${translate('not-kept', source.languageOf(source.plan.root))} ${names.join(', ')}`;
  return names.length > 0 ? [{ key: '', text }] : [];
}
