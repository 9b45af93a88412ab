import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { joinScript, withNeeds, type ScriptParts } from '../server/script/join.js';
import { nearestLanguage, needsOf } from '../server/script/needs.js';
import { check } from './check.js';
import { readBytes } from './files.js';
import { CommandError } from './usage.js';

const builtFile = (path: string): URL => new URL(path, import.meta.url);
const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`;

/** Prints one script for the forms in these files. `more` names further features and languages. */
export async function build(files: string[], more: string[], params?: Record<string, unknown>): Promise<number> {
  if (files.length === 0) throw new CommandError('build needs at least one file');
  const parts = JSON.parse(readFileSync(builtFile('script-parts.json'), 'utf8')) as ScriptParts;
  const onOffer = readdirSync(builtFile('locales')).flatMap((file) => /^(.*)\.min\.js$/.exec(file)?.[1] ?? []);
  const isFeature = (word: string): boolean => parts.features.some(({ name }) => name === word);
  const asked = more.flatMap((list) => list.match(/[^\s,]+/g) ?? []);
  const askedLanguages = asked
    .filter((word) => !isFeature(word))
    .map((word) => {
      const found = nearestLanguage(word.replace(/^locales\//, ''), onOffer);
      if (found) return found;
      const list = parts.features.map(({ name, about }) => `  ${name.padEnd(17)}${about}`).join('\n');
      throw new CommandError(`--with: "${word}" is neither a language nor one of these features\n${list}`);
    });

  // The script could not word a mistake.
  const status = await check(files, params, console.error);
  if (status !== 0) return status;

  const needs = needsOf(await Promise.all(files.map(readBytes)), onOffer, params);
  const features = withNeeds(parts, [...needs.features, ...asked]);
  const languages = [...new Set([...needs.languages, ...askedLanguages])];
  const script = joinScript(
    parts,
    features,
    languages.map((name) => readFileSync(builtFile(`locales/${name}.min.js`), 'utf8')),
  );
  process.stdout.write(script);
  console.error(`Features: ${features.join(', ')}`);
  console.error(`Languages: ${['en', ...languages].join(', ')}`);
  console.error(`Size: ${kilobytes(script.length)}, ${kilobytes(gzipSync(script, { level: 9 }).length)} gzipped`);
  return 0;
}
