import { loadForm, MarkupError, type Form, type LoadOptions } from '../server/index.js';
import { describe } from './check.js';
import { CommandError } from './usage.js';

/** Its warnings go to standard error. */
export function load(file: string, markup: Uint8Array, options: LoadOptions): Form {
  try {
    const form = loadForm(markup, options);
    for (const warning of form.warnings) console.error(`${file}:${warning}`);
    return form;
  } catch (error) {
    if (!(error instanceof MarkupError)) throw error;
    throw new CommandError(
      `cannot use the form\n${error.mistakes.map((mistake) => describe(file, mistake)).join('\n')}`,
    );
  }
}
