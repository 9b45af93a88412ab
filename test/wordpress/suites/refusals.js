import assert from 'node:assert/strict';
import { renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { loadForm } from 'hungryform/server';
import { input } from '../../support/site.js';
import {
  assertRefused,
  clickAndLoad,
  ENTRIES,
  fileOnDisk,
  readReply,
  screenshot,
  send,
  textOf,
} from '../support/people.js';

const MARKUP = `<hf-form>
  <hf-text-area name="note"></hf-text-area>
  <hf-repeat name="row" max="30000"><hf-text-area name="n"></hf-text-area></hf-repeat>
  <hf-file-field name="files" multiple></hf-file-field>
</hf-form>`;
const textFile = (size, name = 'a.txt') => new File(['words '.repeat(size / 6 + 1).slice(0, size)], name);
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index + 1));

export const refusals = (site, people) =>
  describe('a refusal', () => {
    /** A form for which nothing may be stored or mailed. */
    async function formThatGetsNothing(test, markup = MARKUP) {
      const form = await people.place(markup);
      const files = people.storedFiles();
      test.after(() =>
        assert.deepEqual([people.entriesOf(form), people.storedFiles(), site.takeMail()], [[], files, []]),
      );
      return form;
    }

    it('meets a filled honeypot, which no person sees', async (test) => {
      const page = await people.visit(test, (await formThatGetsNothing(test)).path);
      await page.type(input('note'), 'Buy now');
      assert.equal(
        await page.$eval(input('hungryform_leave_empty'), (trap) => ((trap.value = 'x'), trap.checkVisibility())),
        false,
      );
      const { isThanked, text } = await people.submit(page);
      assert.equal(isThanked, false);
      assert.match(text, /taken for spam/);
      assert.equal(await page.$eval(input('note'), (area) => area.value), 'Buy now');
    });

    it('meets the 21st post in ten minutes from one address, however they race', async (test) => {
      const form = await people.place(MARKUP);
      const replies = await Promise.all(times(24, () => send(form, { note: 'again' })));
      const refused = replies.filter(({ status }) => status !== 201);
      assert.deepEqual([refused.length, people.entriesOf(form).length], [4, 20]);
      assertRefused(refused[0], 429, /20 forms in 10 minutes from one address.*try again in \d+ min/);
      assert.ok(Number(refused[0].headers.get('retry-after')) > 500);

      const undo = site.addPlugin(test, "add_filter('hungryform_visitor_address', fn () => '2001:db8::1');");
      assert.equal((await send(form, { note: 'another address' })).status, 201);
      undo();
      site.php('$wpdb->query("UPDATE wp_hungryform_senders SET expires = expires - 600");');
      site.addPlugin(test, "add_filter('hungryform_rate_limit', fn () => 2);");
      const later = [];
      for (const note of 'abc') later.push((await send(form, { note })).status);
      assert.deepEqual(later, [201, 201, 429]);
    });

    for (const hasNode of [false, true])
      it(`names a file that WordPress does not allow, ${hasNode ? 'with' : 'without'} Node`, async (test) => {
        site.configure(hasNode ? { HUNGRYFORM_NODE: process.execPath } : {});
        const form = await formThatGetsNothing(test);
        const script = '<?php echo "ran";';
        for (const name of ['a.php', 'a.PHTML', 'a.php.jpg', 'a.html', 'a.svg', 'a.js', '.htaccess', 'no-ending'])
          assertRefused(
            await send(form, [
              ['files', textFile(50)],
              ['files', new File([script], name)],
            ]),
            422,
            /does not take/,
            'files',
          );
        assert.equal((await send(form, { note: textFile(50) })).status, 422);
        assert.equal((await send(form, { files: '/etc/hostname' })).status, 422);

        const page = await people.visit(test, form.path);
        await (await page.waitForSelector(input('files'))).uploadFile(fileOnDisk('shell.php', script));
        await people.submit(page);
        assert.match(await textOf(page, 'hf-file-field .hf-error'), /“shell.php” is of a type/);
      });

    it("comes at the library's own limits", async () => {
      const form = await people.place(MARKUP);
      const { validate } = loadForm(MARKUP);
      const filler = (bytes) =>
        times(16, (row) => [
          `row_${row}_n`,
          'x'.repeat((row === 1 ? bytes - 15 * 65_536 : 65_536) - `row_${row}_n`.length),
        ]);
      const posts = [
        [/character limit: 100,000/, (over) => [['note', '😀'.repeat(100_000 + over)]], 'note'],
        [/too much text/, (over) => filler(2 ** 20 + over)],
        [/too many answers/, (over) => times(20_000 + over, (row) => [`row_${row}_n`, ''])],
        [
          /files are too large/,
          (over) => [
            ['files', textFile(13 * 2 ** 20)],
            ['files', textFile(12 * 2 ** 20 + over)],
          ],
        ],
      ];
      for (const [message, pairsFor, key] of posts) {
        const verdicts = [0, 1].map((over) => {
          const data = new FormData();
          for (const pair of pairsFor(over)) data.append(...pair);
          return validate(data);
        });
        assert.deepEqual(
          (await Promise.all(verdicts)).map(({ valid }) => valid),
          [true, false],
          String(message),
        );
        assert.equal((await send(form, pairsFor(0))).status, 201, String(message));
        assertRefused(await send(form, pairsFor(1)), 413, message, key);
      }
    });

    it('names the limit of PHP that would have dropped something', async (test) => {
      const form = await formThatGetsNothing(test);
      assertRefused(
        await send(
          form,
          times(21, () => ['files', textFile(9)]),
        ),
        413,
        /at most 20 files/,
        'files',
      );
      assertRefused(await send(form, { files: textFile(15 * 2 ** 20) }), 413, /“a.txt” is too large.*14 MB/, 'files');
      assertRefused(
        await send(
          form,
          times(3, () => ['files', textFile(11 * 2 ** 20)]),
        ),
        413,
        /at most 30 MB/,
      );
    });

    it('says why a body cannot be read', async (test) => {
      const { action } = await formThatGetsNothing(test);
      const post = async (body, type = 'application/x-www-form-urlencoded') =>
        readReply(
          await fetch(action, {
            method: 'POST',
            body,
            headers: typeof body === 'string' ? { 'content-type': type } : {},
          }),
        );
      const multipart = new FormData();
      multipart.append('note', 'a');
      assertRefused(await post('note=%E9'), 400, /not UTF-8/);
      assertRefused(await post(''), 400, /none of them belongs/);
      for (const reply of [await post(multipart), await post('{"note": "a"}', 'application/json')])
        assertRefused(reply, 400, /not sent by this form’s script/);
      for (const list of ['{', '7', '[1]', '[["note"]]', '[["note",["a"]]]', '[["note",1]]', '[["note","\\ud800"]]'])
        assertRefused(await post(new URLSearchParams({ hungryform: list })), 400, /not a list of keys and values/);
    });

    it('meets a form that has been closed', async (test) => {
      const form = await formThatGetsNothing(test);
      site.php('wp_trash_post($given);', form.id);
      assertRefused(await send(form, { note: 'late' }), 404, /closed/);
    });

    const FAULTS = {
      'Node is not there': [/no such program/, () => site.configure({ HUNGRYFORM_NODE: '/nowhere/node' })],
      'the program is not Node': [/printed no result/, () => site.configure({ HUNGRYFORM_NODE: '/bin/true' })],
      'the markup has a mistake': [
        /Plots:2:\d+: error: .*maxlength/,
        () => site.configure({ HUNGRYFORM_NODE: process.execPath }),
        MARKUP.replace('name="note"', '$& maxlength="many"'),
      ],
      'the database fails': [
        /database did not take an entry/,
        (test) =>
          site.addPlugin(
            test,
            "add_filter('query', fn ($sql) => str_replace('INTO `wp_hungryform_entries`', 'INTO `gone`', $sql));",
          ),
      ],
      'the file cannot be written': [
        /could not be written/,
        () => {
          const folder = join(site.root, 'wp-content/uploads/hungryform');
          renameSync(folder, `${folder}-away`);
          writeFileSync(folder, '');
          return () => (rmSync(folder), renameSync(`${folder}-away`, folder));
        },
      ],
    };
    for (const [fault, [cause, bringAbout, markup]] of Object.entries(FAULTS))
      it(`tells the visitor and the owner when ${fault}`, async (test) => {
        const form = await formThatGetsNothing(test, markup);
        const undo = bringAbout(test);
        const reply = await send(form, { note: 'a', files: textFile(9) }).finally(() => undo?.());
        assertRefused(reply, 503, /could not be stored.*still here/);
        const owner = await people.signIn(test, 'editor', ENTRIES);
        assert.match(await textOf(owner, '.notice-error'), cause);
        await screenshot(owner, 'fault');
        await clickAndLoad(owner, 'a::-p-text(Dismiss)');
        assert.equal(await owner.$('.notice-error'), null);
      });
  });
