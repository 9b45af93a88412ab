import { registerExtras, type HfExtraElementMap } from './register.js';

export type { HfExtraElementMap };

declare global {
  interface HTMLElementTagNameMap extends HfExtraElementMap {}
}

// After the app's other modules, which may define an element of the same name.
if (typeof document !== 'undefined') queueMicrotask(registerExtras);
