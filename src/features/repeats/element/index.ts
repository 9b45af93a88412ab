import type { ElementPart } from '../../../elements/register.js';
import { HfRow } from './hf-row.js';
import { createRowBinder } from './row-binder.js';

export const element: ElementPart = { hooks: { createRowBinder }, innerElements: { 'hf-row': HfRow } };
