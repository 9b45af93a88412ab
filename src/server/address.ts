export { parseUrl } from '../core/values/addresses.js';
