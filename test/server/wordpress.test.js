import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { loadForm } from 'hungryform/server';
import { demoMarkup } from '../support/demo-markup.js';

const fixture = (name) => readFileSync(`test/wordpress/${name}.html`);
const POST =
  'third_occupation=x&item_1_seeds=kale&item_2_packets=0&loan_purpose=vehicle&loan_amount=1025&you_joint=1&money_work=self';

describe('markup that has been through WordPress', () => {
  for (const name of ['job-history-in-div', 'order-in-div', 'job-history-with-plugin', 'application-with-plugin']) {
    it(`${name} is the form that it was`, async () => {
      const [filtered, original] = [fixture(name), demoMarkup(name.replace(/-(in|with)-.*/, ''))].map((markup) =>
        loadForm(markup),
      );
      assert.deepEqual(filtered.warnings, []);
      assert.deepEqual((await filtered.validate(POST)).toJSON(), (await original.validate(POST)).toJSON());
    });
  }

  it('says so when wpautop has cut a field off from its form', () => {
    assert.match(
      loadForm(fixture('job-history-bare')).warnings.join(),
      /name="history">: outside any <hf-form>.*stray <p>/,
    );
  });

  it('has an allow-list with every element and attribute', () => {
    const words = new Set(readFileSync('docs/examples/allow-hungryform.php', 'utf8').match(/[\w-]+/g));
    const { tags } = JSON.parse(readFileSync('dist/vscode.html-custom-data.json', 'utf8'));
    const needed = tags.flatMap(({ name, attributes }) => [name.slice(3), ...attributes.map((each) => each.name)]);
    assert.ok(needed.length > 300);
    assert.deepEqual(
      needed.filter((word) => !words.has(word)),
      [],
    );
  });
});
