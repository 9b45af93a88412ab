import { sendMouse } from '@web/test-runner-commands';
import {
  all,
  announced,
  button,
  click,
  control,
  doubleClick,
  expect,
  failures,
  field,
  isShown,
  middleOf,
  mount,
  openFrame,
  posted,
  press,
  retype,
  SCRIPT,
  settle,
  takeLogs,
  text,
  type,
  waitUntil,
} from '../support/form.js';
import '../../dist/hungryform-extras.min.js';

const EXTRAS = '<script src="/dist/hungryform-extras.min.js"></script>';
const centreOf = (element) => Math.round(element.getBoundingClientRect().left + element.offsetWidth / 2);
const within = (width, markup) => mount(`<div style="width: ${width}px"><hf-form>${markup}</hf-form></div>`);

async function drag(...points) {
  await sendMouse({ type: 'move', position: points[0] });
  await sendMouse({ type: 'down' });
  for (const position of points.slice(1)) await sendMouse({ type: 'move', position });
  await sendMouse({ type: 'up' });
  await settle();
}

describe('<hf-scale-field>', () => {
  it('is one row from min to max, whose ends are described, and gives a number', async () => {
    const form = await within(
      288,
      '<hf-scale-field name="s" min="0" max="10" min-label="Never" max-label="Always" clearable></hf-scale-field><hf-output name="twice" expression="s * 2"></hf-output>',
    );
    const radios = all(form, '[type=radio]');
    const described = (radio) => text(document.getElementById(radio.getAttribute('aria-describedby')));
    expect([radios.length, new Set(radios.map((radio) => radio.getBoundingClientRect().top)).size]).to.deep.equal([
      11, 1,
    ]);
    expect([0, 5, 10].map((place) => described(radios[place]))).to.deep.equal(['Never', undefined, 'Always']);
    radios[0].focus();
    await press('Space');
    expect(form.values).to.deep.equal({ s: 0, twice: 0 });
    await click(button(form, 'Clear'));
    expect(form.values.s).to.equal(null);
  });
});

describe('<hf-matrix>', () => {
  const MATRIX = `<hf-checkbox-field name="ate"></hf-checkbox-field>
    <hf-matrix name="rate" label="How was it?" hint="One in each row">
      <option value="1">Bad</option><option value="2">Not so bad at all</option><option value="3" dependency="ate">Tasty</option>
      <hf-radio-group name="food" dependency="ate" required></hf-radio-group>
      <hf-radio-group name="room" label="The room that you slept in on the first night" required></hf-radio-group>
      <hf-checkbox-group name="staff" max-count="1"></hf-checkbox-group>
      <hf-radio-group name="own" options="Yes, No"></hf-radio-group>
    </hf-matrix>`;
  const rowsOf = (form) =>
    all(form, '.hf-cells')
      .filter(isShown)
      .map((row) => all(row, 'input'));
  const headings = (form) =>
    all(form, '.hf-cells label > span')
      .filter((span) => span.offsetWidth > 1)
      .map((span) => span.lastChild.textContent || text(span).split(': ')[1]);

  it('is a grid under one line of headings, whichever row comes first', async () => {
    const form = await within(700, MATRIX);
    for (const columns of [
      ['Bad', 'Not so bad at all'],
      ['Bad', 'Not so bad at all', 'Tasty'],
    ]) {
      const rows = rowsOf(form);
      expect([rows.length, headings(form)]).to.deep.equal([columns.length, columns]);
      for (const row of rows) {
        expect(row.map(centreOf)).to.deep.equal(rows[0].map(centreOf));
        expect(new Set(row.map((input) => input.getBoundingClientRect().top)).size).to.equal(1);
      }
      await expect(form).to.be.accessible();
      await click(control(form, 'ate'));
    }
  });

  it('is stacked questions at 320 px', async () => {
    const form = await within(320, MATRIX);
    expect([new Set(rowsOf(form).flat().map(centreOf)).size, headings(form).length]).to.deep.equal([1, 4]);
    expect(form.scrollWidth).to.be.at.most(320);
  });

  it('names each control by its row and column, and gives each row its own rules', async () => {
    const form = await within(700, MATRIX);
    expect(rowsOf(form)[1].map((input) => text(input.labels[0]))).to.deep.equal([
      'Staff: Bad',
      'Staff: Not so bad at all',
    ]);
    for (const input of rowsOf(form)[1]) await click(input);
    await form.validate();
    expect(form.errors).to.deep.equal({ rate_room: 'This field is required', rate_staff: 'Choose at most 1' });
    expect(form.values).to.deep.equal({ ate: false, rate_room: null, rate_staff: ['1', '2'], rate_own: null });
    expect(all(form, '[name=rate_own]').map(({ value }) => value)).to.deep.equal(['Yes', 'No']);
  });

  it('stacks a row whose answer is an option with no column', async () => {
    const form = await within(
      700,
      '<hf-matrix name="m"><option hidden>Old</option><option>New</option><hf-radio-group name="a"></hf-radio-group><hf-radio-group name="b" value="Old"></hf-radio-group></hf-matrix>',
    );
    expect([rowsOf(form).length, all(form, '[name=m_b] + span').map((span) => span.offsetWidth > 1)]).to.deep.equal([
      1,
      [true, true],
    ]);
  });

  it('follows its options property, and disables all its rows', async () => {
    const form = await within(
      700,
      '<hf-matrix name="m" options="a"><hf-radio-group name="r"></hf-radio-group></hf-matrix>',
    );
    Object.assign(field(form, 'm'), { options: { x: 'Ex', y: 'Why' }, disabled: true });
    await settle();
    expect(rowsOf(form)[0].map((input) => [input.value, input.matches(':disabled')])).to.deep.equal([
      ['x', true],
      ['y', true],
    ]);
  });
});

describe('<hf-rank-field>', () => {
  const RANK = '<hf-rank-field name="r" options="Kale, Leeks, Peas, Beans"></hf-rank-field>';
  const shown = (form) => all(form, '.hf-grip + span').map(text).join();
  const focused = () => document.activeElement.getAttribute('aria-label');

  it('moves an item by button and by key, says each move, and keeps the focus on the item', async () => {
    const form = await mount(RANK);
    await click(form.querySelector('[aria-label="Move up: Peas"]'));
    for (const [key, order, place] of [
      [undefined, 'Kale,Peas,Leeks,Beans', 2],
      ['Enter', 'Peas,Kale,Leeks,Beans', 1],
      ['ArrowUp', 'Peas,Kale,Leeks,Beans', 1],
      ['End', 'Kale,Leeks,Beans,Peas', 4],
      ['ArrowUp', 'Kale,Leeks,Peas,Beans', 3],
    ]) {
      if (key) await press(key);
      expect([shown(form), form.values.r.join(), focused()]).to.deep.equal([order, order, 'Move up: Peas']);
      await waitUntil(() => announced(form) === `Peas is now number ${place} of 4`);
    }
  });

  it('is dragged with the mouse', async () => {
    const form = await mount(RANK);
    const at = (place, offset = 0) =>
      middleOf(all(form, '.hf-grip')[place]).map((number, axis) => number + axis * offset);
    await drag(at(0), at(1), at(2, 10));
    expect([
      shown(form),
      posted(form)
        .map(([, value]) => value)
        .join(),
    ]).to.deep.equal(['Leeks,Peas,Kale,Beans', 'Leeks,Peas,Kale,Beans']);
    await drag(at(3), at(1), at(0, -10));
    expect([form.values.r.join(), focused()]).to.deep.equal(['Beans,Leeks,Peas,Kale', 'Move up: Beans']);
  });

  it('moves one item two places at a double click', async () => {
    const form = await mount(RANK);
    await doubleClick(form.querySelector('[aria-label="Move up: Peas"]'));
    expect(shown(form)).to.equal('Peas,Kale,Leeks,Beans');
  });

  it('scrolls a box that it is dragged to the edge of, but not for an unsteady click there', async () => {
    const form = await mount(
      `<div style="height: 200px; overflow: auto"><hf-form>${RANK.replace('Beans', 'a,b,c,d,e,f')}</hf-form></div>`,
    );
    const { left, bottom } = form.parentElement.getBoundingClientRect();
    for (const [start, isMoved] of [
      [13, false],
      [60, true],
    ]) {
      await sendMouse({ type: 'move', position: [Math.round(left + 80), Math.round(bottom - start)] });
      await sendMouse({ type: 'down' });
      await sendMouse({ type: 'move', position: [Math.round(left + 80), Math.round(bottom - 12)] });
      await (isMoved
        ? waitUntil(() => form.parentElement.scrollTop > 100, 'no scrolling', { timeout: 5000 })
        : new Promise((resolve) => setTimeout(resolve, 400)));
      await sendMouse({ type: 'up' });
      await settle();
      expect(form.values.r.length > 0).to.equal(isMoved);
    }
  });

  it('can be answered again once a disabled option of its default has been cleared away', async () => {
    const form = await mount(
      '<hf-rank-field name="r" value="c,a,b"><option>a</option><option>b</option><option disabled>c</option></hf-rank-field>',
    );
    expect(form.values.r).to.deep.equal(['c', 'a', 'b']);
    button(form, 'Clear').focus();
    await press('Enter', 'Enter');
    expect([form.values.r, form.checkValidity()]).to.deep.equal([['a', 'b'], true]);
  });

  it('is unanswered until its order is kept, and can be cleared', async () => {
    const form = await mount(RANK);
    await drag(middleOf(form.querySelector('.hf-grip')));
    expect(form.values.r).to.deep.equal([]);
    button(form, 'Keep this order').focus();
    await press('Enter');
    expect(form.values.r).to.deep.equal(['Kale', 'Leeks', 'Peas', 'Beans']);
    await press('Enter');
    expect(form.values.r).to.deep.equal([]);
  });

  it('drops an option that goes, and asks about one that comes, without losing the order', async () => {
    const form = await mount(
      '<hf-checkbox-field name="c"></hf-checkbox-field><hf-rank-field name="r"><option dependency="c">New</option><option>A</option><option>B</option></hf-rank-field>',
    );
    await click(form.querySelector('.hf-down'));
    await click(control(form, 'c'));
    await form.validate();
    expect([shown(form), form.errors]).to.deep.equal(['B,A,New', { r: 'Put all of these in order, each one once' }]);
    await click(button(form, 'Keep this order'));
    expect([form.values.r, form.errors]).to.deep.equal([['B', 'A', 'New'], {}]);
    await click(control(form, 'c'));
    expect([form.values.r, form.checkValidity()]).to.deep.equal([['B', 'A'], true]);
  });
});

describe('<hf-signature-field>', () => {
  /** The box around the ink, in tenths of the picture. */
  async function inkIn([file]) {
    const bitmap = await createImageBitmap(file);
    const { width, height } = bitmap;
    const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
    context.drawImage(bitmap, 0, 0);
    const { data } = context.getImageData(0, 0, width, height);
    const box = [Infinity, Infinity, 0, 0];
    for (let pixel = 0; pixel < width * height; pixel++) {
      if (data[pixel * 4] > 128) continue;
      const [x, y] = [(pixel % width) / width, Math.floor(pixel / width) / height];
      box.splice(0, 4, Math.min(box[0], x), Math.min(box[1], y), Math.max(box[2], x), Math.max(box[3], y));
    }
    return box.map((share) => Math.round(share * 10));
  }

  function sign(form, ...tenths) {
    const pad = form.querySelector('svg');
    pad.scrollIntoView({ block: 'center' });
    const { left, top, width, height } = pad.getBoundingClientRect();
    return drag(...tenths.map(([x, y]) => [Math.round(left + (x * width) / 10), Math.round(top + (y * height) / 10)]));
  }

  it('makes one PNG of what is drawn, before and after a resize and a page turn, until it is cleared', async () => {
    const form = await within(
      560,
      '<hf-page name="a"><hf-signature-field name="s"></hf-signature-field></hf-page><hf-page name="b">Next</hf-page>',
    );
    await sign(form, [1, 2], [2, 3], [3, 4]);
    const [file] = form.values.a_s;
    expect([file.name, file.type, await inkIn(form.values.a_s)]).to.deep.equal([
      'signature.png',
      'image/png',
      [1, 2, 3, 4],
    ]);
    form.parentElement.style.width = '280px';
    await form.next();
    await form.previous();
    await settle();
    expect(form.values.a_s[0] === file).to.equal(true);
    await sign(form, [7, 6], [8, 7], [9, 8]);
    expect(await inkIn(form.values.a_s)).to.deep.equal([1, 2, 9, 8]);
    await click(button(form, 'Clear'));
    expect([form.values.a_s, all(form, 'path[d]').length]).to.deep.equal([[], 1]);
  });

  it('is typed by those who cannot draw, and a slip of the keys loses no drawing', async () => {
    const form = await mount('<hf-signature-field name="s" required></hf-signature-field>');
    await sign(form, [1, 1], [2, 2], [3, 3]);
    await type(control(form, 's'), 'Ana Maria Constanza de la Fuente y Villanueva');
    const [left, , right] = await inkIn(form.values.s);
    expect([left <= 1, right === 9, text(form.querySelector('svg'))]).to.deep.equal([
      true,
      true,
      control(form, 's').value,
    ]);
    await retype(control(form, 's'), '');
    expect(await inkIn(form.values.s)).to.deep.equal([1, 1, 3, 3]);
  });

  it('is not signed by a tap, and loses no typed name to a touch', async () => {
    const form = await mount('<hf-signature-field name="s"></hf-signature-field>');
    await sign(form, [5, 5]);
    expect(form.values.s).to.deep.equal([]);
    await type(control(form, 's'), 'Ana');
    await sign(form, [1, 1], [2, 2]);
    expect([control(form, 's').value, (await inkIn(form.values.s))[2] > 5]).to.deep.equal(['Ana', true]);
  });

  for (const state of ['readonly', 'disabled'])
    it(`takes no stroke while ${state}`, async () => {
      const form = await mount(`<hf-group ${state}><hf-signature-field name="s"></hf-signature-field></hf-group>`);
      await sign(form, [1, 1], [3, 3]);
      expect([form.values.s, all(form, 'path[d]').length]).to.deep.equal([[], 1]);
    });

  it('is an error, and not a scrambled picture, where the browser will not let a canvas be read', async () => {
    const form = await mount('<hf-signature-field name="s"></hf-signature-field>');
    const { prototype } = CanvasRenderingContext2D;
    const { getImageData } = prototype;
    prototype.getImageData = () => new ImageData(4, 4);
    await type(control(form, 's'), 'Al').finally(() => Object.assign(prototype, { getImageData }));
    expect([await failures(form), control(form, 's').value]).to.deep.equal([{ s: 'type' }, 'Al']);
  });
});

describe('the second script', () => {
  const ALL = `<hf-combobox name="town" options="Bath, Hull"></hf-combobox><hf-combobox name="towns" options="Bath, Hull" multiple></hf-combobox>
    <hf-scale-field name="score"></hf-scale-field><hf-rank-field name="order" options="A, B"></hf-rank-field>
    <hf-matrix name="grid" options="Yes, No"><hf-radio-group name="row"></hf-radio-group></hf-matrix><hf-signature-field name="sign"></hf-signature-field>`;

  async function answerAll(root) {
    const [town, towns] = all(root, '[role=combobox]');
    await type(town, 'hull');
    await type(towns, 'bath');
    await press('Enter');
    for (const selector of ['[value="4"]', '.hf-down', '[value=No]']) await click(root.querySelector(selector));
    await type(root.querySelector('hf-signature-field input'), 'Al');
  }

  it('works in the rows of a repeat and in a review, and each row keeps its own when another goes', async () => {
    const form = await mount(`<hf-repeat name="r">${ALL}</hf-repeat><hf-review></hf-review>`);
    await click(button(form, 'Add another'));
    await answerAll(all(form, 'hf-row')[1]);
    await click(form.querySelector('.hf-remove'));
    expect(all(form, '.hf-answers dt + dd').map(text)).to.deep.equal([
      'Hull',
      'Bath',
      '4',
      'B, A',
      'No',
      'signature.png',
    ]);
    expect([control(form, 'r_1_town').value, control(form, 'r_1_sign').value, form.values.r_1_grid_row]).to.deep.equal([
      'Hull',
      'Al',
      'No',
    ]);
    await expect(form).to.be.accessible();
  });

  it('keeps a draft of all but the signature, and of text that matches nothing', async () => {
    const markup = `<hf-form name="extras" persist="session">${ALL}</hf-form>`;
    const first = await mount(markup);
    await answerAll(first);
    await type(control(first, 'towns'), 'Ely');
    first.remove();
    const form = await mount(markup);
    expect(form.values).to.deep.equal({
      town: 'Hull',
      towns: ['Bath'],
      score: 4,
      order: ['B', 'A'],
      grid_row: 'No',
      sign: [],
    });
    expect([control(form, 'towns').value, form.checkValidity()]).to.deep.equal(['Ely', false]);
    expect(text(form.querySelector('.hf-notice li'))).to.equal('Sign: signature.png');
    form.reset();
  });

  const FORM = '<hf-form><hf-scale-field name="s"></hf-scale-field></hf-form>';
  for (const [order, page] of Object.entries({
    'after the first': SCRIPT + EXTRAS + FORM,
    'before the first': EXTRAS + SCRIPT + FORM,
    'twice, at the end': FORM + EXTRAS + SCRIPT + EXTRAS,
    'where there are no performance entries, as in jsdom': `${SCRIPT}<script>performance.getEntriesByType = undefined</script>${EXTRAS}<script>delete performance.getEntriesByType</script>${FORM}`,
    deferred: (SCRIPT + EXTRAS).replaceAll('<script', '<script defer') + FORM,
    async: (EXTRAS + SCRIPT).replaceAll('<script', '<script async') + FORM,
    'never, which the console tells of': SCRIPT + FORM,
  }))
    it(`may be loaded ${order}`, async () => {
      const frame = await openFrame(
        `<script>said = []; console.error = onerror = (text) => said.push(text)</script>${page}`,
      );
      await new Promise((resolve) => frame.setTimeout(resolve, 50));
      const isMissing = order.startsWith('never');
      expect([frame.document.querySelectorAll('[type=radio]').length, frame.said.length]).to.deep.equal(
        isMissing ? [0, 1] : [5, 0],
      );
      if (isMissing) expect(frame.said[0]).to.match(/<hf-scale-field> needs hungryform-extras.min.js/);
    });

  for (const place of ['before', 'after'])
    it(`gives way to an author's own field or element that is defined ${place} it`, async () => {
      const own = `<script>
        HungryForm.defineField('scale-field', { parse: (text) => text.length });
        customElements.define('hf-scale-field', class extends HungryForm.HfField {});
        customElements.define('hf-matrix', class extends HungryForm.HfElement {});
        customElements.define('hf-combobox', class extends HTMLElement {});
      </script>`;
      const frame = await openFrame(`<script>said = []; console.error = onerror = (text) => said.push(text)</script>
        <hf-form><hf-scale-field name="s" value="four"></hf-scale-field><hf-combobox name="c"></hf-combobox>
        <hf-matrix name="m"><hf-text-field name="t"></hf-text-field></hf-matrix><hf-rank-field name="r" options="a"></hf-rank-field></hf-form>
        ${SCRIPT}${place === 'before' ? own + EXTRAS : EXTRAS + own}`);
      const form = frame.document.querySelector('hf-form');
      await form.updateComplete;
      expect(JSON.parse(JSON.stringify([form.values, frame.said]))).to.deep.equal([{ s: 4, t: '', r: [] }, []]);
      expect(all(form, '.hf-ranking,[type=radio],[role=combobox]').length).to.equal(1);
    });

  it('comes to rest when its form is taken out of the page in the middle of a change', async () => {
    const form = await mount(ALL);
    form.values = { town: 'Hull' };
    form.remove();
    await settle();
    expect(form.values.town).to.equal('Hull');
  });

  it('reports a mistake in each', async () => {
    await mount(
      '<hf-combobox name="a"></hf-combobox><hf-scale-field name="b" min="5"></hf-scale-field><hf-matrix><hf-radio-group name="c"></hf-radio-group></hf-matrix>',
    );
    expect(takeLogs().join()).to.match(
      /hf-combobox.*no options.*hf-scale-field.*2 to 101 points.*hf-radio-group.*no options/,
    );
  });
});
