import type { DefaultTreeAdapterTypes } from 'parse5';
import { GENERATED, type Tree } from '../../core/markup/definition.js';
import { isSlot } from '../../core/plan/content/read-content.js';
import { optionText } from '../../core/values/text.js';

export type HtmlElement = DefaultTreeAdapterTypes.Element;
export type HtmlParent = DefaultTreeAdapterTypes.ParentNode;

export const attributeOf = (element: HtmlElement, name: string): string | undefined =>
  element.attrs.find((attribute) => attribute.name === name)?.value;

export function childElements(parent: HtmlParent): HtmlElement[] {
  const { childNodes } = 'content' in parent ? parent.content : parent;
  return childNodes.filter(
    (node): node is HtmlElement => 'tagName' in node && attributeOf(node, GENERATED) === undefined,
  );
}

export function descendants(parent: HtmlParent, found: HtmlElement[] = []): HtmlElement[] {
  for (const child of childElements(parent)) {
    found.push(child);
    descendants(child, found);
  }
  return found;
}

/** The `<template>` of each content fragment, which the parser's tree does not link back to. */
export const templates: WeakMap<HtmlParent, HtmlElement> = new WeakMap();

/** What a template holds is shown in the template's place, so its parent is the template's. */
function shownIn({ parentNode }: HtmlElement): HtmlElement | undefined {
  const template = parentNode && templates.get(parentNode);
  return template ? shownIn(template) : parentNode && 'tagName' in parentNode ? parentNode : undefined;
}

/** As in a browser, nothing is around the content of a shadow root, though it has its host's language. */
function parentOf(element: HtmlElement): HtmlElement | undefined {
  const template = element.parentNode && templates.get(element.parentNode);
  return template && attributeOf(template, 'shadowrootmode') ? undefined : shownIn(element);
}

/** The element itself, or the nearest around it, that passes the test. */
export function closest(
  element: HtmlElement,
  test: (each: HtmlElement) => boolean,
  up = parentOf,
): HtmlElement | undefined {
  let each: HtmlElement | undefined = element;
  while (each && !test(each)) each = up(each);
  return each;
}

export function languageOf(element: HtmlElement): string {
  const holder = closest(element, (each) => attributeOf(each, 'lang') !== undefined, shownIn);
  return (holder && attributeOf(holder, 'lang')) || 'en';
}

function textOf(element: HtmlElement): string {
  return element.childNodes
    .map((node) => ('tagName' in node ? textOf(node) : 'value' in node ? node.value : ''))
    .join('');
}

/** What the control inside an `hf-field` starts out with, as far as its markup says. */
function startingValue(field: HtmlElement): string | undefined {
  const inside = childElements(field).flatMap((child) =>
    isSlot(attributeOf(child, 'slot')) ? [] : [child, ...descendants(child)],
  );
  const has =
    (name: string) =>
    (element: HtmlElement): boolean =>
      attributeOf(element, name) !== undefined;
  const control = inside.find(({ tagName }) => /^(input|select|textarea)$|^(?!hf-).*-/.test(tagName));
  if (control?.tagName === 'textarea') return textOf(control);
  if (control?.tagName === 'select') {
    const options = inside.filter(({ tagName }) => tagName === 'option');
    const isDisabled = (option: HtmlElement): boolean =>
      closest(option, (each) => /^opt/.test(each.tagName) && has('disabled')(each)) !== undefined;
    const chosen = options.findLast(has('selected')) ?? options.find((option) => !isDisabled(option));
    return chosen && (isDisabled(chosen) ? '' : (attributeOf(chosen, 'value') ?? optionText(textOf(chosen))));
  }
  if (!control || !/^(radio|checkbox)$/i.test(attributeOf(control, 'type') ?? ''))
    return control && attributeOf(control, 'value');
  const ticked = inside.findLast(has('checked'));
  return ticked && (attributeOf(ticked, 'value') ?? 'on');
}

export const htmlTree: Tree<HtmlElement> = {
  tag: (element) => element.tagName,
  parent: parentOf,
  children: childElements,
  attributes(element) {
    const attributes = Object.fromEntries<unknown>(element.attrs.map(({ name, value }) => [name, value]));
    if (element.tagName === 'hf-field') attributes.value ??= startingValue(element);
    return attributes;
  },
  text: textOf,
  nodes(element) {
    const { childNodes } = 'content' in element ? (element as DefaultTreeAdapterTypes.Template).content : element;
    return childNodes.flatMap((node): HtmlElement | string | [] =>
      'tagName' in node ? (attributeOf(node, GENERATED) === undefined ? node : []) : 'value' in node ? node.value : [],
    );
  },
};

/** Of the attribute, if the element has it, else of the start tag. */
export function positionOf(
  { sourceCodeLocation: location }: HtmlElement,
  attribute = '',
): { line: number; column: number } {
  const place =
    (location?.attrs && Object.hasOwn(location.attrs, attribute) ? location.attrs[attribute] : undefined) ?? location;
  return { line: place?.startLine ?? 1, column: place?.startCol ?? 1 };
}
