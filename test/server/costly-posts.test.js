import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { it } from 'node:test';
import { defineFunction, loadForm } from 'hungryform/server';

// How long these take is the benchmark's business: npm run bench -- server.
it('costly posts get a verdict, or a named refusal, in a heap of 256 MB', () => {
  const script = `import { loadForm } from 'hungryform/server'; import { COSTLY_POSTS } from './test/support/costly-posts.js';
    const verdicts = {};
    for (const [name, make] of Object.entries(COSTLY_POSTS)) for (const { markup, post } of [make(1000), make(4000)]) {
      const [issue] = (await loadForm('<hf-form>' + markup + '</hf-form>').validate(post)).issues;
      (verdicts[name] ??= []).push(issue?.rule === 'limit' ? issue.message.match(/[\\d,]{4,}/)[0] : (issue?.rule ?? 'valid'));
    }
    console.log(JSON.stringify(verdicts));`;
  const { stdout, stderr } = spawnSync(
    process.execPath,
    ['--max-old-space-size=256', '--input-type=module', '-e', script],
    { encoding: 'utf8' },
  );
  assert.equal(stderr, '');
  assert.deepEqual(JSON.parse(stdout), {
    'combining marks in a choice': ['type', 'type'],
    'combining marks under normalize': ['valid', 'valid'],
    'combining marks in a host': ['type', 'type'],
    'a share of a sum in each row': ['valid', 'valid'],
    'a sum of unlike fractions': ['valid', 'valid'],
    'a search of all rows in each row': ['valid', '5,000,000'],
    'a long answer in each row': ['5,000,000', '5,000,000'],
    'nested repeats of 100 fields': ['required', '100,000'],
  });
});

it('what all rows share is worked out once', async () => {
  let calls = 0;
  defineFunction('total', (list) => (calls++, list.length));
  const form = loadForm(
    '<hf-form><hf-repeat name="r"><hf-number-field name="p" value="1"></hf-number-field><hf-output name="o" expression="p / total(r.p)"></hf-output></hf-repeat></hf-form>',
  );
  calls = 0;
  assert.deepEqual([(await form.validate('r=100')).values.r_100_o, calls], [0.01, 1]);
});

it('raising the limit on keys raises those on elements and steps', async () => {
  const form = loadForm(
    `<hf-form><hf-repeat name="r" max="99999">${'<hf-html></hf-html>'.repeat(9)}</hf-repeat></hf-form>`,
  );
  const verdicts = [undefined, { keys: 40_000 }, { keys: 40_000, elements: 9 }].map(
    async (limits) => (await form.validate('r=15000', { limits })).valid,
  );
  assert.deepEqual(await Promise.all(verdicts), [false, true, false]);
});
