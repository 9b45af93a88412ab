import {
  all,
  aTimeout,
  button,
  click,
  control,
  expect,
  mailbox,
  mount,
  press,
  retype,
  settle,
  text,
  type,
  waitUntil,
} from '../support/form.js';

/** Collects each message as it becomes audible. */
function listenTo(form) {
  const region = form.querySelector(':scope > .hf-view > [aria-live]');
  const spoken = [];
  new MutationObserver((records) => spoken.push(...records.map(({ target }) => text(target)))).observe(region, {
    subtree: true,
    attributeFilter: ['hidden'],
  });
  return async () => (
    await waitUntil(() => !region.querySelector('[hidden]'), 'never said', { timeout: 3000 }),
    spoken.splice(0)
  );
}

const spokenIn = (element) => all(element, '[data-hf-spoken]').map((each) => each.dataset.hfSpoken);

describe('a screen reader is told', () => {
  it('of a reveal once, after the typing, and not if it has gone again', async () => {
    const form = await mount(`<hf-text-field name="a"></hf-text-field><hf-html dependency="a = 'x'">Gone</hf-html>
      <hf-hidden-field name="secret" expression="7" dependency="a"></hf-hidden-field>
      <hf-group dependency="a"><hf-text-field name="unseen" visible="false"></hf-text-field></hf-group>
      <hf-group dependency="a"><hf-text-field name="state" dependency="a"></hf-text-field></hf-group><hf-html dependency="a = 'xy'"><p>No <b>post</b>.</p></hf-html>`);
    const heard = listenTo(form);
    await type(control(form, 'a'), 'xy');
    expect(await heard()).to.deep.equal(['New question: State. No post.']);
  });

  it('of an error in a field that was left, unless the summary has it', async () => {
    const form = await mount(
      '<hf-text-field name="a" minlength="3"></hf-text-field><hf-text-field name="b" minlength="3"></hf-text-field>',
    );
    const heard = listenTo(form);
    await type(control(form, 'a'), 'x');
    await press('Tab');
    expect(await heard()).to.deep.equal(['Error: A: Enter at least 3 characters']);
    await type(control(form, 'b'), 'x');
    await click(button(form, 'Submit'));
    expect(await heard()).to.deep.equal([]);
  });

  it("of a group's hint as focus enters it, and not as it moves within", async () => {
    const form = await mount(
      '<hf-text-field name="a"></hf-text-field><hf-group name="g" hint="Outer"><hf-checkbox-group name="c" hint="Inner" options="x,y"></hf-checkbox-group></hf-group>',
    );
    const heard = listenTo(form);
    control(form, 'a').focus();
    await press('Tab', 'Tab');
    expect(await heard()).to.deep.equal(['Outer. Inner']);
    await press('Tab');
    expect(await heard()).to.deep.equal([]);
  });

  it('nothing old once the form is done', async () => {
    const form = await mount(
      `<hf-form ajax action="${mailbox().url}"><hf-text-field name="a"></hf-text-field><hf-text-field name="b" dependency="a"></hf-text-field><hf-done><p>Thanks</p></hf-done></hf-form>`,
    );
    const heard = listenTo(form);
    await type(control(form, 'a'), 'x');
    await heard();
    await form.submit();
    await aTimeout(0);
    expect(text(form.querySelector('[aria-live]'))).to.equal('');
  });

  it('what is required where ARIA or Orca cannot say it, while it is, and unless a mark does', async () => {
    const form =
      await mount(`<hf-checkbox-field name="on" checked required></hf-checkbox-field><hf-text-field name="t" required></hf-text-field>
      <hf-checkbox-group name="c" options="x" required-if="on"></hf-checkbox-group><hf-select-field name="s" options="x" required></hf-select-field>`);
    expect(spokenIn(form)).to.deep.equal(['(required)', '(required)']);
    await click(control(form, 'on'));
    expect(spokenIn(form)).to.deep.equal(['(required)']);
    form.mark = 'required';
    await settle();
    expect(spokenIn(form)).to.deep.equal([]);
  });

  it('the state of each step, and which rows a button is for', async () => {
    const form =
      await mount(`<hf-form page="b"><hf-page name="a">A</hf-page><hf-page name="b"><hf-repeat name="trip" min="2" max="3">
      <hf-repeat name="leg"><hf-text-field name="to"></hf-text-field></hf-repeat></hf-repeat></hf-page><hf-page name="c">C</hf-page></hf-form>`);
    expect(all(form, '.hf-progress li').map(spokenIn)).to.deep.equal([['(completed)'], ['(current)'], []]);
    expect(all(form, '.hf-add').map((each) => each.getAttribute('aria-label'))).to.deep.equal([
      'Add another: Trip 1 · Leg',
      'Add another: Trip 2 · Leg',
      'Add another: Trip',
    ]);
  });
});

describe('page-title', () => {
  const PAGES =
    '<hf-page name="you"><hf-text-field name="name" required></hf-text-field></hf-page><hf-page name="b" heading="Hello {you_name}">B</hf-page><hf-done>Done</hf-done>';
  beforeEach(() => (document.title = 'Join'));

  it('puts the heading and "Error:" before the title, for as long as they hold', async () => {
    const form = await mount(`<hf-form page-title ajax action="${mailbox().url}">${PAGES}</hf-form>`);
    const titles = [document.title];
    for (const act of [
      () => form.next(),
      () => type(control(form, 'you_name'), '<b>'),
      () => form.next(),
      () => ((document.title = 'Routed'), form.previous()),
      () => form.submit(),
    ]) {
      await act();
      await settle();
      titles.push(document.title);
    }
    expect(titles).to.deep.equal([
      'You – Join',
      'Error: You – Join',
      'You – Join',
      'Hello <b> – Join',
      'You – Routed',
      'Routed',
    ]);
  });

  it('is opt-in, does not pile up with two forms, and gives the title back', async () => {
    const form = await mount(`<hf-form>${PAGES}</hf-form><hf-form>${PAGES}</hf-form>`);
    expect(document.title).to.equal('Join');
    const forms = all(form.parentElement, 'hf-form');
    for (const each of forms) each.pageTitle = true;
    await retype(control(form, 'you_name'), 'Al');
    expect(document.title).to.equal('You – Join');
    for (const each of forms) each.remove();
    expect(document.title).to.equal('Join');
  });
});
