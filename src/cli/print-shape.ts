import type { LoadOptions } from '../server/index.js';
import { examine } from '../server/markup/examine.js';
import { pickForm, readPage } from '../server/markup/page.js';
import { printTypes } from '../server/schema/typescript.js';
import { readBytes } from './files.js';
import { load } from './load.js';
import { CommandError } from './usage.js';

export async function printShape(
  command: 'types' | 'schema',
  files: string[],
  { name, params }: LoadOptions,
): Promise<number> {
  const [file] = files;
  if (!file || files.length > 1) throw new CommandError(`${command} needs one file`);
  const markup = await readBytes(file);
  const form = load(file, markup, { name, params });
  if (command === 'schema') console.log(JSON.stringify(form.jsonSchema(), null, 2));
  else {
    const page = readPage(markup);
    process.stdout.write(printTypes(examine(page, pickForm(page, name), params).plan));
  }
  return 0;
}
