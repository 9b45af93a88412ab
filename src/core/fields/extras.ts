import type { Definition } from '../markup/definition.js';
import type { BuiltInType } from './field-type.js';

/** One of the elements that the second script draws. */
export interface Extra {
  /** The plain element that it is like. */
  like: string;
  field?: BuiltInType;
  /** Of a group that takes options: gives them to the fields in it. */
  shareOptions?(group: Definition): void;
}

/** By tag, without `hf-`. */
export const EXTRAS: Record<string, Extra> = {};
