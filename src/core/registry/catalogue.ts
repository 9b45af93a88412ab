/** A feature as every script knows it, whether it has been loaded or not. */
export interface Listing {
  name: string;
  /** The marks that call for it, as its feature.json has them. */
  calledFor: string[];
}

/** Every feature, in the order of the list. */
export const catalogue: Listing[] = [];

/** Each line is a name and its marks. */
export function listFeatures(lines: string[]): void {
  for (const [name = '', ...calledFor] of lines.map((line) => line.split(' '))) catalogue.push({ name, calledFor });
}

/** The attributes that features add to the form, or add as rules. */
export const addedAttributes = (holder: 'hf-form' | 'rule'): string[] =>
  catalogue.flatMap(({ calledFor }) =>
    calledFor.flatMap((mark) => (mark.startsWith(`${holder}[`) ? mark.slice(holder.length + 1, -1) : [])),
  );
