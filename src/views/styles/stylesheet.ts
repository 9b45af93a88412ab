import { controls } from './controls.js';
import { essential } from './essential.js';
import { block, hosts } from './hosts.js';
import { layout } from './layout.js';

const STYLED = ':where(hf-form:not([unstyled]),hf-form[unstyled=false])';

/** A feature's part of the stylesheet. */
export interface Styles {
  /** Its elements that stand as blocks. */
  blocks?: string[];
  /** What an `unstyled` form keeps. */
  essential?: string;
  /** For the elements that authors write. */
  hosts?: string;
  /** For what the library draws. */
  look?: string;
}

const sheets: Styles[] = [
  {
    blocks: ['hf-page', 'hf-group', 'hf-html', 'hf-done', 'hf-text-field', 'hf-text-area'],
    essential,
    hosts,
    look: layout + controls,
  },
];

export const addStyles = (styles: Styles): void => void sheets.push(styles);

/** Rules for what the library draws have the weight of one element name, so that they beat a reset and yield to any class. */
export function stylesheet(): string {
  const all = (pick: (styles: Styles) => string | undefined): string => sheets.map(pick).join('');
  const blocks = `:where(${sheets.flatMap((styles) => styles.blocks ?? []).join()}){${block}}`;
  return `${all((styles) => styles.essential)}${STYLED}{${blocks}${all((styles) => styles.hosts)}}hf-form${STYLED}{${all((styles) => styles.look)}}`;
}
