// Node 20 takes no glob, and later versions take no folder.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';

const files = ['test/server', 'test/e2e'].flatMap((folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.test.js'))
    .map((name) => `${folder}/${name}`),
);
const { status } = spawnSync(process.execPath, ['--test', '--test-concurrency=1', '--test-reporter=spec', ...files], {
  stdio: 'inherit',
});
process.exit(status ?? 1);
