import assert from 'node:assert/strict';
import { IncomingMessage } from 'node:http';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { loadForm, MarkupError } from 'hungryform/server';

const MIB = 2 ** 20;
const URLENCODED = 'application/x-www-form-urlencoded';
const MULTIPART = 'multipart/form-data; boundary=B';
const form =
  loadForm(`<hf-form><hf-text-area name="a" value="default"></hf-text-area><hf-file-field name="f" multiple></hf-file-field>
  <hf-group name="g"><hf-repeat name="r" min="0"><hf-repeat name="s"><hf-repeat name="t" count="n"><hf-checkbox-group name="c" options="x"></hf-checkbox-group></hf-repeat></hf-repeat></hf-repeat></hf-group>
  <hf-number-field name="n"></hf-number-field></hf-form>`);

const post = (body, type, more) =>
  new Request('http://localhost/', {
    method: 'POST',
    body,
    headers: type && { 'content-type': type },
    duplex: 'half',
    ...more,
  });
const part = (name, more = '') => `--B\r\nContent-Disposition: form-data; name="${name}"${more}\r\n\r\n`;

async function assertRefused(input, rule, cause, options) {
  const { valid, values, nested, issues } = await form.validate(input, options);
  assert.deepEqual(
    [valid, values, nested, issues.map((issue) => [issue.name, issue.rule])],
    [false, {}, {}, [['', rule]]],
  );
  assert.match(issues[0].message, cause);
}

function inPieces(bytes, size) {
  let offset = 0;
  return new ReadableStream({
    pull: (controller) =>
      offset < bytes.length ? controller.enqueue(bytes.subarray(offset, (offset += size))) : controller.close(),
  });
}

describe('a body that cannot be read', () => {
  const cyclic = {};
  cyclic.self = cyclic;
  for (const [what, input, rule, cause] of [
    ['broken JSON', () => post('{"a":', 'application/json'), 'body', /not valid JSON/],
    ['a JSON array', () => post('[]', 'application/json'), 'body', /got an array/],
    [
      'JSON that is not UTF-8',
      () => post(Buffer.from('{"a":"é"}', 'latin1'), 'application/json'),
      'body',
      /line 1 is not valid UTF-8/,
    ],
    ['escapes that are not UTF-8', () => 'a=caf%E9', 'body', /"%E9" is not UTF-8/],
    ['multipart that breaks off', () => post(`${part('a')}half`, MULTIPART), 'body', /not valid multipart/],
    ['multipart with no boundary', () => post('x', 'multipart/form-data'), 'body', /no boundary/],
    ['a wrong content type', () => post('a=1', 'text/plain'), 'body', /"text\/plain"/],
    ['no content type', () => post(new Uint8Array(1)), 'body', /missing/],
    [
      'a stream that fails',
      () => post(new ReadableStream({ pull: (controller) => controller.error(new Error('reset')) }), URLENCODED),
      'body',
      /broke off.*reset/,
    ],
    [
      'a stalled request that is aborted',
      () => post(new ReadableStream(), URLENCODED, { signal: AbortSignal.abort() }),
      'body',
      /broke off/,
    ],
    ['nothing', () => undefined, 'body', /got undefined/],
    ["Node's own request", () => new IncomingMessage(), 'body', /instance of IncomingMessage/],
    ['too many keys', () => 'k=&'.repeat(20_001), 'limit', /20,000/],
    ['too long a list', () => ({ f: Array(2 ** 31) }), 'limit', /20,000/],
    ['too much text', () => ({ k: 'é'.repeat(MIB / 2 + 1) }), 'limit', /1,048,576/],
    ['too large files', () => ({ f: [new File([new Uint8Array(25 * MIB + 1)], 'f')] }), 'limit', /26,214,400/],
    [
      'too deep JSON',
      () => post(`{"a":${'['.repeat(100_000)}${']'.repeat(100_000)}}`, 'application/json'),
      'limit',
      /32/,
    ],
    ['an object that holds itself', () => cyclic, 'limit', /32/],
    [
      'a million rows from a few keys',
      () => `n=100&${Array.from({ length: 100 }, (_, i) => `g_r_${i + 1}_s=100`).join('&')}`,
      'limit',
      /20,000/,
    ],
  ]) {
    it(`is refused: ${what}`, () => assertRefused(input(), rule, cause));
  }

  it('is refused: a request that was already read', async () => {
    const request = post('a=1', URLENCODED);
    await request.text();
    await assertRefused(request, 'body', /already been read/);
  });

  for (const [what, type, start, filler, limit] of [
    ['urlencoded text', URLENCODED, 'a=', 'x', MIB],
    ['percent signs', URLENCODED, 'a=', '%', 6 * MIB],
    ['separators', URLENCODED, '', '&', 20_000],
    ['JSON', 'application/json', '{"a":"', 'x', MIB],
    ['multipart text', MULTIPART, part('a'), 'x', MIB],
    ['multipart headers', MULTIPART, '--B\r\n', 'x', MIB],
    ['multipart parts', MULTIPART, '', `${part('k')}\r\n`, 1.1 * MIB],
    ['a multipart file', MULTIPART, part('f', '; filename="f"'), 'x', 25 * MIB],
  ]) {
    it(`stops being read at the limit: endless ${what}`, async () => {
      const chunk = Buffer.from(filler.repeat(65_536 / filler.length));
      let [sent, wasCancelled] = [0, false];
      const body = new ReadableStream({
        start: (controller) => controller.enqueue(Buffer.from(start)),
        // Ends by itself if the limit fails to stop it.
        pull: (controller) => ((sent += chunk.length) < 64 * MIB ? controller.enqueue(chunk) : controller.close()),
        cancel: () => void (wasCancelled = true),
      });
      await assertRefused(post(body, type), 'limit', /limit/);
      assert.ok(wasCancelled && sent < limit + 4 * chunk.length, `${sent} bytes were read`);
    });
  }

  it('has the same limit however its text is encoded, and however it arrives', async () => {
    const text = 'é\r\n&'.repeat(250);
    const data = new FormData();
    data.append('a', text);
    for (const body of [data, new URLSearchParams({ a: text })]) {
      const whole = post(body);
      const bytes = new Uint8Array(await whole.arrayBuffer());
      for (const size of [1, 7, 4096]) {
        const request = () => post(inPieces(bytes, size), whole.headers.get('content-type'));
        assert.equal((await form.validate(request(), { limits: { text: 1001 } })).values.a, text.replaceAll('\r', ''));
        await assertRefused(request(), 'limit', /1,000/, { limits: { text: 1000 } });
      }
    }
  });

  it('names a limit that does not exist', () =>
    assert.rejects(form.validate({}, { limits: { kyes: 1 } }), /Did you mean "keys"/));
});

describe('fuzzing', () => {
  const spelt = (pieces) =>
    fc
      .array(
        fc.oneof({ weight: 9, arbitrary: fc.constantFrom(...pieces) }, fc.string({ unit: 'binary', maxLength: 2 })),
        { maxLength: 14 },
      )
      .map((all) => all.join(''));

  it('the expression parser gives only forms or MarkupErrors', async () => {
    const text = spelt([
      ...`()[],'"=<>!+-*/. ’“\\`,
      ' and ',
      ' or ',
      'not ',
      ' in ',
      ' contains ',
      'a',
      'r.b',
      'r',
      '1',
      '1e9',
      'true',
      'sum(',
      'if(',
      'age(',
      'round(',
      'min(',
      '__proto__',
    ]);
    const key = fc.constantFrom(
      'eq',
      'GT',
      'in',
      'contains',
      'set',
      'not',
      'and',
      'or',
      'ref',
      'value',
      '__proto__',
      'x',
    );
    const { tree } = fc.letrec((tie) => ({
      any: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom('a', 'r_1_b', 'r', '', 1, null, true),
        fc.array(tie('any'), { maxLength: 3 }),
        tie('tree'),
      ),
      tree: fc.dictionary(key, tie('any'), { minKeys: 1, maxKeys: 1 }),
    }));
    let loaded = 0;
    await fc.assert(
      fc.asyncProperty(
        fc.oneof(
          text,
          tree.map((each) => JSON.stringify(each)),
        ),
        async (source) => {
          const quoted = source.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
          let fuzzed;
          try {
            fuzzed =
              loadForm(`<hf-form><hf-text-field name="a"></hf-text-field><hf-repeat name="r"><hf-number-field name="b"></hf-number-field></hf-repeat>
            <hf-output name="o" expression="${quoted}" assert="${quoted}" dependency="${quoted}"></hf-output></hf-form>`);
          } catch (error) {
            return assert.ok(error instanceof MarkupError, error);
          }
          loaded++;
          assert.ok(JSON.stringify(await fuzzed.validate('a=2020-01-01&r_2_b=3')));
        },
      ),
      { seed: 6, numRuns: 3000 },
    );
    assert.ok(loaded > 200, `only ${loaded} expressions were well formed`);
  });

  it('the input readers give only results', async () => {
    const key = fc.oneof(
      fc.constantFrom('a', 'f', 'n', 'g', 'r', 's', 'c', 'g_r', '__proto__'),
      spelt(['g_', 'r_', 's_', 't_', '1_', '99999999999999999999_', '0_', 'c', '[]']),
    );
    const { object } = fc.letrec((tie) => ({
      any: fc.oneof(
        { maxDepth: 4 },
        fc.anything({ maxDepth: 1, withBigInt: true, withDate: true, withMap: true, withNullPrototype: true }),
        fc.array(tie('any'), { maxLength: 3 }),
        tie('object'),
      ),
      object: fc.dictionary(key, tie('any'), { maxKeys: 4 }),
    }));
    const raw = spelt([
      ...'&=%+{}[]":,',
      'a',
      'n',
      'g_r',
      '%C3',
      '%0D',
      '1',
      '\r\n',
      '--B',
      '--B--',
      part('a'),
      part('f', '; filename="f"'),
    ]);
    const request = fc.tuple(
      fc.oneof(raw, fc.uint8Array()),
      fc.constantFrom(URLENCODED, MULTIPART, 'application/json', 'application/json; charset=x', ';'),
    );
    await fc.assert(
      fc.asyncProperty(
        fc.oneof(
          object,
          raw,
          fc.anything(),
          request.map((parts) => post(...parts)),
        ),
        async (input) => {
          const result = await form.validate(input, { unknown: 'reject' });
          assert.equal(result.valid, result.issues.length === 0);
          assert.ok(result.issues.every(({ rule }) => ['type', 'limit', 'body', 'unknown'].includes(rule)));
          assert.ok(JSON.stringify([result, result.nested]));
        },
      ),
      { seed: 7, numRuns: 3000 },
    );
  });
});
