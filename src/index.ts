import './generated/browser.js';
import { registerElements } from './elements/register.js';

export * from './public.js';

registerElements();
