import type { Behaviour } from '../controller/form.js';
import { announcements } from './announcements/index.js';
import { doubleClicks } from './double-clicks.js';
import { focusMoves } from './focus.js';
import { mistakes } from './mistakes.js';
import { printing } from './printing.js';
import { sending } from './sending/index.js';
import { summary } from './summary.js';
import { twoWayBinding } from './two-way-binding.js';

/** By each feature's place in the list, whatever order they were loaded in. */
export const featureBehaviours: Behaviour[] = [];

/** In the order that they hear a signal, and that what they draw stands in. */
export const allBehaviours = (): Behaviour[] => [
  mistakes,
  sending,
  ...featureBehaviours.filter(Boolean),
  summary,
  focusMoves,
  announcements,
  doubleClicks,
  printing,
  twoWayBinding,
];
