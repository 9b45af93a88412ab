// The ESLint rule that holds src/ to the import table in docs/architecture.md, types included.
import { existsSync, readFileSync } from 'node:fs';
import { posix, relative } from 'node:path';
import { readFeatures } from '../src/build/features.mjs';

/** Each may import only those before it. */
const CORE_LAYERS =
  'hooks values markup registry messages subject fields expressions display rules plan state pages post extending'.split(
    ' ',
  );
const ELEMENT_LAYERS = 'event-map dom controls controller behaviours base fields structure register'.split(' ');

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
  extras: [],
  frameworks: ['index', 'extras', 'lit', 'react', 'vue', '@angular'],
};

/** For each part of a feature: the folders of the base that it may import, then the parts of features. */
const PARTS = {
  meaning: [['core'], ['meaning']],
  messages: [['core'], []],
  view: [
    ['core', 'views', 'lit'],
    ['meaning', 'view'],
  ],
  styles: [['views'], []],
  element: [
    ['core', 'views', 'elements', 'lit'],
    ['meaning', 'view', 'element'],
  ],
  drawing: [
    ['core', 'views', 'server', 'render'],
    ['meaning', 'view', 'drawing'],
  ],
};
/** The second script can use only what the first exports. */
const EXTRA_ELEMENT = [['public', 'extras', 'perfect-freehand'], ['element']];

/** Only these put the features and the base together. */
const ENTRY =
  /^src\/(index|base|public|script-tag|\w+\/index|server\/script\/index|extras\/script-tag|frameworks\/react)\.ts$/;

const features = new Map(readFeatures().map((feature) => [feature.name, feature]));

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

function faultInFeature([, name, part], [toFolder, toName, toPart]) {
  if (!features.has(name)) return `${name} is not in src/features/list.json`;
  const { needs, isExtra } = features.get(name);
  const isInSecondScript = isExtra && part === 'element';
  const [folders, parts] = isInSecondScript ? EXTRA_ELEMENT : (PARTS[part] ?? []);
  if (!folders) return `a feature's parts are ${Object.keys(PARTS).join(', ')}`;
  if (toFolder !== 'features')
    return !folders.includes(toFolder) && `its ${part} may import only ${folders.join(', ')}`;
  if (toName !== name && (isInSecondScript || !needs.includes(toName)))
    return `${name} does not name ${toName} among its needs`;
  return !parts.includes(toPart) && `its ${part} may not import a feature's ${toPart}`;
}

function faultInBase(file, [toFolder, toLayer, toUnit]) {
  const [folder, layer, unit] = partsOf(file);
  if (toFolder === 'features') return 'the base may not import a feature';
  if (toFolder === 'generated') return !ENTRY.test(file) && 'only an entry may import the features';
  if (
    layer &&
    toFolder !== folder &&
    !TABLE[folder]?.includes(toFolder) &&
    !(file === 'src/extras/index.ts' && toFolder === 'index')
  )
    return `src/${folder} may import only itself${(TABLE[folder] ?? []).map((name) => `, ${name}`).join('')}`;

  const layers = toFolder === folder && { core: CORE_LAYERS, elements: ELEMENT_LAYERS }[folder];
  if (layers && !layers.includes(layer)) return `${layer} is not a layer of src/${folder}`;
  if (layers && layers.indexOf(toLayer) > layers.indexOf(layer))
    return `${layer} may not import ${toLayer}, which is above it`;
  if (layer === 'behaviours' && toLayer === 'behaviours' && unit !== toUnit && unit !== 'index')
    return 'behaviours do not know each other';
  return undefined;
}

const knowsOnlyTheInterface = (file) => /^src\/(elements\/behaviours|features)\//.test(file);

function faultOf(file, source) {
  const target = source.startsWith('.') ? resolve(file, source) : undefined;
  const to = target ? partsOf(target) : source.split(/[/:]/);
  const fault = file.startsWith('src/features/') ? faultInFeature(partsOf(file), to) : faultInBase(file, to);
  if (fault) return fault;
  if (
    knowsOnlyTheInterface(file) &&
    to[1] === 'controller' &&
    !/^(form|signals|binding|emit|native,submission)$/.test(to.slice(2))
  )
    return 'a behaviour knows the controller only by its interface';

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
