import assert from 'node:assert/strict';
import { it } from 'node:test';
import { inspect, isDeepStrictEqual } from 'node:util';
import { loadForm } from 'hungryform/server';
import { openDriver, WAYS } from '../support/generator/driver.js';
import { generate } from '../support/generator/generate.js';
import { postOf } from '../support/generator/post.js';
import { askedSeeds, isReplay } from '../support/generator/seeds.js';

/** So few forms could all have one verdict by chance, so these are three that look like having each. */
async function quickSeeds() {
  const [valid, invalid] = [[], []];
  for (let seed = 1; valid.length < 3 || invalid.length < 3; seed++) {
    const form = generate(seed);
    if (form.uses.size < 25) continue;
    if ((await loadForm(form.page).validate(postOf(form))).valid) valid.push(seed);
    else if (!form.habits.corrects) invalid.push(seed);
  }
  return [...valid.slice(0, 3), ...invalid.slice(0, 3)];
}

const seeds = askedSeeds ?? (await quickSeeds());

const report = (form, visits, ways) =>
  [
    `SEED=${form.seed} at /form?${form.query}`,
    form.page,
    ...ways.map(
      (way) => `${way}: ${inspect(visits[way].result, { depth: null })}\n  ${visits[way].diary.join('\n  ')}`,
    ),
  ].join('\n\n');

it('the script, no script, a late script, a reload and a second send give the same values and verdict', async (test) => {
  const { visitEveryWay } = await openDriver(test);
  const verdicts = [];
  for (const seed of seeds)
    await test.test(`form ${seed}`, async () => {
      const { form, visits } = await visitEveryWay(seed);
      const { result } = visits.script;
      verdicts.push(result.valid);
      const others = WAYS.filter((way) => !isDeepStrictEqual(visits[way].result, result));
      const message = report(form, visits, ['script', ...others]);
      assert.deepEqual([result.failure, result.noise, result.sends ?? 1, others], [undefined, [], 1, []], message);
      for (const way of ['late script', 'reload', "server's error"])
        assert.ok(visits[way].wasInterrupted, `${way} did not happen\n\n${report(form, visits, [way])}`);
    });

  const [valid, invalid] = [true, false].map((verdict) => verdicts.filter((each) => each === verdict).length);
  test.diagnostic(`${valid} forms were sent, and ${invalid} were refused`);
  if (!isReplay) assert.ok(Math.min(valid, invalid) >= seeds.length / 5, `${valid} valid and ${invalid} invalid`);
});
