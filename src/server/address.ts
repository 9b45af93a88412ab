export { parseUrl } from '../core/text.js';
