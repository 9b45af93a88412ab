import { readText } from '../../core/markup/attributes.js';
import type { Behaviour } from '../controller/form.js';
import { webAddress } from '../dom/address.js';

/** With `redirect`, goes to that address after a successful `ajax` send. */
export const redirect: Behaviour = (form) => ({
  sent(hasArrived) {
    const address = readText(form.setting('redirect'));
    const url = hasArrived && address && webAddress(address);
    if (url) location.assign(url);
  },
});
