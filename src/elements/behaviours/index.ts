import type { Behaviour } from '../controller/form.js';
import { announcements } from './announcements/index.js';
import { confirmLeave } from './confirm-leave.js';
import { doubleClicks } from './double-clicks.js';
import { drafts } from './drafts/index.js';
import { extras } from './extras.js';
import { focusMoves } from './focus.js';
import { pageHistory } from './history.js';
import { mistakes } from './mistakes.js';
import { pageTitle } from './page-title.js';
import { prefill } from './prefill.js';
import { printing } from './printing.js';
import { progress } from './progress.js';
import { redirect } from './redirect.js';
import { reviews } from './reviews.js';
import { sending } from './sending/index.js';
import { summary } from './summary.js';
import { takeover } from './takeover/index.js';
import { twoWayBinding } from './two-way-binding.js';

/** In the order that they hear a signal, and that what they draw stands in. */
export const BEHAVIOURS: Behaviour[] = [
  mistakes,
  extras,
  sending,
  takeover,
  prefill,
  drafts,
  confirmLeave,
  redirect,
  progress,
  summary,
  pageTitle,
  reviews,
  pageHistory,
  focusMoves,
  announcements,
  doubleClicks,
  printing,
  twoWayBinding,
];
