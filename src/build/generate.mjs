// Writes src/generated/: the modules that add each feature to the base, on each side. Git ignores that folder.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { allElements, readFeatures } from './features.mjs';

const FOLDER = 'src/generated';

/** Collects the imports and statements of one module. */
class Module {
  #imports = [];
  #statements = [];

  constructor(name) {
    this.file = `${FOLDER}/${name}.ts`;
  }

  pathTo(file) {
    return posix
      .relative(posix.dirname(this.file), file)
      .replace(/^(?!\.)/, './')
      .replace(/\.ts$/, '.js');
  }

  /** Has these files run first. */
  afterFiles(...files) {
    this.#imports.push(...files.flatMap((file) => (file ? `import '${this.pathTo(file)}';` : [])));
    return this;
  }

  /** The same for other generated modules. */
  after(...names) {
    return this.afterFiles(...names.map((name) => `${FOLDER}/${name}.ts`));
  }

  /** Imports a name, and gives it back. */
  use(name, file) {
    this.#imports.push(`import { ${name} } from '${this.pathTo(file)}';`);
    return name;
  }

  add(statement) {
    this.#statements.push(statement);
  }

  call(name, file, ...values) {
    this.add(`${this.use(name, file)}(${values.join(', ')});`);
  }

  extendInterface(name, file, rest) {
    this.add(`declare module '${this.pathTo(file)}' {\n  interface ${name} ${rest}\n}`);
  }

  /** Gives a feature's classes as an object by tag, and adds their types to an interface. */
  classes(elements, name, file) {
    const byTag = `{ ${elements.map((each) => `'${each.tag}': ${this.use(each.name, each.file)}`).join(', ')} }`;
    if (elements.length > 0) this.extendInterface(name, file, byTag);
    return byTag;
  }

  get text() {
    return ['// Written by src/build/generate.mjs.', ...this.#imports, ...this.#statements, 'export {};\n'].join('\n');
  }
}

/** Each side of a feature comes after the same side of those that it needs. */
function modulesOf({ name, needs, parts, elements, isExtra, isNotInWhole }, place) {
  const side = (folder) => new Module(`${folder}/${name}`).after(...needs.map((need) => `${folder}/${need}`));
  // The bare import keeps what a part adds to the types of the base in the published declarations.
  const partIn = (module, part) => module.afterFiles(parts[part]).use(part, parts[part]);
  const addPart = (module, part, adder, file) => parts[part] && module.call(adder, file, partIn(module, part));

  const meaning = side('meanings');
  addPart(meaning, 'messages', 'addMessages', 'src/core/messages/translate.ts');
  addPart(meaning, 'meaning', 'addMeaning', 'src/core/extending/meaning.ts');
  if (parts.messages) {
    meaning.add('type Keys = Record<keyof typeof messages, true>;');
    meaning.extendInterface('FeatureMessages', 'src/core/messages/en.ts', 'extends Keys {}');
  }

  const view = side('views').after(`meanings/${name}`);
  addPart(view, 'view', 'addView', 'src/views/add-view.ts');
  addPart(view, 'styles', 'addStyles', 'src/views/styles/stylesheet.ts');

  const drawing = side('drawings').after(`views/${name}`);
  addPart(drawing, 'drawing', 'addDrawing', 'src/render/draw/drawing-part.ts');

  const REGISTER = 'src/elements/register.ts';
  const browser = side('browser').after(...(isNotInWhole ? ['catalogue'] : []), `views/${name}`);
  const own = [parts.element ? partIn(browser, 'element') : '{}'];
  if (!isExtra && elements.length > 0) own.push(browser.classes(elements, 'FeatureElements', REGISTER));
  browser.call('addFeature', REGISTER, `'${name}'`, place, ...own);

  const entry = new Module(`entries/${name}`).after('../base', `browser/${name}`);
  if (!isExtra) return [meaning, view, drawing, browser, entry];

  const EXTRAS = 'src/extras/register.ts';
  const extra = new Module(`extras/${name}`);
  extra.call('addExtras', EXTRAS, extra.classes(elements, 'HfExtraElementMap', EXTRAS));
  entry.after(`extras/${name}`).call('registerExtrasSoon', EXTRAS);
  return [meaning, view, drawing, browser, entry, extra];
}

/** Like stands beside like, since gzip finds only what was written shortly before. */
function scriptTagOf(features) {
  const script = new Module('script-tag');
  const addAll = (part, ...base) =>
    script.afterFiles(...base.map((file) => `src/${file}.ts`), ...features.map(({ parts }) => parts[part]));
  addAll('messages', 'core/messages/en');
  addAll('styles', 'views/styles/stylesheet');
  addAll('meaning', 'core/extending/meaning', 'core/plan/plan', 'core/state/resolver');
  addAll('view', 'views/containers', 'views/fields/text', 'views/form/notices', 'views/form/navigation');
  script
    .afterFiles('src/script-global.ts', 'src/elements/register.ts')
    .after(...features.flatMap(({ name, isNotInWhole }) => (isNotInWhole ? `browser/${name}` : [])));
  addAll('element');
  script.afterFiles(...features.flatMap(({ elements, isExtra }) => (isExtra ? [] : elements.map(({ file }) => file))));
  script.after(...features.map(({ name }) => `browser/${name}`));

  const globals = features
    .filter(({ parts }) => parts.exported)
    .map(({ name, parts }) => {
      const module = new Module(`globals/${name}`);
      module.add(`import * as exported from '${module.pathTo(parts.exported)}';`);
      module.add(`Object.assign(${module.use('HungryForm', 'src/script-global.ts')}, exported);`);
      script.after(`globals/${name}`);
      return module;
    });
  return [script, ...globals];
}

function listsOf(features) {
  const catalogue = new Module('catalogue');
  const lines = features.map(({ name, calledFor }) => [name, ...calledFor].join(' '));
  catalogue.call('listFeatures', 'src/core/registry/catalogue.ts', JSON.stringify(lines, null, 2));

  const react = new Module('react-components');
  react.use('component', 'src/frameworks/react-component.ts');
  // The form's own component takes the type of its values, so it is written out.
  for (const { tag } of allElements().filter((each) => each.tag !== 'hf-form'))
    react.add(`export const ${tag.replace(/(?:^|-)(.)/g, (_, first) => first.toUpperCase())} = component('${tag}');`);

  const exported = new Module('exports');
  for (const { parts } of features)
    if (parts.exported) exported.add(`export * from '${exported.pathTo(parts.exported)}';`);

  const whole = features.filter(({ isNotInWhole }) => !isNotInWhole);
  const sides = (folder, chosen = features) => chosen.map(({ name }) => `${folder}/${name}`);
  return [
    catalogue,
    react,
    exported,
    ...scriptTagOf(features),
    ...['meanings', 'drawings'].map((side) => new Module(side).after('catalogue', ...sides(side, whole))),
    new Module('browser').after(...sides('browser', whole)),
    new Module('base').after(
      ...sides(
        'browser',
        features.filter(({ isInBase }) => isInBase),
      ),
    ),
    new Module('extras').after(
      ...sides(
        'extras',
        features.filter(({ isExtra }) => isExtra),
      ),
    ),
  ];
}

/** Touches only what has changed, since the build goes by the dates of the sources. */
export function generate() {
  const features = readFeatures();
  const modules = [...features.flatMap(modulesOf), ...listsOf(features)];
  for (const { file, text } of modules) {
    mkdirSync(posix.dirname(file), { recursive: true });
    if (!existsSync(file) || readFileSync(file, 'utf8') !== text) writeFileSync(file, text);
  }
  const files = readdirSync(FOLDER, { recursive: true }).map((file) => `${FOLDER}/${file.replaceAll('\\', '/')}`);
  for (const file of files) if (file.endsWith('.ts') && !modules.some((module) => module.file === file)) rmSync(file);
}
