import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

/** The first example under a heading of docs/frameworks.md. */
export function example(heading) {
  const manual = readFileSync('docs/frameworks.md', 'utf8');
  return new RegExp(`^#+ ${heading}[^]*?^\`\`\`\\w+\\n([^]*?)^\`\`\``, 'm').exec(manual)[1];
}

/** Writes a file where it can import the hosts, and gives its path. */
export function put(name, text) {
  const path = resolve('test/hosts/built', name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  return path;
}
