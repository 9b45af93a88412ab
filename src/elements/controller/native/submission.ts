import { readText } from '../../../core/markup/attributes.js';
import { webAddress } from '../../dom/address.js';
import { skipsChecks } from '../../dom/submitter.js';
import type { Form } from '../form.js';
import type { Submission } from '../signals.js';

/** How long a send may take, in milliseconds. */
export const TIME_LIMIT = 30_000;

export const MULTIPART = 'multipart/form-data';

/** An empty file input posts a file with no name. */
export const filesIn = (data: FormData): File[] =>
  [...data.values()].filter((value): value is File => typeof value !== 'string' && value.name !== '');

export function readSubmission(form: Form, submitter: HTMLElement | null | undefined, data: FormData): Submission {
  const { enclosing, element } = form.native;
  const own = form.attributes;
  const setting = (name: string): string | undefined =>
    submitter?.getAttribute(`form${name}`) ?? enclosing?.getAttribute(name) ?? undefined;
  const action = setting('action') ?? (own.action as string | undefined);
  const method = (
    (setting('method') ?? readText(own.method)) ||
    (enclosing && !own.action ? 'get' : 'post')
  ).toUpperCase();
  const hasFiles = filesIn(data).length > 0;
  const target =
    submitter?.getAttribute('formtarget') ??
    element.getAttribute('target') ??
    document.querySelector('base[target]')?.getAttribute('target');
  return {
    action,
    url: webAddress(action || document.URL),
    method: hasFiles && method === 'GET' ? 'POST' : method,
    enctype: hasFiles ? MULTIPART : (setting('enctype') ?? '').toLowerCase(),
    leavesPage: method !== 'DIALOG' && (!target || /^_(self|parent|top)$/i.test(target) || target === window.name),
    isInterim: skipsChecks(submitter) || /^dialog$/i.test(submitter?.getAttribute('formmethod') ?? ''),
  };
}
