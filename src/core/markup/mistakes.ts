import { hooks } from '../hooks/hooks.js';
import type { Definition } from './definition.js';

declare module '../hooks/hooks.js' {
  interface Hooks {
    /** A sentence that names the word that was probably meant, if any is near. */
    suggest(word: string, known: Iterable<string>): string;
  }
}

/** Something wrong in the markup. A warning is legal, but probably not what was meant. */
export interface Mistake {
  definition: Definition;
  attribute?: string;
  cause: string;
  warning?: boolean;
  /** Of a warning: there is no doubt, so it fails `hungryform check`. */
  isSure?: boolean;
}

/** Thrown by whatever reads an attribute; the planner adds the element and the attribute. */
export class AttributeError extends Error {}

export function refuse(cause: string): never {
  throw new AttributeError(cause);
}

export function refuseUnknown(kind: string, word: string, known: Iterable<string>): never {
  refuse(`unknown ${kind} "${word}"${hooks.suggest?.(word, known) ?? ''}`);
}

export function describeFault(tag: string, name: unknown, attribute: string | undefined, cause: string): string {
  return `<${tag}${typeof name === 'string' ? ` name="${name}"` : ''}>${attribute ? ` ${attribute}` : ''}: ${cause}`;
}

export function describeMistake({ definition: { type, attributes }, attribute, cause }: Mistake): string {
  return describeFault(`hf-${type}`, attributes.name, attribute, cause);
}
