import assert from 'node:assert/strict';
import { it } from 'node:test';
import { inspect, isDeepStrictEqual } from 'node:util';
import { openDriver, WAYS } from '../support/generator/driver.js';
import { isReplay, seedsOf } from '../support/generator/seeds.js';

const seeds = seedsOf(8);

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
