import { sendMouse } from '@web/test-runner-commands';
import {
  middleOf,
  all,
  announced,
  aTimeout,
  click,
  control,
  enter,
  expect,
  isShown,
  mount,
  posted,
  press,
  retype,
  settle,
  text,
  type,
  waitUntil,
} from '../support/form.js';
import '../../dist/hungryform-extras.min.js';

const TOWNS = `<option value="zrh">Zürich</option><option value="lcj">Łódź</option><option value="nig">Niger</option>
  <option value="nga">Nigeria</option><option value="sao">São Paulo</option><option value="old" disabled>Old Zurich</option>`;

async function open(attributes = '', options = TOWNS, before = '') {
  const form = await mount(`${before}<hf-combobox name="town" ${attributes}>${options}</hf-combobox>`);
  const input = control(form, 'town');
  return {
    form,
    input,
    listed: () => all(form, '[role=option]').filter(isShown).map(text),
    active: () => text(document.getElementById(input.getAttribute('aria-activedescendant'))),
    chips: () => all(form, '.hf-chips li').map(text),
  };
}

describe('<hf-combobox>', () => {
  it('finds options whatever their case and accents, the likeliest first, and announces their count', async () => {
    const { form, input, listed } = await open();
    for (const [typed, found] of [
      ['LODZ', ['Łódź']],
      ['paulo sa', ['São Paulo']],
      ['o', ['Old Zurich', 'Łódź', 'São Paulo']],
      ['zur', ['Zürich', 'Old Zurich']],
    ]) {
      await retype(input, typed);
      expect(listed()).to.deep.equal(found);
    }
    await expect(form).to.be.accessible();
    await waitUntil(() => announced(form) === '2 results', 'no count', { timeout: 3000 });
    await type(input, 'x');
    await waitUntil(() => announced(form) === 'No results', 'no count', { timeout: 3000 });
    expect(input.getAttribute('aria-expanded')).to.equal('false');
  });

  it('follows the keys of the ARIA pattern, and keeps the focus in its box', async () => {
    const { form, input, listed, active } = await open();
    const state = () => [input.getAttribute('aria-expanded'), active(), form.values.town];
    input.focus();
    for (const [key, ...expected] of [
      ['ArrowUp', 'true', 'Old Zurich', null],
      ['Enter', 'true', 'Old Zurich', null],
      ['ArrowDown', 'true', 'Zürich', null],
      ['ArrowDown', 'true', 'Łódź', null],
      ['ArrowLeft', 'true', undefined, null],
      ['Escape', 'false', undefined, null],
      ['ArrowDown', 'true', 'Zürich', null],
      ['ArrowDown', 'true', 'Łódź', null],
      ['Enter', 'false', undefined, 'lcj'],
      ['ArrowDown', 'true', 'Łódź', 'lcj'],
    ]) {
      await press(key);
      expect(state(), key).to.deep.equal(expected);
      expect(document.activeElement === input).to.equal(true);
    }
    expect([input.value, listed().length, text(form.querySelector('.hf-chosen[aria-selected=true]'))]).to.deep.equal([
      'Łódź',
      6,
      'Łódź',
    ]);
    await press('ArrowDown', 'Tab');
    expect([input.value, form.values.town, listed()]).to.deep.equal(['Niger', 'nig', []]);
  });

  it('is opened and answered with the mouse', async () => {
    const { form, input } = await open();
    await click(input);
    await click(all(form, '[role=option]')[4]);
    expect([input.value, posted(form), document.activeElement === input]).to.deep.equal([
      'São Paulo',
      [['town', 'sao']],
      true,
    ]);
  });

  it('takes a label that is typed in full, and leaves the text alone until the box is left', async () => {
    const { form, input } = await open();
    await type(input, 'niger');
    expect([input.value, form.values.town]).to.deep.equal(['niger', 'nig']);
    await type(input, 'ia');
    await press('Tab');
    expect([input.value, form.values.town]).to.deep.equal(['Nigeria', 'nga']);
    await retype(input, '');
    expect([form.values.town, form.checkValidity()]).to.deep.equal([null, true]);
  });

  const HIDDEN =
    '<option value="gone" dependency="1 = 2">Gone</option><option value="a">Paris</option><option value="b">Paris</option>';
  for (const attributes of ['', 'multiple value="zrh"'])
    for (const typed of ['Nig', 'Atlantis', 'Old Zurich', 'old', 'gone', 'Paris'])
      it(`keeps "${typed}" on screen with an error, and sends nothing (${attributes})`, async () => {
        const { form, input, chips } = await open(attributes, TOWNS + HIDDEN);
        await type(input, typed);
        await press('Tab');
        expect(await form.submit()).to.equal(false);
        await settle();
        expect([input.value, form.errors]).to.deep.equal([typed, { town: 'Choose from the options given' }]);
        expect([form.values.town, chips()]).to.deep.equal(attributes ? [['zrh'], ['Zürich']] : [null, []]);
      });

  it('shows several as chips, which a button, Backspace or a second choice removes', async () => {
    const { form, input, chips } = await open('multiple', `${TOWNS}<option exclusive>None</option>`);
    for (const typed of ['sao', 'niger', 'nigeria', 'zürich']) {
      await type(input, typed);
      await press('Enter');
    }
    expect([chips(), input.value]).to.deep.equal([['Zürich', 'Niger', 'Nigeria', 'São Paulo'], '']);
    await waitUntil(() => announced(form) === 'Zürich chosen');
    await expect(form).to.be.accessible();
    await click(form.querySelector('[aria-label="Remove Niger"]'));
    await waitUntil(() => announced(form) === 'Niger removed');
    await press('Backspace', 'ArrowDown', 'Enter');
    expect(form.values.town).to.deep.equal(['nga']);
    await type(input, 'none');
    await press('Tab');
    expect([form.values.town, form.checkValidity()]).to.deep.equal([['None'], true]);
  });

  it('follows conditional options, and has a choice back when its option returns', async () => {
    const { form, input, listed } = await open(
      '',
      '<option dependency="far">Perth</option><option>Leeds</option>',
      '<hf-checkbox-field name="far" checked></hf-checkbox-field>',
    );
    await type(input, 'perth');
    await click(control(form, 'far'));
    await click(input);
    expect([input.value, form.values.town, listed(), form.checkValidity()]).to.deep.equal(['', null, ['Leeds'], true]);
    await press('Escape');
    await click(control(form, 'far'));
    expect([input.value, form.values.town]).to.deep.equal(['Perth', 'Perth']);
  });

  it("takes a browser's autofill, by name or code and with or without an event", async () => {
    const { form, input, listed } = await open('options-from="countries" autocomplete="country" lang="de"', '');
    expect(input.autocomplete).to.equal('country');
    const inBrowsersLanguage = new Intl.DisplayNames([], { type: 'region' }).of('NZ');
    for (const [filled, code, shown] of [
      ['Österreich', 'AT', 'Österreich'],
      ['FR', 'FR', 'Frankreich'],
      [inBrowsersLanguage, 'NZ', 'Neuseeland'],
    ]) {
      await enter(input, filled);
      expect([form.values.town, input.value, listed()]).to.deep.equal([code, shown, []]);
    }
    await retype(input, 'irla');
    await press('Enter');
    input.value = 'Polen';
    expect(await form.submit()).to.equal(true);
    expect(form.values.town).to.equal('PL');
  });

  it('draws only some of thousands, and reaches all by key or by scrolling', async () => {
    const { form, input, active } = await open('options="a"', '');
    form.querySelector('hf-combobox').options = Array.from({ length: 5000 }, (_, index) => `Town ${index + 1}`);
    await settle();
    await click(input);
    const list = form.querySelector('[role=listbox]');
    const before = list.children.length;
    expect(before).to.be.below(100);
    list.scrollTop = list.scrollHeight;
    await waitUntil(() => list.children.length > before);
    await press('ArrowUp', 'ArrowUp');
    await aTimeout(100);
    const option = list.querySelector('.hf-active');
    expect([active(), option.getAttribute('aria-posinset'), option.getAttribute('aria-setsize')]).to.deep.equal([
      'Town 4999',
      '4999',
      '5000',
    ]);
    expect(option.getBoundingClientRect().bottom).to.be.within(
      list.getBoundingClientRect().top,
      list.getBoundingClientRect().bottom + 1,
    );
  });

  for (const form of ['hf-form', 'hf-form unstyled'])
    it(`lets a slow click below it land, though leaving it moves things, in <${form}>`, async () => {
      const host = await mount(
        `<${form}><hf-combobox name="town" multiple options="Hull"></hf-combobox><div style="height: 6em"></div><hf-checkbox-field name="ok"></hf-checkbox-field></hf-form>`,
      );
      await type(control(host, 'town'), 'hull');
      await sendMouse({ type: 'move', position: middleOf(control(host, 'ok')) });
      await sendMouse({ type: 'down' });
      await aTimeout(100);
      await sendMouse({ type: 'up' });
      await settle();
      expect([host.values, control(host, 'town').value]).to.deep.equal([{ town: ['Hull'], ok: true }, '']);
    });

  it('lets go of a choice whose option is taken out, as a select does', async () => {
    const { form, input, chips } = await open(`multiple options='{"k1": "Ann", "k2": "Bob"}'`, '');
    await type(input, 'ann');
    await press('Enter');
    form.querySelector('hf-combobox').options = { k2: 'Bob' };
    await settle();
    expect([chips(), input.value, form.values.town, form.checkValidity()]).to.deep.equal([[], '', [], true]);
  });

  it('keeps the label that was chosen, and never takes a disabled one for its neighbour', async () => {
    const { form, input } = await open(
      '',
      '<option value="o">Fruit</option><option value="o">Veg</option><option disabled>Bår</option><option>Bar</option>',
    );
    await type(input, 'v');
    await press('Enter');
    expect([input.value, form.values.town]).to.deep.equal(['Veg', 'o']);
    await retype(input, '');
    await enter(input, 'Bår');
    expect([input.value, form.values.town]).to.deep.equal(['Bår', null]);
  });

  it('takes text whose option comes on offer later', async () => {
    const { form, input } = await open(
      '',
      '<option dependency="far" value="p">Perth</option>',
      '<hf-checkbox-field name="far"></hf-checkbox-field>',
    );
    await type(input, 'perth');
    await press('Tab');
    await click(control(form, 'far'));
    expect([input.value, form.values.town, form.errors]).to.deep.equal(['Perth', 'p', {}]);
  });

  it('shows what a script assigns, even in the middle of a search', async () => {
    const { form, input } = await open();
    await type(input, 'nig');
    form.values = { town: 'sao' };
    await settle();
    expect(input.value).to.equal('São Paulo');
    await retype(input, 'x');
    form.reset();
    await settle();
    expect([input.value, form.checkValidity()]).to.deep.equal(['', true]);
  });
});
