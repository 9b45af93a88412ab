import type { Attributes } from './attributes.js';
import { fieldType } from './fields/index.js';

/** An `hf-` element as plain data. */
export interface Definition<Source = unknown> {
  /** The tag without `hf-`. */
  type: string;
  attributes: Attributes;
  children: Definition<Source>[];
  options: OptionDefinition[];
  source: Source;
  /** The first element that landed inside this one because an end tag was missing. */
  swallowed?: string;
  /** Of an `hf-field`: the attributes of each native control in it. */
  controls?: Attributes[];
}

/** The attribute that marks the nodes which the library adds to a page. No reader enters them. */
export const GENERATED = 'data-hf';

export interface OptionDefinition {
  attributes: Attributes;
  text: string;
  /** The attributes of the enclosing `<optgroup>`. */
  group?: Attributes;
}

/** All that differs between the live DOM and parsed HTML text. */
export interface Tree<Source> {
  tag(element: Source): string;
  /** Child elements; for a repeat's `<template>`, those of its content. */
  children(element: Source): Iterable<Source>;
  attributes(element: Source): Attributes;
  text(element: Source): string;
}

export function readDefinition<Source>(tree: Tree<Source>, form: Source): Definition<Source> {
  type Found = Definition<Source>;
  const define = (source: Source): Found => ({
    type: tree.tag(source).slice(3),
    attributes: tree.attributes(source),
    children: [],
    options: [],
    source,
  });
  const root = define(form);

  function visit(element: Source, parent: Found, field?: Found, group?: Attributes): void {
    for (const child of tree.children(element)) {
      const tag = tree.tag(child);
      if (tag === 'hf-form' || (tag === 'template' && element !== parent.source)) continue;
      if (tag === 'template' && parent.type !== 'repeat') continue;
      if (tag === 'option') field?.options.push({ attributes: tree.attributes(child), text: tree.text(child), group });
      if (field?.type === 'field' && (tag === 'input' || tag === 'select'))
        (field.controls ??= []).push(tree.attributes(child));
      if (!tag.startsWith('hf-')) {
        visit(child, parent, field, tag === 'optgroup' ? tree.attributes(child) : group);
        continue;
      }
      // What an unclosed field or page swallowed is read as if the end tag had been there.
      const found = define(child);
      const belongsToForm = found.type === 'page' || found.type === 'done';
      const swallower = field ?? (belongsToForm && parent !== root ? parent : undefined);
      if (swallower) swallower.swallowed ??= tag;
      (belongsToForm ? root : parent).children.push(found);
      if (fieldType(found.type) || found.type === 'review') visit(child, parent, found);
      else visit(child, found);
    }
  }

  visit(form, root);
  return root;
}
