import { all, button, click, control, expect, mount, press, retype, settle, text, type } from '../support/form.js';

const answers = (form) =>
  all(form, '.hf-answers > div').map((row) => `${text(row.children[0])} = ${text(row.children[1])}`);

describe('answers in text', () => {
  it('stand in labels, hints and headings as exactly what was typed', async () => {
    const form =
      await mount(`<hf-page name="p" heading="Hi {who}"><hf-text-field name="who"></hf-text-field><hf-select-field name="pet" options='{"d":"dog"}' value="d"></hf-select-field>
      <hf-text-field name="x" label="{who} and the {pet}" hint="{p_who}!"></hf-text-field><p>So <hf-output expression="who"></hf-output>.</p></hf-page>`);
    const typed = '<i>$&{pet}';
    await type(control(form, 'p_who'), typed);
    expect(
      ['h2', '[name=x] label', '[name=x] .hf-hint', 'p'].map((selector) => text(form.querySelector(selector))),
    ).to.deep.equal([`Hi ${typed}`, `${typed} and the dog`, `${typed}!`, `So ${typed}.`]);
    expect([form.querySelector('i'), Object.keys(form.values)]).to.deep.equal([null, ['p_who', 'p_pet', 'p_x']]);
  });
});

describe('a review', () => {
  const FORM = `<hf-page name="a" label="About you"><hf-text-field name="name" required value="Ana"></hf-text-field><hf-checkbox-field name="car"></hf-checkbox-field></hf-page>
    <hf-page name="b"><hf-text-field name="town" value="Oslo"></hf-text-field></hf-page>
    <hf-page name="c" dependency="a_car"><hf-text-field name="plate"></hf-text-field></hf-page>
    <hf-page name="check"><hf-review></hf-review></hf-page>`;

  it('lists the visible answers as a person reads them', async () => {
    const form =
      await mount(`<hf-form lang="de"><hf-checkbox-group name="pets" options='{"c":"Cat","d":"<Dog>"}' value="c,d"></hf-checkbox-group>
      <hf-date-field name="born" value="1990-03-01"></hf-date-field><hf-number-field name="pay" value="1234.5"></hf-number-field>
      <hf-text-field name="pin" type="password" value="1234"></hf-text-field><hf-hidden-field name="token" value="t"></hf-hidden-field>
      <hf-text-field name="gone" visible="false"></hf-text-field><hf-repeat name="home"><hf-text-field name="city"></hf-text-field></hf-repeat><hf-review></hf-review></hf-form>`);
    expect(answers(form)).to.deep.equal([
      'Pets = Cat, <Dog>',
      'Born = 1. März 1990',
      'Pay = 1.234,5',
      'Pin = ••••••••',
      'Home 1 City = Not answered',
    ]);
    await type(control(form, 'home_1_city'), 'Bonn');
    expect(answers(form).at(-1)).to.equal('Home 1 City = Bonn');
    await expect(form).to.be.accessible();
  });

  it('shows the decimals of a step, and leaves out what follows it on its own page', async () => {
    const form = await mount(`<hf-number-field name="price" step="0.01" value="1234.5"></hf-number-field>
      <hf-output name="twice" step="0.01" expression="price * 2"></hf-output><hf-review></hf-review><hf-checkbox-field name="agree"></hf-checkbox-field>`);
    expect([answers(form), text(form.querySelector('output'))]).to.deep.equal([
      ['Price = 1,234.50', 'Twice = 2,469.00'],
      '2,469.00',
    ]);
  });

  it('leads to a field, and then straight back', async () => {
    const form = await mount(`<hf-form page="check">${FORM}</hf-form>`);
    expect(all(form, 'hf-review h3').map(text)).to.deep.equal(['About you', 'B']);
    await click(button(form, 'Change Name'));
    expect(document.activeElement.name).to.equal('a_name');
    await retype(document.activeElement, '');
    await press('Enter');
    expect(form.page).to.equal('a');
    await type(control(form, 'a_name'), 'Bo');
    await press('Enter');
    expect([form.page, answers(form)[0]]).to.deep.equal(['check', 'Name = Bo']);
    await form.goTo('a');
    await form.next();
    expect(form.page).to.equal('b');
  });

  it('stops on the way back at a page that the change revealed', async () => {
    const form = await mount(`<hf-form page="check">${FORM}</hf-form>`);
    await click(button(form, 'Change Car'));
    await press('Space', 'Enter');
    expect(form.page).to.equal('c');
    await form.next();
    await settle();
    expect(answers(form)).to.include('Car = Yes').and.include('Plate = Not answered');
  });
});
