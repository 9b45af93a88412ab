import { detached } from '../../core/values/values.js';
import type { HfEventMap } from '../event-map.js';
import type { Binding } from './binding.js';

type Details = { [Type in keyof HfEventMap]: HfEventMap[Type]['detail'] };

/** Says whether the event went uncancelled. */
export function emit<Type extends keyof Details>(
  target: Element,
  type: Type,
  detail: Details[Type],
  cancelable = false,
): boolean {
  return target.dispatchEvent(new CustomEvent(type, { detail, cancelable, bubbles: true, composed: true }));
}

export function emitChange({ element, node: { fullName, own } }: Binding): void {
  emit(element, 'hf-change', { name: fullName, value: detached(own) });
}

export function emitVisibility({ element, node: { spec, fullName, visible } }: Binding): void {
  emit(element, 'hf-visibility', { name: spec.name && fullName, visible });
}
