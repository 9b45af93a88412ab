import { EXTRAS } from '../../core/fields/extras.js';
import { registry } from '../../core/registry/registry.js';
import { TAKE_SHOWN } from './internals.js';
import { logMistake, pageHasLoaded } from './log.js';

/** Whether the tag has a class that is neither a field nor a group, and so never meant what the library means by it. */
export function isAuthorsElement(tag: string): boolean {
  const prototype = customElements.get(tag)?.prototype as object | undefined;
  return prototype !== undefined && !(TAKE_SHOWN in prototype || prototype instanceof customElements.get('hf-group')!);
}

const reported = new WeakSet<Element>();

/** Finds one of the second script's elements that has no class yet. The console is told of any that never gets one. */
export function findUndrawnExtra(host: Element): Element | undefined {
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
