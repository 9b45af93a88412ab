import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { hungryform, scratchFolder, startServe } from '../support/site.js';

const cwd = scratchFolder();
mkdirSync(join(cwd, 'site'));
for (const [name, content] of Object.entries({
  'site/good.html': '<hf-form action="/send"><hf-text-field name="a" required></hf-text-field></hf-form>',
  'site/two.html':
    '<hf-form name="x"><hf-text-field name="x"></hf-text-field></hf-form><hf-form name="y"><hf-text-field name="y"></hf-text-field></hf-form>',
  'site/bad.html': '<hf-form>\n  <hf-text-field name="a" requierd\n    dependency="b"></hf-text-field></hf-form>',
  'site/.env': 'secret',
  'secret.txt': 'secret',
  'slip.html': '<hf-form><hf-text-field name="a" requierd></hf-text-field></hf-form>',
  'custom.html': '<hf-form><hf-text-field name="a" vegetable="leek" dependency="plan"></hf-text-field></hf-form>',
  'rules.mjs':
    "HungryForm.defineRule('vegetable', ({ value }, wanted) => value !== wanted && `Not a ${wanted}`); setInterval(() => {}, 1000);",
  'post.json': Buffer.from('\ufeff{"a":"é"}', 'utf16le'),
})) {
  writeFileSync(join(cwd, name), content);
}
symlinkSync(join(cwd, 'secret.txt'), join(cwd, 'site/link.txt'));

const run = (args, input) => hungryform(args.split(' '), { cwd, input, timeout: 20_000 });

describe('hungryform', () => {
  it('prints its help and its version', () => {
    assert.match(run('--help').stdout, /hungryform check FILE/);
    assert.equal(run('--version').stdout.trim(), JSON.parse(readFileSync('package.json', 'utf8')).version);
  });

  for (const [args, cause] of [
    ['frobnicate', /unknown command "frobnicate"/],
    ['check --loud', /--loud/],
    ['check', /at least one file/],
    ['check missing.html', /cannot read missing.html: no such file/],
    ['validate site/bad.html post.json', /site\/bad.html:3:5: error/],
    ['validate site/two.html post.json', /2 forms/],
    ['validate site/good.html missing.json', /cannot read missing.json/],
    ['validate site/good.html post.json --params {', /--params is not valid JSON/],
    ['validate site/good.html post.json --today soon', /today must be/],
    ['validate site/good.html post.json --import missing.js', /cannot import missing.js/],
    ['serve missing', /cannot read missing/],
  ]) {
    it(`exits 2 at: ${args}`, () => {
      const { status, stdout, stderr } = run(args);
      assert.deepEqual([status, stdout], [2, '']);
      assert.match(stderr, cause);
      assert.doesNotMatch(stderr, /\n\s+at /);
    });
  }
});

describe('hungryform check', () => {
  it('is silent about good files', () => {
    const { status, stdout } = run('check site/good.html site/two.html');
    assert.deepEqual([status, stdout], [0, '']);
  });

  it('reports each mistake as file:line:column', () => {
    const { status, stdout } = run('check site/bad.html site/good.html');
    assert.equal(status, 1);
    assert.deepEqual(
      stdout
        .trim()
        .split('\n')
        .map((line) => line.split(': <')[0]),
      ['site/bad.html:2:27: error', 'site/bad.html:3:5: error'],
    );
  });

  it('fails on a misspelt rule, but only warns of an attribute that may be a rule of your own', () => {
    assert.equal(run('check slip.html').status, 1);
    const { status, stdout } = run('check custom.html --params {"plan":null}');
    assert.deepEqual([status, /: warning: .*vegetable/.test(stdout)], [0, true]);
    assert.equal(run('check custom.html --params {"plan":null} --import rules.mjs').stdout, '');
  });

  for (const [markup, warning] of [
    ['<hf-form ajax></hf-form>', /^ajax.html:1:10: warning: .*no action.*answers that are lost/],
    ['<form><hf-form ajax="json"></hf-form></form>', /warning: .*posts to its own page\. Give an action/],
    ['<hf-form ajax action=""></hf-form><hf-form ajax action="/a"></hf-form><hf-form ajax="false"></hf-form>', /^$/],
    ['<form action="/a"><hf-form ajax></hf-form></form>', /^$/],
  ])
    it(`warns of ajax only where there is no action: ${markup}`, () => {
      writeFileSync(join(cwd, 'ajax.html'), markup);
      const { status, stdout } = run('check ajax.html');
      assert.match(stdout, warning);
      assert.equal(status, 0);
    });
});

describe('hungryform validate', () => {
  for (const [kind, args, input] of [
    ['JSON', '', ' {"a": "é"}'],
    ['JSON with a byte-order mark', ' -', '\ufeff{"a": "é"}'],
    ['a UTF-16 file', ' post.json'],
    ['a urlencoded line', '', 'a=%C3%A9\n'],
    ['multipart', '', '--B\r\nContent-Disposition: form-data; name="a"\r\n\r\né\r\n--B--\r\n'],
  ]) {
    it(`reads ${kind}`, () => {
      const { status, stdout } = run(`validate site/good.html${args}`, input);
      assert.deepEqual(
        [status, JSON.parse(stdout)],
        [0, { valid: true, values: { a: 'é' }, errors: {}, issues: [], unknown: [], nested: { a: 'é' } }],
      );
    });
  }

  for (const [what, args, input, rule] of [
    ['an empty post', 'site/good.html', '', 'required'],
    ['broken JSON', 'site/good.html', '{"a"', 'body'],
    ['too much', 'site/good.html', `a=${'x'.repeat(3e6)}`, 'limit'],
    ['an unknown key', 'site/two.html --name y --unknown reject', 'x=1', 'unknown'],
    ['an imported rule', 'custom.html --params {"plan":1} --import rules.mjs', 'a=kale', 'vegetable'],
  ]) {
    it(`exits 1 at ${what}`, () => {
      const { status, stdout } = run(`validate ${args}`, input);
      assert.deepEqual([status, JSON.parse(stdout).issues[0].rule], [1, rule]);
    });
  }

  it('has every language', () =>
    assert.match(JSON.parse(run('validate site/good.html --lang ru', '').stdout).errors.a, /\p{Script=Cyrillic}/u));
});

describe('hungryform serve', () => {
  let server;
  before(async () => (server = await startServe(join(cwd, 'site'))));
  after(() => server.stop());
  const send = (path, body, headers) =>
    fetch(server.origin + path, { method: 'POST', body: new URLSearchParams(body), headers });
  // Not fetch, which tidies a path before sending it.
  const statusOf = (path, headers) =>
    new Promise((resolve) =>
      get(server.origin, { path, headers }, (response) => resolve(response.resume().statusCode)),
    );

  it('lists the pages on loopback, and gives a snippet the bundle', async () => {
    assert.match(server.origin, /^http:\/\/127\.0\.0\.1:/);
    assert.match(await (await fetch(server.origin)).text(), /href="\/good.html"/);
    assert.match(await (await fetch(`${server.origin}/good.html`)).text(), /<script src="\/hungryform.min.js">/);
    assert.equal(
      await (await fetch(`${server.origin}/any/hungryform.min.js`)).text(),
      readFileSync('dist/hungryform.min.js', 'utf8'),
    );
  });

  it('serves nothing outside its folder, and no dot file', async () => {
    for (const path of [
      '/../secret.txt',
      '/%2e%2e/secret.txt',
      '/..%2fsecret.txt',
      '/..%5csecret.txt',
      '/link.txt',
      '/.env',
      '/%00',
      '/%',
      '/cli.js',
    ]) {
      assert.equal(await statusOf(path), 404, path);
    }
    assert.equal(await statusOf('/good.html', { host: 'rebound.example' }), 403);
  });

  it('answers a post with the checked result, escaped', async () => {
    const response = await send('/send', { a: '<script>1</script>', '<img>': '' });
    const page = await response.text();
    assert.deepEqual(
      [response.status, /accepted/.test(page), /<script|<img/.test(page), page.includes('&#60;script')],
      [200, true, false, true],
    );
  });

  it('answers ajax with JSON errors', async () => {
    const response = await send('/send', {}, { accept: 'application/json' });
    assert.deepEqual([response.status, (await response.json()).errors], [422, { a: 'This field is required' }]);
  });

  it('tells apart two forms that post to their own page', async () => {
    assert.deepEqual((await (await send('/two.html', { y: '1' }, { accept: 'application/json' })).json()).values, {
      y: '1',
    });
  });

  it('says so when the markup has mistakes, the body is too large, or no form posts there', async () => {
    assert.match(await (await send('/bad.html', {})).text(), /unknown name/);
    assert.match(await (await send('/send', { a: 'x'.repeat(2 ** 20 + 9) })).text(), /too much text/);
    assert.equal((await send('/elsewhere', {})).status, 404);
  });
});
