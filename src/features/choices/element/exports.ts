export type { Choice } from '../view.js';
export { HfOptionsField } from './hf-options-field.js';
