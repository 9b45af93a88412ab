import { GENERATED } from '../../../core/markup/definition.js';
import { SERVED } from '../../../core/post/hand-over.js';
import { findUndrawnExtra } from '../../dom/extras.js';

const BY_SERVER = `[${GENERATED}=${SERVED}]`;

/** Whether a server's drawing must stay for now. `retry` is called when that may have changed. */
export function mustWaitForTakeover(host: Element, retry: () => void): boolean {
  // A script can neither read a date that is half typed nor put the caret back in it.
  const picker = host.querySelector(`${BY_SERVER} :is([type^=date],[type=time],[type=month]):focus`);
  // Once the key or the click that left it is over, since it would miss a control that is replaced meanwhile.
  for (const type of picker ? ['keyup', 'click'] : []) addEventListener(type, () => setTimeout(retry), { once: true });

  // Without the second script its questions would vanish, where the drawing still works.
  const extra = host.querySelector(`:scope > ${BY_SERVER}`) && findUndrawnExtra(host);
  if (extra) void customElements.whenDefined(extra.localName).then(retry);
  return Boolean(picker ?? extra);
}
