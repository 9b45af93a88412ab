import type { ReactiveElement } from 'lit';
import type { FormNode } from '../../core/state/form-node.js';
import type { CONTROLS, OWN_ID, TAKE_SHOWN, VIEW } from '../dom/internals.js';

/** What the controller asks of an element, whose class may not be defined yet. */
export interface BoundElement
  extends HTMLElement, Partial<Pick<ReactiveElement, 'requestUpdate' | 'isUpdatePending' | 'updateComplete'>> {
  readonly [OWN_ID]?: string;
  readonly [VIEW]?: HTMLElement;
  readonly [CONTROLS]?: Element[];
  [TAKE_SHOWN]?(isFinal?: boolean): void;
}

/** Ties an element to its node. It outlasts both when the markup changes, so a behaviour can keep what it knows under it. */
export interface Binding {
  node: FormNode;
  element: BoundElement;
  /** The page that it is on, or is. */
  page?: PageBinding;
  /** It is hidden for want of anything to show. */
  isBlank?: boolean;
}

export interface PageBinding extends Binding {
  wasShown?: boolean;
  /** Focus has been led to its heading. */
  wasTurnedTo?: boolean;
}

export interface RepeatBinding extends Binding {
  rows?: Binding[];
  /** How many rows the markup and the params gave it. */
  startingRows?: number;
  /** The person has added or removed a row. */
  wasResized?: boolean;
}

/** By element. One that has left its form keeps its last. */
export const bindings = new WeakMap<Element, Binding>();

/** Values assigned to fields that their form has yet to read. */
export const earlyValues = new WeakMap<Element, unknown>();

/** A page draws its elements when it is first shown. */
export const isDrawn = ({ page }: Binding): boolean => !page || page.wasShown === true;

/** Of the form, or of a row. */
export interface ScopeBinding extends Binding {
  /** Its fields, repeats and pages by name, including those no longer in the markup. */
  memory?: Map<string, Binding>;
  /** The elements of a row. */
  copy?: { copyOf(source: unknown): HTMLElement };
}

/** What the binder lets the rows of repeats use. */
export interface Pairing {
  of(node: FormNode): Binding | undefined;
  bindScope(scope: ScopeBinding, node: FormNode, element: HTMLElement): void;
}

export interface RowBinder {
  /** Gives each row of a repeat its elements, and drops those of rows that are gone. Gives the nodes to draw again. */
  bindRows(repeat: FormNode): FormNode[];
  /** Gives a repeat its rows, after the markup has been read again. */
  giveRows(repeat: RepeatBinding, previous: FormNode | undefined): void;
}
