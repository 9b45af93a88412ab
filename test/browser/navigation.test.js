import { sendMouse } from '@web/test-runner-commands';
import {
  all,
  button,
  click,
  control,
  expect,
  field,
  isShown,
  JOB_ANSWERS,
  JOB_HISTORY,
  middleOf,
  mount,
  press,
  record,
  retype,
  settle,
  summary,
  takeLogs,
  text,
  type,
} from '../support/form.js';

const shownPages = (form) =>
  all(form, 'hf-page')
    .filter(isShown)
    .map((page) => page.name);
const OPTIONAL_MIDDLE = `
  <hf-page name="a"><hf-checkbox-field name="more"></hf-checkbox-field></hf-page>
  <hf-page name="b" label="Extras" heading="Tell us more" dependency="a_more"><hf-text-field name="x" required></hf-text-field></hf-page>
  <hf-page name="c"></hf-page>`;

describe('navigation', () => {
  it('starts on the first page, with focus untouched and later pages undrawn', async () => {
    const form = await mount(JOB_HISTORY);
    expect(shownPages(form)).to.deep.equal(['first']);
    expect(document.activeElement === document.body).to.equal(true);
    expect(all(form, 'input,select,textarea').map(({ name }) => name)).to.deep.equal([
      'first_first_name',
      'first_last_name',
    ]);
    expect(all(form, 'button').map(text)).to.deep.equal(['Next']);
    expect(all(form, '.hf-progress li').map(text)).to.deep.equal(['First', 'Second', 'Third']);
  });

  it('stops at errors with a focused summary whose links lead to the fields', async () => {
    const form = await mount(JOB_HISTORY);
    await click(button(form, 'Next'));
    expect(form.page).to.equal('first');
    expect(document.activeElement.className).to.equal('hf-summary');
    expect(document.activeElement.firstElementChild.getAttribute('role')).to.equal('alert');
    expect(summary(form)).to.deep.equal(['First name: This field is required', 'Last name: This field is required']);

    await click(button(form, 'Last name'));
    expect(document.activeElement.name).to.equal('first_last_name');
    await type(document.activeElement, 'L');
    expect(summary(form)).to.deep.equal(['First name: This field is required']);
    await type(control(form, 'first_first_name'), 'A');
    expect(form.querySelector('.hf-summary')).to.equal(null);
  });

  it('turns with Enter, focuses the heading, and keeps answers on the way back', async () => {
    const form = await mount(JOB_HISTORY);
    await type(control(form, 'first_first_name'), 'Ana');
    await press('Tab');
    await type(document.activeElement, 'Lee');
    await press('Enter');
    expect(shownPages(form)).to.deep.equal(['second']);
    expect([document.activeElement.localName, text(document.activeElement)]).to.deep.equal(['h2', 'Second']);
    expect(text(form.querySelector('[aria-current=step]'))).to.equal('Second');
    expect(text(form.querySelector('.hf-progress .hf-hint'))).to.equal('Step 2 of 3');

    await click(button(form, 'Back'));
    expect(form.errors).to.deep.equal({});
    expect(control(form, 'first_last_name').value).to.equal('Lee');
  });

  it('leaves Enter in a text area alone', async () => {
    const form = await mount(
      '<hf-page name="a"><hf-text-area name="t"></hf-text-area></hf-page><hf-page name="b"></hf-page>',
    );
    await type(control(form, 'a_t'), 'x');
    await press('Enter');
    expect([form.page, form.values.a_t]).to.deep.equal(['a', 'x\n']);
  });

  it('skips a page that is not visible, and lists it once it is', async () => {
    const form = await mount(OPTIONAL_MIDDLE);
    expect([await form.next(), form.page, await form.next()]).to.deep.equal([true, 'c', false]);
    await form.previous();
    await settle();
    await click(control(form, 'a_more'));
    expect(all(form, '.hf-progress li').map(text)).to.deep.equal(['A', 'Extras', 'C']);
    await click(button(form, 'Next'));
    expect(text(document.activeElement)).to.equal('Tell us more');
  });

  it('moves on when the current page is hidden under it', async () => {
    const form = await mount(OPTIONAL_MIDDLE);
    form.values = { a_more: true };
    form.page = 'b';
    form.values = { a_more: false };
    await settle();
    expect(shownPages(form)).to.deep.equal(['c']);
  });

  it('goes to the first page with an error on Submit', async () => {
    const form = await mount(JOB_HISTORY);
    form.values = { first_first_name: 'A', first_last_name: 'B' };
    form.page = 'third';
    await settle();
    await click(button(form, 'Submit'));
    expect([form.page, summary(form)]).to.deep.equal(['second', ['Gender: This field is required']]);
    expect(document.activeElement.className).to.equal('hf-summary');
  });

  it('checks the pages that goTo passes, and none on the way back', async () => {
    const form = await mount(JOB_HISTORY);
    form.values = { ...JOB_ANSWERS, second_gender: null };
    expect([await form.goTo('third'), form.page]).to.deep.equal([false, 'second']);
    expect([await form.goTo('first'), form.page]).to.deep.equal([true, 'first']);
    form.values = JOB_ANSWERS;
    expect([await form.goTo('third'), form.page]).to.deep.equal([true, 'third']);
    expect(await form.goTo('fourth')).to.equal(false);
    expect(takeLogs()).to.deep.equal(['warn: HungryForm: there is no visible page "fourth"']);
  });

  it('starts on the page that the attribute names', async () => {
    const form = await mount(`<hf-form page="second">${JOB_HISTORY}</hf-form>`);
    expect(shownPages(form)).to.deep.equal(['second']);
    expect(document.activeElement === document.body).to.equal(true);
  });

  it('stays put when a listener hides the page that it was turning to', async () => {
    const form = await mount(OPTIONAL_MIDDLE);
    form.values = { a_more: true };
    form.addEventListener('hf-navigate', () => (form.values = { a_more: false }));
    expect([await form.next(), shownPages(form)]).to.deep.equal([false, ['a']]);
  });

  it('lets a listener cancel a turn', async () => {
    const form = await mount(OPTIONAL_MIDDLE);
    const events = record(form, 'hf-validate', 'hf-navigate');
    form.addEventListener('hf-navigate', (event) => event.preventDefault());
    expect([await form.next(), form.page]).to.deep.equal([false, 'a']);
    expect(events).to.deep.equal([
      { type: 'hf-validate', valid: true, errors: {} },
      { type: 'hf-navigate', from: 'a', to: 'c' },
    ]);
  });

  it('shows an error on leaving a changed field, not an untouched one, and drops it once mended', async () => {
    const form = await mount(
      '<hf-text-field name="a" type="email" required></hf-text-field><hf-text-field name="b"></hf-text-field>',
    );
    const events = record(form, 'hf-invalid', 'hf-valid');
    control(form, 'a').focus();
    await press('Tab');
    await type(control(form, 'a'), 'x');
    expect(form.errors).to.deep.equal({});
    await press('Tab');
    expect(field(form, 'a').error).to.equal('Enter an email address, like name@example.com');
    await retype(control(form, 'a'), 'a@b');
    expect(form.errors).to.deep.equal({});
    expect(events.at(0)).to.include({ type: 'hf-invalid', name: 'a', rule: 'type' });
    expect(events.at(-1)).to.deep.equal({ type: 'hf-valid', name: 'a' });
  });

  it('does not let an appearing error make a click miss', async () => {
    const form =
      await mount(`<hf-text-field name="a" minlength="5" minlength-message="${'Too short. '.repeat(60)}"></hf-text-field>
      <hf-checkbox-field name="b"></hf-checkbox-field>`);
    await type(control(form, 'a'), 'x');
    await sendMouse({ type: 'move', position: middleOf(control(form, 'b')) });
    await sendMouse({ type: 'down' });
    await settle();
    await sendMouse({ type: 'up' });
    await settle();
    expect(form.values.b).to.equal(true);
    expect(form.errors).to.have.keys('a');
  });

  it('shows, hides and announces a dependent group, and keeps what was typed in it', async () => {
    const form = await mount(`<hf-form page="third">${JOB_HISTORY}</hf-form>`);
    const group = form.querySelector('hf-group');
    const events = record(form, 'hf-visibility');
    expect([group.hidden, form.querySelector('hf-text-area').hidden]).to.deep.equal([true, true]);
    await type(control(form, 'third_occupation'), 'P');
    expect(isShown(group)).to.equal(true);
    expect(text(form.querySelector(':scope > div > [aria-live]'))).to.equal('New question: Employment history');
    await retype(control(form, 'third_employment_history_history'), 'Kept');
    await retype(control(form, 'third_occupation'), '');
    expect(form.values).not.to.have.property('third_employment_history_history');
    await type(control(form, 'third_occupation'), 'Q');
    expect(form.values.third_employment_history_history).to.equal('Kept');
    expect(events.map(({ name, visible }) => `${name} ${visible}`)).to.deep.equal(
      [true, false, true].map((visible) => `third_employment_history ${visible}`),
    );
  });

  it('passes axe on every page, with and without errors', async () => {
    const form = await mount(JOB_HISTORY);
    form.values = { third_occupation: 'Pilot' };
    for (const page of ['first', 'second', 'third']) {
      form.page = page;
      await settle();
      await expect(form).to.be.accessible();
      await form.next();
      await settle();
      await expect(form).to.be.accessible();
    }
  });
});
