import { HfElement } from '../base/hf-element.js';

/**
 * Prose that has a `dependency`. Its content is its children.
 * @tag hf-html
 */
export class HfHtml extends HfElement {}
