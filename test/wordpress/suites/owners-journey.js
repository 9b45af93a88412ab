import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { describe, it } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { axeViolations, input, press } from '../../support/site.js';
import {
  clickAndLoad,
  ENTRIES,
  fileOnDisk,
  linkCalled,
  readCsv,
  screenshot,
  textOf,
  THEMES,
} from '../support/people.js';

const MARKUP = `<hf-form name="plot" submit-label="Send it">
  <hf-page name="you" label="About you">
    <hf-text-field name="name" label="Your name" required></hf-text-field>
    <hf-text-field name="email" type="email" required></hf-text-field>

    <hf-radio-group name="size" label="Beds wanted" required>
      <option>1 - 5</option>
      <option value="many">6 or more</option>
    </hf-radio-group>
    <hf-text-area name="why" label="What's it for?" dependency="size = '1 - 5'"></hf-text-area>
  </hf-page>
  <hf-page name="plot" label="Your plot">
    <hf-checkbox-group name="crops" options='{"k": "Kale", "l": "Leeks", "p": "Peas"}'></hf-checkbox-group>
    <hf-repeat name="shed">
      <hf-number-field name="price" required></hf-number-field>
    </hf-repeat>
    <hf-output name="total" expression="sum(shed.price)"></hf-output>
    <hf-file-field name="plan"></hf-file-field>
  </hf-page>
  <hf-done><p>We have your application.</p></hf-done>
</hf-form>`;
const PLAN = 'Kale to the north, leeks to the south.\n';

async function replaceMarkup(page, markup) {
  await page.click('.CodeMirror');
  await page.browserContext().overridePermissions(new URL(page.url()).origin, ['clipboard-sanitized-write']);
  await page.evaluate((text) => navigator.clipboard.writeText(text), markup);
  await page.keyboard.down('Control');
  for (const key of 'av') await page.keyboard.press(key);
  await page.keyboard.up('Control');
}

/** Gives a control of the preview. Each edit loads the frame anew. */
async function inPreview(page, name) {
  for (let tries = 0; tries < 200; tries++) {
    const control = await page
      .frames()[1]
      ?.$(input(name))
      .catch(() => null);
    if (control) return control;
    await pause(100);
  }
  throw new Error(`The preview has no "${name}"`);
}

export const ownersJourney = (site, people) =>
  describe('a site owner with no code', () => {
    const form = {};

    it('uploads the zip and activates it', async (test) => {
      const page = await people.signIn(test, 'admin', '/wp-admin/plugin-install.php?tab=upload');
      await (await page.$('#pluginzip')).uploadFile(resolve('dist/hungryform-wordpress.zip'));
      await clickAndLoad(page, '#install-plugin-submit');
      await clickAndLoad(page, 'a::-p-text(Activate Plugin)');
      assert.match(await textOf(page), /Plugin activated/);
      assert.match(await textOf(page, '#adminmenu'), /Forms/);
    });

    it('writes a form from the starter, with its mistakes shown and a preview that sends nothing', async (test) => {
      const page = await people.signIn(test, 'editor', '/wp-admin/post-new.php?post_type=hungryform');
      await page.waitForSelector('#hungryform-mistakes .notice-success');
      await (await inPreview(page, 'name')).type('Ana');
      await page.type('#title', 'Plot application');
      await screenshot(page, 'starter');

      await replaceMarkup(
        page,
        '<hf-form>\n<hf-text-field name="name"></hf-text-field>\n<hf-text-field name="pet" dependency="nmae"></hf-text-field></hf-form>',
      );
      await page.waitForSelector('#hungryform-mistakes .notice-error');
      assert.match(await textOf(page, '#hungryform-mistakes'), /^Line 3: .*"nmae".*Did you mean "name"/);
      const { frame } = await inPreview(page, 'pet');
      await frame.waitForFunction(() => document.querySelector('hf-form').values.name === 'Ana');
      await screenshot(page, 'mistake');
      await press(frame, 'Submit');
      await frame.waitForSelector('pre::-p-text(A preview sends nothing)');

      await replaceMarkup(page, MARKUP);
      await page.waitForSelector('#hungryform-mistakes .notice-success');
      await page.type('#hungryform-recipients', 'plots@example.test');
      await page.waitForSelector('#publish:not(.disabled)');
      await clickAndLoad(page, '#publish');
      form.id = Number(/\[hungryform id="(\d+)"\]/.exec(await textOf(page))[1]);
      assert.equal(site.php('return get_post($given)->post_content;', form.id).replaceAll('\r', ''), MARKUP);
      assert.equal(await page.$eval('#content', (area) => area.value), MARKUP);
    });

    it("gets the browser's backup of unsaved markup back", async (test) => {
      const page = await people.signIn(test, 'editor', `/wp-admin/post.php?post=${form.id}&action=edit`);
      await page.waitForSelector('#hungryform-mistakes .notice-success');
      await replaceMarkup(page, '<hf-form>Unsaved</hf-form>');
      // WordPress does this every 15 seconds.
      await page.evaluate(() => window.wp.autosave.local.save());
      await page.reload();
      await page.waitForSelector('.restore-backup', { visible: true });
      // The notice slides in, and a click on the way would miss the button.
      await page.waitForFunction(() => !window.jQuery('#local-storage-notice').is(':animated'));
      await page.click('.restore-backup');
      assert.match(await textOf(page, '.CodeMirror'), /Unsaved/);
    });

    it('places it with the block', async (test) => {
      const page = await people.signIn(test, 'editor', '/wp-admin/post-new.php?post_type=page');
      await (await page.waitForSelector('.edit-post-welcome-guide button[aria-label^=Close]')).click();
      await page.type('.editor-post-title', 'Apply for a plot');
      await page.keyboard.press('Enter');
      await page.keyboard.type('/hungry');
      await (await page.waitForSelector('[role=option]::-p-text(HungryForm)')).click();
      await (await page.waitForSelector('[data-type="hungryform/form"] select')).select(String(form.id));
      await screenshot(page, 'block');
      await page.click('.editor-post-publish-panel__toggle');
      await page.locator('.editor-post-publish-panel .editor-post-publish-button').click();
      form.path = await (
        await page.waitForSelector('.post-publish-panel__postpublish-header a')
      ).evaluate((link) => link.href);
      assert.match(
        /<hf-form.*/.exec(await (await fetch(form.path)).text())[0],
        /action="[^"]+" ajax="json" name="plot"/,
      );
    });

    for (const [kind, theme] of Object.entries(THEMES))
      for (const hasNode of [false, true])
        it(`gets the entry, file, mail and CSV under a ${kind} theme, ${hasNode ? 'with' : 'without'} Node`, async (test) => {
          site.php('switch_theme($given);', theme);
          site.configure(hasNode ? { HUNGRYFORM_NODE: process.execPath } : {});
          const name = `Zoë ${kind} ${hasNode}`;

          const visitor = await people.visit(test, form.path);
          await (await visitor.waitForSelector(input('you_name'))).type(name);
          await visitor.type(input('you_email'), 'zoe@example.test');
          await visitor.click('label::-p-text(1 - 5)');
          await (await visitor.waitForSelector(input('you_why'), { visible: true })).type('Soup\n& stew');
          await screenshot(visitor, `${kind}-theme`);
          await press(visitor, 'Next');
          for (const crop of ['Kale', 'Peas']) await (await visitor.waitForSelector(`label::-p-text(${crop})`)).click();
          await visitor.type(input('plot_shed_1_price'), '0.1');
          await press(visitor, 'Add another');
          await (await visitor.waitForSelector(input('plot_shed_2_price'))).type('0.2');
          await (await visitor.$(input('plot_plan'))).uploadFile(fileOnDisk('plän "1".txt', PLAN));
          assert.match((await people.submit(visitor, 'Send it')).text, /^We have your application/);
          assert.deepEqual(
            visitor.noise.filter((line) => !line.includes('404')),
            [],
          );

          const answers = [
            ['Your name', name],
            ['Email', 'zoe@example.test'],
            ['Beds wanted', '1 - 5'],
            ["What's it for?", 'Soup\n& stew'],
            ['Crops', 'Kale, Peas'],
            ['Shed 1 · Price', '0.1'],
            ['Shed 2 · Price', '0.2'],
            ['Total', '0.3'],
            ['Plan', 'plän "1".txt'],
          ];
          const onlyInBrowser = /checked only in the visitor’s browser/;
          const owner = await people.signIn(test, 'editor', ENTRIES);
          await screenshot(owner, 'entries');
          assert.equal(onlyInBrowser.test(await textOf(owner)), !hasNode);
          const csv = await people.request('editor', await linkCalled(owner, 'Export CSV'));
          const [headings, ...rows] = readCsv(await csv.text());
          assert.deepEqual(headings.map((heading, index) => [heading, rows.at(-1)[index]]).slice(3, -1), answers);

          await clickAndLoad(owner, '.row-title');
          await screenshot(owner, 'entry');
          const shown = await owner.$$eval('.hungryform-answers tr', (lines) =>
            lines.map((line) => [line.cells[0].innerText, line.querySelector('bdi').innerText]),
          );
          assert.deepEqual(shown, answers);
          assert.equal(onlyInBrowser.test(await textOf(owner)), !hasNode);
          assert.equal(await (await people.request('editor', await linkCalled(owner, 'plän'))).text(), PLAN);
          assert.equal(people.entriesOf(form).at(-1).values.plot_total, hasNode ? 0.3 : '0.3');

          const [mail, ...more] = site.takeMail();
          assert.deepEqual(more, []);
          for (const header of [
            /^To: plots@example.test$/m,
            /^Reply-To: zoe@example.test$/m,
            /^Subject: \[Allotments\] Plot application: entry \d+$/m,
          ])
            assert.match(mail.head, header);
          for (const [label, text] of answers)
            assert.ok(mail.body.includes(`${label}\n    ${text.replace('\n', '\n    ')}\n`), mail.body);
          assert.ok(mail.body.includes(owner.url()));
        });

    it('has screens in which axe finds nothing of ours', async (test) => {
      const page = await people.signIn(test, 'editor', ENTRIES);
      // WordPress's own menus and footer are not ours to mend.
      const ofOurs = async () => {
        await page.$$eval('#adminmenumain,#wpadminbar,#wpfooter', (parts) => parts.forEach((part) => part.remove()));
        return axeViolations(page, { runOnly: ['wcag2a', 'wcag2aa'] });
      };
      assert.deepEqual(await ofOurs(), []);
      await clickAndLoad(page, '.row-title');
      assert.deepEqual(await ofOurs(), []);
    });
  });
