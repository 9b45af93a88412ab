import type { Value, Values } from '../core/values/values.js';

/** The library's events. All bubble and are composed. `V` is the `Values` that `hungryform types` prints. */
export interface HfEventMap<V = Values> {
  'hf-change': CustomEvent<{ name: string; value: Value }>;
  'hf-visibility': CustomEvent<{ name: string; visible: boolean }>;
  'hf-invalid': CustomEvent<{ name: string; rule: string; message: string }>;
  'hf-valid': CustomEvent<{ name: string }>;
  'hf-validate': CustomEvent<{ valid: boolean; errors: Record<string, string> }>;
  'hf-navigate': CustomEvent<{ from: string; to: string }>;
  'hf-submit': CustomEvent<{ values: V; formData: FormData; submitter: HTMLElement | null }>;
  'hf-success': CustomEvent<{ response: Response }>;
  'hf-failure': CustomEvent<{ response?: Response; error?: unknown }>;
}

declare global {
  interface GlobalEventHandlersEventMap extends HfEventMap {}
}
