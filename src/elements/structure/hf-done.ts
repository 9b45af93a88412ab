import { HfElement } from '../base/hf-element.js';

/**
 * Shown in place of the pages after a successful `ajax` send. Its content is its children.
 * @tag hf-done
 */
export class HfDone extends HfElement {}
