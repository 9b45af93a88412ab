import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { loadForm } from 'hungryform/server';

for (const file of ['dependencies', 'fields', 'everyday']) {
  describe(`${file} case`, () => {
    for (const { name, markup, params, answers, values, hidden, errors } of JSON.parse(
      readFileSync(`test/cases/${file}.json`, 'utf8'),
    )) {
      it(name, async () => {
        const result = await loadForm(markup).validate(answers, { params });
        assert.deepEqual(Object.fromEntries(result.issues.map((issue) => [issue.name, issue.rule])), errors);
        assert.deepEqual(result.values, { ...result.values, ...values });
        assert.deepEqual(
          hidden.filter((key) => key in result.values),
          [],
        );
      });
    }
  });
}
