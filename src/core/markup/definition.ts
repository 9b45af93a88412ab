/** By attribute name. Markup gives text; a property or `configure` may give any type. */
export type Attributes = Record<string, unknown>;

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
