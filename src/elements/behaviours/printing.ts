import type { Behaviour } from '../controller/form.js';
import { generate } from '../dom/generated.js';

/** More than a narrow box on paper is sure to show. */
const LONG = 20;

/** Paper cannot scroll, so each long answer is printed as text in its control's place. */
export const printing: Behaviour = ({ host }) => {
  const standIns: Element[] = [];
  const restore = (): void => standIns.splice(0).forEach((standIn) => standIn.remove());
  const prepare = (): void => {
    restore();
    for (const control of host.querySelectorAll<HTMLInputElement>('textarea,input')) {
      const { type, value } = control;
      if (!/^(text|email|url|search)/.test(type) || !(value.length > LONG || value.includes('\n'))) continue;
      if (control.getClientRects().length === 0) continue;
      standIns.push(Object.assign(generate('div'), { className: 'hf-printed', textContent: value, dir: control.dir }));
      control.before(standIns.at(-1)!);
    }
  };
  return {
    connected(signal) {
      addEventListener('beforeprint', prepare, { signal });
      addEventListener('afterprint', restore, { signal });
    },
  };
};
