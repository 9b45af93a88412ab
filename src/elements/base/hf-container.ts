import type { RuleProperties } from '../../core/rules/index.js';
import { containerAttributes, containerView } from '../../views/containers.js';
import { setAttribute } from '../../views/directives/attributes.js';
import { DRAWN, LOOK } from '../dom/internals.js';
import { HfChecked } from './hf-checked.js';

export interface HfContainer extends RuleProperties<'container'> {}

/** An element that holds fields. */
export class HfContainer extends HfChecked {
  protected override render(): unknown {
    return containerView(this[LOOK]);
  }

  /** @internal */
  protected override [DRAWN](): void {
    const values = containerAttributes(this[LOOK], (name) => this.getAttribute(name));
    for (const name in values) setAttribute(this, name, values[name]);
  }
}
