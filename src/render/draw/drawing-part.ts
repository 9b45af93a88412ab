import { hooks, type Hooks } from '../../core/hooks/hooks.js';
import type { FormNode } from '../../core/state/form-node.js';
import type { Resolver } from '../../core/state/resolver.js';
import type { HtmlElement } from '../../server/markup/html-tree.js';
import type { Act, FieldLook } from '../../views/look.js';
import type { Patch } from '../html/patch.js';
import type { Raw } from '../html/print.js';
import type { FormSource } from '../page/form-source.js';
import type { FormState } from '../page/form-state.js';
import type { Drawing } from './drawing.js';
import { ELEMENT_VIEWS } from './elements.js';
import { FIELD_VIEWS } from './field.js';

declare module '../../core/hooks/hooks.js' {
  interface Hooks {
    /** The controls of a field that has several boxes. */
    drawBoxes(look: FieldLook): unknown;
    /** Radios or checkboxes. */
    drawChoices(look: FieldLook, clear?: Act): unknown;
    /** `start` is the repeat's own label and notes. */
    drawRows(page: Drawing, patch: Patch, repeat: FormNode, start: string): void;
    drawProgress(page: Drawing, lang: string): unknown;
    /** A copy of the HTML of a slot or option, with the answers in it as text. */
    drawRich(source: HtmlElement, suffix: string, fill: (words: string) => string): Raw;
    drawTitle(patch: Patch, state: FormState, isDone: boolean, lang: string): void;
    /** Gives the author's own control its name, ARIA and answer, and gives the label and notes. */
    wireWrapped(patch: Patch, controls: HtmlElement[], look: FieldLook): unknown;
    /** Starts the fields that the form's `prefill` names from an address's query. */
    prefill(resolver: Resolver, query: URLSearchParams, source: FormSource): void;
  }
}

/** How a server draws a feature. No browser loads it. */
export interface DrawingPart {
  /** The whole view of a field, by its type. */
  fields?: typeof FIELD_VIEWS;
  /** The view of an element that holds no answer, by its type. */
  elements?: typeof ELEMENT_VIEWS;
  hooks?: Partial<Hooks>;
}

export function addDrawing(part: DrawingPart): void {
  Object.assign(FIELD_VIEWS, part.fields);
  Object.assign(ELEMENT_VIEWS, part.elements);
  Object.assign(hooks, part.hooks);
}
