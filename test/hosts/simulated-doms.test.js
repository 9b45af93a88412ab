import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { it } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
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

it("the script works in jsdom's own window, as Jest gives it to a test", async () => {
  const { JSDOM, VirtualConsole } = createRequire(resolve('test/hosts/index.js'))('jsdom');
  const errors = [];
  const { window } = new JSDOM(
    `<hf-form name="f" persist="local" history><hf-text-field name="a" required></hf-text-field>
    <hf-combobox name="b" options="x,y" value="y"></hf-combobox></hf-form>`,
    {
      url: 'http://localhost/',
      runScripts: 'outside-only',
      virtualConsole: new VirtualConsole().on('jsdomError', (error) => errors.push(error)),
    },
  );
  for (const script of ['hungryform', 'hungryform-extras']) window.eval(readFileSync(`dist/${script}.min.js`, 'utf8'));
  await pause(200);
  const form = window.document.querySelector('hf-form');
  let sent;
  form.addEventListener('hf-submit', ({ detail }) => (sent = [...detail.formData].join(' ')));
  assert.equal(await form.submit(), false);
  Object.assign(form.querySelector('input'), { value: 'é' }).dispatchEvent(new window.Event('input'));
  await form.submit();
  assert.deepEqual([sent, form.querySelector('[role=combobox]').value, errors], ['a,é b,y', 'y', []]);
  window.close();
});
