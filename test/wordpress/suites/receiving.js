import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { loadForm } from 'hungryform/server';
import { demoMarkup } from '../../support/demo-markup.js';
import { input, serveRoutes } from '../../support/site.js';
import { assertRefused, fileOnDisk, readReply, send } from '../support/people.js';

const NODE = { HUNGRYFORM_NODE: process.execPath };
const ORDER = `<hf-form>
  <hf-number-field name="count" max="5" required></hf-number-field>
  <hf-output name="total" expression="count * 10"></hf-output>
  <hf-text-field name="note" dependency="count = 5"></hf-text-field>
</hf-form>`;

export const receiving = (site, people) =>
  describe('a post', () => {
    for (const [mode, constants] of Object.entries({ 'without Node': {}, 'with Node': NODE })) {
      it(`loses no key that PHP or WordPress would change or take for its own, ${mode}`, async (test) => {
        site.configure(constants);
        const names = [
          'name',
          'action',
          'id',
          'version',
          'rest_route',
          '_method',
          'hungryform',
          'a.b',
          'c d',
          '7',
          'größe',
        ];
        const form = await people.place(`<hf-form post-style="brackets" method="get">
          ${names.map((name) => `<hf-text-field name="${name}" value="${name} \\ 😀"></hf-text-field>`).join('')}
          <hf-text-field name="mail" submit-as="user[email]" value="kept"></hf-text-field>
          <hf-select-field name="many" multiple options="a,b,c" value="a,c"></hf-select-field>
          <hf-repeat name="row" min="1100" max="1100"><hf-hidden-field name="n" value="x"></hf-hidden-field></hf-repeat>
          <hf-file-field name="files" multiple></hf-file-field>
          <hf-file-field name="none"></hf-file-field>
          <input name="plain" value="one"><input type="hidden" name="plain" value="two"><input name="tags[]" value="p">
        </hf-form>`);
        const page = await people.visit(test, form.path);
        await (
          await page.waitForSelector(input('files'))
        ).uploadFile(fileOnDisk('a.txt', 'first file'), fileOnDisk('b.txt', 'second file'));
        assert.equal((await people.submit(page)).isThanked, true);
        const [{ values, left_out: leftOut }] = people.entriesOf(form);
        assert.deepEqual(values, {
          ...Object.fromEntries(names.map((name) => [name, `${name} \\ 😀`])),
          [constants.HUNGRYFORM_NODE ? 'mail' : 'user[email]']: 'kept',
          many: ['a', 'c'],
          ...Object.fromEntries(Array.from({ length: 1100 }, (_, index) => [`row_${index + 1}_n`, 'x'])),
          files: ['a.txt', 'b.txt'],
          none: [],
          plain: ['one', 'two'],
          'tags[]': 'p',
        });
        assert.equal(leftOut, 0);
      });

      it(`holds the answers to the second script's questions, which is loaded for them, ${mode}`, async (test) => {
        site.configure(constants);
        const form = await people.place(`<hf-form><hf-combobox name="town" options='{"h": "Hull"}'></hf-combobox>
          <hf-matrix name="rate"><option value="1">Good</option><hf-radio-group name="food"></hf-radio-group></hf-matrix>
          <hf-scale-field name="score"></hf-scale-field><hf-rank-field name="order" options="a, b"></hf-rank-field>
          <hf-signature-field name="sign"></hf-signature-field></hf-form>`);
        const page = await people.visit(test, form.path);
        await (await page.waitForSelector(input('town'))).type('hu\n');
        for (const selector of [input('rate_food'), input('score'), '.hf-down']) await page.click(selector);
        await page.type(input('sign'), 'Ana');
        assert.equal((await people.submit(page)).isThanked, true);
        const [{ answers }] = people.entriesOf(form);
        assert.deepEqual(
          answers.map(({ label, text }) => `${label}: ${text}`),
          ['Town: Hull', 'Rate · Food: Good', 'Score: 1', 'Order: b, a', 'Sign: signature.png'],
        );
        assert.ok(answers[4].files[0].size > 1000);
      });

      it(`keeps only the form's own keys, ${mode}`, async () => {
        site.configure(constants);
        const form = await people.place(ORDER);
        assert.equal((await send(form, { count: '2', total: '20', is_admin: '1', count_1: '9' })).status, 201);
        const [entry] = people.entriesOf(form);
        assert.deepEqual([Object.keys(entry.values), entry.left_out], [['count', 'total'], 2]);
        assertRefused(await send(form, { is_admin: '1' }), 400, /none of them belongs to this form/);
        const plain = await readReply(
          await fetch(form.action, { method: 'POST', body: new URLSearchParams('count=3') }),
        );
        assert.deepEqual([plain.status, Number(people.entriesOf(form)[1].values.count)], [201, 3]);
      });
    }

    it('is read by the names and labels that the library gives', async () => {
      const tricky = `<HF-FORM><!-- <hf-text-field name="commented"> --><script>"<hf-group name='x'>"</script>
        <hf-group><hf-text-field name=bare label='a > b &amp; "c"'></hf-text-field></hf-group>
        <p>Open<hf-group name="cut"><p>Note</p><hf-text-field name="after"></hf-text-field></hf-group>
        <div><hf-group name="long"><div></hf-group></div><hf-text-field name="within"></hf-text-field></div>
        <hf-repeat name="kid"><template><div><hf-group name="school"><hf-repeat name="year" min="2">
          <hf-radio-group name="mark"><b slot="label">Their <i>mark</i></b><option>A<option>B</hf-radio-group>
        </hf-repeat></hf-group></div></template></hf-repeat></HF-FORM>`;
      for (const markup of [tricky, ...['application', 'job-history', 'order', 'survey'].map(demoMarkup)]) {
        const fieldsIn = ({ elements, ...field }) => (elements ? elements.flatMap(fieldsIn) : field.name ? field : []);
        const everyField = markup.replace(/\sdependency=("[^"]*"|'[^']*')/g, '');
        const fields = (await loadForm(everyField).validate({})).toJSON().pages.flatMap(fieldsIn);
        const form = await people.place(everyField.replace(/\saction="[^"]*"/, ''));
        await send(form, fields.map(({ name }) => [name, '']).reverse());
        const [{ answers }] = people.entriesOf(form);
        assert.deepEqual(
          answers.map(({ key }) => key),
          fields.map(({ name }) => name),
        );
        // A label's {name} is kept as it is written.
        for (const [index, { label }] of answers.entries())
          assert.ok(label.includes('{') || label.endsWith(fields[index].label), `${label} for ${fields[index].label}`);
      }
    });

    it('is checked by Node, which works out totals again and speaks the language of the page', async (test) => {
      site.configure(NODE);
      site.addPlugin(test, "add_filter('locale', fn () => 'de_DE');");
      const form = await people.place(ORDER);
      assertRefused(await send(form, { count: '6' }), 422, /Geben Sie/, 'count');
      await send(form, { count: '2', total: '1', note: 'for a hidden field' });
      assert.deepEqual(
        people.entriesOf(form).map(({ values, checked }) => [values, checked]),
        [[{ count: 2, total: 20 }, true]],
      );
    });

    it('meets the rules of HUNGRYFORM_IMPORT, and keeps a field that Node does not know', async () => {
      const rules = join(site.folder, 'rules.mjs');
      writeFileSync(rules, "HungryForm.defineRule('kind', ({ value }) => value === 'weed' && 'Not that');");
      site.configure({ ...NODE, HUNGRYFORM_IMPORT: rules });
      const form = await people.place(
        '<hf-form><hf-text-field name="crop" kind></hf-text-field><hf-stars name="stars"></hf-stars></hf-form>',
      );
      assertRefused(await send(form, { crop: 'weed' }), 422, /Not that/, 'crop');
      await send(form, { crop: 'kale', stars: '4' });
      assert.deepEqual(people.entriesOf(form)[0].values, { crop: 'kale', stars: '4' });
      assert.match(site.takeMail()[0].body, /did not check them: Stars/);
    });

    it('works from a cached page, also after the form has changed, until that is a week ago', async (test) => {
      const form = await people.place(ORDER);
      const cached = await (await people.request('editor', form.path)).text();
      assert.doesNotMatch(/<hf-form[^]*<\/hf-form>/.exec(cached)[0], /nonce/i);
      site.php('wp_set_current_user(1); wp_update_post(wp_slash($given));', {
        ID: form.id,
        post_content: ORDER.replaceAll('count', 'amount'),
      });
      const { origin } = await serveRoutes(test, { '/': cached });
      const page = await people.visit(test, origin);
      await (await page.waitForSelector(input('count'))).type('3');
      assert.equal((await people.submit(page)).isThanked, true);
      assert.deepEqual(people.entriesOf(form)[0].values, { count: '3', total: '30' });
      assert.match(site.takeMail()[0].body, /earlier version of the form/);

      site.php(
        `$kept = get_post_meta($given, '_hungryform_earlier', true);
        update_post_meta($given, '_hungryform_earlier', array_map(fn ($each) => ['until' => $each['until'] - WEEK_IN_SECONDS] + $each, $kept));`,
        form.id,
      );
      assertRefused(await send(form, { count: '3' }), 409, /has changed since the page was loaded/);
    });

    it("goes with what the page's own script has added, under pretty permalinks too", async (test) => {
      site.php(
        "update_option('permalink_structure', '/index.php/%postname%/'); $GLOBALS['wp_rewrite']->init(); flush_rewrite_rules(false);",
      );
      test.after(() => site.php("update_option('permalink_structure', ''); delete_option('rewrite_rules');"));
      const form = await people.place(ORDER);
      assert.match(form.action, /wp-json\/hungryform/);
      const page = await people.visit(test, form.path);
      await page.evaluate(() =>
        document.addEventListener('hf-submit', ({ detail }) =>
          detail.formData.set('note', `${detail.formData.get('count')} seen`),
        ),
      );
      await page.type(input('count'), '1');
      await people.submit(page);
      assert.equal(people.entriesOf(form)[0].values.note, '1 seen');
    });

    it('is checked by one file, which needs nothing beside it', () => {
      const source = readFileSync(join(site.root, 'wp-content/plugins/hungryform/node/hungryform.mjs'), 'utf8');
      assert.deepEqual(source.match(/^import .* from '(?!node:).*/gm), null);
    });
  });
