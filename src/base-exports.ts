// What the base exports. A feature may add to that, in its element/exports.ts.
export * from './core/extending/extend.js';
export { HfElement } from './elements/base/hf-element.js';
export { attribute } from './elements/dom/properties.js';
export { HfGroup } from './elements/structure/hf-group.js';
export { HfField, type FieldState } from './elements/base/hf-field.js';

export type { HfEventMap } from './elements/event-map.js';
export type { HfElementMap, HfFormElement } from './elements/register.js';
// A page with only the script tag has no other way to write `renderControl()`.
export { html, nothing } from 'lit';
