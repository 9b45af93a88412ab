import { expect } from '@open-wc/testing';
import { collectValues } from '../../src/core/state/collect.ts';
import { fill, mistakesIn, plan, resolve } from '../support/core.js';

const textField = (name, attributes = '') => `<hf-text-field name="${name}" ${attributes}></hf-text-field>`;
const optionsOf = (attributes, children = '') =>
  plan(`<hf-select-field name="a" ${attributes}>${children}</hf-select-field>`).root.children[0].options.map(
    ({ value, label }) => `${value}=${label}`,
  );

describe('planning', () => {
  it('keeps options in source order, in every spelling', () => {
    expect(optionsOf(`options='{"10":"ten","2":"it’s \\"two\\":","x":"x"}'`)).to.deep.equal([
      '10=ten',
      '2=it’s "two":',
      'x=x',
    ]);
    expect(optionsOf(`options='[3, "a,b", {"value":"v","label":"V"}]'`)).to.deep.equal(['3=3', 'a,b=a,b', 'v=V']);
    expect(optionsOf('options=" b , a "')).to.deep.equal(['b=b', 'a=a']);
    expect(
      optionsOf('', '<optgroup label="G"><option> New\n Zealand </option></optgroup><option value="1">One</option>'),
    ).to.deep.equal(['New Zealand=New Zealand', '1=One']);
  });

  it('knows an option whether its accents are composed or not', () => {
    const markup = '<hf-checkbox-group name="a" options="K\u00f6ln, Zoe\u0308"></hf-checkbox-group>';
    expect(fill(markup, { a: ['Ko\u0308ln', 'Zo\u00eb'] }).values.a).to.deep.equal(['K\u00f6ln', 'Zoe\u0308']);
  });

  it('takes a default from value or selected, and else none', () => {
    const markup = `<hf-select-field name="a" options="x,y"></hf-select-field>
      <hf-radio-group name="b"><option>x</option><option selected>y</option></hf-radio-group>
      <hf-checkbox-group name="c" options="x,y,z" value="z, x"></hf-checkbox-group>
      <hf-select-field name="d" multiple options="x,y" value='["y"]'></hf-select-field>`;
    expect(fill(markup).values).to.deep.equal({ a: null, b: 'y', c: ['x', 'z'], d: ['y'] });
  });

  it('reports two fields with one full name, and keeps the first', () => {
    const markup = `${textField('a_b', 'value="first"')}<hf-group name="a">${textField('b', 'value="second"')}</hf-group>`;
    expect(mistakesIn(markup)).to.deep.equal(['<hf-text-field name="b"> name: another field has the full name "a_b"']);
    expect(collectValues(resolve(plan(markup)).root)).to.deep.equal({ a_b: 'first' });
  });

  for (const [what, markup, cause] of [
    ['a field with no name', '<hf-text-field></hf-text-field>', 'name: missing'],
    ['a file input in <hf-field>', '<hf-field name="a"><input type="FILE"></hf-field>', 'use <hf-file-field>'],
    ['a multiple choice in <hf-field>', '<hf-field name="a"><select multiple></select></hf-field>', 'several choices'],
    ['a reserved name', textField('__proto__'), 'reserves'],
    ['two pages with one name', '<hf-page name="p"></hf-page><hf-page name="p"></hf-page>', 'another page'],
    [
      'a name that a row has',
      `${textField('r_1_a')}<hf-repeat name="r">${textField('a')}</hf-repeat>`,
      'a row of a repeat has',
    ],
    [
      'one posted key twice',
      textField('a', 'submit-as="K"') + textField('b', 'submit-as="K"'),
      '"a" has the key "K" too',
    ],
    ['submit-as in a repeat', `<hf-repeat name="r">${textField('a', 'submit-as="K"')}</hf-repeat>`, 'every row'],
    [
      'a group as an operand',
      `<hf-group name="g"></hf-group>${textField('a', 'dependency="g"')}`,
      'is a page or group',
    ],
    [
      'a name on another page',
      `<hf-page name="p">${textField('age')}</hf-page><hf-page name="q" dependency="age"></hf-page>`,
      'Did you mean "p_age"?',
    ],
    [
      'a group that hangs on its own field',
      `<hf-group name="g" dependency="g_a">${textField('a')}</hf-group>`,
      'a cycle: g → g_a → g',
    ],
    ['an output of itself', '<hf-output name="o" expression="o + 1"></hf-output>', 'expression: a cycle: o → o'],
    [
      'an unclosed <p>',
      '<hf-page name="p"><p>Hello</hf-page><hf-page name="q"></hf-page>',
      'not closed before <hf-page>',
    ],
  ]) {
    it(`reports ${what}`, () => {
      expect(mistakesIn(markup)).to.have.length(1);
      expect(mistakesIn(markup)[0]).to.include(cause);
    });
  }

  it('ignores every dependency on a cycle, whatever their order, and keeps those that hang on it', () => {
    const fields = [
      textField('a', 'dependency="b"'),
      textField('b', 'dependency="a"'),
      textField('c', 'dependency="a"'),
    ];
    for (const markup of [fields.join(''), fields.toReversed().join('')]) {
      expect(mistakesIn(markup)).to.have.length(2);
      expect(collectValues(resolve(plan(markup)).root)).to.deep.equal({ a: '', b: '' });
    }
  });

  it('lets a page or group share its name with the field that it hangs on', () => {
    const markup = `<hf-checkbox-field name="dog"></hf-checkbox-field><hf-group name="dog" dependency="dog">${textField('name')}</hf-group>`;
    expect(fill(markup, { dog: true }).values).to.deep.equal({ dog: true, dog_name: '' });
  });
});
