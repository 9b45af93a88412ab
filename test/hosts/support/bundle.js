// Builds an app with its framework's own compiler, for development, since that warns of what goes wrong.
import linker from '@angular/compiler-cli/linker/babel';
import { transformAsync } from '@babel/core';
import solid from 'babel-preset-solid';
import { build } from 'esbuild';
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { compile } from 'svelte/compiler';
import { put } from './manual.js';

const HOSTS = resolve('test/hosts');

const loader = (filter, transform) => ({
  name: String(filter),
  setup: ({ onLoad }) =>
    onLoad({ filter }, async ({ path }) => ({ contents: await transform(readFileSync(path, 'utf8'), path) })),
});
const babel = (options) => async (source, filename) =>
  (await transformAsync(source, { filename, compact: true, configFile: false, ...options })).code;

/** With `isLibraryApart` the library is left out, for the page to load by its script tag. */
export async function bundle(contents, { isForServer = false, isLibraryApart = false, jsxImportSource } = {}) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: HOSTS, loader: 'jsx' },
    bundle: true,
    write: false,
    logLevel: 'error',
    platform: isForServer ? 'node' : 'browser',
    jsx: 'automatic',
    tsconfigRaw: { compilerOptions: { jsxImportSource } },
    alias: isForServer ? {} : { vue: `${HOSTS}/node_modules/vue/dist/vue.esm-bundler.js` },
    define: {
      'process.env.NODE_ENV': '"development"',
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true',
    },
    plugins: [
      loader(
        /\.svelte$/,
        (source, filename) =>
          compile(source, { filename, dev: !isForServer, generate: isForServer ? 'server' : 'client' }).js.code,
      ),
      loader(/solid\.jsx$/, babel({ presets: [solid] })),
      loader(/@angular.*\.mjs$|dist.angular\.js$/, babel({ plugins: [linker] })),
      ...(isLibraryApart ? [loader(/hungryform.dist.index\.js$/, () => '')] : []),
    ],
  });
  return outputFiles[0].text;
}

/** Compiles ahead of time, with strict templates, and gives the path of the result. */
export function compileAngular(file) {
  const name = basename(file, '.ts');
  const config = put(
    `${name}/tsconfig.json`,
    JSON.stringify({
      files: [put(`${name}/app.ts`, readFileSync(file))],
      compilerOptions: { strict: true, target: 'es2022', module: 'preserve', experimentalDecorators: true, types: [] },
      angularCompilerOptions: { strictTemplates: true },
    }),
  );
  const ngc = `${HOSTS}/node_modules/@angular/compiler-cli/bundles/src/bin/ngc.js`;
  const { status, stderr } = spawnSync(process.execPath, [ngc, '-p', config], { encoding: 'utf8' });
  assert.deepEqual([stderr, status], ['', 0]);
  return config.replace('tsconfig.json', 'app.js');
}
