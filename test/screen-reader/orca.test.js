// What a real Orca says. Live messages come in no fixed order, so the tests count phrases and do not place them.
import assert from 'node:assert/strict';
import { createServer } from 'node:http';
import { after, describe, it } from 'node:test';
import { getRequestListener } from '@hono/node-server';
import { renderForm, serveForm } from 'hungryform/render';
import { input, listen, pageOf, SCRIPT, serveRoutes } from '../support/site.js';
import { startDesktop } from './support/desktop.js';

const orca = await startDesktop(process.env.ENGINE ?? 'chromium');
after(orca.stop);

const SCRIPTS = `${SCRIPT}<script src="/hungryform-extras.min.js"></script>`;
const ROUTES = {
  '/ok': (response) => response.writeHead(200, { 'content-type': 'application/json' }).end('{}'),
  '/down': (response) => response.writeHead(500).end(),
};

async function open(test, markup, draw = (page) => page) {
  const page = await draw(pageOf(`<h1>Apply</h1>${markup}`, SCRIPTS));
  await orca.go(`${(await serveRoutes(test, { ...ROUTES, '/': page })).origin}/`);
}

function saysOnce(heard, ...phrases) {
  for (const phrase of phrases) assert.equal(heard.split(phrase).length - 1, 1, `"${phrase}" in: ${heard}`);
}

const activate = async (selector) => (await orca.focus(selector), orca.press('Return'));

describe('Orca says', () => {
  it('the heading and the step at each page turn, and then the thanks', async (test) => {
    await open(
      test,
      `<hf-form action="/ok" ajax progress="links">
      <hf-page name="one"><hf-text-field name="amount"></hf-text-field></hf-page>
      <hf-page name="two" heading="Your pet" hint="The oldest"><hf-select-field name="kind" options="Cat"></hf-select-field></hf-page>
      <hf-page><h2>Last look</h2><hf-review></hf-review></hf-page><hf-done><h2>Thank you</h2><p>We will write.</p></hf-done></hf-form>`,
    );
    const turned = await orca.press('Tab', 'Return');
    saysOnce(turned, 'Your pet', 'Step 2 of 3', 'The oldest');
    assert.doesNotMatch(turned, /combo box/);
    saysOnce(await orca.press('shift+Tab'), 'One (completed)');
    saysOnce(await activate('.hf-primary'), 'Last look', 'Step 3 of 3');
    saysOnce(await orca.press('Tab'), 'Change Amount');
    saysOnce(await activate('.hf-back'), 'Your pet', 'Step 2 of 3');
    await activate('.hf-primary');
    assert.match(await activate('.hf-primary'), /Thank you We will write/);
  });

  it('an error on leaving, the summary at each failure, and nothing of it during the mending', async (test) => {
    await open(
      test,
      `<hf-form action="/down" ajax><hf-text-field name="email" type="email" required></hf-text-field>
      <hf-group name="contact" hint="Give one" min-filled="1"><hf-text-field name="fax"></hf-text-field></hf-group></hf-form>`,
    );
    await orca.press('Tab');
    await orca.type('a');
    saysOnce(await orca.press('Tab'), 'Enter an email address', 'Give one');
    for (const fail of [() => orca.press('Return'), () => activate('.hf-primary')])
      saysOnce(await fail(), 'There is a problem', 'Enter an email address', 'Answer at least 1');
    await orca.press('Tab', 'Return', 'End');
    assert.doesNotMatch(await orca.type('@b.c'), /problem|Answer at least/);
    saysOnce(await activate('.hf-summary a'), 'Fax', 'Give one', 'Answer at least 1');
    await orca.type('1');
    saysOnce(await orca.press('Return'), 'There is a problem', 'could not be sent');
  });

  it('what is required, and what a field is counted or measured in', async (test) => {
    await open(
      test,
      `<hf-form><hf-radio-group name="size" options="S" hint="Roughly" required clearable></hf-radio-group>
      <hf-checkbox-group name="days" required><option hint="Mornings">Monday</option></hf-checkbox-group>
      <hf-select-field name="pet" options="Cat" required></hf-select-field><hf-file-field name="cv" required></hf-file-field>
      <hf-text-area name="bio" maxlength="50"></hf-text-area><hf-number-field name="load" unit="kg"></hf-number-field>
      <hf-date-field name="born" parts hint="As on your passport" required></hf-date-field><hf-date-field name="start" required></hf-date-field></hf-form>`,
    );
    saysOnce(await orca.press('Tab'), 'required', 'Roughly');
    saysOnce(await orca.press('Tab'), 'Days (required)', 'Mornings');
    saysOnce(await orca.press('Tab'), 'required');
    assert.match(await orca.press('Tab'), /Cv \(required\)/);
    saysOnce(await orca.press('Tab'), 'at most 50 characters');
    saysOnce(await orca.press('Tab'), 'kg');
    saysOnce(await orca.press('Tab'), 'Born', 'Month', 'required', 'As on your passport');
    assert.match(await orca.focus(input('start')), /Start \(required\)/);
  });

  it('what has been revealed, once and when the typing is over, and a total that has changed', async (test) => {
    await open(
      test,
      `<hf-form><hf-text-field name="country"></hf-text-field>
      <hf-group dependency="country"><hf-text-field name="state" dependency="country"></hf-text-field></hf-group>
      <hf-html dependency="country = 'usa'"><p>Shipping takes a month.</p></hf-html>
      <hf-number-field name="count"></hf-number-field><hf-output name="total" expression="count * 7"></hf-output></hf-form>`,
    );
    await orca.press('Tab');
    const heard = await orca.type('usa');
    saysOnce(heard, 'New question: State', 'Shipping takes a month');
    assert.doesNotMatch(heard, /✂/);
    await orca.focus(input('count'));
    assert.match(await orca.type('3'), /21/);
  });

  it('a label with a link in it, and what an exclusive option or Clear takes away', async (test) => {
    await open(
      test,
      `<hf-form><hf-checkbox-field name="terms"><span slot="label">I accept the <a href="/">terms</a></span></hf-checkbox-field>
      <hf-checkbox-group name="help"><option selected>Stall</option><option exclusive>None</option></hf-checkbox-group>
      <hf-radio-group name="size" options="S" value="S" clearable></hf-radio-group></hf-form>`,
    );
    saysOnce(await orca.press('Tab'), 'I accept the terms');
    await orca.focus('[value=None]');
    saysOnce(await orca.press('space'), 'Stall cleared');
    saysOnce(await activate('.hf-clear'), 'Size cleared');
  });

  it('with no script, the page that has come and that there is a problem', async (test) => {
    const markup =
      '<hf-form page-title><hf-page name="you"><hf-text-field name="town" required></hf-text-field></hf-page><hf-page name="last">Words</hf-page></hf-form>';
    const handle = getRequestListener(serveForm(pageOf(markup, '')), { overrideGlobalObjects: false });
    await orca.go(`${await listen(test, createServer(handle))}/`);
    const failed = await orca.press('Tab', 'Return');
    for (const phrase of [/Error: You/, /There is a problem/, /Town: This field is required/])
      assert.match(failed, phrase);
    await orca.focus(input('you_town'));
    await orca.type('Ely');
    const turned = await orca.press('Return');
    for (const phrase of [/Last heading/, /Step 2 of 2/]) assert.match(turned, phrase);
  });

  it('which rows a button adds, and where the focus is after Remove', async (test) => {
    await open(
      test,
      `<hf-form><hf-repeat name="trip" min="0"><hf-text-field name="to"></hf-text-field></hf-repeat>
      <hf-repeat name="pet" min="0"><hf-text-field name="kind"></hf-text-field></hf-repeat></hf-form>`,
    );
    saysOnce(await orca.press('Tab'), 'Add another: Trip');
    saysOnce(await orca.press('Return'), 'Trip 1', 'To entry');
    await activate('.hf-add');
    saysOnce(await activate('.hf-remove'), 'Trip 1 removed. You are now at Trip 1 To');
    saysOnce(await activate('.hf-remove'), 'Trip 1 removed. You are now at Add another: Trip');
    saysOnce(await orca.press('Tab'), 'Add another: Pet');
  });

  it("what happens in the second script's questions", async (test) => {
    await open(
      test,
      `<hf-form><hf-combobox name="towns" options="Bath, Bristol, Hull" multiple required></hf-combobox>
      <hf-scale-field name="mood" min-label="Low"></hf-scale-field>
      <hf-matrix name="rate" options="Poor, Fine"><hf-radio-group name="food"></hf-radio-group></hf-matrix>
      <hf-rank-field name="crops" options="Kale, Peas"></hf-rank-field><hf-signature-field name="signature" required></hf-signature-field></hf-form>`,
    );
    saysOnce(await orca.press('Tab'), 'Towns', 'required');
    saysOnce(await orca.type('b'), '2 results');
    assert.match(await orca.press('Down'), /Bath/);
    saysOnce(await orca.press('Return'), 'Bath chosen');
    saysOnce(await orca.press('Tab', 'Tab'), 'Mood', 'Low');
    saysOnce(await orca.press('Tab'), 'Food: Poor');
    saysOnce(await activate('.hf-down'), 'Kale is now number 2 of 2');
    saysOnce(await orca.press('Tab', 'Tab'), 'Signature (required)', 'Or type your name');
  });

  it("a server's errors, once the script has taken its drawing over, and that a draft was restored", async (test) => {
    const markup = '<hf-form name="a" persist="session"><hf-text-field name="user"></hf-text-field></hf-form>';
    await open(test, markup, (page) => renderForm(page, { errors: { user: 'That name is taken' } }));
    assert.match(await orca.focus(input('user')), /That name is taken/);
    await open(test, markup);
    await orca.press('Tab');
    await orca.type('Al');
    await orca.page.reload();
    const heard = (await orca.listen()) + (await orca.press('Tab'));
    assert.match(heard, /We restored the answers/);
  });
});
