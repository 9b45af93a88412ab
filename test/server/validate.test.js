import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import fc from 'fast-check';
import { defineRule, loadForm } from 'hungryform/server';
import 'hungryform/locales/de';

const MARKUP = `<form><input type="hidden" name="csrf"><hf-form>
  <hf-page name="you">
    <hf-text-field name="email" type="email" required submit-as="EMAIL"></hf-text-field>
    <hf-group name="likes"><hf-checkbox-group name="tags" options="a,b"></hf-checkbox-group><hf-checkbox-field name="news" checked></hf-checkbox-field></hf-group>
  </hf-page>
  <hf-page name="cart">
    <hf-repeat name="items" max="3"><hf-number-field name="price" required></hf-number-field></hf-repeat>
    <hf-output name="total" expression="sum(items.price)"></hf-output>
  </hf-page></hf-form></form>`;
const form = loadForm(MARKUP);
const QUERY = 'EMAIL=a%40b.c&you_likes_tags[]=b&you_likes_tags[]=a&cart_items_1_price=1.5&cart_items_2_price=2&csrf=t';
const VALUES = {
  you_email: 'a@b.c',
  you_likes_tags: ['a', 'b'],
  you_likes_news: true,
  cart_items_1_price: 1.5,
  cart_items_2_price: 2,
  cart_total: 3.5,
};
const NESTED = {
  you: { email: 'a@b.c', likes: { tags: ['a', 'b'], news: true } },
  cart: { items: [{ price: 1.5 }, { price: 2 }], total: 3.5 },
};

const post = (body, headers) => new Request('http://localhost/', { method: 'POST', body, headers });
const rulesOf = ({ issues }) => Object.fromEntries(issues.map(({ name, rule }) => [name, rule]));
const formData = () =>
  [...new URLSearchParams(QUERY)].reduce((data, entry) => (data.append(...entry), data), new FormData());

describe('validate', () => {
  for (const [kind, input] of Object.entries({
    'a query string': () => `?${QUERY}`,
    URLSearchParams: () => new URLSearchParams(QUERY),
    FormData: formData,
    'a flat object': () => ({ ...VALUES, csrf: 't' }),
    'a nested object': () => ({ ...NESTED, csrf: 't' }),
    'a urlencoded request': () => post(new URLSearchParams(QUERY)),
    'a multipart request': () => post(formData()),
    'a JSON request': () =>
      post(JSON.stringify({ ...NESTED, csrf: 't' }), { 'content-type': 'Application/JSON; charset=utf-8' }),
    'a JSON request in UTF-16': () =>
      post(Buffer.from(`\ufeff${JSON.stringify({ ...VALUES, csrf: 't' })}`, 'utf16le'), {
        'content-type': 'application/json',
      }),
    'a GET request': () => new Request(`http://localhost/?${QUERY}`),
  })) {
    it(`reads ${kind}`, async () => {
      const { valid, values, errors, issues, unknown, nested } = await form.validate(input());
      assert.deepEqual(
        { valid, values, errors, issues, unknown, nested },
        { valid: true, values: VALUES, errors: {}, issues: [], unknown: ['csrf'], nested: NESTED },
      );
    });
  }

  it('lists the errors in source order, and in the tree', async () => {
    const result = await form.validate({ cart_items_1_price: 'x' });
    assert.deepEqual(result.issues, [
      { name: 'you_email', rule: 'required', message: 'This field is required' },
      { name: 'cart_items_1_price', rule: 'type', message: 'Enter a number, like 12.5' },
    ]);
    const { pages } = JSON.parse(JSON.stringify(result));
    assert.deepEqual(
      pages.map(({ name }) => name),
      ['you', 'cart'],
    );
    assert.equal(pages[1].elements[0].elements[0].elements[0].error, result.errors.cart_items_1_price);
  });

  it('reads every spelling of a boolean', async () => {
    const read = async (word) => (await form.validate({ you_likes_news: word })).values.you_likes_news;
    assert.deepEqual(await Promise.all('1 true t yes y on 0 false f no n off'.split(' ').map(read)), [
      ...Array(6).fill(true),
      ...Array(6).fill(false),
    ]);
  });

  it('checks only the page asked for', async () => {
    assert.deepEqual(rulesOf(await form.validate({}, { page: 'cart' })), { cart_items_1_price: 'required' });
    assert.match((await form.validate({}, { page: 'nope' })).errors[''], /no page "nope"/);
  });

  it('rejects unknown keys on request, but not the plain inputs of the markup', async () => {
    assert.deepEqual(rulesOf(await form.validate({ ...VALUES, csrf: 't', you: { age: 3 } }, { unknown: 'reject' })), {
      you_age: 'unknown',
    });
  });

  it("speaks the markup's language, or the one asked for", async () => {
    const german = loadForm(`<html lang="de-AT">${MARKUP}`);
    const [inMarkup, asked, unknown] = await Promise.all(
      [undefined, 'en', 'x_!'].map((lang) => german.validate({ cart_items_1_price: 'x' }, { lang })),
    );
    assert.match(inMarkup.errors.cart_items_1_price, /Zahl.*12,5/);
    assert.deepEqual(
      [asked.errors.you_email, unknown.errors.you_email],
      ['This field is required', 'This field is required'],
    );
  });

  it('takes today as text or as a date', async () => {
    const dated = loadForm('<hf-form><hf-date-field name="d" max="today"></hf-date-field></hf-form>');
    assert.equal((await dated.validate('d=2020-01-02', { today: '2020-01-01' })).valid, false);
    assert.equal((await dated.validate('d=2020-01-02', { today: new Date(2020, 0, 2, 0, 1) })).valid, true);
    await assert.rejects(dated.validate('', { today: '2.1.2020' }), /today must be/);
  });

  it('overrides params key by key, for one call only', async () => {
    const priced = loadForm(
      `<hf-form params='{"a":1,"b":2}'><hf-output name="o" expression="a + b + c"></hf-output></hf-form>`,
      { params: { b: 20, c: null } },
    );
    assert.equal((await priced.validate({}, { params: { c: 300 } })).values.o, 321);
    assert.equal((await priced.validate({})).values.o, null);
  });

  it('runs the hooks around each check', async () => {
    const seen = [];
    const hooked = loadForm(MARKUP, {
      before: async ({ mail }) => ({ ...VALUES, you_email: mail }),
      after: (result, { lang }) => void seen.push([result.valid, result.values.you_email, lang]),
    });
    await hooked.validate('mail=x@y', { lang: 'de' });
    await hooked.validate(post('x'));
    assert.deepEqual(seen, [
      [true, 'x@y', 'de'],
      [false, undefined, undefined],
    ]);
  });

  it('keeps concurrent checks apart, async rules included', async () => {
    defineRule('free', async ({ value, values }) => {
      await pause(Number(value) % 7);
      return values.n % 2 ? `${values.n} is taken` : undefined;
    });
    const slow = loadForm('<hf-form><hf-number-field name="n" free></hf-number-field></hf-form>');
    const results = await Promise.all(Array.from({ length: 50 }, (_, n) => slow.validate({ n })));
    assert.deepEqual(
      results.map(({ errors }) => errors.n),
      results.map((_, n) => (n % 2 ? `${n} is taken` : undefined)),
    );
    assert.ok(Object.isFrozen(slow));
  });

  it('gives results that share nothing', async () => {
    const shared = loadForm('<hf-form><hf-checkbox-group name="a" options="x"></hf-checkbox-group></hf-form>');
    (await shared.validate({})).values.a.push('x');
    assert.deepEqual((await shared.validate({})).values.a, []);
  });

  it('reports a rule that throws as an error of its field', async (test) => {
    const logged = test.mock.method(console, 'error', () => {});
    defineRule('flaky', () => Promise.reject(new Error('down')));
    const result = await loadForm('<hf-form><hf-text-field name="a" flaky></hf-text-field></hf-form>').validate('a=1');
    assert.deepEqual(
      [result.errors, logged.mock.callCount()],
      [{ a: 'This answer could not be checked. Try again' }, 1],
    );
  });

  it('nests a group beside a field of its name, and reads that back', async () => {
    const twins = loadForm(
      '<hf-form><hf-checkbox-field name="dog"></hf-checkbox-field><hf-group name="dog"><hf-text-field name="constructor"></hf-text-field></hf-group></hf-form>',
    );
    const { nested, values } = await twins.validate('dog=1&dog_constructor=Rex');
    assert.deepEqual([nested, (await twins.validate(nested)).values], [{ dog: true, dog_constructor: 'Rex' }, values]);
  });

  it('is a Standard Schema', async () => {
    const { version, vendor, validate } = form['~standard'];
    assert.deepEqual([version, vendor, await validate(NESTED)], [1, 'hungryform', { value: VALUES }]);
    assert.deepEqual(await validate({ ...VALUES, you_email: '' }), {
      issues: [{ message: 'This field is required', path: ['you_email'] }],
    });
  });
});

describe('a tampered post', () => {
  const guarded = loadForm(
    `<hf-form>
      <hf-text-field name="role" value="user" readonly></hf-text-field><hf-text-field name="off" value="x" disabled></hf-text-field>
      <hf-text-field name="admin" dependency="plan = 'staff'"></hf-text-field><hf-text-field name="never" visible="false"></hf-text-field>
      <hf-output name="fee" expression="10"></hf-output><hf-hidden-field name="locked" value="1" readonly></hf-hidden-field>
      <hf-select-field name="seat"><option>std</option><option disabled>sold</option><option dependency="admin">vip</option></hf-select-field>
      <hf-repeat name="fixed" readonly><hf-text-field name="a" value="a"></hf-text-field></hf-repeat>
      <hf-repeat name="counted" count="1"><hf-text-field name="a" required></hf-text-field></hf-repeat>
      <hf-repeat name="least" min="1"><hf-text-field name="a" required></hf-text-field></hf-repeat>
      <hf-text-field name="proof" required dependency='{"and":[{"ne":["plan","free"]},{"ne":["role","admin"]},{"eq":["fee",10]},{"not":{"set":"never"}}]}'></hf-text-field>
    </hf-form>`,
    { params: { plan: 'paid' } },
  );

  it('can neither set what the person could not, nor switch a rule off', async () => {
    const honest = await guarded.validate({});
    assert.deepEqual(rulesOf(honest), { counted_1_a: 'required', least_1_a: 'required', proof: 'required' });
    const names =
      'role off admin never fee locked plan params free staff fixed fixed_1_a fixed_2_a counted counted_2_a required visible proof_required __proto__ constructor'.split(
        ' ',
      );
    const key = fc.tuple(fc.constantFrom(...names), fc.constantFrom('', '[]')).map((parts) => parts.join(''));
    const value = fc.oneof(
      fc.constantFrom('admin', 'staff', 'free', 'paid', '0', 'false', '', 0, null, false),
      fc.jsonValue({ maxDepth: 2 }),
    );
    const extras = fc.record({ seat: fc.constantFrom('sold', 'vip', ''), least: fc.constantFrom(0, '', null, []) });
    await fc.assert(
      fc.asyncProperty(fc.array(fc.tuple(key, value), { maxLength: 12 }), extras, async (entries, more) => {
        const result = await guarded.validate({ ...Object.fromEntries(entries), ...more });
        assert.deepEqual(result.values, honest.values);
        assert.deepEqual(rulesOf(result), { ...rulesOf(result), ...rulesOf(honest) });
      }),
      { seed: 5, numRuns: 1000 },
    );
    assert.deepEqual(Object.keys(Object.prototype), []);
  });

  for (const [what, input, rules] of [
    ['a repeated key', 'EMAIL=a@b&EMAIL=c@d', { you_email: 'type' }],
    ['one field under two keys', 'EMAIL=a@b&you_email=c@d', { you_email: 'type' }],
    ['an object for a value', { you_email: { toString: 'a@b' } }, { you_email: 'type' }],
    ['a file for text', { you_email: new File([''], 'a@b') }, { you_email: 'type' }],
    ['row 999999999', 'EMAIL=a@b&cart_items_999999999_price=1', { cart_items: 'limit' }],
    ['a row count above max', 'EMAIL=a@b&cart_items=4', { cart_items: 'limit' }],
    ['a row count that is none', 'EMAIL=a@b&cart_items=-1', { cart_items: 'type' }],
    ['a row that is no object', { you_email: 'a@b', cart_items: [7] }, { cart_items: 'type' }],
  ]) {
    it(`fails with ${what}`, async () => {
      const found = rulesOf(await form.validate(input));
      delete found.cart_items_1_price;
      assert.deepEqual(found, rules);
    });
  }

  it('lists __proto__ as an unknown key, and pollutes nothing', async () => {
    for (const input of ['__proto__=x', JSON.parse('{"__proto__":{"you_email":"a@b"}}')]) {
      const result = await form.validate(input, { unknown: 'reject' });
      assert.deepEqual(
        [result.unknown, result.values.you_email, Object.hasOwn(result.errors, '__proto__')],
        [['__proto__'], '', true],
      );
    }
  });
});
