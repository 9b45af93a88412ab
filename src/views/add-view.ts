import { hooks, type Hooks } from '../core/hooks/hooks.js';
import { describers } from './notes.js';

/** What a feature adds to the views of the base. Its own templates need no listing, since its element calls them. */
export interface View {
  hooks?: Partial<Hooks>;
  describedBy?: (typeof describers)[number];
}

export function addView(view: View): void {
  Object.assign(hooks, view.hooks);
  if (view.describedBy) describers.push(view.describedBy);
}
