import { examineAll } from '../server/markup/examine.js';
import type { Finding } from '../server/markup/markup-error.js';
import { readBytes } from './files.js';
import { CommandError } from './usage.js';

export function describe(file: string, { line, column, level, message }: Finding): string {
  return `${file}:${line}:${column}: ${level === 'warning' ? 'warning' : 'error'}: ${message}`;
}

export async function check(files: string[], params?: Record<string, unknown>, print = console.log): Promise<number> {
  if (files.length === 0) throw new CommandError('check needs at least one file');
  let status = 0;
  for (const file of files) {
    try {
      const findings = examineAll(await readBytes(file), params);
      for (const finding of findings) print(describe(file, finding));
      if (findings.some(({ level }) => level !== 'warning')) status ||= 1;
    } catch (error) {
      if (!(error instanceof CommandError)) throw error;
      console.error(`hungryform: ${error.message}`);
      status = 2;
    }
  }
  return status;
}
