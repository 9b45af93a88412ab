import { readText } from '../../../core/markup/attributes.js';
import { readErrors, type ServerError } from '../../../core/post/server-errors.js';
import type { FormNode } from '../../../core/state/form-node.js';
import { parseJson } from '../../../core/values/text.js';
import { isRecord, toList } from '../../../core/values/values.js';

/** The errors in the JSON of a reply. There is at least one if it tells of a failure. */
export function readReply(json: unknown, status: number, root: FormNode): ServerError[] {
  const reply = isRecord(json) ? json : {};
  // Django's `errors.as_json()` is text, and ends up so inside other JSON.
  const given = reply.errors ?? reply.Errors;
  const listed = readErrors((typeof given === 'string' && parseJson(given)) || given, root);
  const saysNo =
    [reply.success, reply.ok].some((flag) => /^(false|0)$/i.test(readText(flag))) ||
    /^(error|fail)/i.test(readText(reply.status));
  const isRefusal = status < 400 ? saysNo || reply.error : status < 500;
  if (listed.length > 0 || !isRefusal) return listed;

  // Beside a sentence about the whole request, only what names a field is worth showing.
  const isAboutFields = [400, 409, 422].includes(status) && typeof (reply.status ?? reply.statusCode) !== 'number';
  const bare = isAboutFields ? readErrors(json, root) : [];
  const sentence = ['detail', 'message', 'error', 'title'].find(
    (key) => reply[key] && !bare.some((error) => error.key === key && error.node),
  );
  const errors = sentence
    ? [
        ...readErrors(toList(reply[sentence]), root),
        ...bare.filter(({ node, key }) => node && !key.startsWith(sentence)),
      ]
    : readErrors(status < 400 ? reply.data : json, root);
  return errors.length > 0 ? errors : [{ key: '', text: '' }];
}
