import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { clickAndLoad, ENTRIES, linkCalled, readCsv, send, textOf } from '../support/people.js';

const MARKUP = `<hf-form>
  <hf-text-area name="note"></hf-text-area>
  <hf-text-field name="email" type="email"></hf-text-field>
  <hf-text-field name="pin" type="password"></hf-text-field>
  <hf-file-field name="file"></hf-file-field>
</hf-form>`;
const HOSTILE = `<img src=x onerror="window.ran=1"> &lt;b&gt; [gallery] \\' %s "q"`;

export const answersStayText = (site, people) =>
  describe('an answer stays text', () => {
    it('in the list, in the entry, and in the name of a file', async (test) => {
      const form = await people.place(MARKUP);
      await send(form, { note: HOSTILE, file: new File(['some words'], `../${HOSTILE}.txt`) });
      const page = await people.signIn(test, 'editor', `${ENTRIES}&form=${form.id}&s=${encodeURIComponent(HOSTILE)}`);
      assert.ok((await textOf(page, '#the-list')).includes(HOSTILE));
      assert.equal(await page.$('.wrap img'), null);
      await clickAndLoad(page, '.row-title');
      assert.deepEqual(await page.$$eval('.hungryform-answers bdi', (all) => all.map((each) => each.textContent)), [
        HOSTILE,
        `../${HOSTILE}.txt`,
      ]);
      assert.equal(await page.$('.wrap img'), null);
      const { headers } = await people.request('editor', await linkCalled(page, 'onerror'));
      assert.match(headers.get('content-disposition'), /^attachment; filename\*=UTF-8''[\w%.-]+\.txt$/);
    });

    it("in the mail's headers and body, even where a plugin turns all mail into HTML", async (test) => {
      site.addPlugin(
        test,
        "add_filter('wp_mail_content_type', fn () => 'text/html'); add_action('phpmailer_init', fn ($mailer) => $mailer->isHTML(true));",
      );
      const form = await people.place(MARKUP);
      for (const email of [
        'a@example.test\nBcc: spy@example.test',
        'a@example.test\n',
        'a@example.test, spy@example.test',
        'A <spy@example.test>',
      ]) {
        await send(form, { note: `${HOSTILE}\n\nEmail\u2028x`, email, pin: 'hunter2' });
        const [{ head, body }] = site.takeMail();
        assert.match(head, /^To: owner@example.test$[^]*^Content-Type: text\/plain; charset=UTF-8$/m);
        assert.doesNotMatch(head, /spy|Reply-To|Bcc/);
        assert.ok(body.startsWith(`Note\n    ${HOSTILE}\n    \n    Email\u2028    x\n`), body);
        assert.doesNotMatch(body, /hunter2/);
      }
    });

    it('in the CSV, where nothing is a formula', async (test) => {
      const form = await people.place(MARKUP);
      const formulas = ['=1+1', '+44 20', '-1+2', '@SUM(A1)', '\t=1', ' =1', '\n=1', '＝1', '\u200b=1', '-5\n=1'];
      const others = ['-5', '-0.25', 'a,"b"\nc\\', '007', 'a=1'];
      for (const note of [...formulas, ...others]) await send(form, { note });
      const page = await people.signIn(test, 'editor', `${ENTRIES}&form=${form.id}`);
      const bytes = Buffer.from(
        await (await people.request('editor', await linkCalled(page, 'Export CSV'))).arrayBuffer(),
      );
      assert.equal(bytes.toString('hex', 0, 3), 'efbbbf');
      assert.deepEqual(
        readCsv(String(bytes)).map((row) => row[3]),
        ['Note', ...formulas.map((text) => `'${text}`), ...others],
      );
    });
  });
