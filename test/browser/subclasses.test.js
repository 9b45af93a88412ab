import { click, control, expect, failures, library, mount, settle, text, type } from '../support/form.js';

const { defineField, HfElement, HfField, HfGroup, HfOptionsField, html } = library;

/** What docs/extending.md and docs/scripting.md describe. */
const DOCUMENTED =
  `fullName error value grouped choices renderControl answer readControl writeControl fieldState announce
  wording`.split(/\s+/);

let count = 0;
async function mountOwn(Base, define, attributes = '') {
  const tag = `hf-own-${++count}`;
  defineField(tag, Base === HfField ? { empty: '' } : { options: true });
  customElements.define(tag, define(Base));
  return mount(`<${tag} name="a" ${attributes}></${tag}>`);
}

describe('a class that authors extend', () => {
  const namesOf = (object, end) =>
    object === end ? [] : [...Object.getOwnPropertyNames(object), ...namesOf(Object.getPrototypeOf(object), end)];

  it('has only its documented members under plain names', async () => {
    const { modules } = await (await fetch('/dist/custom-elements.json')).json();
    const properties = modules
      .flatMap(({ declarations }) => declarations)
      .flatMap(({ attributes = [] }) => attributes.map(({ fieldName }) => fieldName));
    const Lit = Object.getPrototypeOf(HfElement);
    customElements.define('bare-lit', class extends Lit {});
    const bare = document.createElement('bare-lit');

    for (const [index, Base] of [HfElement, HfField, HfOptionsField, HfGroup].entries()) {
      const tag = `hf-listed-${index}`;
      if (Base.prototype instanceof HfField || Base === HfField) defineField(tag, {});
      customElements.define(tag, class extends Base {});
      const form = await mount(`<${tag} name="a"></${tag}>`);
      form.after(bare);
      await bare.updateComplete;
      const names = namesOf(form.querySelector(tag), Lit.prototype);
      expect(names).to.include('fullName');
      const isPromised = (name) =>
        name in bare || DOCUMENTED.includes(name) || properties.includes(name) || name.endsWith('Message');
      expect(names.filter((name) => !isPromised(name))).to.deep.equal([]);
    }
  });

  const NAMES = `drawn look fieldState writeControl readControl wording announce node view controls binding left
    handleEvent ownId takeShown markupChanged`.split(/\s+/);
  const called = () => {
    throw new Error('The library called a member of the subclass');
  };
  const WAYS = {
    field: (name) => (Base) =>
      class extends Base {
        [name] = false;
      },
    assignment: (name) => (Base) =>
      class extends Base {
        constructor() {
          super();
          this[name] = 'mine';
        }
      },
    method: (name) => (Base) =>
      class extends Base {
        [name]() {
          called();
        }
      },
  };

  for (const [way, withOwn] of Object.entries(WAYS))
    it(`works with an own ${way} under any name that the library once used`, async () => {
      for (const name of NAMES) {
        const form = await mountOwn(HfField, withOwn(name), 'value="x" minlength="3"');
        const input = control(form, 'a');
        expect(input.value, name).to.equal('x');
        input.value = 'xy';
        input.dispatchEvent(new Event('input'));
        expect([form.values, await failures(form)], name).to.deep.equal([{ a: 'xy' }, { a: 'minlength' }]);
        if (way === 'assignment') expect(input.closest('[name]:not(input)')[name]).to.equal('mine');

        const choices = await mountOwn(HfOptionsField, withOwn(name), 'options="p,q" value="p"');
        choices.querySelector('[value=q]').click();
        expect(choices.values, name).to.deep.equal({ a: 'q' });
      }
    });

  it('has readControl and writeControl called where it overrides both, and can read fieldState', async () => {
    const form = await mountOwn(
      HfField,
      (Base) =>
        class extends Base {
          renderControl() {
            return html`<input /><button type="button" @click=${() => this.answer('7')}>${this.fieldState.label}</button>`;
          }
          readControl(input) {
            return super.readControl(input).replace('#', '');
          }
          writeControl(input) {
            input.value = `#${this.value}`;
          }
        },
      'value="1"',
    );
    await type(control(form, 'a'), '2');
    expect([form.values.a.length, control(form, 'a').value]).to.deep.equal([2, `#${form.values.a}`]);
    await click(form.querySelector('[name=a] button'));
    await settle();
    expect([text(form.querySelector('[name=a] button')), control(form, 'a').value]).to.deep.equal(['A', '#7']);
  });
});
