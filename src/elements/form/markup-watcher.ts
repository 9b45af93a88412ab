import { GENERATED } from '../../core/markup/definition.js';
import { HOST_ATTRIBUTE } from '../../core/plan/vocabulary.js';
import { hostOf, isGenerated } from '../base/dom.js';
import { bindingOf } from './binding.js';
import type { FormController } from './form-controller.js';

const EVERYTHING = { subtree: true, childList: true, attributes: true, characterData: true };

const isPartOfForm = ({ localName }: Element): boolean => /^(hf-|option$|optgroup$)/.test(localName);

function holdsPartOfForm(node: Node): boolean {
  return node instanceof Element && !isGenerated(node) && [node, ...node.querySelectorAll('*')].some(isPartOfForm);
}

/** Notices the changes that others make to a form's markup, and to the language around it. */
export class MarkupWatcher {
  readonly #form: FormController;
  readonly #markup = new MutationObserver((records) => this.#take(records));
  readonly #language = new MutationObserver(() => this.#form.stage.showAll());

  constructor(form: FormController) {
    this.#form = form;
  }

  start(): void {
    const { host } = this.#form;
    this.#markup.observe(host, EVERYTHING);
    for (let inner: Element | undefined = host; inner; inner = hostOf(inner)) {
      this.#language.observe(inner.getRootNode(), { subtree: true, attributeFilter: ['lang'] });
    }
  }

  /** A template's content is not part of the tree around it. */
  watchTemplates(repeat: Element): void {
    if (!this.#form.host.isConnected) return;
    for (const template of repeat.querySelectorAll<HTMLTemplateElement>(':scope > template'))
      this.#markup.observe(template.content, EVERYTHING);
  }

  stop(): void {
    this.#markup.disconnect();
    this.#language.disconnect();
  }

  /** Takes in the changes so far at once, for a script that changes the markup and then reads the form. */
  flush(): void {
    this.#take(this.#markup.takeRecords());
  }

  /** For changes of the library's own, which are not worth looking through. */
  ignoring(change: () => void): void {
    this.flush();
    change();
    this.#markup.takeRecords();
  }

  #take(records: MutationRecord[]): void {
    if (records.some((record) => this.#changesTheForm(record))) this.#form.invalidate();
  }

  #changesTheForm({ target, attributeName, addedNodes, removedNodes }: MutationRecord): boolean {
    const element = target instanceof Element ? target : target.parentElement;
    if (!element || element.ownerDocument !== this.#form.host.ownerDocument) return true;
    if (element.closest(`[${GENERATED}]`)) return false;
    const binding = bindingOf(element);
    const inBlueprint = element.parentElement?.closest('hf-repeat') != null;

    if (attributeName) {
      if (inBlueprint || (attributeName === 'hidden' && element.matches('option,optgroup'))) return true;
      const isDrawnByUs =
        HOST_ATTRIBUTE.test(attributeName) || (attributeName.startsWith('aria-') && !binding?.node.spec.field);
      if (!isDrawnByUs) return isPartOfForm(element);
      // A morph takes off what the library put on.
      if (binding && attributeName === 'hidden') this.#form.stage.showOrHide(binding);
      else if (!element.hasAttribute(attributeName)) binding?.redraw();
      return false;
    }

    const changed = [...addedNodes, ...removedNodes];
    const authors = changed.filter((node) => !isGenerated(node));
    // Its own nodes may have been taken out, or be no longer first and last.
    if (authors.length > 0 || removedNodes.length > 0) binding?.redraw();
    if (changed.length > 0 && authors.length === 0)
      return binding?.rows.some((row) => row.element.parentNode !== element) ?? false;
    return element.closest('option,hf-repeat,hf-field') !== null || authors.some(holdsPartOfForm);
  }
}
