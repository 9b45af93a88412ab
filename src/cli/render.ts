import { renderForm } from '../render/index.js';
import type { LoadOptions } from '../server/index.js';
import { readBytes } from './files.js';
import { load } from './load.js';
import { CommandError } from './usage.js';

const OTHER_CHARSET = /<meta[^>]+charset\s*=\s*["']?(?!utf-?8)\w/i;

export async function render(
  files: string[],
  options: LoadOptions & { nonce?: string; styles?: boolean },
): Promise<number> {
  const [file] = files;
  if (!file || files.length > 1) throw new CommandError('render needs one file');
  const markup = await readBytes(file);
  load(file, markup, options);
  const html = await renderForm(markup, options);
  // The output is UTF-8, and a byte-order mark outranks what the page says.
  process.stdout.write((OTHER_CHARSET.test(html) ? '\ufeff' : '') + html);
  return 0;
}
