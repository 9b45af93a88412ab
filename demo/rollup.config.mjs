// Fills demo/vendor/, so that the folder works alone on any static host. Run from the top of the project, after its build.
import json from '@rollup/plugin-json';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { minifier } from '../src/build/minifier.mjs';

const COPIES = {
  'dist/hungryform.min.js': 'hungryform.min.js',
  'dist/hungryform.min.js.map': 'hungryform.min.js.map',
  'dist/hungryform-extras.min.js': 'hungryform-extras.min.js',
  'dist/hungryform-extras.min.js.map': 'hungryform-extras.min.js.map',
  'dist/script-parts.json': 'script-parts.json',
  'dist/locales/ar.min.js': 'locales/ar.min.js',
  'node_modules/bootstrap/dist/css/bootstrap.min.css': 'bootstrap.min.css',
};

function copy() {
  for (const [from, to] of Object.entries(COPIES)) cpSync(from, `demo/vendor/${to}`);
  const scripts = readdirSync('dist/locales').filter((file) => file.endsWith('.min.js'));
  const byLanguage = scripts.map((file) => [file.split('.')[0], readFileSync(`dist/locales/${file}`, 'utf8')]);
  writeFileSync('demo/vendor/locales.json', JSON.stringify(Object.fromEntries(byLanguage)));
}

export default {
  input: 'demo/playground/main.js',
  output: { file: 'demo/vendor/playground.js' },
  plugins: [
    nodeResolve({ browser: true }),
    json(),
    minifier(() => ({ compress: false })),
    { name: 'copy', writeBundle: copy },
  ],
};
