import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import express from 'express';
import {
  axeViolations,
  hungryform,
  input,
  launch,
  listen,
  openTab,
  pageOf,
  press,
  read,
  scratchFolder,
  serveRoutes,
  settled,
  startServe,
  turn,
} from '../support/site.js';

const PAGES = readdirSync('demo').filter((name) => name.endsWith('.html'));
const RULES = ['--import', 'demo/star-rating-rules.js'];
const SCREENSHOTS = 'test/screenshots';
const LOOKS = {
  light: { width: 1200, features: { 'prefers-color-scheme': 'light' } },
  'dark-320': { width: 320, features: { 'prefers-color-scheme': 'dark' } },
  'forced-colours': { width: 700, features: { 'forced-colors': 'active' } },
};

let browser, server;
before(async () => ([browser, server] = await Promise.all([launch(), startServe('demo', ...RULES)])));
after(() => (server.stop(), browser.close()));

async function visit(test, name, origin = server.origin) {
  const page = await openTab(test, browser);
  await page.goto(`${origin}/${name}`);
  await page.waitForSelector('#source span, #values:not(:empty)');
  return page;
}

/** Dates have the same day and month, so that the order of a picker's parts does not matter. */
async function fill(page, answers) {
  for (const [name, answer] of Object.entries(answers)) {
    const control = await page.waitForSelector(input(name));
    const type = await control.evaluate((element) => element.type);
    if (type === 'checkbox' && answer === true) await control.click();
    else if (type === 'checkbox' || type === 'radio') await page.click(`${input(name)}[value="${answer}"]`);
    else if (type === 'select-one') await control.select(answer);
    else if (type === 'file') await control.uploadFile(answer);
    else await control.type(answer);
  }
}

const outcome = async (page) =>
  JSON.parse(await (await page.waitForSelector('.outcome pre')).evaluate((pre) => pre.textContent));
const overflow = (page) =>
  page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);

describe('every demo page', () => {
  it('has markup with nothing to report', () => {
    const { status, stdout } = hungryform([
      'check',
      ...PAGES.filter((name) => name !== 'playground.html').map((name) => `demo/${name}`),
      ...RULES,
    ]);
    assert.deepEqual([status, stdout], [0, '']);
  });

  mkdirSync(SCREENSHOTS, { recursive: true });
  for (const name of PAGES) {
    it(`${name} is quiet, accessible and fits in every look, on every page, with errors showing`, async (test) => {
      const page = await visit(test, name);
      const session = await page.createCDPSession();
      const formPages = await page.evaluate(
        () =>
          document
            .querySelector('hf-form')
            ?.toJSON()
            .pages.map((each) => each.name) ?? [''],
      );
      for (const [look, { width, features }] of Object.entries(LOOKS)) {
        await page.setViewport({ width, height: 800 });
        await session.send('Emulation.setEmulatedMedia', {
          features: Object.entries(features).map(([feature, value]) => ({ name: feature, value })),
        });
        await page.reload();
        await page.waitForSelector('#source span, #values:not(:empty)');
        for (const formPage of formPages) {
          await page.evaluate(async (to) => {
            const form = document.querySelector('hf-form');
            if (form)
              await Object.assign(form, { page: to })
                .next()
                .then(() => Object.assign(form, { page: to }).updateComplete);
          }, formPage);
          // axe reads the author's colours, which forced colours replace.
          const rules = { 'color-contrast': { enabled: look !== 'forced-colours' } };
          assert.deepEqual(
            [await axeViolations(page, { rules }), await overflow(page)],
            [[], 0],
            `${look} ${formPage}`,
          );
          await page.screenshot({
            path: `${SCREENSHOTS}/${name.replace('.html', '')}-${formPage}-${look}.png`,
            fullPage: true,
          });
        }
      }
      assert.deepEqual(page.noise, []);
    });
  }

  it('shows the values on a static host, under any path', async (test) => {
    const origin = await listen(test, createServer(express().use('/under', express.static('demo'))));
    const page = await visit(test, 'under/order.html', origin);
    await fill(page, { item_1_seeds: 'kale', delivery: 'collect' });
    await press(page, 'Submit');
    assert.deepEqual([(await outcome(page)).total, page.noise], [2.75, []]);
  });
});

it('twenty pages fit a phone, and every target is 44 px high', async (test) => {
  const pages = Array.from(
    { length: 20 },
    (_, i) =>
      `<hf-page name="p${i}" label="A rather long label"><hf-radio-group name="r" options="a,b" required></hf-radio-group></hf-page>`,
  );
  const page = await openTab(test, browser);
  await page.setViewport({ width: 320, height: 600 });
  await page.goto((await serveRoutes(test, { '/': pageOf(`<hf-form page="p11">${pages.join('')}</hf-form>`) })).origin);
  await press(page, 'Next');
  await page.waitForSelector('.hf-summary');
  await page.screenshot({ path: `${SCREENSHOTS}/twenty-pages.png` });
  const heights = (selector) => page.$$eval(selector, (all) => all.map((each) => each.getBoundingClientRect().height));
  assert.deepEqual(
    [
      await overflow(page),
      (await heights('.hf-progress'))[0] < 50,
      Math.min(...(await heights('a,button,hf-page:not([hidden]) label'))),
    ],
    [0, true, 44],
  );
});

describe('the loan application', () => {
  const proof = join(scratchFolder(), 'payslip.pdf');
  writeFileSync(proof, '%PDF');
  const YOU = { you_first_name: 'ana', you_last_name: 'lee' };

  async function finish(page) {
    await fill(page, { check_confirmed: true });
    await press(page, 'Submit');
    const values = await outcome(page);
    assert.deepEqual(
      [
        await page.$eval('hf-done', (done) => done.checkVisibility()),
        await page.evaluate(() => sessionStorage.length),
        page.noise,
      ],
      [true, 0, []],
    );
    return values;
  }

  it('goes through for a couple with jobs, two addresses and a change of mind', async (test) => {
    const page = await visit(test, 'application.html');
    await fill(page, { loan_purpose: 'home', loan_works: 'Roof', loan_amount: '12,000' });
    await turn(page, 'Next', 'you');
    await fill(page, {
      ...YOU,
      you_born: '03031990',
      you_contact_email: 'A@Example.com',
      you_contact_email_again: 'a@example.com',
      you_joint: true,
    });
    await turn(page, 'Next', 'partner');
    await fill(page, {
      partner_name: 'Bo Lee',
      partner_born: '04041991',
      partner_relation: 'Sibling',
      partner_income: '1000',
    });
    await turn(page, 'Next', 'home');
    assert.equal(await page.$eval('h2:focus', (heading) => heading.textContent), 'Where have you lived, Ana?');
    await fill(page, {
      home_address_1_street: '1 Quay',
      home_address_1_country: 'US',
      home_address_1_state: 'ny',
      home_address_1_zip: '12345',
      home_address_1_years: '2',
    });
    await press(page, 'Next');
    await page.waitForSelector('.hf-summary:focus');
    assert.deepEqual(await read(page, 'errors'), { home_address: 'Add addresses until they cover five years' });
    await press(page, 'Add another');
    await fill(page, {
      home_address_2_street: '2 Rue',
      home_address_2_country: 'CA',
      home_address_2_province: 'qc',
      home_address_2_postal_code: 'k1a 0b1',
      home_address_2_years: '3,5',
    });
    await fill(page, { home_children: '1', home_child_1_age: '4' });
    await turn(page, 'Next', 'money');
    await fill(page, {
      money_work: 'employed',
      money_job_1_employer: 'Works',
      money_job_1_since: '05052020',
      money_job_1_pay: '3000',
      money_costs_housing: '900',
    });
    await press(page, 'Add another');
    await fill(page, { money_job_1_extra_1_amount: '100.10' });
    await turn(page, 'Next', 'papers');
    await fill(page, { papers_proof: proof, papers_phrase: 'correct horse' });
    await turn(page, 'Next', 'check');
    await page.screenshot({ path: `${SCREENSHOTS}/application-review.png`, fullPage: true });
    await turn(page, 'Change Years to repay', 'loan');
    await page.keyboard.press('ArrowRight');
    await turn(page, 'Next', 'check');

    const values = await finish(page);
    assert.deepEqual(values, {
      ...values,
      source: 'gallery',
      loan_amount: 12_000,
      loan_years: '5',
      loan_monthly: 269,
      you_contact_email: 'a@example.com',
      home_address_2_postal_code: 'K1A 0B1',
      home_child_1_age: 4,
      money_left: 2931.1,
      papers_proof: [{ name: 'payslip.pdf', size: 4, type: 'application/pdf' }],
    });
    assert.deepEqual(
      Object.keys(values).filter((name) => /vehicle|pension|address_2_zip/.test(name)),
      [],
    );
  });

  it('goes through for a retired person who buys a vehicle and reloads on the way', async (test) => {
    const page = await visit(test, 'application.html');
    await fill(page, {
      loan_purpose: 'vehicle',
      loan_vehicle_price: '9000',
      loan_vehicle_deposit: '1000',
      loan_amount: '8000',
    });
    await turn(page, 'Next', 'you');
    await fill(page, { ...YOU, you_born: '06061950', you_contact_phone: '202 555 0123' });
    await turn(page, 'Next', 'home');
    await fill(page, {
      home_address_1_street: '1 Quay',
      home_address_1_country: 'US',
      home_address_1_state: 'NY',
      home_address_1_zip: '12345',
      home_address_1_years: '30',
    });
    await page.reload();
    await turn(page, 'Next', 'money');
    await fill(page, {
      money_work: 'retired',
      money_pension: '1500',
      money_costs_housing: '0',
      money_costs_other_loans: '-5',
    });
    await turn(page, 'Next', 'papers');
    await fill(page, {
      papers_proof: proof,
      papers_bank_routing: '123-456-789',
      papers_bank_account: '42',
      papers_phrase: 'correct horse',
    });
    await turn(page, 'Next', 'check');

    const values = await finish(page);
    assert.deepEqual(values, {
      ...values,
      loan_vehicle_deposit: 1000,
      money_costs_other_loans: 0,
      money_left: 1287.33,
      papers_bank_routing: '123456789',
    });
    assert.deepEqual(
      Object.keys(values).filter((name) => /partner|job|works|child_/.test(name)),
      [],
    );
  });
});

it('the custom field and its rules work, and the server checks the post', async (test) => {
  const page = await visit(test, 'custom-field.html');
  await fill(page, { stars: '2', better: 'LOUDERRR', nickname: 'Admin' });
  await press(page, 'Submit');
  await page.waitForSelector('.hf-summary:focus');
  assert.deepEqual(await read(page, 'errors'), {
    better: 'Write this without so many capitals',
    nickname: '“admin” is reserved',
  });
  await fill(page, { stars: '5', nickname: '2' });
  await Promise.all([page.waitForNavigation(), press(page, 'Submit')]);
  assert.equal(JSON.parse(await page.$eval('pre', (pre) => pre.textContent)).values.stars, 5);
});

it('the playground previews an edit, reports on it, and downloads a file that works from disk', async (test) => {
  const page = await visit(test, 'playground.html');
  const shows = (id, text) =>
    page.waitForFunction((where, what) => document.getElementById(where).textContent.includes(what), {}, id, text);
  async function write(markup) {
    await page.click('.cm-content');
    await page.keyboard.down('Control');
    await page.keyboard.press('a');
    await page.keyboard.up('Control');
    await page.keyboard.sendCharacter(markup);
  }
  const markup = (name) =>
    `<hf-form lang="de"><hf-text-field name="pet" ${name === 'pet' ? '' : 'requierd'}></hf-text-field>\n<hf-text-field name="breed" dependency="${name} = 'dog'"></hf-text-field></hf-form>`;

  await write(markup('pett'));
  await shows('mistakes', 'Line 2: <hf-text-field name="breed"> dependency: unknown name "pett". Did you mean "pet"?');
  await shows('mistakes', 'Did you mean "required"?');
  await shows('values', 'breed');
  await (await (await page.$('#preview')).contentFrame()).type(input('pet'), 'cat');
  await shows('events', 'hf-change {"name":"pet","value":"cat"}');
  await write(markup('pet'));
  await shows('hidden', "breed: hidden by pet = 'dog'");
  await shows('values', '"pet": "cat"');
  assert.deepEqual(
    await page.evaluate(() => [
      document.querySelector('#mistakes').textContent,
      document.querySelector('#preview').contentDocument,
    ]),
    ['', null],
  );

  await page.reload();
  await shows('hidden', 'breed');

  const downloadPath = scratchFolder();
  const session = await browser.target().createCDPSession();
  await session.send('Browser.setDownloadBehavior', {
    behavior: 'allow',
    downloadPath,
    browserContextId: page.browserContext().id,
  });
  await press(page, 'Download');
  const file = join(downloadPath, 'form.html');
  for (let tries = 0; tries < 100 && !existsSync(file); tries++) await pause(100);
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(pathToFileURL(file).href);
  await settled(page);
  await fill(page, { pet: 'dog', breed: 'pug' });
  await press(page, 'Absenden');
  await shows('answers', '"breed": "pug"');
  assert.deepEqual([requests.length, page.noise], [1, []]);
});
