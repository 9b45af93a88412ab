import { toJson } from '../../core/state/to-json.js';
import type { ElementPart } from '../../elements/register.js';

export const element: ElementPart = { hooks: { toJson } };
