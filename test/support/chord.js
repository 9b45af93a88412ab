import { sendKeys } from '@web/test-runner-commands';
import { settle } from './form.js';

const WEBDRIVER_KEYS = { Tab: '\ue004', Shift: '\ue008', Control: '\ue009' };

/** Presses a key while another is held. */
export async function chord(held, key) {
  // WebKit's launcher cannot hold a key, but holds all those of one command until its end.
  if (navigator.vendor.startsWith('Apple'))
    await sendKeys({ type: WEBDRIVER_KEYS[held] + (WEBDRIVER_KEYS[key] ?? key) });
  else for (const step of [{ down: held }, { press: key }, { up: held }]) await sendKeys(step);
  await settle();
}
