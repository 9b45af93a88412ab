import {
  aTimeout,
  button,
  click,
  control,
  enter,
  expect,
  failures,
  library,
  mount,
  posted,
  settle,
} from '../support/form.js';

const { defineField, HfField, HfOptionsField, html } = library;

function define(name, type, element) {
  defineField(name, type);
  customElements.define(`hf-${name}`, element);
}

describe('a control inside hf-field', () => {
  it("waits for the option of a draft's answer", async () => {
    localStorage.clear();
    const markup = (options) =>
      `<hf-form name="late" persist="local"><hf-field name="w"><select><option value="">-</option>${options}</select></hf-field></hf-form>`;
    const first = await mount(markup('<option>B</option>'));
    await enter(control(first, 'w'), 'B');
    first.remove();
    const form = await mount(markup(''));
    await aTimeout(20);
    control(form, 'w').append(new Option('A'), new Option('B'));
    await settle();
    expect([control(form, 'w').value, posted(form)]).to.deep.equal(['B', [['w', 'B']]]);
    form.reset();
  });

  it('is unanswered while no box or radio shows the value that it was given', async () => {
    const form =
      await mount(`<hf-form params='{"c":"no","r":"zz"}'><hf-field name="c" required><input type="checkbox" value="yes"></hf-field>
      <hf-field name="r"><input type="radio" value="p"><input type="radio" value="q"></hf-field></hf-form>`);
    expect(Object.keys(await failures(form))).to.deep.equal(['c']);
    expect(form.values).to.deep.equal({ c: '', r: '' });
  });

  it('posts no key for an unticked box or radios with post-style="html"', async () => {
    const form =
      await mount(`<hf-form post-style="html"><hf-field name="c"><input type="checkbox" value="y" checked></hf-field>
      <hf-field name="r"><input type="radio" value="p"></hf-field><hf-field name="t"><input></hf-field></hf-form>`);
    await click(control(form, 'c'));
    expect(posted(form)).to.deep.equal([['t', '']]);
  });
});

describe("a subclass's control", () => {
  define(
    'tags',
    { empty: [] },
    class extends HfField {
      async add() {
        this.answer(['a', 'b']);
        await this.updateComplete;
        this.querySelector('input').value = '';
      }
      renderControl() {
        return html`<input><button type="button" @click=${this.add}>Tag</button>`;
      }
    },
  );
  define(
    'masked',
    { empty: '' },
    class extends HfField {
      updated() {
        this.querySelector('input').value = this.value.replace(/.(?=..)/g, '*');
      }
    },
  );
  define(
    'size',
    { options: true },
    class extends HfOptionsField {
      renderControl() {
        return html`<select>${this.choices.map(({ value }) => html`<option>${value}</option>`)}</select>`;
      }
    },
  );
  define(
    'level',
    {},
    class extends HfField {
      renderControl() {
        return html`<input type="range" min="1" max="5">`;
      }
    },
  );

  it('may show something else than the answer that its own code gave or masked', async () => {
    const form = await mount('<hf-form><hf-tags name="t"></hf-tags><hf-masked name="m"></hf-masked></hf-form>');
    await click(button(form, 'Tag'));
    Object.assign(control(form, 'm'), { value: '123456' }).dispatchEvent(new Event('input'));
    await settle();
    await form.validate();
    expect([control(form, 'm').value, form.values]).to.deep.equal(['****56', { t: ['a', 'b'], m: '123456' }]);
  });

  it('that cannot be empty posts what it shows', async () => {
    const form = await mount(
      '<hf-form><hf-size name="s" options="Small,Large"></hf-size><hf-level name="l"></hf-level></hf-form>',
    );
    expect(posted(form)).to.deep.equal([
      ['s', control(form, 's').value],
      ['l', '3'],
    ]);
  });
});
