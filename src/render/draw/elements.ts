import { isSecret } from '../../core/fields/secrets.js';
import { GENERATED, isTemplateDirective } from '../../core/markup/definition.js';
import { translate } from '../../core/messages/translate.js';
import { isHidden } from '../../core/pages/hidden.js';
import { isSlot } from '../../core/plan/content/read-content.js';
import { SERVED } from '../../core/post/hand-over.js';
import type { FormNode } from '../../core/state/form-node.js';
import { isAnswered } from '../../core/values/values.js';
import { attributeOf, descendants, htmlTree, type HtmlElement } from '../../server/markup/html-tree.js';
import { addView, containerAttributes, containerView, removeView, ROW_SLOT } from '../../views/containers.js';
import type { AttributeValues, FieldLook } from '../../views/look.js';
import { reviewView } from '../../views/review.js';
import { idsOf, suffixed } from '../html/copied-ids.js';
import { contentOf, Patch } from '../html/patch.js';
import { escape, print, printAttributes } from '../html/print.js';
import { isAsked, isPutOff } from '../page/form-state.js';
import { framed, type Drawing } from './drawing.js';
import { viewOfField, wireWrapped } from './field.js';
import { wrappedControls } from './plain-controls.js';

const SLOT = ` slot="${ROW_SLOT}"`;

const elementOf = ({ spec }: FormNode): HtmlElement => spec.definition.source as HtmlElement;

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
  const html = printField(drawing, look, controls.length > 0 ? wireWrapped(patch, controls, look) : undefined);
  const later = isLater
    ? `<noscript><div class="hf-hint">${escape(translate('asked-last', look.lang))}</div></noscript>`
    : '';
  patch.prepend(
    element,
    framed(element, html + later, '', `${look.error ? ' hf-invalid' : ''}${isLater ? ' hf-later' : ''}`),
  );
}

function drawContainer(
  drawing: Drawing,
  node: FormNode,
  authors: (name: string) => string | undefined,
): [html: string, AttributeValues] {
  const look = drawing.look(node);
  const html = drawing.charge(node, print(containerView(look)));
  return [look.wasTurnedTo ? html.replace('<h2', '$& autofocus') : html, containerAttributes(look, authors)];
}

/** The stretches of the page that each row is a copy of. */
function blueprintOf(repeat: HtmlElement): [start: number, end: number][] {
  return repeat.childNodes.flatMap((child): [number, number][] => {
    const place = child.sourceCodeLocation;
    if (!place) return [];
    if (!('tagName' in child)) return [[place.startOffset, place.endOffset]];
    if (isSlot(attributeOf(child, 'slot')) || child.attrs.some(({ name }) => isTemplateDirective(name))) return [];
    return [child.tagName === 'template' ? contentOf(child) : [place.startOffset, place.endOffset]];
  });
}

function drawRow(drawing: Drawing, row: FormNode): string {
  const repeat = elementOf(row.parent!);
  const patch = new Patch(drawing.state.source.text);
  const blueprint = blueprintOf(repeat);
  row.context.spendOnText?.(blueprint.reduce((length, [start, end]) => length + end - start, 0));
  const elements = descendants(repeat);
  const ids = idsOf(elements);

  for (const element of ids.size > 0 ? elements : []) patch.set(element, suffixed(element, ids, row.idSuffix));
  for (const child of row.children) drawElement(drawing, patch, child, true);

  const [start, attributes] = drawContainer(drawing, row, () => undefined);
  const end = drawing.charge(row, print(removeView(drawing.look(row), drawing.act('remove', row.fullName))));
  const tag = `<hf-row${printAttributes({ [GENERATED]: SERVED, slot: ROW_SLOT, hidden: !row.visible, ...attributes })}>`;
  return `${tag}${framed(repeat, start)}${patch.print(blueprint)}${framed(repeat, end)}</hf-row>`;
}

function drawRows(drawing: Drawing, patch: Patch, node: FormNode): void {
  const element = elementOf(node);
  if (isAsked(node)) drawing.asked.push(node);
  // The styles hide the blueprint's elements, but only a shadow root can hide its bare text.
  const hasText = htmlTree.nodes(element).some((child) => typeof child === 'string' && isAnswered(child));
  const shadow = hasText
    ? `<template ${GENERATED}="${SERVED}" shadowrootmode="open"><slot name="${ROW_SLOT}"></slot></template>`
    : '';
  const rows = node.rows.filter(({ visible }) => visible).map((row) => drawRow(drawing, row));
  const add = drawing.charge(node, print(addView(drawing.look(node), drawing.act('add', node.fullName))));
  patch.append(element, shadow + rows.join('') + framed(element, add, SLOT));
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
  if (isOnShow && spec.type === 'review')
    patch.prepend(element, framed(element, print(reviewView(drawing.look(node), (field) => drawing.linkTo(field)))));
  if (isOnShow && spec.isContainer) {
    const [html, attributes] = drawContainer(drawing, node, (name) => patch.attribute(element, name));
    patch.set(element, attributes);
    patch.prepend(element, framed(element, html, spec.isRepeat ? SLOT : ''));
    if (spec.isRepeat) drawRows(drawing, patch, node);
  }
  // What is within a hidden element needs no change, but for the names of the author's own controls.
  if (!spec.isRepeat && (isOnShow || source.hasWrappers))
    for (const child of node.children) drawElement(drawing, patch, child, isOnShow);
}
