// Installs and builds whatever is missing or out of date, so that `npm start` and `npm test` each work on a fresh clone.
import { execSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const run = (command) => execSync(command, { stdio: 'inherit' });

if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')) {
  run('npm ci --include=dev --ignore-scripts --no-audit --no-fund');
}

const sources = readdirSync('src', { recursive: true }).map((file) => join('src', file));
const inputs = [...sources, 'rollup.config.mjs', 'tsconfig.json', 'package-lock.json'];
if (changedAt('dist/hungryform.min.js') < Math.max(...inputs.map(changedAt))) run('npm run build');
