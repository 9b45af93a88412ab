import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { loadForm } from 'hungryform/server';

describe('any() and all() over a repeat that comes later', () => {
  const ROWS = '<hf-repeat name="r" min="3"><hf-text-field name="x"></hf-text-field></hf-repeat>';

  for (const [expression, expected] of [
    ['all(r, row() lt 3)', false],
    ['any(r, row() = 3)', true],
    ['any(r, limit gt 1)', true],
  ])
    it(`${expression} sees the rows, though it names none of their fields`, async () => {
      const output = `<hf-output name="holds" expression="${expression}"></hf-output>`;
      const { values } = await loadForm(`<hf-form params='{"limit":2}'>${output}${ROWS}</hf-form>`).validate({});
      assert.equal(values.holds, expected);
    });
});
