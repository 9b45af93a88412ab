import { readErrors } from '../../core/post/server-errors.js';
import type { ElementPart } from '../../elements/register.js';

export const element: ElementPart = { hooks: { readErrors } };
