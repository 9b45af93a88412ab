import { readFlag } from '../core/markup/attributes.js';
import { OWN_TITLE, titleWith } from '../core/pages/title.js';
import { optionText } from '../core/values/text.js';
import { attributeOf, htmlTree } from '../server/markup/html-tree.js';
import { contentOf, type Patch } from './html/patch.js';
import { escape } from './html/print.js';
import type { FormState } from './page/form-state.js';

export function drawTitle(
  patch: Patch,
  { source, root, page, errors = [] }: FormState,
  isDone: boolean,
  lang: string,
): void {
  const { title } = source;
  if (!title || !readFlag(root.spec.setting('page-title'))) return;
  const own = attributeOf(title, OWN_TITLE) ?? optionText(htmlTree.text(title));
  patch.set(title, { [OWN_TITLE]: own });
  patch.replace(...contentOf(title), escape(titleWith(own, isDone ? undefined : page, errors.length > 0, lang)));
}
