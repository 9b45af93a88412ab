import {
  aTimeout,
  all,
  button,
  click,
  control,
  enter,
  expect,
  isShown,
  JOB_ANSWERS,
  JOB_HISTORY,
  mailbox,
  mount,
  record,
  settle,
  summary,
  text,
  type,
  waitUntil,
} from '../support/form.js';

const FAILED = 'Your answers could not be sent. They are still here, so you can try again.';

async function mountFilled(url, attributes = '') {
  const form = await mount(
    `<hf-form ajax action="${url}" page="third" ${attributes}>${JOB_HISTORY}<hf-done><p>Thanks</p></hf-done></hf-form>`,
  );
  form.values = JOB_ANSWERS;
  return { form, events: record(form, 'hf-success', 'hf-failure') };
}

describe('an ajax send', () => {
  it('posts once however often it is asked, then shows and focuses hf-done', async () => {
    const box = mailbox({ delay: 600, json: '{"id":7}' });
    const { form, events } = await mountFilled(box.url);
    const done = form.querySelector('hf-done');
    expect(isShown(done)).to.equal(false);
    const first = form.submit();
    await box.first();
    await settle();
    expect([text(form.querySelector('.hf-buttons [role=status]')), await form.submit()]).to.deep.equal([
      'Sending…',
      false,
    ]);
    expect([await first, await form.submit()]).to.deep.equal([true, false]);

    const [request, ...others] = await box.received();
    expect([request.type, Object.fromEntries(request.entries), others]).to.deep.equal([
      'application/x-www-form-urlencoded',
      form.values,
      [],
    ]);
    expect([all(form, 'hf-page,button,.hf-progress').some(isShown), document.activeElement === done]).to.deep.equal([
      false,
      true,
    ]);
    expect([events.map(({ type }) => type), await events[0].response.json()]).to.deep.equal([
      ['hf-success'],
      { id: 7 },
    ]);
    await expect(form).to.be.accessible();
    form.reset();
    await settle();
    expect([isShown(done), isShown(button(form, 'Next'))]).to.deep.equal([false, true]);
  });

  it('thanks the person where there is no hf-done, and sends files as multipart', async () => {
    const box = mailbox();
    const form = await mount(`<hf-form ajax action="${box.url}"><hf-file-field name="f"></hf-file-field></hf-form>`);
    await enter(control(form, 'f'), [new File(['x'], 'x.txt')]);
    await form.submit();
    expect([text(document.activeElement), (await box.first()).type]).to.deep.equal([
      'Thank you. Your answers have been sent.',
      'multipart/form-data',
    ]);
  });

  it('puts the answers in the address with method="get"', async () => {
    const box = mailbox();
    await (await mountFilled(box.url, 'method="get"')).form.submit();
    expect(await box.first())
      .to.include({ method: 'GET' })
      .and.to.have.property('entries')
      .that.deep.includes(['second_gender', 'F']);
  });

  for (const status of [200, 422]) {
    it(`shows the errors of a ${status} reply on their fields, each time`, async () => {
      const { form, events } = await mountFilled(
        mailbox({ status, json: '{"errors":{"first_last_name":"Not known"}}' }).url,
      );
      for (const count of [1, 2]) {
        form.page = 'third';
        expect(await form.submit()).to.equal(false);
        await settle();
        expect([form.page, summary(form), events.length, events[0].response.status]).to.deep.equal([
          'first',
          ['Last name: Not known'],
          count,
          status,
        ]);
      }
      await type(control(form, 'first_last_name'), 's');
      expect(form.errors).to.deep.equal({});
    });
  }

  it('loses nothing to a server error, and can be tried again', async () => {
    const { form, events } = await mountFilled(mailbox({ status: 500, json: 'not json' }).url);
    await form.submit();
    await settle();
    expect([summary(form), document.activeElement.className]).to.deep.equal([[FAILED], 'hf-summary']);
    const box = mailbox();
    form.action = box.url;
    await click(button(form, 'Submit'));
    expect(Object.fromEntries((await box.first()).entries)).to.include(JOB_ANSWERS);
    await waitUntil(() => events.length === 2, 'no success', { timeout: 5000 });
  });

  it('gives up on a server that does not answer in 30 seconds', async () => {
    const { form, events } = await mountFilled(mailbox({ delay: 2000 }).url);
    const { setTimeout } = window;
    window.setTimeout = (run, delay) => setTimeout(run, delay === 30_000 ? 50 : delay);
    try {
      expect(await form.submit()).to.equal(false);
    } finally {
      window.setTimeout = setTimeout;
    }
    await aTimeout(0);
    expect([events[0].type, /Timeout|Abort/.test(events[0].error.name), summary(form)]).to.deep.equal([
      'hf-failure',
      true,
      [FAILED],
    ]);
  });
});
