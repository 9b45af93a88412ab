// Run in a process of its own for each time zone. Fails with a counterexample.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { DateTime } from 'luxon';
import { loadForm } from 'hungryform/server';

const EXPRESSIONS = {
  between: 'b - a',
  later: 'a + n',
  earlier: 'a - n',
  months: "add(a, n, 'months')",
  years: "add(a, mod(n, 99), 'years')",
  parts: "concat(year(a), ' ', month(a), ' ', day(a), ' ', weekday(a))",
};
const form =
  loadForm(`<hf-form><hf-date-field name="a"></hf-date-field><hf-date-field name="b"></hf-date-field><hf-number-field name="n"></hf-number-field>
  ${Object.entries(EXPRESSIONS)
    .map(([name, expression]) => `<hf-output name="${name}" expression="${expression}"></hf-output>`)
    .join('')}</hf-form>`);

// The ends of months are where calendars differ, and the last two days are ones that some clocks skipped or changed on.
const day = fc.oneof(
  fc
    .tuple(
      fc.integer({ min: 1800, max: 2400 }),
      fc.integer({ min: 1, max: 12 }),
      fc.constantFrom(1, 15, 28, 29, 30, 31),
    )
    .map((parts) => DateTime.utc(...parts))
    .filter(({ isValid }) => isValid),
  fc.constantFrom(DateTime.utc(2011, 12, 30), DateTime.utc(2018, 11, 4)),
);

await fc.assert(
  fc.asyncProperty(day, day, fc.integer({ min: -4000, max: 4000 }), async (a, b, n) => {
    const given = { a: a.toISODate(), b: b.toISODate(), n };
    assert.deepEqual((await form.validate(given)).values, {
      ...given,
      between: b.diff(a, 'days').days + 0,
      later: a.plus({ days: n }).toISODate(),
      earlier: a.minus({ days: n }).toISODate(),
      months: a.plus({ months: n }).toISODate(),
      years: a.plus({ years: ((n % 99) + 99) % 99 }).toISODate(),
      parts: `${a.year} ${a.month} ${a.day} ${a.weekday}`,
    });
  }),
  { seed: 12, numRuns: 1500 },
);
