import { SECRET_AUTOCOMPLETE } from '../../../core/fields/secrets.js';
import { readText } from '../../../core/markup/attributes.js';
import type { Binding } from '../../../elements/controller/binding.js';
import { CONTROLS } from '../../../elements/dom/internals.js';

/** These stay secrets while a "show password" button has changed their type. */
const passwords = new WeakSet<Binding>();

const controlOf = ({ node, element }: Binding): Element | undefined =>
  node.spec.type === 'field' ? element[CONTROLS]?.[0] : undefined;
const typeOf = (binding: Binding): string =>
  controlOf(binding)?.getAttribute('type')?.toLowerCase() ?? binding.node.spec.variant;

export function notePasswords(bindings: Binding[]): void {
  for (const binding of bindings) if (typeOf(binding) === 'password') passwords.add(binding);
}

export function mayKeep(binding: Binding): boolean {
  const { hasValue, isQuestion, readonly, isLocked, type, attributes } = binding.node.spec;
  const autocomplete = `${readText(attributes.autocomplete)} ${controlOf(binding)?.getAttribute('autocomplete') ?? ''}`;
  const isSecret =
    passwords.has(binding) ||
    /^(password|file|hidden)$/.test(typeOf(binding)) ||
    SECRET_AUTOCOMPLETE.test(autocomplete);
  // Pages disable a fieldset while they send, which must not empty the draft.
  return hasValue && isQuestion && (!readonly || isLocked) && type !== 'file-field' && !isSecret;
}

/** A browser does not give a plain form's control its text back either, under `autocomplete="off"`. */
export function mayKeepForBack(binding: Binding): boolean {
  const holder = (controlOf(binding) ?? binding.element).closest('[autocomplete]');
  return mayKeep(binding) && !/^off$/i.test(holder?.getAttribute('autocomplete') ?? '');
}
