import { LitElement, nothing, render, type PropertyValues } from 'lit';
import { fillInAnswers } from '../../core/display/words.js';
import type { MessageKey } from '../../core/messages/en.js';
import { translate } from '../../core/messages/translate.js';
import { hooks } from '../../core/hooks/hooks.js';
import type { Look } from '../../views/look.js';
import { bindings, isDrawn, type Binding } from '../controller/binding.js';
import { bindingOf, formOf, type Form, type Host } from '../controller/form.js';
import { keepingFocus } from '../dom/focus.js';
import { dropStaleChildren, generate, isGenerated, newId } from '../dom/generated.js';
import {
  BINDING,
  CONTROLLER,
  CREATE_VIEW,
  CURRENT_BINDING,
  DRAWN,
  LOOK,
  MARKUP_CHANGED,
  OWN_ID,
  RENDER_END,
  VIEW,
} from '../dom/internals.js';
import { reportStray } from '../dom/log.js';
import { adoptEarlyProperties, asFlag, asFlagOnByDefault, attribute } from '../dom/properties.js';
import { letTextChange } from '../dom/translation.js';
import { languageOf } from '../dom/tree.js';

declare module '../../core/hooks/hooks.js' {
  interface Hooks {
    /** Copies the HTML of a slot or an option, with each text passed through `fill`. */
    richCopy(holder: HfElement, source: Element, fill: (words: string) => string): Element;
  }
}

/** A form that has yet to be upgraded has none. */
const controllerOf = (element: Element): Form | undefined => element.closest<Host>('hf-form')?.[CONTROLLER];

/** The library's own elements call this and not the method, which a subclass may have a namesake of. */
export const announce = (element: Element, text: string): void => controllerOf(element)?.tell('noticed', text, element);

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
  @attribute(asFlagOnByDefault) visible!: boolean;
  /** Its fields are not checked or posted, and read as unanswered. */
  @attribute(asFlag) disabled!: boolean;
  /** An expression: it is disabled while that holds. */
  @attribute() disabledIf!: string | object;
  /** Leaves its label to screen readers. */
  @attribute(asFlag) hideLabel!: boolean;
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
    return this[CURRENT_BINDING]?.node.fullName ?? this.name;
  }

  /** One of the library's messages, in the element's language. */
  protected wording(key: MessageKey, placeholders?: Record<string, string | number>): string {
    return translate(key, languageOf(this), placeholders);
  }

  /** Has a screen reader say this at the next pause, in place of what the element had still to say. */
  protected announce(text: string): void {
    announce(this, text);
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

  // Without these two, a loop that empties an element would meet a child that `firstChild` does not give.
  /** @internal */
  override hasChildNodes(): boolean {
    return this.firstChild !== null;
  }

  /** @internal */
  override removeChild<Child extends Node>(child: Child): Child {
    return super.removeChild(child ?? (super.firstChild as Node));
  }

  /** @internal */
  get [BINDING](): Binding | undefined {
    return bindingOf(this);
  }

  /**
   * The binding once the form has taken in all changes to its markup.
   * @internal
   */
  get [CURRENT_BINDING](): Binding | undefined {
    controllerOf(this)?.update();
    return this[BINDING];
  }

  /**
   * The start of the ids that it draws.
   * @internal
   */
  get [OWN_ID](): string {
    return (this.#id ??= newId());
  }

  /**
   * Holds what `render()` gave.
   * @internal
   */
  get [VIEW](): HTMLElement {
    return (this.#start ??= this[CREATE_VIEW]());
  }

  /**
   * What its view is drawn from. Only for use while it has a binding, as it does while drawing.
   * @internal
   */
  get [LOOK](): Look {
    const { node } = this[BINDING]!;
    const lang = languageOf(this);
    const rich = (source: unknown): unknown =>
      hooks.richCopy?.(this, source as Element, (words) => fillInAnswers(node, words, lang));
    return { node, id: this[OWN_ID], lang, rich, error: formOf(this[BINDING]!).checks.errorOf(node) };
  }

  /** @internal */
  [MARKUP_CHANGED](): void {
    controllerOf(this)?.invalidate();
  }

  /** Lit asks for this as an element is made, but most elements of a long form are never drawn. The form asks in time. */
  override requestUpdate(...details: Parameters<LitElement['requestUpdate']>): void {
    if (details.length > 0 || bindings.has(this) || this.localName === 'hf-form') super.requestUpdate(...details);
  }

  override connectedCallback(): void {
    if (!this.#connectedBefore) {
      this.#connectedBefore = true;
      dropStaleChildren(this);
      adoptEarlyProperties(this);
      if (!this.closest('hf-form')) reportStray(this);
    }
    super.connectedCallback();
  }

  /** @internal */
  protected override createRenderRoot(): HTMLElement {
    // The view is made on first use.
    return this;
  }

  /** @internal */
  protected [CREATE_VIEW](): HTMLElement {
    const view = generate('div');
    view.className = 'hf-view';
    return view;
  }

  /**
   * What to draw after the author's children.
   * @internal
   */
  protected [RENDER_END](): unknown {
    return nothing;
  }

  /**
   * Sees to what no template can reach, before what was rendered joins the page.
   * @internal
   */
  protected [DRAWN](): void {}

  protected override render(): unknown {
    return nothing;
  }

  protected override shouldUpdate(): boolean {
    const binding = this[BINDING];
    // Out of the page, each look at a value reads the markup again, which would ask for another drawing.
    if (binding && isDrawn(binding)) return this.isConnected;
    this.#start?.remove();
    return false;
  }

  protected override update(changed: PropertyValues): void {
    Object.assign(this, { renderRoot: this[VIEW] });
    letTextChange(this[VIEW]);
    super.update(changed);
    this[DRAWN]();
    if (!this[VIEW].firstElementChild && !this[VIEW].textContent) this[VIEW].remove();
    else if (this[VIEW].parentNode !== this || this[VIEW].previousSibling)
      keepingFocus(this[VIEW], () => this.prepend(this[VIEW]));

    const content = this[RENDER_END]();
    if (content === nothing && !this.#end) return;
    // With an id, a morph never takes it for one of the author's elements.
    const end = (this.#end ??= Object.assign(this[CREATE_VIEW](), { id: `${this[OWN_ID]}-end` }));
    letTextChange(end);
    render(content, end, this.renderOptions);
    if (this.lastChild !== end) keepingFocus(end, () => this.append(end));
  }
}
