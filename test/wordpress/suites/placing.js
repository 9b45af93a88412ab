import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { input, press, serveRoutes } from '../../support/site.js';
import { textOf, THEMES } from '../support/people.js';

/** Each line is something that a filter of WordPress changes. */
const INSIDE = `
  <hf-radio-group name="size"><option>1 - 5</option><option>it's "big"... 3x4 (tm)</option><option>😀 :) Wordpress</option></hf-radio-group>

  <p>A paragraph, and <a href="/terms" target="_blank">a link</a>. C:\\new\\0 &#151;</p>
  <hf-number-field name="age" label='"Age" > 0 && known'></hf-number-field>

  <hf-text-field name="few" dependency="size = '1 - 5' and age > 17"></hf-text-field>
`;
const asBlock = (name, content) => `<!-- wp:${name} -->\n${content}\n<!-- /wp:${name} -->`;

export const placing = (site, people) =>
  describe('a placed form', () => {
    const htmlOf = async (id) => (await fetch(`${site.origin}/?page_id=${id}`)).text();
    const scriptsIn = (html) =>
      [...html.matchAll(/plugins\/hungryform\/assets\/([\w/-]+)\.min\.js/g)].map(([, name]) => name);

    for (const [kind, theme] of Object.entries(THEMES)) {
      it(`reaches the browser as it was written under a ${kind} theme, however it is placed`, async (test) => {
        site.php('switch_theme($given); update_option("use_balanceTags", 1);', theme);
        site.addPlugin(
          test,
          "add_filter('the_content', fn ($content) => str_replace('<div ', '<div class=x ', wpautop(wptexturize($content))), 500);",
        );
        const inside = `${INSIDE}<p>[gallery] and ]]> stay.</p>`;
        const id = people.publish('hungryform', `<hf-form>${inside}</hf-form>`);
        site.php('update_option("use_balanceTags", 0);');
        const shortcode = `[hungryform id="${id}"]`;
        for (const content of [shortcode, asBlock('shortcode', shortcode), `<!-- wp:hungryform/form {"id":${id}} /-->`])
          assert.ok((await htmlOf(people.publish('page', content))).includes(`${inside}</hf-form>`), content);

        const page = await people.visit(test, `/?page_id=${people.publish('page', shortcode)}`);
        await (await page.waitForSelector('label::-p-text(Wordpress)')).click();
        assert.equal(await page.$eval('hf-form', (form) => form.values.size), '😀 :) Wordpress');
      });

      it(`keeps working from a Custom HTML block under a ${kind} theme`, async (test) => {
        const { origin, posts } = await serveRoutes(test, {});
        const markup = `<hf-form action="${origin}/own">${INSIDE}</hf-form>`;
        const id = people.publish('page', asBlock('html', markup));
        const stored = site.php('return get_post($given)->post_content;', id).split('\n').slice(1, -1).join('\n');
        assert.ok((await htmlOf(id)).includes(stored));
        site.addPlugin(test, readFileSync('docs/examples/allow-hungryform.php', 'utf8'));
        assert.ok((await htmlOf(id)).includes(stored));

        const page = await people.visit(test, `/?page_id=${id}`);
        await (await page.waitForSelector('label::-p-text(1 - 5)')).click();
        await page.type(input('age'), '18');
        await (await page.waitForSelector(input('few'), { visible: true })).type('yes');
        await Promise.all([page.waitForNavigation(), press(page, 'Submit')]);
        assert.equal(String(posts[0].body), 'size=1+-+5&age=18&few=yes');
      });

      it(`brings its scripts and languages to its page only, under a ${kind} theme`, async (test) => {
        site.addPlugin(test, "add_filter('locale', fn () => 'de_AT');");
        const { path } = await people.place('<hf-form><hf-text-field name="a" lang="fr"></hf-text-field></hf-form>');
        assert.deepEqual(scriptsIn(await (await fetch(site.origin + path)).text()), [
          'form',
          'locales/de',
          'locales/fr',
          'hungryform',
        ]);
        await (await people.visit(test, path)).waitForSelector('button::-p-text(Absenden)');
        assert.deepEqual(scriptsIn(await htmlOf(people.publish('page', 'No form, only &lt;hf-form&gt;.'))), []);
      });
    }

    it('is not thanked for a post that WordPress ignored, when it is pasted with ajax and no action', async (test) => {
      const path = `/?page_id=${people.publish('page', asBlock('html', '<hf-form ajax><hf-text-field name="pet"></hf-text-field></hf-form>'))}`;
      assert.match(await textOf(await people.signIn(test, 'editor', path), 'main'), /does not store its answers/);
      const page = await people.visit(test, path);
      const { isThanked, text } = await people.submit(page);
      assert.equal(isThanked, false);
      assert.match(text, /not set up to store them/);

      site.addPlugin(test, "add_action('init', fn () => isset($_POST['pet']) && exit('Stored by the site'));");
      await page.reload();
      assert.equal((await people.submit(page)).isThanked, true);
    });

    it('gets the language that a locale falls back to', async () => {
      const { path } = await people.place('<hf-form lang="zh-TW"><p lang="nn-NO"></p><p lang="../x"></p></hf-form>');
      const html = await (await fetch(site.origin + path)).text();
      assert.deepEqual(scriptsIn(html), ['form', 'locales/zh-hant', 'locales/nb', 'hungryform']);
    });

    it('is whole where the shortcode stands in a paragraph', async (test) => {
      const id = people.publish(
        'hungryform',
        '<hf-form><p>Words</p><hf-text-field name="a"></hf-text-field></hf-form>',
      );
      const shortcode = `[hungryform id="${id}"]`;
      const page = await people.visit(
        test,
        `/?page_id=${people.publish('page', `Write:\n${shortcode}\n${shortcode}\n\n<p>${shortcode}</p>`)}`,
      );
      assert.equal((await page.$$(`hf-form ${input('a')}`)).length, 3);
    });

    it('brings no script to a list of excerpts', async () => {
      people.publish('post', asBlock('html', '<hf-form action="/own"></hf-form>'));
      assert.deepEqual(scriptsIn(await (await fetch(`${site.origin}/?s=Plots`)).text()), []);
    });

    for (const attributes of ['action="#"', 'action=""', 'method="get"'])
      it(`is not thanked when it is pasted with ajax and ${attributes}`, async (test) => {
        const markup = `<hf-form ajax ${attributes}><hf-text-field name="pet"></hf-text-field></hf-form>`;
        const id = people.publish('page', asBlock('html', markup));
        // A GET takes the place of the address's query, so the page must be the front one.
        site.php("update_option('show_on_front', 'page'); update_option('page_on_front', $given);", id);
        test.after(() => site.php("update_option('show_on_front', 'posts');"));
        assert.match((await people.submit(await people.visit(test, '/'))).text, /not set up to store them/);
      });

    it("goes by the action of a <form> around it, and else takes that form's inputs too", async (test) => {
      const { origin, posts } = await serveRoutes(test, {});
      const around = (action) =>
        `<form method="post" action="${action}"><input name="b" value="2"><hf-form><hf-text-field name="a" value="1"></hf-text-field></hf-form></form>`;
      const page = await people.visit(test, (await people.place(around(origin))).path);
      await Promise.all([page.waitForNavigation(), press(page, 'Submit')]);
      assert.equal(String(posts[0].body), 'b=2&a=1');
      const form = await people.place(around('#'));
      await people.submit(await people.visit(test, form.path));
      assert.deepEqual(people.entriesOf(form)[0].values, { b: '2', a: '1' });
    });

    it('keeps an action of its own, and then has no entries', async () => {
      const markup =
        '<hf-form action="/elsewhere" post-style="brackets"><hf-text-field name="a"></hf-text-field></hf-form>';
      const { path, id } = await people.place(markup);
      assert.ok((await (await fetch(site.origin + path)).text()).includes(markup));
      const reply = await fetch(`${site.origin}/?rest_route=/hungryform/v1/forms/${id}/entries`, {
        method: 'POST',
        body: new URLSearchParams('a=1'),
      });
      assert.equal(reply.status, 404);
    });

    it('tells editors, and only them, why it is not shown', async () => {
      const draft = people.publish('hungryform', '<hf-form>Secret</hf-form>', { post_status: 'draft' });
      const two = people.publish('hungryform', '<hf-form>Secret</hf-form><hf-form></hf-form>');
      const id = people.publish(
        'page',
        `[hungryform id="${draft}"] [hungryform id="${two}"] [hungryform] [hungryform id="1"]`,
      );
      assert.doesNotMatch(await htmlOf(id), /Secret|HungryForm:/);
      const html = await (await people.request('editor', `/?page_id=${id}`)).text();
      assert.equal(html.match(/No published form has the ID/g).length, 3);
      assert.match(html, /must hold exactly one/);
    });
  });
