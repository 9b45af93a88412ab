import minifyTemplates from '@lit-labs/rollup-plugin-minify-html-literals';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import typescript from '@rollup/plugin-typescript';
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { allElements, readFeatures } from './src/build/features.mjs';
import { generate } from './src/build/generate.mjs';
import { internalNames } from './src/build/internal-names.mjs';
import { minifier } from './src/build/minifier.mjs';
import { scriptParts } from './src/build/script-parts.mjs';
import { transpile } from './src/build/transpile.mjs';
import { packWordPress, WORDPRESS_SCRIPTS } from './src/build/wordpress-zip.mjs';

const languages = readdirSync('src/locales').map((file) => file.replace('.ts', ''));
const isLit = (id) => /^lit($|\/)/.test(id);

const features = readFeatures();
const PARTS_FILE = 'dist/script-parts.json';

generate();
rmSync('dist', { recursive: true, force: true });

const modules = {
  input: {
    index: 'src/index.ts',
    base: 'src/base.ts',
    extras: 'src/extras/index.ts',
    ...Object.fromEntries(features.map(({ name }) => [`features/${name}`, `src/generated/entries/${name}.ts`])),
    'chunks/script-for-forms': 'src/server/script/index.ts',
    server: 'src/server/index.ts',
    render: 'src/render/index.ts',
    cli: 'src/cli/main.ts',
    'chunks/import-locales': 'src/cli/import-locales.ts',
    ...Object.fromEntries(WORDPRESS_SCRIPTS.map((name) => [`wordpress/${name}`, `src/wordpress/scripts/${name}.ts`])),
    ...Object.fromEntries(['react', 'vue', 'angular'].map((name) => [name, `src/frameworks/${name}.ts`])),
    ...Object.fromEntries(languages.map((lang) => [`locales/${lang}`, `src/locales/${lang}.ts`])),
  },
  external: (id) => isLit(id) || /^(node:|@angular\/|(parse5|react|perfect-freehand)$)/.test(id),
  output: {
    dir: 'dist',
    sourcemap: true,
    chunkFileNames: 'chunks/[name].js',
    hoistTransitiveImports: false,
    banner: ({ name, isEntry }) => (isEntry && { cli: '#!/usr/bin/env node', react: "'use client';" }[name]) || '',
  },
  plugins: [
    typescript({
      noEmit: false,
      noEmitOnError: true,
      outDir: 'dist',
      sourceMap: true,
      inlineSources: true,
      declaration: true,
      declarationDir: 'dist/types',
    }),
    minifyTemplates(),
    {
      name: 'stylesheet',
      async writeBundle() {
        const { renderForm } = await import(pathToFileURL('dist/render.js'));
        writeFileSync(
          'dist/hungryform.css',
          /<style[^>]*>([^]*)<\/style>/.exec(await renderForm('<hf-form></hf-form>'))[1],
        );
      },
    },
    {
      name: 'selector for Angular',
      writeBundle() {
        const tags = allElements().flatMap(({ tag, isField }) => (isField ? tag : []));
        for (const file of ['dist/angular.js', 'dist/types/frameworks/angular.d.ts'])
          writeFileSync(file, readFileSync(file, 'utf8').replaceAll('{{fields}}', tags.join()));
      },
    },
    {
      name: 'features for the command',
      writeBundle() {
        const listed = features.map(({ name, about, needs, isExtra, isNotInWhole }) => ({
          name,
          about,
          needs,
          isExtra,
          isNotInWhole,
        }));
        writeFileSync(PARTS_FILE, JSON.stringify({ features: listed }));
      },
    },
    { name: 'executable', writeBundle: () => chmodSync('dist/cli.js', 0o755) },
  ],
};

let program;
let shortened;

/** Its options are made once TypeScript has run, whose types say which names are internal. */
const minifyOptions = () => ({
  compress: { passes: 2, inline: 1 },
  mangle: {
    properties: { builtins: true, regex: new RegExp(`^(${(shortened ??= internalNames(program)).join('|')})$`) },
  },
});

const scriptTag = {
  input: 'src/script-tag.ts',
  output: {
    file: 'dist/hungryform.min.js',
    indent: false,
    format: 'iife',
    sourcemap: true,
    // A second copy of the script leaves the first in charge, since its classes are the registered ones.
    intro: 'if (globalThis.HungryForm?.HfField) return;',
  },
  plugins: [
    nodeResolve({ browser: true }),
    typescript({
      noEmit: false,
      outDir: 'dist',
      sourceMap: true,
      inlineSources: true,
      transformers: (given) => ((program = given), {}),
    }),
    minifyTemplates(),
    scriptParts({
      file: PARTS_FILE,
      key: 'withWording',
      leanKey: 'script',
      leftOut: features.flatMap(({ name, isNotInWhole }) => (isNotInWhole ? name : [])),
      optionsOf: minifyOptions,
    }),
  ],
};

const extrasScriptTag = {
  input: 'src/extras/script-tag.ts',
  external: ['hungryform'],
  output: {
    file: 'dist/hungryform-extras.min.js',
    indent: false,
    format: 'iife',
    sourcemap: true,
    globals: { hungryform: 'HungryForm' },
    // Its classes extend the first script's, which may come later.
    banner: "customElements.whenDefined('hf-form').then(() => {",
    footer: '});',
  },
  plugins: [
    {
      name: 'first script',
      resolveId: (id) => (id.endsWith('/public.js') ? { id: 'hungryform', external: true } : null),
    },
    transpile(),
    nodeResolve({ browser: true }),
    minifyTemplates(),
    scriptParts({ file: PARTS_FILE, key: 'extras' }),
  ],
};

const localeScripts = languages.map((lang) => ({
  input: `dist/locales/${lang}.js`,
  output: { file: `dist/locales/${lang}.min.js`, format: 'iife' },
  plugins: [minifier()],
}));

// The zip holds what all the others have built.
localeScripts.at(-1).plugins.push({ name: 'wordpress', closeBundle: () => packWordPress(languages) });

export default [modules, scriptTag, extrasScriptTag, ...localeScripts];
