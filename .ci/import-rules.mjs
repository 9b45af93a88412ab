// The ESLint rule that holds src/ to the import table in docs/architecture.md, types included.
import { existsSync, readFileSync } from 'node:fs';
import { posix, relative } from 'node:path';

/** Each may import only those before it. */
const CORE_LAYERS =
  'values markup registry messages subject fields expressions display rules plan state pages post extending'.split(' ');
const ELEMENT_LAYERS = 'event-map dom controls controller rooms base fields structure register'.split(' ');

/** The other folders, and the packages, that each folder of src/ may import. */
const TABLE = {
  core: [],
  views: ['core', 'lit'],
  elements: ['core', 'views', 'lit'],
  server: ['core', 'parse5'],
  render: ['core', 'views', 'server', 'lit'],
  cli: ['server', 'render', 'node'],
  locales: ['core'],
  wordpress: ['index', 'server'],
  extras: ['index', 'perfect-freehand'],
  frameworks: ['index', 'extras', 'lit', 'react', 'vue', '@angular'],
};

const resolve = (file, source) => posix.join(posix.dirname(file), source).replace(/\.js$/, '.ts');
const partsOf = (file) => file.replace(/\.ts$/, '').split('/').slice(1);

function importsOf(file) {
  const text = existsSync(file) ? readFileSync(file, 'utf8') : '';
  return [...text.matchAll(/^(?:import|export)\b[^;']*'(\.[^']*\.js)'/gm)].map(([, source]) => resolve(file, source));
}

function routeBetween(from, to, seen = new Set()) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const next of importsOf(from)) {
    const route = routeBetween(next, to, seen);
    if (route) return [from, ...route];
  }
  return undefined;
}

function faultOf(file, source) {
  const [folder, layer, room] = partsOf(file);
  const target = source.startsWith('.') ? resolve(file, source) : undefined;
  const [toFolder, toLayer, toRoom] = target ? partsOf(target) : source.split(/[/:]/);
  if (layer && toFolder !== folder && !TABLE[folder]?.includes(toFolder))
    return `src/${folder} may import only itself${(TABLE[folder] ?? []).map((name) => `, ${name}`).join('')}`;

  const layers = toFolder === folder && { core: CORE_LAYERS, elements: ELEMENT_LAYERS }[folder];
  if (layers && !layers.includes(layer)) return `${layer} is not a layer of src/${folder}`;
  if (layers && layers.indexOf(toLayer) > layers.indexOf(layer))
    return `${layer} may not import ${toLayer}, which is above it`;
  if (layer === 'rooms' && toLayer === 'rooms' && room !== toRoom && room !== 'index')
    return 'rooms do not know each other';
  if (layer === 'rooms' && toLayer === 'controller' && !/^(form|signals|binding|emit|link-answers)$/.test(toRoom))
    return 'a room knows the controller only by its interface';

  const circle = target && routeBetween(target, file);
  return circle && `an import circle: ${[file, ...circle].join(' → ')}`;
}

export const importRules = {
  rules: {
    table: {
      create(context) {
        const file = relative('.', context.filename).replaceAll('\\', '/');
        return {
          'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration'({ source }) {
            const message = source?.value && faultOf(file, source.value);
            if (message) context.report({ node: source, message });
          },
        };
      },
    },
  },
};
