import type { ReactiveElement } from 'lit';
import type { Attributes } from '../../core/markup/definition.js';
import type { ServerError } from '../../core/post/server-errors.js';
import type { Outcome } from '../../core/state/check.js';
import type { FormNode } from '../../core/state/form-node.js';
import type { Resolver } from '../../core/state/resolver.js';
import type { Context } from '../../core/subject/subject.js';
import type { Value } from '../../core/values/values.js';
import type { Link } from '../../views/buttons.js';
import type { CONTROLLER, IS_DEFERRED, OWN_ID, VIEW } from '../dom/internals.js';
import { bindings, type Binding, type PageBinding } from './binding.js';
import type { Listener, Questions, Signals } from './signals.js';

export type Data = Record<string, unknown>;

export interface Host extends HTMLElement, Pick<ReactiveElement, 'requestUpdate' | 'updateComplete' | 'hasUpdated'> {
  readonly [OWN_ID]: string;
  readonly [IS_DEFERRED]: boolean;
  readonly [VIEW]: HTMLElement;
  readonly [CONTROLLER]: Form;
}

/** All that elements, and the controller's parts and behaviours, may ask of a form. */
export interface Form {
  readonly host: Host;
  readonly resolver: Resolver;
  readonly attributes: Attributes;
  readonly lang: string;
  /** All of them, visible or not, in source order. */
  readonly bindings: Binding[];
  /** The markup is being read, so a change is nobody's doing. */
  readonly isReading: boolean;
  /** Whether the resolver reflects the markup. */
  readonly isCurrent: boolean;
  readonly answers: Answers;
  readonly checks: Checks;
  readonly pages: Pages;
  readonly requests: { repeatErrors(): boolean };
  readonly stage: Stage;
  readonly native: NativeForm;

  /** The features that it calls for and that the script lacks. While there are any, it shows only that. */
  lacking: string[];
  /** One of its attributes, unless an author's own rule has taken its name. */
  setting(name: string): unknown;
  bindingOf(node: FormNode): Binding;

  /** The markup has changed. */
  invalidate(): void;
  /** Reads the markup again if it has changed. */
  update(): void;
  /** Takes in all that can change unannounced, before a verdict: the markup, the controls and the date. */
  catchUp(): void;
  /** Shows what the changes to the resolver led to. `cause` is the element that the person changed. */
  settle(cause?: Binding): void;
  tell<Name extends keyof Signals>(name: Name, ...details: Parameters<Signals[Name]>): void;
  ask<Name extends keyof Questions>(
    name: Name,
    ...details: Parameters<Questions[Name]>
  ): ReturnType<Questions[Name]> | undefined;
  submit(submitter?: HTMLElement | null): Promise<boolean>;
  /** Returns to the starting values and the first page. */
  reset(): void;
}

/** Every way in which the answers change. As in HTML, only what the person does fires `hf-change`. */
export interface Answers {
  /** An answer from the person. */
  answer(binding: Binding, answer: unknown): void;
  /** The person has changed this in some other way, as by adding a row. */
  edited(binding: Binding): void;
  /** A value from a script. It shows once the form has settled. */
  put(node: FormNode, value: unknown): void;
}

/** One pass of an element's custom rules over one value. */
export interface OwnRulesRun {
  readonly outcome: Outcome;
  readonly isSettled: boolean;
  readonly isRunning: boolean;
  /** Whether its outcome still speaks of the form as it is. */
  readonly isFresh: boolean;
  /** Resolves once it has settled or been aborted. */
  readonly over: Promise<void>;
  readonly value: Value;
  /** The other fields that the rules looked at, as they were then. */
  readonly reads: Map<string, Value | undefined>;
  start(): void;
  startAfterPause(): void;
  abort(): void;
}

export interface Checks {
  /** A server's messages for names that no visible field has. */
  readonly unplaced: ServerError[];
  /** The message on show. */
  errorOf(node: FormNode): string | undefined;
  isPending(binding: Binding): boolean;
  /** Focus has moved on from a field. */
  left(binding: Binding): void;
  /** Whether all is known to be valid. Shows nothing. */
  isValid(): boolean;
  /** Checks a page, or the whole form, once every slow rule has answered. Shows the errors, and gives the first. */
  check(page?: Binding): Promise<Binding | undefined>;
  /** Shows a server's errors in place of its earlier ones. They do not bar the way, since the cure may lie in another field. */
  receive(errors: ServerError[], atLoad?: boolean): void;
}

export interface Pages {
  /** A form with no pages has none. */
  readonly current: PageBinding | undefined;
  /** The name of the current page. */
  readonly name: string;
  find(name: string): PageBinding | undefined;
  /** Finds a place to be after pages have come or gone. */
  reconcile(): void;
  /** Goes to a page with no event and no move of focus, as at first load. */
  startAt(page?: PageBinding): void;
  /** Goes to a page unchecked, unless a listener objects. */
  turnTo(page?: PageBinding): boolean;
  previous(): boolean;
  next(): Promise<boolean>;
  /** Forward, it checks the pages that it passes. */
  goTo(page?: PageBinding): Promise<boolean>;
  /** A link that leads to an element. With `back`, Next then returns to that page. */
  linkTo(node: FormNode, back?: PageBinding): Link;
  /** Turns to the page of an error, and says that the form has failed. At first load that is no page turn. */
  showError(first: Binding | undefined, atLoad?: boolean): void;
}

/** Makes the page match the form: what is hidden, and what is drawn again. */
export interface Stage {
  status: 'open' | 'sending' | 'sent';
  /** The script is taking over from a server's drawing, so focus and scrolling are left alone. */
  isTakingOver?: boolean;
  /** `hf-done` stands in place of the pages. */
  readonly isDone: boolean;
  /** Counts the times that whatever the controls had come to show was thrown away. */
  readonly overwrites: number;
  setStatus(status: Stage['status']): void;
  showOrHide(binding: Binding): void;
  showAll(): void;
  overwriteControls(): void;
  redraw(binding: Binding): void;
  /** Resolves once every element that was asked to draw has done so. */
  drawn(): Promise<void>;
}

/** The `<form>` behind an `<hf-form>`: the one around it, or else its own. */
export interface NativeForm {
  readonly element: HTMLFormElement;
  readonly enclosing: HTMLFormElement | null;
  /** For the `form` attribute of controls. */
  readonly id: string | undefined;
  /** The forms whose answers go in one post: this, then any others in the same `<form>`. */
  readonly members: Form[];
  /** What would be posted now. */
  gather(submitter?: HTMLElement | null): FormData;
  /** Lets the submissions that `submit` starts through, with these entries in place of the form's. */
  release<T>(amendments: Map<string, FormDataEntryValue[]>, submit: () => T): T;
}

/** Something that a form does. It hears the form's signals, and calls on the form. */
export type Behaviour = (form: Form) => Listener;

/** Each reading of a form's markup has a context of its own. */
export const formsByContext = new WeakMap<Context, Form>();

export const formOf = ({ node }: Binding): Form => formsByContext.get(node.context)!;

/** Whether it was part of its form at the last reading. */
export const isBound = (binding: Binding): boolean => formOf(binding).resolver.context === binding.node.context;

export function bindingOf(element: Element): Binding | undefined {
  const binding = bindings.get(element);
  return binding?.element === element && isBound(binding) ? binding : undefined;
}

export function fieldAround(target: EventTarget | null): Element | undefined {
  for (let element = target as Element | null; element; element = element.parentElement)
    if (bindingOf(element)?.node.spec.field) return element;
  return undefined;
}
