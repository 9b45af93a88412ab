import { GENERATED, isTemplateDirective } from '../../core/markup/definition.js';
import { isSlot } from '../../core/plan/content/read-content.js';
import { SERVED } from '../../core/post/hand-over.js';
import type { FormNode } from '../../core/state/form-node.js';
import { isAnswered } from '../../core/values/values.js';
import type { DrawingPart } from '../../render/draw/drawing-part.js';
import { framed, type Drawing } from '../../render/draw/drawing.js';
import { drawContainer, drawElement, elementOf } from '../../render/draw/elements.js';
import { idsOf, suffixed } from '../../render/html/copied-ids.js';
import { contentOf, Patch } from '../../render/html/patch.js';
import { print, printAttributes } from '../../render/html/print.js';
import { isAsked } from '../../render/page/form-state.js';
import { attributeOf, descendants, htmlTree, type HtmlElement } from '../../server/markup/html-tree.js';
import { addRowView, removeRowView, ROW_SLOT } from './view.js';

const SLOT = ` slot="${ROW_SLOT}"`;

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

function drawRow(page: Drawing, row: FormNode): string {
  const repeat = elementOf(row.parent!);
  const patch = new Patch(page.state.source.text);
  const blueprint = blueprintOf(repeat);
  row.context.spendOnText?.(blueprint.reduce((length, [start, end]) => length + end - start, 0));
  const elements = descendants(repeat);
  const ids = idsOf(elements);

  for (const element of ids.size > 0 ? elements : []) patch.set(element, suffixed(element, ids, row.idSuffix));
  for (const child of row.children) drawElement(page, patch, child, true);

  const [start, attributes] = drawContainer(page, row, () => undefined);
  const end = page.charge(row, print(removeRowView(page.look(row), page.act('remove', row.fullName))));
  const tag = `<hf-row${printAttributes({ [GENERATED]: SERVED, slot: ROW_SLOT, hidden: !row.visible, ...attributes })}>`;
  return `${tag}${framed(repeat, start)}${patch.print(blueprint)}${framed(repeat, end)}</hf-row>`;
}

function drawRows(page: Drawing, patch: Patch, node: FormNode, start: string): void {
  const element = elementOf(node);
  patch.prepend(element, framed(element, start, SLOT));
  if (isAsked(node)) page.asked.push(node);
  // The styles hide the blueprint's elements, but only a shadow root can hide its bare text.
  const hasText = htmlTree.nodes(element).some((child) => typeof child === 'string' && isAnswered(child));
  const shadow = hasText
    ? `<template ${GENERATED}="${SERVED}" shadowrootmode="open"><slot name="${ROW_SLOT}"></slot></template>`
    : '';
  const rows = node.rows.filter(({ visible }) => visible).map((row) => drawRow(page, row));
  const add = page.charge(node, print(addRowView(page.look(node), page.act('add', node.fullName))));
  patch.append(element, shadow + rows.join('') + framed(element, add, SLOT));
}

export const drawing: DrawingPart = { hooks: { drawRows } };
