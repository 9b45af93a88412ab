import { registerElements } from './elements/register.js';

export * from './core/extending/extend.js';
export { HfElement } from './elements/base/hf-element.js';
export { HfField } from './elements/base/hf-field.js';
export { HfOptionsField } from './elements/base/hf-options-field.js';
export type { Choice } from './views/fields/choices.js';
export type { HfEventMap } from './elements/event-map.js';
export type { HfElementMap, HfFormElement } from './elements/register.js';
// A page with only the script tag has no other way to write `renderControl()`.
export { html, nothing } from 'lit';

registerElements();
