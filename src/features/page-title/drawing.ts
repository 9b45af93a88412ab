import { readFlag } from '../../core/markup/attributes.js';
import { optionText } from '../../core/values/text.js';
import type { DrawingPart } from '../../render/draw/drawing-part.js';
import { contentOf, type Patch } from '../../render/html/patch.js';
import { escape } from '../../render/html/print.js';
import type { FormState } from '../../render/page/form-state.js';
import { attributeOf, htmlTree } from '../../server/markup/html-tree.js';
import { OWN_TITLE, titleWith } from './view.js';

function drawTitle(patch: Patch, { source, root, page, errors = [] }: FormState, isDone: boolean, lang: string): void {
  const { title } = source;
  if (!title || !readFlag(root.spec.setting('page-title'))) return;
  const own = attributeOf(title, OWN_TITLE) ?? optionText(htmlTree.text(title));
  patch.set(title, { [OWN_TITLE]: own });
  patch.replace(...contentOf(title), escape(titleWith(own, isDone ? undefined : page, errors.length > 0, lang)));
}

export const drawing: DrawingPart = { hooks: { drawTitle } };
