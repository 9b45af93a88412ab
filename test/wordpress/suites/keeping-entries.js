import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, it } from 'node:test';
import { clickAndLoad, ENTRIES, linkCalled, readCsv, screenshot, send, textOf } from '../support/people.js';

const MARKUP = `<hf-form>
  <hf-text-field name="email" type="email"></hf-text-field>
  <hf-repeat name="crop"><hf-text-field name="kind"></hf-text-field></hf-repeat>
  <hf-text-area name="note"></hf-text-area>
  <hf-file-field name="file"></hf-file-field>
</hf-form>`;

export const keepingEntries = (site, people) =>
  describe('entries', () => {
    it('are kept when the mail fails, which the owner sees and can mend', async (test) => {
      site.php('$wpdb->query("UPDATE wp_hungryform_entries SET is_mailed = 1");');
      const form = await people.place(MARKUP);
      const mend = site.breakMail();
      assert.equal((await send(form, { note: 'first' }).finally(mend)).status, 201);
      const undo = site.addPlugin(test, "add_filter('pre_wp_mail', fn () => throw new Exception('<b>No SMTP</b>'));");
      assert.equal((await send(form, { note: 'second' }).finally(undo)).status, 201);

      const page = await people.signIn(test, 'editor', '/wp-admin/');
      assert.match(await textOf(page, '.notice-error'), /2 form entries are stored, but could not be mailed/);
      await clickAndLoad(page, 'a::-p-text(See which)');
      await screenshot(page, 'not-mailed');
      await clickAndLoad(page, '.row-title');
      assert.match(await textOf(page), /not mailed. <b>No SMTP<\/b>/);
      await clickAndLoad(page, 'a::-p-text(Mail it again)');
      assert.match(site.takeMail()[0].body, /second/);

      await page.go(`${ENTRIES}&unmailed=1`);
      await page.click('#cb-select-all-1');
      await page.select('#bulk-action-selector-top', 'skip_mail');
      await clickAndLoad(page, '#doaction');
      assert.deepEqual([await page.$('.notice-error'), site.takeMail(), people.entriesOf(form).length], [null, [], 2]);
    });

    it('are not called mailed when one of the addresses is wrong', async () => {
      const form = await people.place(MARKUP);
      site.php("update_post_meta($given, '_hungryform_recipients', 'ann@example.test,bob@example');", form.id);
      await send(form, { note: 'a' });
      const [{ is_mailed: isMailed, mail_error: error }] = people.entriesOf(form);
      assert.deepEqual([isMailed, error, site.takeMail().length], ['0', 'Not an email address: bob@example', 1]);
    });

    it('are mailed after the reply, where the server can end that early', async (test) => {
      site.addPlugin(
        test,
        `function fastcgi_finish_request() { $GLOBALS['has_replied'] = true; }
        add_filter('wp_mail', fn ($mail) => ['subject' => isset($GLOBALS['has_replied']) ? 'After' : 'Before'] + $mail);`,
      );
      assert.equal((await send(await people.place(MARKUP), { note: 'a' })).status, 201);
      assert.match(site.takeMail()[0].head, /^Subject: After$/m);
    });

    it('are paged, searched, exported whole with a column for every key, and deleted', async (test) => {
      site.addPlugin(test, "add_filter('hungryform_rate_limit', fn () => 99);");
      const form = await people.place(MARKUP);
      for (let number = 1; number <= 54; number++) await send(form, { crop_1_kind: 'kale', note: `n${number}` });
      await send(form, { email: 'e', crop_1_kind: 'kale', crop_2_kind: 'Grünkohl', note: 'last' });
      const page = await people.signIn(test, 'editor', `${ENTRIES}&form=${form.id}&paged=3`);
      assert.equal((await page.$$('.row-title')).length, 15);
      const rows = readCsv(await (await people.request('editor', await linkCalled(page, 'Export CSV'))).text()).map(
        (row) => row.slice(3, -1),
      );
      assert.deepEqual(
        [rows.length, rows[0], rows[1], rows[55]],
        [
          56,
          ['Email', 'Crop 1 · Kind', 'Crop 2 · Kind', 'Note'],
          ['', 'kale', '', 'n1'],
          ['e', 'kale', 'Grünkohl', 'last'],
        ],
      );

      await page.go(`${ENTRIES}&form=${form.id}&s=secret`);
      assert.equal(await page.$('.row-title'), null);
      await page.go(`${ENTRIES}&form=${form.id}`);
      let questions = 0;
      page.on('dialog', () => questions++);
      await page.type('[name=s]', 'grünKOHL');
      await clickAndLoad(page, '#search-submit');
      await page.click('#cb-select-all-1');
      await page.select('#bulk-action-selector-top', 'delete');
      await clickAndLoad(page, '#doaction');
      assert.match(await textOf(page), /Deleted: 1 of 1/);
      assert.deepEqual([people.entriesOf(form).length, questions], [54, 1]);
    });

    it("join WordPress's export and erasure of personal data", async (test) => {
      const form = await people.place(MARKUP);
      await send(form, { email: 'Ines@Example.test', note: '<b>mine</b>', file: new File(['some words'], 'cv.txt') });
      await send(form, { email: 'marines@example.test', note: 'Ask ines@example.test' });
      const [{ answers }, other] = people.entriesOf(form);

      const [{ data }, ...more] = site.php(
        "return apply_filters('wp_privacy_personal_data_exporters', [])['hungryform']['callback']($given, 1)['data'];",
        'ines@example.test',
      );
      assert.deepEqual(
        [data.slice(2).map(({ name, value }) => `${name}: ${value}`), more],
        [['Email: Ines@Example.test', 'Note: &lt;b&gt;mine&lt;/b&gt;', 'File: cv.txt'], []],
      );

      const page = await people.signIn(test, 'admin', '/wp-admin/erase-personal-data.php');
      await page.type('#username_or_email_for_privacy_request', 'ines@example.test');
      await page.click('#send_confirmation_email');
      await clickAndLoad(page, '#submit');
      await page.click('.column-next_steps .remove-personal-data-handle');
      await page.waitForSelector('.request-results .notice-success');
      assert.deepEqual(people.entriesOf(form), [other]);
      assert.ok(!people.storedFiles().includes(answers[2].files[0].stored));
    });

    it('open from format version 1, and a later format is left alone', async (test) => {
      const { row, sealedFile } = JSON.parse(readFileSync('test/wordpress/entry-version-1.json', 'utf8'));
      const [first, later] = [1, 2].map((format) =>
        site.php('$wpdb->insert("wp_hungryform_entries", $given); return $wpdb->insert_id;', {
          ...row,
          format,
          data: JSON.stringify(row.data),
        }),
      );
      writeFileSync(
        join(site.root, 'wp-content/uploads/hungryform', row.data.answers.at(-1).files[0].stored),
        Buffer.from(sealedFile, 'base64'),
      );
      const page = await people.signIn(test, 'editor', `${ENTRIES}&entry=${first}`);
      for (const { label, text } of row.data.answers)
        assert.ok((await textOf(page)).includes(`${label}\t${text}`), label);
      assert.equal(
        await (await people.request('editor', await linkCalled(page, 'plän'))).text(),
        'Kale to the north, leeks to the south.\n',
      );

      await page.go(`${ENTRIES}&entry=${later}`);
      assert.match(await textOf(page), /later version of HungryForm/);
      await clickAndLoad(page, 'a::-p-text(Delete permanently)');
      assert.match(await textOf(page), /Deleted: 0 of 1/);
    });

    it('outlast their form, and deactivating, deleting and installing the plugin again', async (test) => {
      const form = await people.place(MARKUP);
      await send(form, { note: 'lasting', file: new File(['some words'], 'cv.txt') });
      site.php('wp_delete_post($given, true);', form.id);
      const everything = () => [
        site.php(
          'return [$wpdb->get_var("SELECT COUNT(*) FROM wp_hungryform_entries"), $wpdb->get_col("SELECT ID FROM wp_posts WHERE post_type = \'hungryform\' AND post_status = \'publish\'")];',
        ),
        people.storedFiles(),
      ];
      const before = everything();
      const page = await people.signIn(test, 'admin', '/wp-admin/plugins.php');
      await clickAndLoad(page, '#deactivate-hungryform');
      await page.click('#delete-hungryform');
      await page.waitForSelector('.plugin-deleted-tr');
      assert.deepEqual(everything(), before);

      await page.go('/wp-admin/plugin-install.php?tab=upload');
      await (await page.$('#pluginzip')).uploadFile(resolve('dist/hungryform-wordpress.zip'));
      await clickAndLoad(page, '#install-plugin-submit');
      await clickAndLoad(page, 'a::-p-text(Activate Plugin)');
      await page.go(`${ENTRIES}&form=${form.id}`);
      await clickAndLoad(page, '.row-title');
      assert.match(await textOf(page), /Plots: entry[^]*lasting/);
      assert.equal(await (await people.request('admin', await linkCalled(page, 'cv.txt'))).text(), 'some words');
    });
  });
