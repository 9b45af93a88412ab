import { EXTRAS } from '../../core/fields/extras.js';
import { GENERATED } from '../../core/markup/definition.js';
import { SERVED } from '../../core/post/hand-over.js';
import { registry } from '../../core/registry/registry.js';
import type { Behaviour } from '../../elements/controller/form.js';
import { TAKE_SHOWN } from '../../elements/dom/internals.js';
import { logMistake } from '../../elements/dom/log.js';
import type { ElementPart } from '../../elements/register.js';

/** Even an `async` script has run by then. */
const pageHasLoaded = (): Promise<unknown> =>
  new Promise((resolve) =>
    document.readyState === 'complete' ? setTimeout(resolve) : addEventListener('load', () => setTimeout(resolve)),
  );

/** Whether the tag has a class that is neither a field nor a group, and so never meant what the library means by it. */
function isAuthorsElement(tag: string): boolean {
  const prototype = customElements.get(tag)?.prototype as object | undefined;
  return prototype !== undefined && !(TAKE_SHOWN in prototype || prototype instanceof customElements.get('hf-group')!);
}

const reported = new WeakSet<Element>();

/** Finds one of the second script's elements that has no class yet. The console is told of any that never gets one. */
function findUndrawnExtra(host: Element): Element | undefined {
  const tags = Object.keys(EXTRAS).flatMap((type) =>
    registry.fields.has(type) || customElements.get(`hf-${type}`) ? [] : `hf-${type}`,
  );
  const found = tags.length > 0 ? host.querySelector(tags.join()) : null;
  if (found && !reported.has(found)) {
    reported.add(found);
    const text = `<${found.localName}> needs hungryform-extras.min.js, or import 'hungryform/extras'`;
    void pageHasLoaded().then(
      () =>
        customElements.get(found.localName) ??
        (registry.fields.has(found.localName.slice(3)) || logMistake(text, found)),
    );
  }
  return found ?? undefined;
}

/** Waits for the classes of the second script's elements. One may turn out to be an author's own, with another meaning. */
const extras: Behaviour = (form) => {
  function watch(): void {
    const tag = findUndrawnExtra(form.host)?.localName;
    if (tag) void customElements.whenDefined(tag).then(() => (isAuthorsElement(tag) ? form.invalidate() : watch()));
  }
  return {
    read: watch,
    // Without the second script its questions would vanish, where a server's drawing of them still works.
    holdsBack(retry) {
      const extra = form.host.querySelector(`:scope > [${GENERATED}=${SERVED}]`) && findUndrawnExtra(form.host);
      if (extra) void customElements.whenDefined(extra.localName).then(retry);
      return Boolean(extra);
    },
  };
};

export const element: ElementPart = { behaviour: extras, hooks: { isAuthorsElement } };
