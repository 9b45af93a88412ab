import { displayAnswer } from '../../../core/display/values.js';
import type { ElementPart } from '../../../elements/register.js';

export const element: ElementPart = { hooks: { displayAnswer } };
