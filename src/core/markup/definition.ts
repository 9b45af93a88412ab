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
  /** It is one of the second script's elements, and no author's own has taken its name. */
  isExtra?: boolean;
  /** It takes its options from the `hf-matrix` around it. */
  isMatrixRow?: boolean;
  /** A `<fieldset disabled>` is around it, or around its own control. */
  isLocked?: boolean;
  /** The first element that landed inside this one because an end tag was missing. */
  swallowed?: string;
  /** Of an `hf-field`: the attributes of each native control in it. */
  controls?: Attributes[];
  /** Its children with `slot="label"` and `slot="hint"`, whose words also stand in `attributes`. */
  slots?: Record<string, Rich<Source>>;
  /** Of a page or group: whether it holds anything to see besides the library's elements. */
  hasContent?: () => boolean;
}

/** An element whose HTML is a label or hint. */
export interface Rich<Source = unknown> {
  source: Source;
  words: string;
  /** The tag of a control in it, which a label cannot hold. */
  control?: string;
}

/** The attribute that marks the nodes which the library adds to a page. No reader enters them. */
export const GENERATED = 'data-hf';

export interface OptionDefinition {
  attributes: Attributes;
  text: string;
  /** The attributes of the enclosing `<optgroup>`. */
  group?: Attributes;
  rich?: Rich;
}

/** All that differs between the live DOM and parsed HTML text. */
export interface Tree<Source> {
  tag(element: Source): string;
  /** None for the outermost element. */
  parent?(element: Source): Source | null | undefined;
  /** Child elements; for a repeat's `<template>`, those of its content. */
  children(element: Source): Iterable<Source>;
  attributes(element: Source): Attributes;
  text(element: Source): string;
  /** Whether the page has given this tag a meaning of its own. Only a browser can tell. */
  isAuthors?(tag: string): boolean;
  /** Child elements and texts. */
  nodes(element: Source): (Source | string)[];
}

/** A `<template>` with such an attribute is a framework's, which puts what it stands for beside it. */
export const isTemplateDirective = (attribute: string): boolean => /^[xv]-(if|else|for|teleport)/.test(attribute);
