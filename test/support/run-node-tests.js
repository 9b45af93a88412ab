// Runs the tests in these folders of test/, two files at a time. Node 20 takes no glob, and later versions take no folder.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';

const files = process.argv.slice(2).flatMap((folder) =>
  readdirSync(`test/${folder}`)
    .filter((name) => name.endsWith('.test.js'))
    .map((name) => `test/${folder}/${name}`),
);
if (files.length === 0) throw new Error('Name a folder of test/ that has tests');
const { status } = spawnSync(process.execPath, ['--test', '--test-concurrency=2', '--test-reporter=spec', ...files], {
  stdio: 'inherit',
});
process.exit(status ?? 1);
