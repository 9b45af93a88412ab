import {
  all,
  button,
  click,
  control,
  doubleClick,
  enter,
  expect,
  failures,
  field,
  mount,
  posted,
  record,
  settle,
  text,
  type,
} from '../support/form.js';
import '../../node_modules/jquery/dist/jquery.js';

describe('a control that changes with no event', () => {
  before(async () => {
    const script = Object.assign(document.createElement('script'), { src: '/node_modules/select2/dist/js/select2.js' });
    await new Promise((onload) => document.head.append(Object.assign(script, { onload })));
  });

  for (const [where, markup] of Object.entries({
    'an hf-field': '<hf-field name="size"><select><option>Small</option><option>Large</option></select></hf-field>',
    'an hf-select-field': '<hf-select-field name="size" options="Small,Large" value="Small"></hf-select-field>',
  })) {
    it(`is read under Select2, in ${where}`, async () => {
      const form = await mount(`<link rel="stylesheet" href="/node_modules/select2/dist/css/select2.css">
        <hf-form><hf-page name="a">${markup}</hf-page><hf-page name="b" dependency="a_size = 'Large'"></hf-page></hf-form>`);
      window.jQuery(control(form, 'a_size')).select2({ width: '200px' });
      await settle();
      await click(form.querySelector('.select2-selection'));
      await click(all(document, '.select2-results__option').at(-1));
      await click(form.querySelector('.hf-primary'));
      expect([text(form.querySelector('.select2-selection')), form.page, posted(form)]).to.deep.equal([
        'Large',
        'b',
        [['a_size', 'Large']],
      ]);
    });
  }

  const EVERY_KIND = `<hf-text-field name="t" required></hf-text-field><hf-number-field name="n"></hf-number-field><hf-date-field name="d"></hf-date-field>
    <hf-checkbox-field name="b" checked></hf-checkbox-field><hf-radio-group name="r" options="x,y"></hf-radio-group>
    <hf-hidden-field name="h"></hf-hidden-field><hf-text-field name="fixed" readonly value="f"></hf-text-field>`;
  function changeAll(form) {
    for (const [name, value] of Object.entries({ t: 'text', n: '1,5', d: '2020-02-03', h: 'ad', fixed: 'other' }))
      control(form, name).value = value;
    control(form, 'b').checked = false;
    control(form, 'r').checked = true;
  }
  const CHANGED = { t: 'text', n: 1.5, d: '2020-02-03', b: false, r: 'x', h: 'ad', fixed: 'f' };

  it('gives the answer at Submit, even if the form was drawn again meanwhile', async () => {
    for (const meanwhile of [() => {}, (form) => (field(form, 't').hint = 'New')]) {
      const form = await mount(EVERY_KIND);
      const sent = record(form, 'hf-submit');
      changeAll(form);
      meanwhile(form);
      await settle();
      expect([await form.submit(), sent[0].values, control(form, 'fixed').value]).to.deep.equal([true, CHANGED, 'f']);
    }
  });

  it('gives way to a later value from a script, and to a reset', async () => {
    const form = await mount(EVERY_KIND);
    const fresh = form.values;
    changeAll(form);
    form.values = { t: 'script' };
    await form.validate();
    expect(form.values.t).to.equal('script');
    control(form, 'n').value = '7';
    form.reset();
    await form.validate();
    expect(form.values).to.deep.equal(fresh);
  });

  it('gives what it shows where it cannot show what it was given', async () => {
    const form = await mount(
      '<hf-field name="v"><input type="range" max="10"></hf-field><hf-text-field name="t"></hf-text-field>',
    );
    form.values = { v: '50', t: 'a\nb' };
    await settle();
    expect([await form.validate(), form.values]).to.deep.equal([true, { v: '10', t: control(form, 't').value }]);
  });
});

describe("under a browser's translator", () => {
  function translate(root) {
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) texts.push(walker.currentNode);
    for (const node of texts.filter(({ data, parentElement }) => data.trim() && !parentElement.closest('font'))) {
      const font = document.createElement('font');
      font.appendChild(document.createElement('font')).textContent = `«${node.data.trim()}»`;
      node.replaceWith(font);
    }
    return settle();
  }
  const words = (element) => text(element).replace(/[«»]/g, '');

  it('options, totals and buttons go on changing, and values stay as written', async () => {
    const form =
      await mount(`<hf-page name="a"><hf-radio-group name="country"><option>NZ</option><option>AU</option></hf-radio-group>
      <hf-select-field name="city"><option dependency="country = 'NZ'">Nelson</option><option dependency="country = 'AU'">Perth</option></hf-select-field>
      <hf-repeat name="r"><hf-field name="size"><select><option>Small</option><option>Large</option></select></hf-field></hf-repeat>
      <hf-number-field name="n" value="1"></hf-number-field><hf-output name="total" expression="n * 2"></hf-output></hf-page><hf-page name="b"></hf-page>`);
    await click(control(form, 'a_country'));
    await translate(form);
    await click(all(form, '[type=radio]')[1]);
    await type(control(form, 'a_n'), '0');
    await click(form.querySelector('.hf-add'));
    await translate(form);
    for (const select of all(form, 'select[name]')) {
      select.selectedIndex = 1;
      select.dispatchEvent(new Event('change', { bubbles: true }));
    }
    await settle();
    const n = control(form, 'a_n').value;
    expect([words(control(form, 'a_city').selectedOptions[0]), words(form.querySelector('output'))]).to.deep.equal([
      'Perth',
      String(n * 2),
    ]);
    expect(Object.fromEntries(posted(form))).to.include({
      a_country: 'AU',
      a_city: 'Perth',
      a_r_1_size: 'Large',
      a_r_2_size: 'Large',
    });
    await click(form.querySelector('.hf-primary'));
    expect(all(form, '.hf-buttons button,.hf-progress .hf-hint').map(words)).to.deep.equal([
      'Step 2 of 2',
      'Back',
      'Submit',
    ]);
  });
});

describe('what cannot be held as it was typed', () => {
  it('is refused in a number field, and stays on screen', async () => {
    const form = await mount('<hf-number-field name="n"></hf-number-field><hf-output expression="n"></hf-output>');
    await type(control(form, 'n'), '98765432109876543');
    expect([await failures(form), form.errors.n, posted(form)]).to.deep.equal([
      { n: 'type' },
      'Enter a number of at most 15 digits',
      [['n', '98765432109876543']],
    ]);
    await enter(control(form, 'n'), '9007199254740991');
    expect([form.errors, text(form.querySelector('output'))]).to.deep.equal([{}, '9,007,199,254,740,991']);
  });

  it('is refused in a year of two digits, unless min allows it', async () => {
    const form = await mount('<hf-date-field name="d"></hf-date-field>');
    await type(control(form, 'd'), '03/03/15');
    control(form, 'd').blur();
    await form.validate();
    expect([form.errors, control(form, 'd').type]).to.deep.equal([{ d: 'Enter the year with four digits' }, 'date']);
    field(form, 'd').min = '0001-01-01';
    expect([await form.validate(), form.values.d]).to.deep.equal([true, '0015-03-03']);
  });
});

describe('a double click', () => {
  const page = (name, inner = '') => `<hf-page name="${name}">${inner}</hf-page>`;
  const pinned = (selector) =>
    `<style>${selector} { position: fixed; top: 300px; left: 20px; width: 200px; height: 50px }</style>`;

  for (const [landing, style, inner] of [
    ['Next', pinned('.hf-primary')],
    ['Back', pinned('.hf-buttons > :first-child')],
    ['an answer', pinned('.hf-primary:first-child, .hf-choice'), '<hf-checkbox-field name="box"></hf-checkbox-field>'],
  ]) {
    it(`on Next turns one page, when the second lands on ${landing}`, async () => {
      const form = await mount(`${style}<hf-form>${page('a')}${page('b', inner)}${page('c')}</hf-form>`);
      await doubleClick(button(form, 'Next'));
      expect([form.page, form.values.b_box ?? false, text(document.activeElement)]).to.deep.equal(['b', false, 'B']);
    });
  }

  it('on Back turns one page, on Remove takes one row, and on Add gives two', async () => {
    const form = await mount(
      `${pinned('.hf-back')}<hf-form page="c">${page('a')}${page('b', '<hf-repeat name="r" min="0"></hf-repeat>')}${page('c')}</hf-form>`,
    );
    await doubleClick(button(form, 'Back'));
    expect(form.page).to.equal('b');
    form.previousElementSibling.outerHTML = pinned('.hf-add');
    await doubleClick(button(form, 'Add'));
    expect(all(form, 'hf-row')).to.have.length(2);
    form.previousElementSibling.outerHTML = pinned('.hf-remove');
    await doubleClick(button(form, 'Remove'));
    expect(all(form, 'hf-row')).to.have.length(1);
  });
});

describe("HTML's attributes of an option", () => {
  const PROMPTED = '<option disabled selected>Pick one</option><option>a</option>';

  for (const [tag, inner] of [
    ['select-field', PROMPTED],
    ['field', `<select>${PROMPTED}</select>`],
  ]) {
    it(`make a prompt of one that is selected and disabled, in hf-${tag}`, async () => {
      const form = await mount(`<hf-${tag} name="s" required>${inner}</hf-${tag}>`);
      const select = control(form, 's');
      expect([await failures(form), posted(form), all(select, 'option').map(text)]).to.deep.equal([
        { s: 'required' },
        [['s', '']],
        ['Pick one', 'a'],
      ]);
      await enter(select, 'a');
      expect(form.values.s).to.equal('a');
      form.reset();
      await settle();
      expect(select.selectedIndex).to.equal(0);
    });
  }

  it('leave out one that is hidden, and give an empty label way to the text', async () => {
    const form = await mount(
      `<hf-radio-group name="r"><option hidden>a</option><optgroup label="G" hidden><option>b</option></optgroup><option label="">c</option></hf-radio-group>`,
    );
    expect(all(form, '.hf-choice').map(text)).to.deep.equal(['c']);
    form.querySelector('option').hidden = false;
    await settle();
    expect(all(form, '.hf-choice').map(text)).to.deep.equal(['a', 'c']);
  });

  it('keep the chosen one of two that share a value', async () => {
    const form = await mount(
      '<hf-radio-group name="r"><option value="uk">Britain</option><option value="uk">United Kingdom</option></hf-radio-group>',
    );
    await click(all(form, 'input')[0]);
    expect(all(form, 'input').map(({ checked }) => checked)).to.deep.equal([true, false]);
  });
});
