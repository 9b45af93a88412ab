import { GENERATED } from '../../../core/markup/definition.js';
import { lacksFields } from '../../../core/pages/blank.js';
import { isSlot } from '../../../core/plan/content/read-content.js';
import { HOST_ATTRIBUTE } from '../../../core/plan/vocabulary.js';
import { isGenerated } from '../../dom/generated.js';
import { hostOf } from '../../dom/tree.js';
import type { RepeatBinding } from '../binding.js';
import { bindingOf, type Form, type Host } from '../form.js';
import type { Listener } from '../signals.js';

const EVERYTHING = { subtree: true, childList: true, attributes: true, characterData: true };

const SLOTS = '[slot=label],[slot=hint]';

const isPartOfForm = ({ localName, slot }: Element): boolean =>
  /^(hf-|option$|optgroup$)/.test(localName) || isSlot(slot);

function holdsPartOfForm(node: Node): boolean {
  return node instanceof Element && !isGenerated(node) && [node, ...node.querySelectorAll('*')].some(isPartOfForm);
}

/** Notices the changes that others make to a form's markup, and to the language and the fieldsets around it. */
export interface Watcher extends Listener {
  /** A template's content is not part of the tree around it. */
  watchTemplates(repeat: Element): void;
  /** Takes in the changes so far at once, for a script that changes the markup and then reads the form. */
  flush(): void;
  /** For changes of the library's own, which are not worth looking through. */
  ignoring(change: () => void): void;
}

function changesTheForm(form: Form, { target, attributeName, addedNodes, removedNodes }: MutationRecord): boolean {
  const element = target instanceof Element ? target : target.parentElement;
  if (!element || element.ownerDocument !== form.host.ownerDocument) return true;
  if (element.closest(`[${GENERATED}]`)) return false;
  const binding: RepeatBinding | undefined = bindingOf(element);
  const redraw = (): void => binding && form.stage.redraw(binding);

  if (element.closest(`${SLOTS},option > *`)) return true;

  if (attributeName) {
    if (attributeName === 'slot' || (attributeName === 'disabled' && element.localName === 'fieldset')) return true;
    // At each render, React takes the name off an author's own control.
    const field =
      attributeName === 'name' && !element.hasAttribute('name') && bindingOf(element.closest('hf-field') ?? element);
    if (field) form.stage.redraw(field);
    const inBlueprint = element.parentElement?.closest('hf-repeat');
    if (inBlueprint || (attributeName === 'hidden' && element.matches('option,optgroup'))) return true;
    const isDrawnByUs =
      HOST_ATTRIBUTE.test(attributeName) || (attributeName.startsWith('aria-') && !binding?.node.spec.field);
    if (!isDrawnByUs) return isPartOfForm(element);
    // A morph takes off what the library put on.
    if (binding && attributeName === 'hidden') form.stage.showOrHide(binding);
    else if (!element.hasAttribute(attributeName)) redraw();
    return false;
  }

  const changed = [...addedNodes, ...removedNodes];
  const authors = changed.filter((node) => !isGenerated(node));
  // Its own nodes may have been taken out, or be no longer first and last.
  if (authors.length > 0 || removedNodes.length > 0) redraw();
  if (changed.length > 0 && authors.length === 0)
    return binding?.rows?.some((row) => row.element.parentNode !== element) ?? false;
  // Prose decides whether a page or group with no field on show is shown.
  const container = bindingOf(element.closest('hf-page,hf-group,hf-matrix') ?? element);
  if (container && lacksFields(container.node)) return true;
  return element.closest('option,hf-repeat,hf-field') !== null || authors.some(holdsPartOfForm);
}

/** The parser is past a form's end tag once it adds anything after it, or at the end of the page. */
function awaitEndTag(host: Host, signal: AbortSignal): void {
  const observer = new MutationObserver(() => host.requestUpdate());
  for (let outer = host.parentNode; outer; outer = outer.parentNode) observer.observe(outer, { childList: true });
  const end = (): void => {
    observer.disconnect();
    host.requestUpdate();
  };
  document.addEventListener('readystatechange', end, { signal, once: true });
  signal.addEventListener('abort', () => observer.disconnect());
}

export function createWatcher(form: Form): Watcher {
  const take = (records: MutationRecord[]): void => {
    if (records.some((record) => changesTheForm(form, record))) form.invalidate();
  };
  const markup = new MutationObserver(take);
  const takeAround = (records: MutationRecord[]): void => {
    const isFieldset = ({ target, attributeName }: MutationRecord): boolean =>
      attributeName === 'disabled' && target instanceof HTMLFieldSetElement && target.contains(form.host);
    if (records.some(isFieldset)) form.invalidate();
    if (records.some(({ attributeName }) => attributeName === 'lang')) form.stage.showAll();
  };
  const around = new MutationObserver(takeAround);
  const flush = (): void => take(markup.takeRecords());

  return {
    flush,
    connected(signal) {
      if (document.readyState === 'loading') awaitEndTag(form.host, signal);
      for (let inner: Element | undefined = form.host; inner; inner = hostOf(inner))
        around.observe(inner.getRootNode(), { subtree: true, attributeFilter: ['lang', 'disabled'] });
    },
    // Not before, since a form that has yet to be read would hear of each element that the parser adds.
    reading: () => form.host.isConnected && markup.observe(form.host, EVERYTHING),
    disconnected() {
      markup.disconnect();
      around.disconnect();
    },
    watchTemplates(repeat) {
      if (!form.host.isConnected) return;
      for (const template of repeat.querySelectorAll<HTMLTemplateElement>(':scope > template'))
        markup.observe(template.content, EVERYTHING);
    },
    ignoring(change) {
      flush();
      change();
      markup.takeRecords();
    },
  };
}
