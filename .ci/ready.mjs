// Installs and builds whatever is missing or out of date, so that `npm start` and `npm test` each work on a fresh clone.
import { execSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const run = (command) => execSync(command, { stdio: 'inherit' });

if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')) {
  run('npm ci --include=dev --ignore-scripts --no-audit --no-fund');
}

const filesIn = (folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file));
const isOlder = (output, inputs) => changedAt(output) < Math.max(...inputs.map(changedAt));

const configs = ['rollup.config.mjs', 'custom-elements-manifest.config.mjs', 'tsconfig.json', 'package-lock.json'];
if (isOlder('dist/custom-elements.json', [...filesIn('src'), ...configs])) run('npm run build');

const demoInputs = [
  'dist/custom-elements.json',
  'demo/rollup.config.mjs',
  'demo/markup.js',
  ...filesIn('demo/playground'),
];
if (isOlder('demo/vendor/playground.js', demoInputs)) run('npm run build:demo');
