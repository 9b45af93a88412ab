import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { buildSync } from 'esbuild';
import { parse } from 'parse5';
import { renderForm, serveForm } from 'hungryform/render';
import { defineField, MarkupError } from 'hungryform/server';
import { attributesOf, elementsIn, serveMarkup } from '../support/handler.js';
import { hungryform, scratchFolder } from '../support/site.js';

const FORM = `<hf-form><hf-page name="a"><hf-text-field name="name" required></hf-text-field><hf-text-field name="pw" type="password"></hf-text-field>
    <hf-text-field name="price" readonly value="9"></hf-text-field><hf-repeat name="r" max="2"><hf-number-field name="n"></hf-number-field></hf-repeat></hf-page>
  <hf-page name="b"><hf-text-area name="note"></hf-text-area></hf-page><hf-done>Thanks</hf-done></hf-form>`;
const LAST = 'hf:page=b&hf:go=next&hf:asked=b_note+a_pw';

const serve = (markup = FORM, options) => serveMarkup(markup, options);

describe('serveForm', () => {
  it('checks every answer again, whatever the post says of its page', async () => {
    const { send, submitted } = serve();
    const { status, inputs, headers } = await send(`${LAST}&b_note=kept`);
    assert.deepEqual(
      [status, inputs['hf:page'], inputs.b_note, headers.get('cache-control'), submitted],
      [422, 'a', 'kept', 'no-store', []],
    );
    await send(`${LAST}&a_name=Ana&a_price=1&hf:go=next`);
    await send(`${LAST}&a_name=Ana&a_price=1`);
    assert.deepEqual(submitted, [{ a_name: 'Ana', a_pw: '', a_price: '9', a_r_1_n: null, b_note: '' }]);
  });

  it('takes any state and any button without a throw, a submission or a row too many', async () => {
    const { send, submitted } = serve();
    for (const more of [
      ...[
        'add a_r',
        'add a_name',
        'remove a_r_1',
        'remove a_r_9',
        'remove',
        'clear a_r',
        'clear a_price',
        'change',
        'change b_note',
        'page b',
        'page __proto__',
        '',
        'next',
      ].map((go) => `hf:go=${go}`),
      ...['{', '[]', 'null', '{"known":[{}],"review":"b"}', '{"a_pw":[{}],"__proto__":[1]}'].map(
        (json) => `hf:detour=${json}&hf:lost=${json}`,
      ),
      'a_r=99',
      'a_r=-1',
      'a_r_3_n=1',
      'a_r-removed=1,2',
      '__proto__=1&hf:asked=__proto__+a_r_7_n',
    ]) {
      for (const page of ['a', 'b', 'gone']) {
        const { status, inputs } = await send(`hf:page=${page}&hf:asked=b_note+a_pw&a_r_2_n=1&${more}`);
        assert.ok(
          [200, 422].includes(status) && [1, 2].includes(Number(inputs.a_r)),
          `${page} ${more}: ${status} ${inputs.a_r}`,
        );
      }
    }
    const { status, text } = await send(`${LAST}&a_name=Ana&a_r_3_n=1`);
    assert.deepEqual([status, /There is a problem[^]*R: [^<]*2/.test(text), submitted], [422, true, []]);
  });

  it('refuses a post that passes a limit, and names it', async () => {
    const { send, submitted } = serve(FORM, { limits: { value: 50 } });
    const { status, text } = await send(`${LAST}&a_name=${'x'.repeat(51)}`);
    assert.deepEqual([status, /There is a problem[^]*50/.test(text), submitted], [422, true, []]);
  });

  it('keeps what still fits a form that has changed', async () => {
    const { send, submitted } = serve(FORM.replace('name="b"', 'name="c"'));
    const { status, inputs } = await send(`${LAST}&a_name=Ana&a_gone=1`);
    assert.deepEqual(
      [status, inputs['hf:page'], inputs.a_name, inputs.a_gone, submitted],
      [200, 'a', 'Ana', undefined, []],
    );
  });

  it('says so when a carried choice is no longer an option', async () => {
    const { send, submitted } = serve(
      FORM.replace('</hf-page>', '<hf-radio-group name="c" options="x,y"></hf-radio-group>$&'),
    );
    const { status, inputs } = await send(`${LAST}&a_name=Ana&a_c=gone`);
    assert.deepEqual([status, inputs['hf:page'], submitted], [422, 'a', []]);
  });

  it('masks a secret that a message quotes', async () => {
    const { send } =
      serve(`<hf-form><hf-field name="pw" minlength="12" minlength-message="{pw} is short"><input type="password"></hf-field>
      <hf-text-field name="card" autocomplete="cc-number" pattern="x" pattern-message="Not {card}"></hf-text-field></hf-form>`);
    const { text } = await send('pw=hunter2&card=4111 1111');
    assert.deepEqual([/•+ is short[^]*Not •+/.test(text), /hunter2|4111/.test(text)], [true, false]);
  });

  it('refuses a post from another site, unless that is allowed', async () => {
    const statuses = [];
    for (const headers of [
      { origin: 'https://other.test', 'sec-fetch-site': 'cross-site' },
      { origin: 'https://other.test' },
      { origin: 'null' },
      { 'sec-fetch-site': 'same-site' },
      { origin: 'https://friend.test', 'sec-fetch-site': 'cross-site' },
      { origin: 'https://localhost' },
      { origin: 'null', 'sec-fetch-site': 'same-origin' },
    ])
      statuses.push((await serve(FORM, { origins: ['https://friend.test'] }).send('a_name=Ana', headers)).status);
    assert.deepEqual(statuses, [403, 403, 403, 403, 200, 200, 200]);
  });

  it('keeps the answers, but no password, when onSubmit throws or gives errors', async (test) => {
    const logged = test.mock.method(console, 'error', () => {});
    for (const [onSubmit, expected, words] of [
      [() => Promise.reject(new Error('the database is down')), 500, /could not be sent/],
      [() => ({ errors: { a_name: 'Taken' } }), 422, /Name: Taken/],
    ]) {
      for (const state of [LAST, 'from=script']) {
        const { status, text, inputs } = await serve(FORM, { onSubmit }).send(
          `${state}&a_name=Ana&a_pw=hunter2&a_r=2&a_r_2_n=1.5`,
        );
        assert.deepEqual(
          [status, inputs.a_name, inputs.a_r_2_n, /hunter2|database/.test(text)],
          [expected, 'Ana', '1.5', false],
        );
        assert.match(text, words);
        assert.match(text, /hf-notice[^]*>Pw</);
      }
    }
    assert.equal(logged.mock.callCount(), 2);
  });

  it("answers the script's ajax with JSON, in any post style", async () => {
    const { send, submitted } = serve(FORM.replace('<hf-form', '$& post-style="brackets"'));
    const replies = [];
    for (const body of ['a[name]=', 'a[name]=Ana&a[r][0][n]=2'])
      replies.push(await send(body, { accept: 'application/json' }));
    assert.deepEqual(
      replies.map(({ status, text }) => [status, JSON.parse(text)]),
      [
        [422, { errors: { a_name: 'This field is required' } }],
        [200, { ok: true }],
      ],
    );
    assert.equal(submitted[0].a_r_1_n, 2);
  });

  it("gives each request its own params, follows `redirect`, and passes on the author's reply", async () => {
    const markup = '<hf-form redirect="/thanks"><hf-text-field name="x" label="For {user}"></hf-text-field></hf-form>';
    const params = ({ headers }) => ({ user: headers.get('x-user') });
    const { send } = serve(markup, { params });
    for (const user of ['Ana', 'Bo'])
      assert.match((await send(undefined, { 'x-user': user }, 'GET')).text, new RegExp(`>For ${user}<`));
    assert.equal((await send('x=1')).headers.get('location'), '/thanks');
    assert.equal((await serve(markup, { params, onSubmit: () => new Response('Mine') }).send('x=1')).text, 'Mine');
    assert.throws(() => serveForm('<hf-form><hf-text-field></hf-text-field></hf-form>'), MarkupError);
  });
});

describe('renderForm', () => {
  it('writes every answer, param and error as text', async () => {
    const odd = '"\'></textarea></style><img src=x>$&';
    const markup = `<hf-form><hf-text-field name="a" label="{p}" hint="{a}"></hf-text-field><hf-text-area name="b"><i slot="hint">{b}</i></hf-text-area>
      <hf-field name="c"><textarea></textarea></hf-field><hf-select-field name="d" options-from="list"></hf-select-field><hf-review></hf-review></hf-form>`;
    const html = await renderForm(markup, {
      params: { p: odd, list: [odd] },
      values: { a: odd, b: odd, c: odd, d: odd },
      errors: { a: odd, [odd]: odd },
      nonce: odd,
    });
    const elements = elementsIn(parse(html));
    const named = (tag) => elements.filter(({ tagName }) => tagName === tag);
    assert.deepEqual(
      [
        named('img'),
        attributesOf(named('input')[0]).value,
        named('textarea').map(({ childNodes }) => childNodes[0].value),
      ],
      [[], odd, [odd, odd]],
    );
  });

  it('changes nothing around the form, and can draw its own output again', async () => {
    const [start, end] = ['<!DOCTYPE html><HEAD><title>&amp;</title>', "<P class='a'>After<!-- x -->"];
    const html = await renderForm(`${start}</HEAD>${FORM}${end}`);
    const count = (text, part) => text.split(part).length - 1;
    const again = await renderForm(html, { values: { a_name: 'Bo' } });
    assert.deepEqual(
      [
        html.startsWith(start),
        html.endsWith(end),
        count(again, '<style'),
        count(again, 'name="a_name"'),
        count(again, 'value="Bo"'),
      ],
      [true, true, 1, 1, 1],
    );
  });

  it("draws the nearest plain control for an author's own field", async () => {
    defineField('drawn-stars', { options: true });
    defineField('drawn-colour', {});
    const html = await renderForm(
      '<hf-form><hf-drawn-stars name="s" options="1,2"></hf-drawn-stars><hf-drawn-colour name="c"></hf-drawn-colour></hf-form>',
    );
    assert.deepEqual(html.match(/(?<=<input type=")\w+/g), ['radio', 'radio', 'text']);
  });

  it('is what `hungryform render` prints, in UTF-8 whatever the page was in', async () => {
    const file = join(scratchFolder(), 'form.html');
    writeFileSync(file, FORM);
    assert.equal(hungryform(['render', file, '--no-styles']).stdout, await renderForm(FORM, { styles: false }));
    writeFileSync(file, `<meta charset="windows-1252">é${FORM}`, 'latin1');
    assert.match(hungryform(['render', file]).stdout, /^\ufeff<meta[^>]*>é/);
  });

  it('is in neither the server entry nor the script, and needs nothing of Node', () => {
    const bundle = (file) =>
      buildSync({ entryPoints: [file], bundle: true, format: 'esm', write: false }).outputFiles[0].text;
    const hasRenderer = (text) => text.includes('hf:asked');
    assert.deepEqual(
      [bundle('dist/render.js'), bundle('dist/server.js'), readFileSync('dist/hungryform.min.js', 'utf8')].map(
        hasRenderer,
      ),
      [true, false, false],
    );
  });
});
