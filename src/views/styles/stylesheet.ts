import { controls } from './controls.js';
import { essential } from './essential.js';
import { hosts } from './hosts.js';
import { layout } from './layout.js';

const STYLED = ':where(hf-form:not([unstyled]),hf-form[unstyled=false])';

/** Rules for what the library draws have the weight of one element name, so that they beat a reset and yield to any class. */
export const stylesheet = `${essential}${STYLED}{${hosts}}hf-form${STYLED}{${layout}${controls}}`;
