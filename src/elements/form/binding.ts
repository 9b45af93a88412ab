import { describeIssue } from '../../core/state/check.js';
import type { FormNode } from '../../core/state/form-node.js';
import type { Issue } from '../../core/subject/issue.js';
import { languageOf } from '../base/dom.js';
import type { HfElement } from '../base/hf-element.js';
import type { FormController } from './form-controller.js';
import type { RowCopy } from './rows.js';
import type { RuleRun } from './rule-run.js';

/** The answer of a picker that is only partly filled in, which browsers do not let a script read. */
export const HALF_TYPED = '\ufffd';

/** Values assigned to fields that their form has yet to read. */
export const earlyValues = new WeakMap<Element, unknown>();

/** Controls whose answer is posted from the resolver, and not by the browser. */
export const wiredControls = new WeakSet<Element>();

export const bindings = new WeakMap<Element, Binding>();

export function bindingOf(element: Element): Binding | undefined {
  const binding = bindings.get(element);
  return binding?.element === element && binding.isBound ? binding : undefined;
}

/** Ties an element to its node, and holds what only a browser knows of it. It outlasts both when the markup changes. */
export class Binding {
  page: Binding | undefined;
  /** The error on show. */
  shown: Issue | undefined;
  /** The person has changed it since it was last left. */
  edited = false;
  /** Its outcome is to be shown as soon as it is known. */
  awaited = false;
  run: RuleRun | undefined;
  /** One of its custom rules has given a promise before. */
  isSlow = false;
  /** It stays a secret while a "show password" button has changed its type. */
  wasPassword = false;
  /** Of a page: it has been shown. */
  wasShown = false;
  /** Of a repeat. */
  rows: Binding[] = [];
  /** Of a repeat: how many rows the markup and the params gave it. */
  startingRows: number | undefined;
  /** Of a row. */
  copy: RowCopy | undefined;
  /** Of a form or row: its fields, repeats and pages by name, including those no longer in the markup. */
  memory: Map<string, Binding> | undefined;

  constructor(
    readonly form: FormController,
    public node: FormNode,
    /** Its class may not be defined yet. */
    public element: HTMLElement & Partial<HfElement>,
  ) {}

  get isBound(): boolean {
    return this.node.context === this.form.resolver.context;
  }

  get isDrawn(): boolean {
    return this.page?.wasShown ?? true;
  }

  get isPending(): boolean {
    return this.run?.isRunning === true && (this.edited || this.awaited);
  }

  get message(): string | undefined {
    return this.shown && describeIssue(this.shown, languageOf(this.element), this.node);
  }

  /** For a link that leads here. */
  get href(): string {
    return `#${this.element.ownId ?? ''}`;
  }

  redraw(): void {
    if (this.isDrawn) this.form.stage.redraw(this.element);
  }

  emitChange(): void {
    const { fullName, own } = this.node;
    this.emit('hf-change', { name: fullName, value: Array.isArray(own) ? [...own] : own });
  }

  emitVisibility(): void {
    const { spec, fullName, visible } = this.node;
    this.emit('hf-visibility', { name: spec.name && fullName, visible });
  }

  emit(type: string, detail: object, cancelable = false): boolean {
    return this.element.dispatchEvent(new CustomEvent(type, { detail, cancelable, bubbles: true, composed: true }));
  }
}
