import { progressView } from '../../views/form/progress.js';
import type { Room } from '../controller/form.js';

/** Lists the steps above the form. */
export const progress: Room = (form) => ({ above: () => progressView(form.pages.current?.node, form.lang) });
