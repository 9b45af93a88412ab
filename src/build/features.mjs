// Reads src/features/list.json, which is the only list of features, and what each one's folder holds.
import { existsSync, readdirSync, readFileSync } from 'node:fs';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const sourcesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => `${folder}/${file.replaceAll('\\', '/')}`)
    .sort();

/** A feature has each of these parts in a file or a folder of that name, which exports it under that name. */
const PARTS = ['meaning', 'messages', 'view', 'styles', 'element', 'drawing'];

function partsIn(folder) {
  const exportsIt = (part, file) =>
    existsSync(file) && new RegExp(`^export const ${part}\\b`, 'm').test(readFileSync(file, 'utf8'));
  const fileOf = (part) => [`${folder}/${part}.ts`, `${folder}/${part}/index.ts`].find((file) => exportsIt(part, file));
  const exported = [`${folder}/element/exports.ts`].find(existsSync);
  return { ...Object.fromEntries(PARTS.map((part) => [part, fileOf(part)])), exported };
}

/** The classes that have a `@tag`. */
export function elementsIn(folder) {
  return sourcesIn(folder).flatMap((file) => {
    const classes = readFileSync(file, 'utf8').matchAll(/@tag (hf-[\w-]+)[^]*?^export class (\w+) extends (\w+)/gm);
    return [...classes].map(([, tag, name, base]) => ({ tag, name, base, file, isField: base.endsWith('Field') }));
  });
}

/** In the order of the list, in which each stands after those that it needs. */
export function readFeatures() {
  const names = readJson('src/features/list.json');
  return names.map((name, place) => {
    const folder = `src/features/${name}`;
    if (!existsSync(`${folder}/feature.json`))
      throw new Error(`The list names "${name}", but there is no ${folder}/feature.json`);
    const { needs = [], ...facts } = readJson(`${folder}/feature.json`);
    const missing = needs.find((need) => !names.slice(0, place).includes(need));
    if (missing) throw new Error(`The feature "${name}" needs "${missing}", which must stand before it in the list`);
    return { name, needs, ...facts, parts: partsIn(folder), elements: elementsIn(folder) };
  });
}

/** Those of the base, then those of the features. */
export const allElements = () => [
  ...elementsIn('src/elements'),
  ...readFeatures().flatMap(({ elements, isExtra }) => elements.map((element) => ({ ...element, isExtra }))),
];
