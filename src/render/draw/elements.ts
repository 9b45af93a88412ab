import { isSecret } from '../../core/fields/secrets.js';
import { translate } from '../../core/messages/translate.js';
import { isHidden } from '../../core/pages/hidden.js';
import { hooks } from '../../core/hooks/hooks.js';
import type { FormNode } from '../../core/state/form-node.js';
import { own } from '../../core/values/values.js';
import { attributeOf, type HtmlElement } from '../../server/markup/html-tree.js';
import { containerAttributes, containerView } from '../../views/containers.js';
import type { AttributeValues, FieldLook } from '../../views/look.js';
import type { Patch } from '../html/patch.js';
import { escape, print } from '../html/print.js';
import { isAsked, isPutOff } from '../page/form-state.js';
import { framed, type Drawing } from './drawing.js';
import { viewOfField } from './field.js';
import { wrappedControls } from './plain-controls.js';

/** Features add those of their elements that hold no answer. */
export const ELEMENT_VIEWS: Record<string, (drawing: Drawing, node: FormNode) => unknown> = {};

export const elementOf = ({ spec }: FormNode): HtmlElement => spec.definition.source as HtmlElement;

/** The view of a field, printed. Answers are escaped by then, so only a real tag can match. */
export function printField(
  drawing: Drawing,
  look: FieldLook,
  view = viewOfField(look, drawing.act('clear', look.node.fullName)),
): string {
  const { node } = look;
  let html = print(view);
  if (isSecret(node.spec) && !node.spec.options) html = html.replace(/(<input[^>]*) value="[^"]*"/g, '$1');
  drawing.charge(node, html);
  return node === drawing.state.focus ? html.replace(/<(input|select|textarea)\b/, '$& autofocus') : html;
}

function drawField(drawing: Drawing, patch: Patch, node: FormNode): void {
  const element = elementOf(node);
  const look = drawing.look(node);
  const isLater = drawing.posting && isPutOff(node);
  const controls = node.spec.type === 'field' ? wrappedControls(element) : [];
  if (node.row.parent) look.authorsIds = patch.attribute(element, 'aria-describedby');
  // A secret that is put off stays to be asked, even if an answer makes this page the last.
  if ((isAsked(node) && !isLater) || (node.spec.type === 'hidden-field' && !node.disabled)) drawing.asked.push(node);
  const html = printField(drawing, look, controls.length > 0 ? hooks.wireWrapped?.(patch, controls, look) : undefined);
  const later = isLater
    ? `<noscript><div class="hf-hint">${escape(translate('asked-last', look.lang))}</div></noscript>`
    : '';
  patch.prepend(
    element,
    framed(element, html + later, '', `${look.error ? ' hf-invalid' : ''}${isLater ? ' hf-later' : ''}`),
  );
}

export function drawContainer(
  drawing: Drawing,
  node: FormNode,
  authors: (name: string) => string | undefined,
): [html: string, AttributeValues] {
  const look = drawing.look(node);
  const html = drawing.charge(node, print(containerView(look)));
  return [look.wasTurnedTo ? html.replace('<h2', '$& autofocus') : html, containerAttributes(look, authors)];
}

/** Hides what the script would hide, and draws what is on show. */
export function drawElement(drawing: Drawing, patch: Patch, node: FormNode, isOnShow: boolean): void {
  const { spec } = node;
  const { page, source } = drawing.state;
  const element = elementOf(node);
  const hidden = isHidden(node, page, drawing.isDone);
  if (hidden || attributeOf(element, 'hidden') !== undefined) patch.set(element, { hidden });
  isOnShow &&= !hidden;

  if (spec.type === 'field' && !isOnShow)
    for (const control of wrappedControls(element)) patch.set(control, { name: null });
  if (isOnShow && spec.field) drawField(drawing, patch, node);
  const view = isOnShow && own(ELEMENT_VIEWS, spec.type);
  if (view) patch.prepend(element, framed(element, print(view(drawing, node))));
  if (isOnShow && spec.isContainer) {
    const [html, attributes] = drawContainer(drawing, node, (name) => patch.attribute(element, name));
    patch.set(element, attributes);
    if (spec.isRepeat) hooks.drawRows!(drawing, patch, node, html);
    else patch.prepend(element, framed(element, html));
  }
  // What is within a hidden element needs no change, but for the names of the author's own controls.
  if (!spec.isRepeat && (isOnShow || source.hasWrappers))
    for (const child of node.children) drawElement(drawing, patch, child, isOnShow);
}
