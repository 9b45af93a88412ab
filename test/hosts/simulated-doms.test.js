import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { it } from 'node:test';
import { example, put } from './support/manual.js';

put('example.js', example('Your own tests'));
put('example.spec.js', `import { it } from 'vitest'; it("is the manual's example", () => import('./example.js'));`);

for (const environment of ['jsdom', 'happy-dom']) {
  it(`a form works in ${environment} with no shim`, () => {
    const args = [
      'node_modules/vitest/vitest.mjs',
      'run',
      '--environment',
      environment,
      '--testTimeout',
      '60000',
      '.spec.js',
    ];
    const env = { ...process.env, NO_COLOR: '1' };
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: 'test/hosts', encoding: 'utf8', env });
    assert.equal(status, 0, stdout + stderr);
    assert.match(stdout, /Tests +3 passed/);
    assert.doesNotMatch(stdout + stderr, /not implemented/i);
  });
}
