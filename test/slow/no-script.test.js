import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { act, answerShown, openServed, textOf } from '../support/served.js';
import { axeViolations, input, launch, openTab, pageOf, scratchFolder, startServe } from '../support/site.js';

let browser;
before(async () => (browser = await launch()));
after(() => browser.close());

const APPLICATION = readFileSync('demo/application.html');
const proof = join(scratchFolder(), 'payslip.pdf');
writeFileSync(proof, '%PDF');
mkdirSync('test/screenshots', { recursive: true });

const BOTH = {
  you_first_name: 'ana',
  you_last_name: ' lee ',
  home_address_1_street: '1 "Quay" <b>',
  home_address_1_country: 'US',
  home_address_1_state: 'ny',
  home_address_1_zip: '12345',
  money_costs_housing: '900',
  papers_proof: proof,
  papers_phrase: 'correct horse',
  check_confirmed: '1',
};

/** Each has its answers, and the buttons to press once a page has that heading. */
const ROUTES = {
  'a couple with jobs, two addresses and a change of mind': {
    answers: {
      loan_purpose: 'home',
      loan_works: 'Roof',
      loan_amount: '12,000',
      ...BOTH,
      you_born: ['Mar', '3', '1990'],
      you_contact_email: 'A@Example.com',
      you_contact_email_again: 'a@example.com',
      you_joint: '1',
      partner_name: 'Bo Lee',
      partner_born: ['4', '4', '1991'],
      partner_relation: 'Sibling',
      partner_income: '1000',
      home_address_1_years: '2',
      home_address_2_street: '2 Rue',
      home_address_2_country: 'CA',
      home_address_2_province: 'qc',
      home_address_2_postal_code: 'k1a 0b1',
      home_address_2_years: '3,5',
      home_children: '1',
      home_child_1_age: '4',
      money_work: 'employed',
      money_job_1_employer: 'Works',
      money_job_1_since: '05052020',
      money_job_1_pay: '3000',
      money_job_1_extra_1_amount: '100.10',
      papers_notes: '\ntwo\nlines </textarea>',
    },
    presses: {
      'Where have': ['Add another address', 'Add another address', 'Remove Address 3'],
      Income: ['Back', 'Add another kind'],
      Check: ['Change Years to repay'],
    },
    expected: { loan_years: '5', loan_monthly: 269, money_left: 2931.1, home_address_2_postal_code: 'K1A 0B1' },
  },
  'a retired person who buys a vehicle': {
    answers: {
      loan_purpose: 'vehicle',
      loan_vehicle_price: '9000',
      loan_vehicle_deposit: '1000',
      loan_amount: '8000',
      ...BOTH,
      you_born: ['6', '6', '1950'],
      you_contact_phone: '202 555 0123',
      home_address_1_years: '30',
      money_work: 'retired',
      money_pension: '1500',
      money_costs_other_loans: '-5',
      papers_bank_routing: '123-456-789',
      papers_bank_account: '42',
    },
    presses: { Check: ['Change Years to repay'] },
    expected: { money_costs_other_loans: 0, papers_bank_routing: '123456789' },
  },
};

async function goThrough(test, script, route, look = () => {}) {
  const { page, submitted } = await openServed(test, browser, APPLICATION, { script, query: '?source=advert' });
  const left = { ...route.answers };
  const presses = structuredClone(route.presses);
  for (let step = 0; submitted.length === 0; step++) {
    const text = await textOf(page);
    assert.ok(step < 30 && !text.includes('There is a problem'), text);
    await look(page);
    const heading = await textOf(page, 'hf-page:not([hidden]) h2');
    const planned = Object.entries(presses).find(([start]) => heading.startsWith(start))?.[1] ?? [];
    const next = planned.findIndex((label) =>
      text.includes(label.split(' ')[0] === 'Add' ? label : label.split(' ')[0]),
    );
    // With no script, the last page would only ask for its secrets again after a Change.
    if (!planned[next]?.startsWith('Change')) for (const name of await answerShown(page, left)) delete left[name];
    const [label] = next >= 0 ? planned.splice(next, 1) : [heading.startsWith('Check') ? 'Submit' : 'Next'];
    await act(page, label);
    if (label === 'Submit' && script === 'on') await page.waitForSelector('hf-done:not([hidden])');
    if (label.startsWith('Change')) await page.focus(input('loan_years')).then(() => page.keyboard.press('ArrowRight'));
  }
  await look(page);
  assert.match(await textOf(page), /^Application sent/);
  assert.deepEqual([left, page.noise, submitted.length], [{}, [], 1]);
  return submitted[0];
}

describe('the loan application', () => {
  for (const [name, route] of Object.entries(ROUTES)) {
    it(`gives the same values with JavaScript off as on, for ${name}`, async (test) => {
      const off = await goThrough(test, 'off', route, async (page) => {
        assert.doesNotMatch(await page.content(), /correct horse/);
        const heading = await page.$eval(
          'hf-page:not([hidden]),hf-done:not([hidden])',
          (each) => each.getAttribute('name') ?? 'done',
        );
        await page.screenshot({ path: `test/screenshots/no-script-${heading}.png`, fullPage: true });
      });
      assert.deepEqual(off, await goThrough(test, 'on', route));
      assert.deepEqual(off, {
        ...off,
        ...route.expected,
        source: 'advert',
        papers_proof: ['payslip.pdf'],
        papers_phrase: 'correct horse',
      });
    });
  }

  // axe needs a page that can run scripts, so ours is only kept out.
  it('has no page that axe finds fault with, with errors or without', async (test) => {
    const { page, submitted } = await openServed(test, browser, APPLICATION, { script: 'held' });
    const left = { ...Object.values(ROUTES)[1].answers };
    const seen = new Set();
    const examine = async () => {
      const text = await textOf(page);
      for (const part of ['There is a problem', 'New question', 'Change', 'Application sent'])
        if (text.includes(part)) seen.add(part);
      assert.deepEqual(await axeViolations(page), [], text);
    };
    for (let step = 0; submitted.length === 0; step++) {
      assert.ok(step < 30);
      const heading = await textOf(page, 'hf-page:not([hidden]) h2');
      const label = heading.startsWith('Check') ? 'Submit' : 'Next';
      await examine();
      if (!heading.startsWith('Papers')) {
        await act(page, label);
        await examine();
      }
      for (const name of await answerShown(page, left)) if (!/proof|phrase/.test(name)) delete left[name];
      await act(page, label);
    }
    await examine();
    assert.equal(seen.size, 4);
  });
});

describe('with JavaScript off', () => {
  const FORM = `<hf-form><hf-page name="a"><hf-repeat name="r" min="0"><hf-text-field name="x"></hf-text-field></hf-repeat>
      <p>Inside <hf-text-field name="y"></hf-text-field> a paragraph</p><hf-radio-group name="c" options="p,q" value="p" clearable></hf-radio-group>
      <input name="plain" aria-label="Plain"><input type="checkbox" name="box" aria-label="Box" checked></hf-page>
    <hf-page name="b"><hf-checkbox-field name="z" checked></hf-checkbox-field></hf-page></hf-form>`;

  for (const [where, markup] of [
    ['on its own', FORM.replace('<hf-form>', '$&<input type="hidden" name="csrf" value="token">')],
    [
      'in a form, after a button',
      `<form><button formaction="/elsewhere">Save</button><input type="hidden" name="csrf" value="token">${FORM}</form>`,
    ],
  ]) {
    it(`Enter is Next, and plain inputs survive each turn, ${where}`, async (test) => {
      let received;
      const onSubmit = async ({ values }, request) => void (received = [values, await request.formData()]);
      const { page } = await openServed(test, browser, pageOf(markup), { script: 'off', onSubmit, unknown: 'reject' });
      await page.type(input('plain'), 'kept "');
      await page.click(input('box'));
      await act(page, 'Clear');
      await page.type(`p ${input('a_y')}`, 'one');
      await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
      await page.click(input('b_z'));
      await act(page, 'Back');
      await act(page, 'Next');
      await act(page, 'Submit');
      const [values, post] = received;
      assert.deepEqual(
        [values, ['csrf', 'plain', 'box'].map((key) => post.getAll(key))],
        [{ a_y: 'one', a_c: null, b_z: false }, [['token'], ['kept "'], []]],
      );
      assert.match(await textOf(page), /Thank you/);
    });
  }

  it('`hungryform serve` turns the pages and shows the result', async (test) => {
    const server = await startServe('docs/examples/signup.html');
    test.after(server.stop);
    const page = await openTab(test, browser);
    await page.setJavaScriptEnabled(false);
    await page.goto(server.origin);
    await answerShown(page, { you_name: 'Ana', you_user: 'ana' });
    await act(page, 'Next');
    await act(page, 'Submit');
    assert.match(await textOf(page, 'main'), /accepted this post.*you_name "Ana"/);
  });
});

describe('with JavaScript off, what an answer reveals', () => {
  const open = (test, inner) => openServed(test, browser, pageOf(`<hf-form>${inner}</hf-form>`), { script: 'off' });

  it('is asked, though the file or password that revealed it must be given again', async (test) => {
    const { page, submitted } = await open(
      test,
      `<hf-file-field name="f"></hf-file-field><hf-text-field name="caption" dependency="f" required></hf-text-field>
      <hf-text-field name="pw" type="password"></hf-text-field><hf-text-field name="again" type="password" same-as="pw" dependency="pw"></hf-text-field>
      <hf-output name="echo" expression="concat(pw, '!')"></hf-output>`,
    );
    const answers = { f: proof, caption: 'Mine', pw: 'hunter2', again: 'hunter2' };
    for (const names of [['f', 'pw'], Object.keys(answers)]) {
      assert.doesNotMatch(await page.content(), /hunter2/);
      assert.deepEqual(await answerShown(page, answers), names);
      await act(page, 'Submit');
    }
    assert.deepEqual(submitted, [{ ...answers, f: ['payslip.pdf'], echo: 'hunter2!' }]);
  });

  it('may be an option, which keeps its place as the default', async (test) => {
    const { page, submitted } = await open(
      test,
      `<hf-radio-group name="c" options="NZ,AU"></hf-radio-group>
      <hf-select-field name="city" value="n"><option dependency="c = 'NZ'">n</option><option>p</option></hf-select-field>
      <p>You pay <hf-output name="t" label="" expression="40 + 2"></hf-output> today</p>`,
    );
    await answerShown(page, { c: 'NZ' });
    await act(page, 'Submit');
    assert.match(await textOf(page), /^New question: City.*You pay 42 today/);
    await act(page, 'Submit');
    assert.deepEqual(submitted, [{ c: 'NZ', city: 'n', t: 42 }]);
  });

  it('does not bar Next while it hangs on a file, and a plain file that is lost is named', async (test) => {
    const { page } = await open(
      test,
      `<hf-page name="a"><hf-file-field name="f"></hf-file-field><hf-text-field name="why" required-if="not f"></hf-text-field>
      <input type="file" name="plain" aria-label="Plain"></hf-page><hf-page name="b">Last</hf-page>`,
    );
    await answerShown(page, { plain: proof });
    await act(page, 'Next');
    assert.match(await textOf(page), /payslip\.pdf.*Last/);
  });
});
