import {
  all,
  aTimeout,
  button,
  click,
  control,
  enter,
  expect,
  failures,
  field,
  mailbox,
  mount,
  openFrame,
  posted,
  press,
  retype,
  SCRIPT,
  settle,
  type,
  waitUntil,
} from '../support/form.js';

beforeEach(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()));

describe('a number that could be read two ways', () => {
  for (const [lang, attributes, typed, read] of [
    ['fr', '', '1.250', '1250 or 1,25'],
    ['fr', '', '-12.345', '-12345 or -12,345'],
    ['fr', '', '1,250', 1.25],
    ['fr', '', '1 250', 1250],
    ['de-CH', '', '1,250', '1250 or 1.25'],
    ['de', '', '1.250', 1250],
    ['de', 'currency="EUR"', '1,500 €', '1500 or 1,50'],
    ['en', 'currency="USD"', '1.500', '1500 or 1.50'],
    ['en', 'currency="USD"', '$1.459', '1459 or 1.4590'],
    ['en', 'currency="USD"', '1.4590', 1.459],
    ['en', 'currency="USD"', '1,500', 1500],
    ['en', 'currency="USD" step="0.001"', '1.459', 1.459],
    ['en', 'currency="KWD"', '1.500', 1.5],
    ['en', 'currency="JPY"', '1.500', '1500 or 1.5'],
  ])
    it(`${typed} in ${lang} ${attributes} is ${read}`, async () => {
      const form = await mount(
        `<hf-form lang="${lang}"><hf-number-field name="n" ${attributes}></hf-number-field></hf-form>`,
      );
      await enter(control(form, 'n'), typed);
      await form.validate();
      const isAsked = typeof read === 'string';
      expect([form.values.n, form.errors.n]).to.deep.equal(
        isAsked ? [null, `Do you mean ${read}? Enter it that way`] : [read, undefined],
      );
      // What a Save button sends unchecked must not pass for a plain number either.
      expect(Number.isNaN(Number(posted(form)[0][1]))).to.equal(isAsked);
    });
});

describe('a whole date in one box', () => {
  const open = async (lang) => {
    const form = await mount(`<hf-form lang="${lang}"><hf-date-field name="d" parts></hf-date-field></hf-form>`);
    const boxes = all(form, '[data-part]');
    return { form, boxes, shown: () => [form.values.d, boxes.map(({ value }) => value).join(' ')] };
  };

  for (const [lang, typed, date, inBoxes] of [
    ['en', '03/04/1990', '1990-03-04', '03 04 1990'],
    ['en-GB', '03/04/1990', '1990-04-03', '03 04 1990'],
    ['en', '3 April 1990', '1990-04-03', '4 3 1990'],
    ['en-GB', 'Tue, Apr 3rd, 1990', '1990-04-03', '3 4 1990'],
    ['es', '3 de abril de 1990', '1990-04-03', '3 4 1990'],
    ['de', '1990-4-13', '1990-04-13', '13 4 1990'],
    ['en', '04031990', '1990-04-03', '04 03 1990'],
    ['en', '25/12/1990', null, '25 12 1990'],
    ['en', '3/4/19900', null, '3 4 19900'],
  ])
    it(`is shared out as it is typed: ${typed} in ${lang}`, async () => {
      const { boxes, shown } = await open(lang);
      await type(boxes[0], typed);
      expect(shown()).to.deep.equal([date, inBoxes]);
    });

  it('takes the place of an earlier date, but a slip in one box does not', async () => {
    const { form, boxes, shown } = await open('en');
    form.values = { d: '2001-02-03' };
    await settle();
    await enter(boxes[2], '19900403');
    expect(shown()).to.deep.equal([null, '2 3 19900403']);
    await enter(boxes[2], '3 April 1990');
    expect(shown()).to.deep.equal(['1990-04-03', '4 3 1990']);
  });
});

it('a list that a script changes in place and assigns again is read anew', async () => {
  const form = await mount(`<hf-form params='{"free":[]}'><hf-radio-group name="a" options-from="free"></hf-radio-group>
    <hf-radio-group name="b" options="x"></hf-radio-group></hf-form>`);
  const free = ['9', '10'];
  for (const expected of ['9,10,9,10', '10,10']) {
    form.params = { free };
    field(form, 'b').options = free;
    await settle();
    expect(
      all(form, '[type=radio]')
        .map(({ value }) => value)
        .join(),
    ).to.equal(expected);
    free.shift();
  }
});

it('a number that may be negative asks for a keyboard with a minus key', async () => {
  const kinds = {
    '': 'text',
    'min="-5"': 'text',
    'min="0 - 5"': 'text',
    'max="-1"': 'text',
    'min="0"': 'decimal',
    'min="1 + 1"': 'decimal',
    'inputmode="numeric"': 'numeric',
  };
  for (const [attributes, mode] of Object.entries(kinds))
    expect(
      control(await mount(`<hf-number-field name="n" ${attributes}></hf-number-field>`), 'n').inputMode,
      attributes,
    ).to.equal(mode);
});

describe('a disabled fieldset', () => {
  const FIELDS =
    '<hf-text-field name="a" required></hf-text-field><hf-text-field name="b"></hf-text-field><hf-repeat name="r"></hf-repeat>';
  for (const [where, markup] of [
    ['in the form', `<hf-form name="f" persist="local"><fieldset>${FIELDS}</fieldset></hf-form>`],
    ['around the form', `<fieldset><hf-form name="f" persist="local">${FIELDS}</hf-form></fieldset>`],
  ])
    it(`${where} acts as readonly for as long as it is disabled, and the draft stays whole`, async () => {
      const form = await mount(markup);
      const fieldset = form.closest('main').querySelector('fieldset');
      await type(control(form, 'b'), 'x');
      fieldset.disabled = true;
      await settle();
      expect([await failures(form), Object.fromEntries(posted(form)).b, button(form, 'Add')]).to.deep.equal([
        {},
        'x',
        undefined,
      ]);
      form.remove();

      const again = await mount(markup.replace('<fieldset', '<fieldset disabled'));
      expect(again.values.b).to.equal('');
      again.closest('main').querySelector('fieldset').disabled = false;
      await settle();
      expect([await failures(again), again.values.b]).to.deep.equal([{ a: 'required' }, 'x']);
    });
});

describe('a draft and a link', () => {
  const FORM = `${SCRIPT}<hf-form name="f" persist="local" prefill="source, plan, name"><hf-hidden-field name="source"></hf-hidden-field>
    <hf-text-field name="plan"></hf-text-field><hf-text-field name="name"></hf-text-field></hf-form>`;
  async function visit(query, name) {
    const page = await openFrame(FORM, query);
    await settle(page.document);
    const form = page.document.querySelector('hf-form');
    if (name) await enter(control(form, 'name'), name);
    const { values } = form;
    form.remove();
    return { ...values };
  }

  it('keep what the link gave until another link gives it, and what the person typed outranks both', async () => {
    await visit({ source: 'ad', plan: 'basic', name: 'Guest' }, 'Ana');
    expect(await visit({}, 'Ana Lee')).to.deep.equal({ source: 'ad', plan: 'basic', name: 'Ana Lee' });
    expect(await visit({ plan: 'pro', name: 'Guest' })).to.deep.equal({ source: 'ad', plan: 'pro', name: 'Ana Lee' });
    expect(await visit({ source: 'mail' })).to.include({ source: 'mail' });
  });
});

describe('confirm-leave', () => {
  const asks = () => !window.dispatchEvent(new Event('beforeunload', { cancelable: true }));

  it('does not ask while the answers are as they started', async () => {
    const form =
      await mount(`<hf-form confirm-leave><hf-text-field name="a"></hf-text-field><hf-checkbox-field name="b"></hf-checkbox-field>
      <hf-number-field name="n"></hf-number-field><hf-repeat name="r" min="0"><hf-text-field name="x"></hf-text-field></hf-repeat>
      <input name="plain" aria-label="Plain"></hf-form>`);
    form.values = { a: 'start' };
    await settle();
    const addRow = async () => {
      await click(button(form, 'Add'));
      await type(control(form, 'r_1_x'), 'x');
    };
    for (const [change, undo] of [
      [() => retype(control(form, 'a'), ''), () => type(control(form, 'a'), 'start')],
      [() => click(control(form, 'b')), () => click(control(form, 'b'))],
      [() => type(control(form, 'n'), 'x'), () => press('Backspace')],
      [addRow, () => click(button(form, 'Remove'))],
      [() => type(control(form, 'plain'), 'x'), () => press('Backspace')],
    ]) {
      await change();
      expect(asks(), `${change}`).to.equal(true);

      await undo();
      expect(asks(), `${undo}`).to.equal(false);
    }
  });
});

it('after a native send, only the form’s own history entry can read its answers', async () => {
  const reply = mailbox();
  const page = await openFrame(
    `${SCRIPT}<hf-form action="${reply.url}"><hf-text-field name="a"></hf-text-field></hf-form>`,
  );
  const frame = page.frameElement;
  const arrive = async (act) => {
    await aTimeout(100);
    await new Promise((onload) => (Object.assign(frame, { onload }), act()));
  };
  await settle(page.document);
  await arrive(async () => {
    await enter(control(page.document, 'a'), 'private 😀');
    // In WebKit, a frame's post that no person started takes the form's place in the history.
    page.focus();
    control(page.document, 'a').focus();
    await press('Enter');
  });
  expect([(await reply.first()).entries, page.history.state]).to.deep.equal([[['a', 'private 😀']], null]);
  expect(JSON.stringify(sessionStorage)).not.to.match(/private|answers/);
  await arrive(() => page.history.back());
  await waitUntil(() => page.document.querySelector('hf-form')?.values?.a === 'private 😀', 'not restored', {
    timeout: 5000,
  });
});
