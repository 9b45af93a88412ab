import './generated/script-tag.js';
import { registerElements } from './elements/register.js';

registerElements();
