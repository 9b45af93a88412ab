import { readFlag, readText } from '../../../core/markup/attributes.js';
import { wantsJson } from '../../../core/markup/post-style.js';
import { emit } from '../../../elements/controller/emit.js';
import type { Behaviour } from '../../../elements/controller/form.js';
import type { Failure, Submission } from '../../../elements/controller/signals.js';
import { webAddress } from '../../../elements/dom/address.js';
import { asText } from '../../../elements/dom/properties.js';
import type { ElementPart } from '../../../elements/register.js';
import { sendByFetch } from './by-fetch.js';
import { readReply } from './read-reply.js';

declare module '../../../elements/structure/hf-form.js' {
  interface HfForm {
    /** Sends with `fetch`, and stays on the page. With `json`, only a JSON reply counts as success. */
    ajax: boolean | 'json';
    /** The http or https address to go to after a successful `ajax` send. */
    redirect: string;
  }
}

/** With `ajax`, sends by `fetch` and shows what came of it. With `redirect`, then goes to that address. */
const ajax: Behaviour = (form) => {
  const { host, stage, native } = form;
  let connection: AbortSignal;

  /** The person has changed an answer that is on its way. */
  let isEditedSince = false;

  const fail = (failure: Failure = { message: 'send-failed' }): void => form.tell('failed', failure);

  async function send(submission: Submission, formData: FormData): Promise<boolean> {
    const { url } = submission;
    // A refused action has been reported as a mistake in the markup.
    if (!url) {
      fail();
      return false;
    }
    stage.setStatus('sending');
    isEditedSince = false;
    const upload = (init: RequestInit): Promise<Response> | undefined => form.ask('upload', url, init);
    const { response, error, json, needsSignIn } = await sendByFetch(url, submission, formData, connection, upload);
    stage.setStatus('open');
    form.update();
    const errors = response ? readReply(json, response.status, form.resolver.root) : [];
    const isReadable = json !== undefined || !wantsJson(form.attributes.ajax);
    form.checks.receive(errors);
    if (errors.length > 0 || !response?.ok || needsSignIn || !isReadable) {
      if (needsSignIn && !errors.some(({ node }) => node))
        fail({ message: 'sign-in', href: response?.redirected ? response.url : undefined });
      else if (!errors.some(({ text }) => text)) fail();
      emit(host, 'hf-failure', response ? { response } : { error });
      return false;
    }
    if (isEditedSince) {
      if (!submission.isInterim) fail({ message: 'changed-since' });
    } else if (submission.isInterim) form.tell('kept', true);
    else {
      stage.setStatus('sent');
      stage.showAll();
      for (const member of native.members) member.tell('sent', true);
    }
    emit(host, 'hf-success', { response });
    return host.updateComplete;
  }

  return {
    connected: (signal) => (connection = signal),
    answered: (_binding, byPerson) => (isEditedSince ||= byPerson),

    deliver: (submission, data) =>
      submission.method !== 'DIALOG' && readFlag(form.attributes.ajax) ? send(submission, data) : undefined,
    sent(hasArrived) {
      const address = readText(form.setting('redirect'));
      const url = hasArrived && address && webAddress(address);
      if (url) location.assign(url);
    },
  };
};

export const element: ElementPart = {
  behaviour: ajax,
  formProperties: { ajax: (value) => (wantsJson(value) ? 'json' : readFlag(value)), redirect: asText },
};
