import {
  aTimeout,
  button,
  click,
  control,
  enter,
  expect,
  formOf,
  JOB_ANSWERS,
  JOB_HISTORY,
  mailbox,
  mount,
  mountInPlace,
  posted,
  press,
  record,
  settle,
  takeLogs,
  type,
} from '../support/form.js';

describe('a native submission', () => {
  it('posts the visible, filtered answers of drawn and undrawn pages', async () => {
    const box = mailbox();
    const form = await mountInPlace(`<hf-form action="${box.url}" filters="trim">${JOB_HISTORY}</hf-form>`);
    form.values = { ...JOB_ANSWERS, first_first_name: ' Ana ', third_employment_history_history: 'hidden' };
    expect(await form.submit()).to.equal(true);
    expect(await box.first()).to.deep.equal({
      method: 'POST',
      type: 'application/x-www-form-urlencoded',
      entries: [
        ['first_first_name', 'Ana'],
        ['first_last_name', 'Lee'],
        ['second_address', ''],
        ['second_gender', 'F'],
        ['third_occupation', ''],
      ],
    });
  });

  it('uses an enclosing form, with its action, its inputs and the button that was pressed', async () => {
    const box = mailbox();
    const form = await mountInPlace(`<form action="${box.url}" method="post"><input type="hidden" name="csrf" value="t">
      <hf-form><hf-text-field name="action" required submit-as="ACT"></hf-text-field></hf-form><button name="how" value="save">Save</button></form>`);
    const seenOutside = record(formOf(form).parentElement, 'submit');
    expect([formOf(form).noValidate, form.querySelector('form')]).to.deep.equal([true, null]);
    await click(button(formOf(form), 'Save'));
    await settle();
    expect([Object.keys(form.errors), seenOutside]).to.deep.equal([['action'], []]);
    await type(control(form, 'action'), 'x');
    await click(button(formOf(form), 'Save'));
    expect((await box.first()).entries).to.deep.equal([
      ['csrf', 't'],
      ['how', 'save'],
      ['ACT', 'x'],
    ]);
    expect(seenOutside).to.have.length(1);
  });

  it("makes Enter mean Next, not the enclosing form's first button", async () => {
    const form = await mount(
      '<form><button name="delete">Delete</button><hf-form><hf-page name="a"><hf-text-field name="x"></hf-text-field></hf-page><hf-page name="b"></hf-page></hf-form></form>',
    );
    const clicks = record(formOf(form), 'click');
    control(form, 'a_x').focus();
    await press('Enter');
    expect([form.page, clicks]).to.deep.equal(['b', []]);
  });

  it('checks each of two forms that share an enclosing form, and posts once', async () => {
    const box = mailbox();
    const form =
      await mountInPlace(`<form action="${box.url}" method="post"><hf-form><hf-text-field name="a" value="1"></hf-text-field></hf-form>
      <hf-form><hf-text-field name="b" required></hf-text-field></hf-form></form>`);
    const second = form.nextElementSibling;
    await click(button(form, 'Submit'));
    await aTimeout(100);
    expect([Object.keys(second.errors), await box.received()]).to.deep.equal([['b'], []]);
    await type(control(second, 'b'), '2');
    await press('Enter');
    expect((await box.first()).entries).to.deep.equal([
      ['a', '1'],
      ['b', '2'],
    ]);
    expect(await box.received()).to.have.length(1);
  });

  it('posts plain inputs, unless they are within something that is not visible', async () => {
    const box = mailbox();
    const form =
      await mountInPlace(`<hf-form action="${box.url}"><input type="hidden" name="token" value="t"><hf-checkbox-field name="pro"></hf-checkbox-field>
      <hf-group dependency="pro"><input type="hidden" name="plan" value="pro"><input type="hidden" name="extra" value="e"></hf-group>
      <hf-html dependency="not pro"><input type="hidden" name="plan" value="free"></hf-html>
      <hf-repeat name="r"><input type="hidden" name="row" value="1"></hf-repeat><button name="go" value="now">Go</button></hf-form>`);
    await click(button(form, 'Go'));
    expect((await box.first()).entries).to.have.deep.members([
      ['token', 't'],
      ['plan', 'free'],
      ['row', '1'],
      ['go', 'now'],
      ['pro', '0'],
      ['r', '1'],
    ]);
  });

  it('is multipart where there are files', async () => {
    const box = mailbox();
    const form = await mountInPlace(
      `<hf-form action="${box.url}"><hf-page name="a"><hf-file-field name="cv"></hf-file-field></hf-page><hf-page name="b"></hf-page></hf-form>`,
    );
    await enter(control(form, 'a_cv'), [new File(['words'], 'cv.txt')]);
    await form.next();
    await form.submit();
    expect(await box.first()).to.deep.include({
      type: 'multipart/form-data',
      entries: [['a_cv', { name: 'cv.txt', text: 'words' }]],
    });
  });

  it('sends what a listener of hf-submit adds, and nothing if it cancels', async () => {
    const box = mailbox();
    const form = await mountInPlace(
      `<hf-form action="${box.url}"><hf-number-field name="n" value="2"></hf-number-field></hf-form>`,
    );
    form.addEventListener('hf-submit', (event) => event.preventDefault(), { once: true });
    expect(await form.submit()).to.equal(false);
    form.addEventListener('hf-submit', ({ detail }) => detail.formData.append('double', detail.values.n * 2));
    await form.submit();
    expect((await box.first()).entries).to.deep.equal([
      ['n', '2'],
      ['double', '4'],
    ]);
    expect(await box.received()).to.have.length(1);
  });

  it('only fires hf-submit when there is nowhere to send to', async () => {
    const form = await mount('<hf-text-field name="a" value="x"></hf-text-field>');
    const events = record(form, 'hf-submit');
    await click(button(form, 'Submit'));
    await settle();
    expect(events.map(({ values, formData }) => [values, [...formData]])).to.deep.equal([[{ a: 'x' }, [['a', 'x']]]]);
  });

  for (const ajax of ['', 'ajax']) {
    it(`refuses an action that would run script ${ajax}`, async () => {
      const form = await mount(
        `<hf-form ${ajax} action=" Java\tScript:window.ran = true"><hf-text-field name="a"></hf-text-field></hf-form>`,
      );
      expect(takeLogs()).to.deep.equal(['error: HungryForm: <hf-form> action: only an http or https address will do']);
      expect(await form.submit()).to.equal(false);
      await aTimeout(50);
      expect(window.ran).to.equal(undefined);
    });
  }

  it('refuses a body that a server would', async () => {
    const form = await mount('<hf-repeat name="r" min="11"><hf-hidden-field name="t"></hf-hidden-field></hf-repeat>');
    form.values = { r: Array(11).fill({ t: 'x'.repeat(100_000) }) };
    expect([form.checkValidity(), await form.submit()]).to.deep.equal([false, false]);
    await settle();
    expect(form.querySelector('.hf-summary').textContent).to.include(
      'too much text to send (limit in bytes: 1,048,576)',
    );
  });

  it('shows its defaults after a click on a reset button, unless that is cancelled', async () => {
    const form = await mount(
      '<hf-text-field name="a" value="start"></hf-text-field><button type="reset">Clear</button>',
    );
    await type(control(form, 'a'), 'x');
    document.addEventListener('reset', (event) => event.preventDefault(), { once: true });
    await click(button(form, 'Clear'));
    expect(form.values.a).to.include('x');
    await click(button(form, 'Clear'));
    await settle();
    expect([form.values.a, control(form, 'a').value]).to.deep.equal(['start', 'start']);
  });

  it('checks the other form in its enclosing form before an ajax send too', async () => {
    const form = await mount(
      `<form action="${mailbox().url}"><hf-form ajax></hf-form><hf-form><hf-text-field name="b" required></hf-text-field></hf-form></form>`,
    );
    expect([await form.submit(), Object.keys(form.nextElementSibling.errors)]).to.deep.equal([false, ['b']]);
  });

  it('resets with its enclosing form, and gives that form back its validation on leaving', async () => {
    const form = await mount('<form><hf-form><hf-text-field name="a" value="start"></hf-text-field></hf-form></form>');
    const outer = formOf(form);
    form.values = { a: 'changed' };
    outer.reset();
    await settle();
    expect([posted(form), control(form, 'a').value]).to.deep.equal([[['a', 'start']], 'start']);
    form.remove();
    expect(outer.noValidate).to.equal(false);
  });
});
