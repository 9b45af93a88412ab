import { sendMouse } from '@web/test-runner-commands';
import { chord } from '../support/chord.js';
import {
  all,
  click,
  control,
  expect,
  field,
  middleOf,
  mount,
  press,
  settle,
  text,
  type,
  waitUntil,
} from '../support/form.js';
import '../../dist/hungryform-extras.min.js';

const boxOf = (element) => element.getBoundingClientRect();
const until = (holds) => waitUntil(holds, String(holds), { timeout: 5000 });

/** Whether a click near its top, and one near its foot, would land on it. */
function isInSight(element) {
  const { left, top, bottom, width } = boxOf(element);
  return [top + 3, bottom - 3].every((y) => element.contains(document.elementFromPoint(left + width / 2, y)));
}

afterEach(() => scrollTo(0, 0));

describe("a combobox's list", () => {
  const FORM = '<hf-form><hf-combobox name="c" options-from="countries"></hf-combobox></hf-form>';

  for (const [place, markup, side] of [
    ['in a dialog', `<dialog style="top: 20px; margin-top: 0">${FORM}</dialog>`, 'below'],
    [
      'in a box that clips',
      `<div style="overflow: hidden; transform: translate(30px, 9px); width: 300px">${FORM}</div>`,
      'below',
    ],
    ['in a zoomed box', `<div style="zoom: 1.25; width: 300px; margin: 20px">${FORM}</div>`, 'below'],
    ['from right to left', `<div dir="rtl" style="overflow: auto; width: 300px">${FORM}</div>`, 'below'],
    ['at the foot of the window', `<div style="position: fixed; bottom: 10px">${FORM}</div>`, 'above'],
  ])
    it(`is whole, and ${side} its box, ${place}`, async function () {
      // WebKit measures a zoomed element in other pixels than the mouse uses.
      if (place.includes('zoomed') && !document.body.currentCSSZoom) this.skip();
      const form = await mount(markup);
      form.closest('dialog')?.showModal();
      const [input, list] = [control(form, 'c'), form.querySelector('[role=listbox]')];
      for (const typed of ['n', 'ew z']) {
        await type(input, typed);
        const [box, shown] = [boxOf(input), boxOf(list)];
        expect(isInSight(list)).to.equal(true);
        expect(side === 'below' ? shown.top - box.bottom : box.top - shown.bottom).to.be.within(3, 9);
        for (const edge of ['left', 'right']) expect(shown[edge]).to.be.closeTo(box[edge], 1.5);
      }
      await sendMouse({ type: 'click', position: middleOf(list.firstElementChild) });
      await settle();
      expect([form.values.c, form.querySelector('[style]')]).to.deep.equal(['NZ', null]);
      await type(input, 'zz');
      expect(isInSight(form.querySelector('.hf-combobox > .hf-hint'))).to.equal(true);
    });

  it('follows its box, and is hidden while that is scrolled away', async () => {
    const form = await mount(
      `<div style="height: 150px; margin-top: 150px; overflow: auto">${FORM}<p style="height: 900px"></p></div>`,
    );
    const [input, list] = [control(form, 'c'), form.querySelector('[role=listbox]')];
    await type(input, 'new z');
    form.parentElement.scrollTop = 30;
    await until(() => Math.abs(boxOf(list).top - boxOf(input).bottom - 6) < 1);
    form.parentElement.scrollTop = 130;
    await until(() => !isInSight(list));
    await press('ArrowDown');
    await until(() => isInSight(list));
  });

  it('keeps its place as earlier options are drawn', async () => {
    const form = await mount(FORM.replace('name', 'value="NZ" name'));
    await click(control(form, 'c'));
    const list = form.querySelector('[role=listbox]');
    const first = text(list.firstElementChild);
    list.scrollTop = 0;
    await until(() => text(list.firstElementChild) !== first);
    const option = [...list.children].find((each) => text(each) === first);
    expect(boxOf(option).top - boxOf(list).top).to.be.within(0, 10);
  });

  it('takes one Escape, and leaves the next to a dialog', async () => {
    const form = await mount(`<dialog>${FORM}</dialog>`);
    const dialog = form.parentElement;
    dialog.showModal();
    await type(control(form, 'c'), 'n');
    await press('Escape');
    expect([dialog.open, control(form, 'c').ariaExpanded]).to.deep.equal([true, 'false']);
    await press('Escape');
    expect(dialog.open).to.equal(false);
  });
});

describe('the heads of a long matrix', () => {
  const ROWS = Array.from({ length: 30 }, (_, row) => `<hf-radio-group name="r${row}"></hf-radio-group>`).join('');
  const FORM = `<hf-form><hf-matrix name="m" label="How was it?" options="Poor, Fair, Good"><p>Be frank.</p>${ROWS}</hf-matrix></hf-form><p style="height: 150vh"></p>`;
  const stripOf = (form) => form.querySelector('.hf-heads > * > *');
  const headsOf = (form) => [...stripOf(form).children].map((head) => text(head).split(': ')[1]);
  const centreOf = (element) => boxOf(element).left + boxOf(element).width / 2;

  for (const [place, style, top] of [
    ['in the page', '', 0],
    ["under a site's header", '--hf-sticky-top: 50px', 50],
    ['in a box that scrolls', 'position: fixed; top: 40px; height: 300px; overflow: auto', 40],
    ['from right to left', 'direction: rtl', 0],
  ])
    it(`stay over their columns ${place}, and never hide the row that has the focus`, async () => {
      const form = await mount(`<div style="width: 600px; ${style}">${FORM}</div>`);
      const strip = stripOf(form);
      await until(() => strip.firstChild);
      expect(isInSight(strip)).to.equal(false);
      field(form, 'm_r14').scrollIntoView();
      await until(() => isInSight(strip));
      expect(headsOf(form)).to.deep.equal(['Poor', 'Fair', 'Good']);
      expect(boxOf(strip).top).to.be.closeTo(top, 1);
      all(form, '[name=m_r14]').forEach((radio, column) =>
        expect(centreOf(radio)).to.be.closeTo(centreOf(strip.children[column]), 1.5),
      );

      control(form, 'm_r16').focus();
      const covered = [];
      for (let step = 0; step < 6; step++) {
        await chord('Shift', 'Tab');
        if (boxOf(document.activeElement.closest('hf-radio-group')).top < boxOf(strip).bottom - 1) covered.push(step);
      }
      expect([document.activeElement.name, covered]).to.deep.equal(['m_r10', []]);
      form.nextElementSibling.scrollIntoView();
      await until(() => boxOf(strip).bottom <= top);
    });

  it('follow the columns, also after a move, and go when the rows are stacked', async () => {
    const form = await mount(`<div style="width: 600px">${FORM}</div>`);
    form.parentElement.prepend(form);
    await settle();
    field(form, 'm_r14').scrollIntoView();
    await until(() => isInSight(stripOf(form)));
    await expect(field(form, 'm').firstElementChild).to.be.accessible();
    field(form, 'm').options = ['Low', 'Mid', 'High'];
    await until(() => headsOf(form).join() === 'Low,Mid,High');
    form.parentElement.style.width = '300px';
    await until(() => !stripOf(form).firstChild && !isInSight(stripOf(form)));
  });
});
