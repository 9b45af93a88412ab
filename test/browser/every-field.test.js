import {
  all,
  click,
  control,
  enter,
  expect,
  field,
  isShown,
  mount,
  posted,
  press,
  record,
  settle,
  text,
  type,
} from '../support/form.js';
import '../../demo/star-rating.js';
import '../../dist/hungryform-extras.min.js';

const FILE = new File(['words'], 'cv.txt');
const SIGNATURE = new File([], 'signature.png');
/** Each signature is a new file. */
const named = (value) => (Array.isArray(value) ? value.map((item) => item.name ?? item) : value);
const typing = (typed) => (input) => type(input, typed);
const key = (name) => async (input) => {
  input.focus();
  await press(name);
};

// `answer` is what a person does; it leads to `value`, posted as `post`. `start` is a default, and `started` its value.
const TYPES = [
  { tag: 'text-field', empty: '', answer: typing('x'), value: 'x', start: 'value="d"', started: 'd' },
  { tag: 'text-area', empty: '', answer: typing('x'), value: 'x', start: 'value="d"', started: 'd' },
  {
    tag: 'number-field',
    empty: null,
    answer: typing('1,5'),
    value: 1.5,
    post: ['1.5'],
    start: 'value="2"',
    started: 2,
  },
  // The order of a picker's parts depends on the machine, and these digits mean the same in each.
  {
    tag: 'date-field',
    empty: null,
    answer: typing('10/10/2020'),
    value: '2020-10-10',
    start: 'value="2019-09-09"',
    started: '2019-09-09',
  },
  {
    tag: 'date-field',
    own: 'parts',
    empty: null,
    async answer(input) {
      const boxes = all(input.closest('fieldset'), 'input');
      for (const [index, typed] of ['10', '10', '2020'].entries()) await type(boxes[index], typed);
    },
    value: '2020-10-10',
    start: 'value="2019-09-09"',
    started: '2019-09-09',
  },
  {
    tag: 'select-field',
    own: 'options="x,y"',
    empty: null,
    answer: typing('x'),
    value: 'x',
    start: 'value="y"',
    started: 'y',
  },
  {
    tag: 'select-field',
    own: 'options="x,y" multiple',
    empty: [],
    answer: typing('x'),
    value: ['x'],
    start: 'value="y"',
    started: ['y'],
  },
  {
    tag: 'radio-group',
    own: 'options="x,y"',
    empty: null,
    answer: key('Space'),
    value: 'x',
    start: 'value="y"',
    started: 'y',
  },
  {
    tag: 'checkbox-group',
    own: 'options="x,y"',
    empty: [],
    answer: key('Space'),
    value: ['x'],
    start: 'value="y"',
    started: ['y'],
  },
  {
    tag: 'checkbox-field',
    empty: false,
    answer: key('Space'),
    value: true,
    post: ['1'],
    emptyPost: '0',
    start: 'checked',
    started: true,
  },
  { tag: 'file-field', empty: [], answer: (input) => enter(input, [FILE]), value: [FILE] },
  { tag: 'field', inner: '<input>', empty: '', answer: typing('x'), value: 'x', start: 'value="d"', started: 'd' },
  {
    tag: 'combobox',
    own: 'options="x,y"',
    empty: null,
    answer: typing('x'),
    value: 'x',
    start: 'value="y"',
    started: 'y',
  },
  {
    tag: 'combobox',
    own: 'options="x,y" multiple',
    empty: [],
    answer: async (input) => (await type(input, 'x'), input.readOnly || press('Enter')),
    value: ['x'],
    start: 'value="y"',
    started: ['y'],
  },
  { tag: 'scale-field', empty: null, answer: key('Space'), value: 1, post: ['1'], start: 'value="3"', started: 3 },
  {
    tag: 'rank-field',
    own: 'options="x,y,z"',
    // It is invalid only in words, since ARIA lets no list or button be so.
    hasNoInput: true,
    empty: [],
    answer: key('ArrowDown'),
    value: ['y', 'x', 'z'],
    start: 'value="z,x,y"',
    started: ['z', 'x', 'y'],
  },
  { tag: 'signature-field', empty: [], answer: typing('x'), value: [SIGNATURE] },
  { tag: 'star-rating', empty: null, answer: key('Space'), value: 1, post: ['1'], start: 'value="3"', started: 3 },
];

for (const {
  tag,
  own = '',
  inner = '',
  hasNoInput,
  empty,
  answer,
  value,
  post = [value].flat(),
  emptyPost = '',
  start,
  started,
} of TYPES) {
  describe(`<hf-${tag} ${own}>`, () => {
    const markup = (attributes = '') => `<hf-${tag} name="my_field" ${own} ${attributes}>${inner}</hf-${tag}>`;
    const input = (form) =>
      hasNoInput ? (form.querySelector('fieldset button') ?? form.querySelector('ol')) : control(form, 'my_field');
    const described = (form) => input(form).closest('fieldset') ?? input(form);
    const description = (form) =>
      (described(form).getAttribute('aria-describedby') ?? '')
        .split(' ')
        .map((id) => text(document.getElementById(id)));

    it('is labelled, and described by its hint and then its error', async () => {
      const form = await mount(markup('hint="Help" required'));
      expect(text(described(form).querySelector('legend') ?? input(form).labels[0])).to.equal('My field');
      expect(description(form)).to.deep.equal(['Help']);
      await expect(form).to.be.accessible();
      await form.submit();
      await settle();
      expect(description(form)).to.deep.equal(['Help', 'Error: This field is required']);
      expect(form.querySelector('[aria-invalid=true]')).to.be.oneOf(
        hasNoInput ? [null] : [input(form), described(form)],
      );
      await expect(form).to.be.accessible();

      await click(form.querySelector('.hf-summary a'));
      expect(document.activeElement === input(form)).to.equal(true);
      await answer(input(form));
      expect([description(form), form.querySelector('[aria-invalid]')]).to.deep.equal([['Help'], null]);
    });

    it('is reached by Tab, answered, and posted', async () => {
      const form = await mount(`<button type="button">Before</button>${markup()}`);
      const events = record(form, 'hf-change');
      expect([form.values, posted(form)]).to.deep.equal([{ my_field: empty }, [['my_field', emptyPost]]]);
      form.querySelector('button').focus();
      await press('Tab');
      expect(document.activeElement === input(form)).to.equal(true);
      await answer(input(form));
      expect([form.values.my_field, field(form, 'my_field').value, events.at(-1).value].map(named)).to.deep.equal(
        [value, value, value].map(named),
      );
      expect(posted(form).map(([name, item]) => [name, item.name ?? item])).to.deep.equal(
        post.map((item) => ['my_field', item.name ?? item]),
      );
    });

    it('starts at its default, and returns to it', async () => {
      const form = await mount(markup(start));
      const look = () =>
        all(form, 'input,textarea,select option,.hf-view li,.hf-pad canvas').map((each) => [
          each.value,
          each.checked,
          each.selected,
          text(each),
        ]);
      const fresh = look();
      expect(form.values.my_field).to.deep.equal(started ?? empty);
      form.values = { my_field: started === value ? empty : value };
      await settle();
      expect(look()).not.to.deep.equal(fresh);
      form.reset();
      await settle();
      expect([form.values.my_field, look()]).to.deep.equal([started ?? empty, fresh]);
    });

    it('is neither checked nor posted while disabled', async () => {
      const form = await mount(markup(`${start ?? ''} disabled required`));
      expect([
        input(form).matches(':disabled'),
        form.checkValidity(),
        form.values.my_field,
        posted(form),
      ]).to.deep.equal([true, true, empty, []]);
      field(form, 'my_field').disabled = false;
      await settle();
      expect(input(form).matches(':disabled')).to.equal(false);
    });

    it('is posted but cannot be changed while read-only', async () => {
      const form = await mount(markup(`${start ?? ''} readonly`));
      const before = [form.values, posted(form)];
      await answer(input(form));
      expect([form.values, posted(form)]).to.deep.equal(before);
      expect(before[1]).to.have.length([started].flat().length);
      await expect(form).to.be.accessible();
    });

    it('keeps its answer while hidden', async () => {
      const form = await mount(`<hf-hidden-field name="on" value="1"></hf-hidden-field>${markup('dependency="on"')}`);
      await answer(input(form));
      form.values = { on: '' };
      await settle();
      expect([isShown(input(form)), form.values, posted(form)]).to.deep.equal([false, { on: '' }, [['on', '']]]);
      form.values = { on: '1' };
      await settle();
      expect([isShown(input(form)), named(form.values.my_field)]).to.deep.equal([true, named(value)]);
    });
  });
}

for (const [tag, attributes, value] of [
  ['hidden-field', 'value="3"', '3'],
  ['output', 'expression="1 + 2"', 3],
]) {
  describe(`<hf-${tag}>`, () => {
    const markup = (more = '') => `<hf-${tag} name="a" ${attributes} ${more}></hf-${tag}>`;

    it('is posted, but not while disabled or not visible', async () => {
      const form = await mount(markup());
      expect([form.values, posted(form)]).to.deep.equal([{ a: value }, [['a', '3']]]);
      expect(posted(await mount(markup('disabled')))).to.deep.equal([]);
      expect((await mount(markup('visible="false"'))).values).to.deep.equal({});
    });

    it('has its error listed in the summary', async () => {
      const form = await mount(markup('max="2" hint="Help"'));
      await form.submit();
      await settle();
      expect(text(form.querySelector('.hf-summary li'))).to.equal('A: Enter 2 or less');
      await expect(form).to.be.accessible();
    });
  });
}
