import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { loadForm } from 'hungryform/server';
import { demoMarkup } from '../../support/demo-markup.js';
import { ENTRIES, linkCalled, send } from '../support/people.js';

const MARKUP =
  '<hf-form><hf-text-field name="note"></hf-text-field><hf-file-field name="file"></hf-file-field></hf-form>';
const CONTENT = `Private words. <?php echo 6 * 7;\n${'and more '.repeat(70_000)}`;

export const permissions = (site, people) =>
  describe('only editors and up', () => {
    /** A nonce that is good in that user's session. */
    async function nonceOf(test, user, action) {
      const undo = site.addPlugin(test, `add_action('init', fn () => exit(wp_create_nonce('${action}')));`);
      return (await people.request(user, '/').finally(undo)).text();
    }

    it('write forms', async (test) => {
      const { id } = await people.place(MARKUP);
      for (const path of [
        'edit.php?post_type=hungryform',
        'post-new.php?post_type=hungryform',
        `post.php?post=${id}&action=edit`,
      ]) {
        assert.equal((await people.request('editor', `/wp-admin/${path}`)).status, 200);
        assert.ok((await people.request('author', `/wp-admin/${path}`)).status >= 400, path);
      }
      const save = async (user, nonce) =>
        people.request(user, '/wp-admin/post.php', {
          method: 'POST',
          body: new URLSearchParams({
            action: 'editpost',
            post_ID: id,
            post_type: 'hungryform',
            content: 'changed',
            hungryform_recipients: 'spy@example.test',
            _wpnonce: nonce,
          }),
        });
      const stored = () =>
        site.php('return [get_post($given)->post_content, get_post_meta($given, "_hungryform_recipients", true)];', id);
      await save('author', await nonceOf(test, 'author', `update-post_${id}`));
      await save('editor', 'forged');
      assert.deepEqual(stored(), [MARKUP, '']);
      await save('editor', await nonceOf(test, 'editor', `update-post_${id}`));
      assert.deepEqual(stored(), ['changed', '']);
    });

    it('read, export, mail or delete entries and get their files, and only with a nonce', async (test) => {
      const form = await people.place(MARKUP);
      const mend = site.breakMail();
      await send(form, { note: 'Private words', file: new File([CONTENT], 'a.txt') }).finally(mend);
      const [entry] = people.entriesOf(form);
      const page = await people.signIn(test, 'editor', ENTRIES);
      const links = [await linkCalled(page, 'Export CSV')];
      await page.go(`${ENTRIES}&entry=${entry.id}`);
      for (const text of ['a.txt', 'Mail it again', 'Delete permanently']) links.push(await linkCalled(page, text));
      links.push(
        `${ENTRIES}&action=delete&entries[]=${entry.id}&_wpnonce=x`,
        '/wp-admin/admin-post.php?action=hungryform_dismiss&_wpnonce=x',
      );

      const withNonce = (link, nonce) => link.replace(/_wpnonce=\w+/, `_wpnonce=${nonce}`);
      for (const link of links) {
        const nonce = await nonceOf(test, 'author', /hungryform_\w+/.exec(link)?.[0] ?? 'bulk-entries');
        assert.equal((await people.request('author', withNonce(link, nonce))).status, 403, link);
        assert.equal((await people.request('editor', withNonce(link, 'forged'))).status, 403, link);
        assert.doesNotMatch(await (await people.request(null, link)).text(), /Private words/);
      }
      for (const path of [ENTRIES, `${ENTRIES}&entry=${entry.id}`])
        assert.equal((await people.request('author', path)).status, 403);
      assert.doesNotMatch(await (await people.request('author', '/wp-admin/')).text(), /could not be mailed/);
      assert.deepEqual([people.entriesOf(form), site.takeMail()], [[entry], []]);

      const download = await people.request('editor', links[1]);
      assert.deepEqual(
        ['content-type', 'x-content-type-options'].map((name) => download.headers.get(name)),
        ['application/octet-stream', 'nosniff'],
      );
      assert.equal(await download.text(), CONTENT);

      // This server, like nginx, hands out whatever is in the folder.
      const path = `wp-content/uploads/hungryform/${entry.answers[1].files[0].stored}`;
      assert.match(path, /\/[\da-f]{32}$/);
      for (const bytes of [
        await (await people.request(null, `/${path}`)).text(),
        readFileSync(join(site.root, path), 'latin1'),
      ])
        assert.ok(bytes.length > 300_000 && !/Private|<\?php/.test(bytes));

      await people.request('editor', links[3]);
      assert.deepEqual([people.entriesOf(form), people.storedFiles().some((name) => path.endsWith(name))], [[], false]);
    });

    it('publish scripts where WordPress lets them, and a whole form where it does not', async () => {
      site.configure({ DISALLOW_UNFILTERED_HTML: true });
      const saved = (markup) =>
        site.php('return get_post($given)->post_content;', people.publish('hungryform', markup));
      const hostile =
        saved(`<hf-form action="javascript:go()" onclick="go()"><script>go()</script><img src=x onerror=go()>
        <hf-field name="a" x-init="go()"><input type="image" src="x" formaction="javascript:go()" onfocus=go()></hf-field></hf-form>`);
      assert.doesNotMatch(hostile, /<script|javascript:| on\w+=|x-init|formaction/);
      const tricky = `<hf-form><hf-text-field name="a" one-of="x,y" format="alpha" label="a < b & c"></hf-text-field>
        <hf-radio-group name="b" options='{"1": "One"}' dependency="a != 'y' and 2 > 1"><option hint="x">Two</option></hf-radio-group></hf-form>`;
      for (const markup of [tricky, demoMarkup('application'), demoMarkup('order')]) {
        const [before, after] = await Promise.all(
          [markup, saved(markup)].map((each) => loadForm(each).validate({ a: '1' })),
        );
        assert.deepEqual(after.toJSON(), before.toJSON());
      }
    });
  });
