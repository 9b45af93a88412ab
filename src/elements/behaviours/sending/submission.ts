import { readText } from '../../../core/markup/attributes.js';
import type { Form } from '../../controller/form.js';
import { webAddress } from '../../dom/address.js';
import { skipsChecks } from '../../dom/submitter.js';

export const MULTIPART = 'multipart/form-data';

/** What HTML's submission attributes ask for. The button's outrank the `<form>`'s, and those the `<hf-form>`'s. */
export interface Submission {
  action: string | undefined;
  /** Left out for an address that could run script. */
  url: URL | undefined;
  /** In capitals. */
  method: string;
  enctype: string;
  /** The reply to a native submission takes this page's place. */
  leavesPage: boolean;
  /** A Save or Cancel button was pressed, and the person is not done with the form. */
  isInterim: boolean;
}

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
