import { nothing } from 'lit';
import { translate } from '../../../core/messages/translate.js';
import type { ServerError } from '../../../core/post/server-errors.js';
import { toList } from '../../../core/values/values.js';
import type { Behaviour } from '../../../elements/controller/form.js';
import { filesIn } from '../../../elements/controller/native/submission.js';
import type { ElementPart } from '../../../elements/register.js';
import { uploadView } from '../view.js';
import { findChangedFiles } from './changed-files.js';
import { upload } from './upload.js';

const uploads: Behaviour = (form) => {
  let bar: unknown = nothing;

  function show(view: unknown): void {
    bar = view;
    form.host.requestUpdate();
  }

  function askAgainFor(file: File): ServerError {
    const holder = form.bindings.find(({ node }) => toList(node.value).includes(file));
    if (holder) form.stage.redraw(holder);
    return { key: '', node: holder?.node, text: translate('file-changed', form.lang, { name: file.name }) };
  }

  return {
    below: () => bar,
    findUnsendable: async (data) => (await findChangedFiles(filesIn(data))).map(askAgainFor),
    upload: (url, init) =>
      upload(url, init, (share) => show(uploadView(form.lang, share))).finally(() => show(nothing)),
  };
};

export const element: ElementPart = { behaviour: uploads };
