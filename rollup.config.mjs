import minifyTemplates from '@lit-labs/rollup-plugin-minify-html-literals';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import { chmodSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { internalNames } from './src/build/internal-names.mjs';
import { packWordPress, WORDPRESS_SCRIPTS } from './src/build/wordpress-zip.mjs';

const languages = readdirSync('src/locales').map((file) => file.replace('.ts', ''));
const isLit = (id) => /^lit($|\/)/.test(id);

rmSync('dist', { recursive: true, force: true });

const modules = {
  input: {
    index: 'src/index.ts',
    server: 'src/server/index.ts',
    render: 'src/render/index.ts',
    cli: 'src/cli/main.ts',
    'chunks/import-locales': 'src/cli/import-locales.ts',
    ...Object.fromEntries(WORDPRESS_SCRIPTS.map((name) => [`wordpress/${name}`, `src/wordpress/scripts/${name}.ts`])),
    ...Object.fromEntries(['react', 'vue', 'angular'].map((name) => [name, `src/frameworks/${name}.ts`])),
    ...Object.fromEntries(languages.map((lang) => [`locales/${lang}`, `src/locales/${lang}.ts`])),
  },
  external: (id) => isLit(id) || /^(node:|@angular\/|(parse5|react)$)/.test(id),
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
    { name: 'executable', writeBundle: () => chmodSync('dist/cli.js', 0o755) },
  ],
};

let program;

/** Runs once TypeScript has, whose types say which names are internal. */
const minify = {
  name: 'minify',
  renderChunk: (...chunk) =>
    terser({
      ecma: 2022,
      compress: { passes: 3 },
      mangle: { properties: { builtins: true, regex: new RegExp(`^(${internalNames(program).join('|')})$`) } },
      // ASCII only, so that it also runs on a page in a legacy encoding.
      // The comment has V8 compile all of it while it downloads, and not function by function as the form starts.
      format: { ascii_only: true, preamble: '//# allFunctionsCalledOnLoad' },
    }).renderChunk(...chunk),
};

const scriptTag = {
  input: 'src/script-tag.ts',
  output: {
    file: 'dist/hungryform.min.js',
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
    minify,
  ],
};

const localeScripts = languages.map((lang) => ({
  input: `dist/locales/${lang}.js`,
  output: { file: `dist/locales/${lang}.min.js`, format: 'iife' },
  plugins: [terser({ ecma: 2022, format: { ascii_only: true }, maxWorkers: 1 })],
}));

// The zip holds what all the others have built.
localeScripts.at(-1).plugins.push({ name: 'wordpress', closeBundle: () => packWordPress(languages) });

export default [modules, scriptTag, ...localeScripts];
