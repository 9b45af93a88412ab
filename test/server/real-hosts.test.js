import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { describe, it } from 'node:test';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { loadForm } from 'hungryform/server';
import { serveMarkup } from '../support/handler.js';

const LONG = '"'.repeat(99_000);
const TEXT = '<hf-text-field name="buyer"></hf-text-field>';
const rowsOf = (inner, name = 'r') => `<hf-repeat name="${name}">${inner}</hf-repeat>`;
const field = (attributes) => `<hf-text-field name="x" ${attributes}></hf-text-field>`;

describe('what a post can make a server draw is bounded', () => {
  const manyRows = new URLSearchParams({ buyer: LONG, r: 100 });
  const nested = `r=100&${Array.from({ length: 12 }, (_, row) => `r_${row + 1}_s=100`).join('&')}`;
  const wide = Array.from({ length: 20 }, (_, index) => `<hf-text-field name="f${index}"></hf-text-field>`).join('');
  const CASES = {
    'a label in each row': [TEXT + rowsOf(field('label="A note from {buyer}"')), manyRows],
    'a message in each row': [TEXT + rowsOf(field('required required-message="Ask {buyer}"')), manyRows],
    'an output in each row': [TEXT + rowsOf('<hf-output expression="buyer"></hf-output>'), manyRows],
    'each option of a list': [
      `${TEXT}<hf-select-field name="s">${'<option>{buyer}</option>'.repeat(99)}</hf-select-field>`,
      manyRows,
    ],
    'a review': [
      `<hf-page>${TEXT + rowsOf(field('label="{buyer}"'))}</hf-page><hf-page><hf-review></hf-review></hf-page>`,
      manyRows,
    ],
    'nested rows': [rowsOf(rowsOf(wide, 's')), nested],
    'prose in nested rows': [rowsOf(rowsOf(`<p>${'Words. '.repeat(999)}</p>`, 's')), nested],
  };
  for (const [name, [inner, body]] of Object.entries(CASES))
    it(`for ${name}`, async () => {
      const { send } = serveMarkup(`<hf-form>${inner}</hf-form>`, { onSubmit: () => ({ errors: { '': 'No' } }) });
      // A page turn that checks nothing has no messages.
      for (const start of name.includes('message') ? [''] : ['', 'hf:page=2&hf:go=page+2&']) {
        const { status, text } = await send(start + body);
        assert.ok(text.length < 200_000, `${text.length} characters`);
        assert.deepEqual([status, /2,000,000.*Back button/s.test(text)], [422, true]);
      }
    });

  it('within a small heap', () => {
    const script = `import { serveForm } from 'hungryform/render';
      const handle = serveForm(${JSON.stringify(`<hf-form>${CASES['a label in each row'][0]}</hf-form>`)});
      const body = new URLSearchParams({ buyer: '"'.repeat(99000), r: 100, 'hf:page': '' });
      console.log((await handle(new Request('http://localhost/', { method: 'POST', body }))).status);`;
    const args = ['--max-old-space-size=96', '--input-type=module', '-e', script];
    assert.equal(spawnSync(process.execPath, args, { encoding: 'utf8' }).stdout, '422\n');
  });

  it('but a post that was taken is thanked for, and an ordinary long form is drawn', async () => {
    const { send, submitted } = serveMarkup(`<hf-form>${CASES['a label in each row'][0]}</hf-form>`);
    assert.match((await send(`${manyRows}`)).text, /Thank you/);
    assert.equal(submitted.length, 1);
    const { inputs } = await serveMarkup(`<hf-form>${rowsOf(wide)}</hf-form>`).send('hf:page=&r=100&r_100_f19=last');
    assert.equal(inputs.r_100_f19, 'last');
  });

  it('as is what an address can', async () => {
    const { handle } = serveMarkup(
      `<hf-form prefill="buyer">${TEXT}<hf-repeat name="r" min="100">${field('label="{buyer}"')}</hf-repeat></hf-form>`,
    );
    const reply = await handle(new Request(`http://localhost/?buyer=${'x'.repeat(50_000)}`));
    assert.deepEqual([reply.status, (await reply.text()).length < 200_000], [200, true]);
  });
});

describe('redirect leads where the script would go, whatever the server calls itself', () => {
  const PAGE = 'https://example.org/shop/form?step=1';
  for (const base of [
    undefined,
    '/app/',
    'sub/',
    '..',
    '//cdn.example/a/b',
    '//cdn.example',
    'https://other.example/x/',
  ])
    it(`under the base ${base}`, async () => {
      for (const redirect of [
        '/thanks',
        'thanks?a=1#b',
        '../up',
        '?done',
        '//next.example/',
        'https://next.example/',
        '/dziękuję 1',
      ]) {
        const { send } = serveMarkup(
          `${base ? `<base href="${base}">` : ''}<hf-form redirect="${redirect}"></hf-form>`,
        );
        const location = (await send('')).headers.get('location');
        assert.equal(new URL(location, PAGE).href, new URL(redirect, new URL(base ?? '', PAGE)).href);
      }
    });
});

describe('a post over plain HTTP', () => {
  const statusWith = async (headers) => (await serveMarkup('<hf-form></hf-form>').send('', headers)).status;

  it('is taken from the host that a proxy names, and from no other', async () => {
    const origin = 'http://example.org';
    const statuses = [{ 'x-forwarded-host': 'example.org' }, { forwarded: 'for=a;host="example.org"' }, {}];
    assert.deepEqual(await Promise.all(statuses.map((more) => statusWith({ origin, ...more }))), [200, 200, 403]);
  });

  it('with no origin is taken only with the cookie that the page set', async () => {
    const { headers } = await serveMarkup('<hf-form></hf-form>').send(undefined, {}, 'GET');
    const [cookie, ...flags] = headers.get('set-cookie').split('; ');
    assert.ok(flags.includes('SameSite=Strict'));
    const posts = [{ cookie }, {}, { cookie, 'sec-fetch-site': 'same-site' }];
    assert.deepEqual(await Promise.all(posts.map((more) => statusWith({ origin: 'null', ...more }))), [200, 403, 403]);
  });
});

describe('with no script', () => {
  it("hf:page does not switch `unknown: 'reject'` off", async () => {
    const { send, submitted } = serveMarkup(`<hf-form>${TEXT}<input name="csrf"></hf-form>`, { unknown: 'reject' });
    for (const more of ['admin=1', 'hf:other=1']) {
      const { status, inputs } = await send(`hf:page=&hf:asked=buyer&buyer=Ana&${more}`);
      assert.deepEqual([status, inputs.buyer], [422, 'Ana']);
    }
    await send('hf:page=&hf:asked=buyer+gone&buyer=Ana&csrf=t');
    assert.deepEqual(submitted, [{ buyer: 'Ana' }]);
  });

  /** Posts what the page holds, as a browser does. */
  const goOn = (send, { inputs }, answers = {}) =>
    send(new URLSearchParams(Object.entries({ ...inputs, ...answers }).filter(([, value]) => value !== undefined)));

  for (const [kind, first] of [
    [
      'a secret choice that is put off',
      '<hf-select-field name="m" autocomplete="cc-exp-month" options="1,2"></hf-select-field>',
    ],
    [
      'a choice that a later answer reveals',
      '<hf-radio-group name="m" options="1,2" dependency="buyer"></hf-radio-group>Hi',
    ],
    ['a name with a space and a comma', '<hf-text-field name="last, first%20"></hf-text-field>'],
  ])
    it(`Next goes on past ${kind}`, async () => {
      const { send } = serveMarkup(
        `<hf-form><hf-page>${first}</hf-page><hf-page>${TEXT}</hf-page><hf-page>End</hf-page></hf-form>`,
      );
      const second = await goOn(send, await send(undefined, {}, 'GET'));
      const third = await goOn(send, second, { buyer: 'Ana' });
      assert.deepEqual([second.inputs['hf:page'], third.inputs['hf:page']], ['2', '3']);
    });

  it('a file that was put off is asked for when an answer hides the last page', async () => {
    const { send, submitted } =
      serveMarkup(`<hf-form><hf-page>${TEXT}<hf-file-field name="cv"></hf-file-field></hf-page>
      <hf-page dependency="not buyer">End</hf-page></hf-form>`);
    const again = await goOn(send, await send(undefined, {}, 'GET'), { buyer: 'Ana' });
    assert.deepEqual(
      [/New question: Cv/.test(again.text), /class="[^"]*hf-later/.test(again.text), submitted],
      [true, false, []],
    );
    await goOn(send, again);
    assert.equal(submitted.length, 1);
  });
});

it('no post makes a reader throw', async (test) => {
  const MARKUP = (
    style,
  ) => `<hf-form post-style="${style}" params='{"p_r":[{"id":"a"},{"id":"b"}]}'><hf-page name="p">${TEXT}
    <hf-text-field name="pw" type="password" submit-as="user[pw]"></hf-text-field><hf-number-field name="n" label="{buyer}"></hf-number-field>
    <hf-date-field name="d" parts></hf-date-field><hf-date-field name="t" type="time"></hf-date-field><hf-checkbox-field name="b"></hf-checkbox-field>
    <hf-checkbox-group name="g" min-count="2"><option>a</option><option exclusive dependency="b">z</option></hf-checkbox-group>
    <hf-rank-field name="k" options="a,z"></hf-rank-field><hf-file-field name="f"></hf-file-field><hf-field name="w"><input></hf-field>
    <hf-hidden-field name="h"></hf-hidden-field><hf-scale-field name="s"></hf-scale-field><input name="plain">
    <hf-repeat name="r" max="3"><hf-text-field name="id" readonly></hf-text-field><hf-text-area name="x"></hf-text-area></hf-repeat>
    </hf-page><hf-page name="q"><hf-review></hf-review></hf-page></hf-form>`;
  const names = 'buyer pw n d t b g k f w h s r r-removed r_1_x r_9_x'.split(' ').map((name) => `p_${name}`);
  const others = 'p r x user user[pw] p[r][0][x] p[g][] plain hf:page hf:go hf:asked hf:detour hf:lost'.split(' ');
  const key = fc.constantFrom(...names, ...others, '__proto__', 'toString', 'valueOf', 'toJSON', 'length', '0', '');
  const deep = '['.repeat(20_000) + ']'.repeat(20_000);
  const text = fc.oneof(
    fc.constantFrom(
      '',
      'p',
      'q',
      'a',
      'z',
      '1',
      '-1',
      '1e999',
      '1.250?',
      '1\t2\t3',
      '%',
      '%zz',
      '\ud800',
      'next',
      'back',
    ),
    fc.tuple(fc.constantFrom('add', 'remove', 'clear', 'change', 'page'), key).map((words) => words.join(' ')),
    fc.constantFrom(
      deep,
      `{"review":${deep},"known":[${deep}]}`,
      `{"review":"q","known":[${deep}]}`,
      `{"p_pw":[${deep}]}`,
    ),
    fc.string({ unit: 'binary' }),
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      text,
      fc.constantFrom(null, true, 0, 2.5, { toString: 1 }, [{ toString: 1 }]),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(key, tie('value'), { maxKeys: 3 }),
    ),
  }));
  const inParts = (entries) => entries.reduce((data, entry) => (data.append(...entry), data), new FormData());
  const isTurn = fc.constantFrom([], [['hf:page', 'p']], [['hf:page', 'q']]);
  const entriesOf = (item) =>
    fc.tuple(isTurn, fc.array(fc.tuple(key, item), { maxLength: 8 })).map((parts) => parts.flat());
  const post = fc.oneof(
    entriesOf(value).map((entries) => [
      JSON.stringify(Object.fromEntries(entries)),
      { 'content-type': 'application/json' },
    ]),
    entriesOf(text).map((entries) => [new URLSearchParams(entries)]),
    entriesOf(fc.oneof(text, fc.constant(new File(['x'], 'x.txt')))).map((entries) => [inParts(entries)]),
  );
  const logged = test.mock.method(console, 'error');
  const readers = ['', 'brackets'].map((style) => [serveMarkup(MARKUP(style)).handle, loadForm(MARKUP(style))]);
  const statuses = new Set();
  await fc.assert(
    fc.asyncProperty(
      post,
      fc.constantFrom(...readers),
      fc.constantFrom('text/html', '*/*'),
      async ([body, headers], [handle, form], accept) => {
        const request = () =>
          new Request('http://localhost/', { method: 'POST', body, headers: { accept, ...headers } });
        statuses.add((await handle(request())).status);
        const result = await form.validate(request());
        JSON.stringify([result, result.nested]);
      },
    ),
    { seed: Number(process.env.SEED ?? 21), numRuns: Number(process.env.POSTS ?? 500) },
  );
  assert.deepEqual([[...statuses].sort(), logged.mock.callCount()], [[200, 422], 0]);
});

it('hungryform/render runs where there is neither Node nor a DOM, as in a worker', async () => {
  const { outputFiles } = buildSync({
    stdin: { contents: "export * from 'hungryform/render'", resolveDir: '.' },
    conditions: ['workerd', 'worker', 'browser'],
    platform: 'neutral',
    mainFields: ['module', 'main'],
    bundle: true,
    format: 'iife',
    globalName: 'library',
    write: false,
  });
  const platform = { Request, Response, URL, URLSearchParams, FormData, TextDecoder, AbortController, atob };
  const { serveForm } = runInNewContext(`${outputFiles[0].text};library`, platform);
  const reply = await serveForm(`<hf-form>${TEXT}</hf-form>`)(new Request('http://localhost/'));
  assert.match(await reply.text(), /<input[^>]* name="buyer"/);
});
