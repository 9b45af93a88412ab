import {
  aTimeout,
  button,
  click,
  control,
  enter,
  expect,
  isShown,
  mailbox,
  mount,
  settle,
  summary,
} from '../support/form.js';

const FIELD = '<hf-text-field name="a"></hf-text-field>';
const asks = () => !window.dispatchEvent(new Event('beforeunload', { cancelable: true }));
const hasDraft = () => (window.dispatchEvent(new Event('pagehide')), localStorage.length > 0);

beforeEach(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()));

describe('answers that were not sent after all', () => {
  it('keep their draft when a listener calls the send off, and lose it when one sends them itself', async () => {
    const kept = [];
    for (const listener of [() => {}, ({ target }) => new FormData(target)]) {
      const form = await mount(
        `<form method="post"><hf-form name="f${kept.length}" persist="local">${FIELD}</hf-form></form>`,
      );
      form.closest('form').addEventListener('submit', (event) => (event.preventDefault(), listener(event)));
      await enter(control(form, 'a'), 'x');
      await form.submit();
      kept.push(hasDraft());
      form.reset();
    }
    expect(kept).to.deep.equal([true, false]);
  });

  it('keep their draft after a preview in another window', async () => {
    const preview = mailbox();
    const form = await mount(`<form method="post"><hf-form name="f" persist="local">${FIELD}</hf-form>
      <button formtarget="aside" formaction="${preview.url}">Preview</button></form><iframe name="aside" title="Preview"></iframe>`);
    await enter(control(form, 'a'), 'x');
    await click(button(document, 'Preview'));
    await preview.first();
    expect(hasDraft()).to.equal(true);
  });

  it('are not thanked for when they were typed while the others were on their way', async () => {
    const form = await mount(
      `<hf-form ajax confirm-leave action="${mailbox({ delay: 600 }).url}">${FIELD}<hf-done>Thanks</hf-done></hf-form>`,
    );
    await enter(control(form, 'a'), 'x');
    const sent = form.submit();
    await aTimeout(100);
    await enter(control(form, 'a'), 'x and more');
    await sent;
    await settle();
    const state = () => [isShown(form.querySelector('hf-done')), asks(), summary(form).join().slice(0, 43)];
    expect(state()).to.deep.equal([false, true, 'Your answers were sent, but not the changes']);
    await form.submit();
    expect(state()).to.deep.equal([true, false, '']);
  });

  it('include what was typed in a plain input, which no draft holds', async () => {
    const form = await mount(
      `<hf-form name="f" persist="local" confirm-leave>${FIELD}<input name="note" aria-label="Note"></hf-form>`,
    );
    await enter(control(form, 'note'), 'x');
    await enter(control(form, 'a'), 'x');
    expect(asks()).to.equal(true);
    await form.submit();
    expect(asks()).to.equal(false);
  });
});
