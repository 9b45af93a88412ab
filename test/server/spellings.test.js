import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { loadForm } from 'hungryform/server';

const formOf = (inner, attributes = '') => loadForm(`<hf-form ${attributes}>${inner}</hf-form>`);
const rulesOf = ({ issues }) => Object.fromEntries(issues.map(({ name, rule }) => [name, rule]));

describe('bracketed keys', () => {
  const INNER = `<hf-group name="user"><hf-number-field name="id"></hf-number-field></hf-group>
    <hf-text-field name="mail" submit-as="user[email]"></hf-text-field><hf-checkbox-group name="days" options="a,b" submit-as="when[days][]"></hf-checkbox-group>
    <hf-text-field name="own[key]"></hf-text-field>
    <hf-repeat name="r" min="0" max="3"><hf-checkbox-group name="tags" options="a,b"></hf-checkbox-group></hf-repeat>`;
  const VALUES = { user_id: 7, mail: 'm', days: ['a', 'b'], 'own[key]': 'k', r_1_tags: [], r_2_tags: ['a', 'b'] };
  const parsed = (rows, days = ['a', 'b']) => ({
    user: { id: '7', email: 'm' },
    when: { days },
    own: { key: 'k' },
    r: rows,
  });

  for (const style of ['', 'html', 'brackets']) {
    for (const [how, input] of Object.entries({
      raw: 'user[id]=7&user[email]=m&when[days][]=a&when[days][]=b&own[key]=k&r[0]=&r[1][tags][]=a&r[1][tags][]=b',
      'with numbered lists':
        'user[id]=7&user[email]=m&when[days][0]=a&when[days][1]=b&own[key]=k&r[1][tags][0]=a&r[1][tags][1]=b',
      'as arrays': parsed(['', { tags: ['a', 'b'] }]),
      'with null for an empty text': parsed([null, { tags: ['a', 'b'] }]),
      'as numbered objects': parsed({ 1: { tags: { 0: 'a', 1: 'b' } } }, { 0: 'a', 1: 'b' }),
    })) {
      it(`are read ${how}, with post-style="${style}"`, async () => {
        const before = JSON.stringify(input);
        const { values, errors } = await formOf(INNER, `post-style="${style}"`).validate(input, { unknown: 'reject' });
        assert.deepEqual([values, errors, JSON.stringify(input)], [VALUES, {}, before]);
      });
    }
  }

  it('pass no limit, pick no winner, and are listed if they name nothing', async () => {
    const form = formOf(INNER);
    for (const [input, rules] of [
      ['r[3][tags][]=a', { r: 'limit' }],
      [`r[${'9'.repeat(30)}]=`, { r: 'limit' }],
      [{ r: { 99: {} } }, { r: 'limit' }],
      ['user[id]=1&user_id=2', { user_id: 'type' }],
      [
        { user: { email: 'a', nope: 1 }, mail: 'b' },
        { mail: 'type', user_nope: 'unknown' },
      ],
      ['user[nope]=1&__proto__[x]=1', { 'user[nope]': 'unknown', '__proto__[x]': 'unknown' }],
    ])
      assert.deepEqual(rulesOf(await form.validate(input, { unknown: 'reject' })), rules);
  });
});

describe('what a post leaves out', () => {
  const INNER = `<hf-checkbox-field name="box" checked></hf-checkbox-field><hf-radio-group name="size" options="S" value="S"></hf-radio-group>
    <hf-checkbox-field name="fixed" checked readonly></hf-checkbox-field><hf-text-field name="text" value="t"></hf-text-field>
    <hf-repeat name="r" count="1"><hf-checkbox-group name="tags" options="a" value="a"></hf-checkbox-group></hf-repeat>`;

  for (const style of ['html', 'brackets']) {
    it(`is unanswered with post-style="${style}", if it is a box or choice`, async () =>
      assert.deepEqual((await formOf(INNER, `post-style="${style}"`).validate('')).values, {
        box: false,
        size: null,
        fixed: true,
        text: 't',
        r_1_tags: [],
      }));
  }

  it('includes the starting rows, in brackets', async () => {
    const form = formOf(
      '<hf-repeat name="r" min="0"><hf-text-field name="a"></hf-text-field></hf-repeat>',
      `post-style="brackets" params='{"r":[{"a":"1"},{"a":"2"}]}'`,
    );
    assert.deepEqual(
      [(await form.validate('r[0][a]=x')).values, (await form.validate('')).values],
      [{ r_1_a: 'x' }, {}],
    );
  });
});

it("unknown: 'reject' passes the keys that a browser adds by itself", async () => {
  const form =
    loadForm(`<form id="f"><input type="hidden" name="_charset_"><input name="auth[token]"><x-captcha name="proof"></x-captcha>
    <hf-form><hf-text-field name="a" dirname="a.dir"></hf-text-field></hf-form><input type="image" name="go"><input type="IMAGE"></form>
    <button form="f" name="outside"></button><input name="stranger">`);
  const sent = '_charset_=UTF-8&auth[token]=t&proof=p&a=&a.dir=ltr&go.x=1&go.y=2&x=1&y=2&outside=&stranger=&go.z=';
  assert.deepEqual(Object.keys((await form.validate(sent, { unknown: 'reject' })).errors), ['stranger', 'go.z']);
  assert.equal(
    (await form.validate({ auth: { token: 't' }, go_x: '1', a_dir: 'ltr' }, { unknown: 'reject' })).valid,
    true,
  );
});

it("HTML's attributes of an option mean on a server what they do in a browser", async () => {
  const form =
    formOf(`<hf-select-field name="a" required><option selected disabled>Pick</option><option hidden>old</option></hf-select-field>
    <hf-field name="b"><select><option disabled>Pick</option><option> New
      York </option></select></hf-field>`);
  for (const input of ['', 'a=old']) {
    const result = await form.validate(input);
    assert.deepEqual([result.values, rulesOf(result)], [{ a: null, b: 'New York' }, { a: 'required' }]);
  }
});
