import { LitElement, nothing, render, type PropertyValues } from 'lit';
import { readFlag } from '../../core/markup/attributes.js';
import { bindingOf, type Binding } from '../form/binding.js';
import type { FormController } from '../form/form-controller.js';
import { reportStray } from '../form/report.js';
import { generate, hasFocus, isGenerated, newId, staleChildren } from './dom.js';
import { adoptEarlyProperties, asFlag, attribute } from './properties.js';
import { letTextChange } from './translation.js';

/** A form that has yet to be upgraded has none. */
const controllerOf = (element: Element): FormController | undefined => element.closest('hf-form')?.controller;

function skipGenerated(node: ChildNode | null): ChildNode | null {
  while (node && isGenerated(node)) node = Reflect.get(Node.prototype, 'nextSibling', node);
  return node;
}

/**
 * The base of every element, and of your own elements that hold no value.
 * What `render()` gives is drawn in light DOM, before the author's children, once the element's page is first shown.
 *
 * @fires {CustomEvent<{name: string, visible: boolean}>} hf-visibility - The element's own dependency flipped.
 */
export class HfElement extends LitElement {
  /** Its part of the full name. */
  @attribute() name!: string;
  /** What it is called. By default the name, so that `first_name` gives "First name". May hold `{a_name}`. */
  @attribute() label!: string;
  /** Help, shown under the label. May hold `{a_name}`. */
  @attribute() hint!: string;
  /** The condition under which it shows, as a line of text or a JSON tree. */
  @attribute() dependency!: string | object;
  /** `false` hides it, whatever its dependency says. */
  @attribute((value) => readFlag(value ?? true)) visible!: boolean;
  /** Its fields are not checked or posted, and read as unanswered. */
  @attribute(asFlag) disabled!: boolean;
  /** Its fields are posted but cannot be changed. A server ignores what is posted for them. */
  @attribute(asFlag) readonly!: boolean;
  /** Filters that typed text passes in order, as in `trim lowercase`. On a form, page or group: for all its text fields but passwords. */
  @attribute() filters!: string | string[];

  #id: string | undefined;
  #start: HTMLElement | undefined;
  #end: HTMLElement | undefined;
  #connectedBefore = false;

  /** The names of its page, its groups and itself, joined with `_`. */
  get fullName(): string {
    return this.currentBinding?.node.fullName ?? this.name;
  }

  // Hydration and morphing walk a tree with these two, and would trip over nodes that they did not render.
  /** @internal */
  override get firstChild(): ChildNode | null {
    return skipGenerated(super.firstChild);
  }

  /** @internal */
  override get nextSibling(): ChildNode | null {
    return skipGenerated(super.nextSibling);
  }

  /** @internal */
  get binding(): Binding | undefined {
    return bindingOf(this);
  }

  /**
   * The binding once the form has taken in all changes to its markup.
   * @internal
   */
  get currentBinding(): Binding | undefined {
    controllerOf(this)?.update();
    return this.binding;
  }

  /**
   * The start of the ids that it draws.
   * @internal
   */
  get ownId(): string {
    return (this.#id ??= newId());
  }

  /**
   * Holds what `render()` gave.
   * @internal
   */
  get view(): HTMLElement {
    return (this.#start ??= this.createView());
  }

  /** @internal */
  markupChanged(): void {
    controllerOf(this)?.invalidate();
  }

  override connectedCallback(): void {
    if (!this.#connectedBefore) {
      this.#connectedBefore = true;
      for (const child of staleChildren(this)) child.remove();
      adoptEarlyProperties(this);
      if (!this.closest('hf-form')) reportStray(this);
    }
    super.connectedCallback();
  }

  /** @internal */
  protected override createRenderRoot(): HTMLElement {
    // Lit asks at once, but most elements of a long form are never drawn. The view is made on first use.
    return this;
  }

  /** @internal */
  protected createView(): HTMLElement {
    const view = generate('div');
    view.className = 'hf-view';
    return view;
  }

  /**
   * What to draw after the author's children.
   * @internal
   */
  protected renderEnd(): unknown {
    return nothing;
  }

  /**
   * Finishes what was rendered, before it joins the page.
   * @internal
   */
  protected decorate(): void {}

  protected override render(): unknown {
    return nothing;
  }

  protected override shouldUpdate(): boolean {
    const { binding } = this;
    if (binding?.isDrawn) return true;
    this.#start?.remove();
    return false;
  }

  protected override update(changed: PropertyValues): void {
    Object.assign(this, { renderRoot: this.view });
    letTextChange(this.view);
    super.update(changed);
    this.decorate();
    if (!this.view.firstElementChild && !this.view.textContent) this.view.remove();
    else if (this.view.parentNode !== this || this.view.previousSibling)
      keepingFocus(this.view, () => this.prepend(this.view));

    const content = this.renderEnd();
    if (content === nothing && !this.#end) return;
    // With an id, a morph never takes it for one of the author's elements.
    const end = (this.#end ??= Object.assign(this.createView(), { id: `${this.ownId}-end` }));
    letTextChange(end);
    render(content, end, this.renderOptions);
    if (this.lastChild !== end) keepingFocus(end, () => this.append(end));
  }
}

function keepingFocus(view: Element, move: () => void): void {
  const focused = view.isConnected && hasFocus(view) && (view.getRootNode() as Document).activeElement;
  move();
  if (focused instanceof HTMLElement) focused.focus({ preventScroll: true });
}
