// Installs the hosts if they are missing or out of date, and the package among them as an app would have it.
import { execSync } from 'node:child_process';
import { cpSync, rmSync, statSync } from 'node:fs';

const changedAt = (path) => statSync(`test/hosts/${path}`, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json'))
  execSync('npm ci --ignore-scripts --no-audit --no-fund', { cwd: 'test/hosts', stdio: 'inherit' });

// A link would have the adapters look for their frameworks beside the library's own packages.
const installed = 'test/hosts/node_modules/hungryform';
for (const folder of [installed, 'test/hosts/built']) rmSync(folder, { recursive: true, force: true });
for (const part of ['package.json', 'dist']) cpSync(part, `${installed}/${part}`, { recursive: true });
