// Lit's own module needs a DOM as it loads, unless a bundler picks its build for Node, which those for workers do not.
// So the views make their templates here, in the form that every version of Lit agrees on.
import type { nothing as litNothing, TemplateResult } from 'lit';

export const html = (strings: TemplateStringsArray, ...values: unknown[]): TemplateResult => ({
  ['_$litType$']: 1,
  strings,
  values,
});

export const nothing = Symbol.for('lit-nothing') as typeof litNothing;
export const noChange = Symbol.for('lit-noChange');

/** Marks text as CSS for the build, which minifies it. */
export const css = ([text]: TemplateStringsArray): string => text!;
