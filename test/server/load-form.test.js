import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { loadForm, MarkupError } from 'hungryform/server';

const FORM = '<hf-form>\n<hf-select-field name="a" value="é €"><option>é €</option></hf-select-field>\n</hf-form>';
const inWindows1252 = (text) => Buffer.from(text.replaceAll('€', '\x80'), 'latin1');
const warningsOf = (inner) =>
  loadForm(`<hf-form>${inner}</hf-form>`).warnings.map((warning) => warning.replace(/^\d+:\d+: /, ''));

describe('loadForm', () => {
  for (const [how, markup] of Object.entries({
    'UTF-8': Buffer.from(FORM),
    'UTF-8 with a mark, which outranks <meta>': Buffer.from(`\ufeff<meta charset="windows-1252">${FORM}`),
    'text with a mark': `\ufeff${FORM}`,
    'UTF-16LE': Buffer.from(`\ufeff${FORM}`, 'utf16le'),
    'UTF-16BE with no mark': Buffer.from(FORM, 'utf16le').swap16(),
    'a code page': inWindows1252(`<!-- <meta charset="utf-8"> --><meta charset=windows-1252>${FORM}`),
    'a code page in http-equiv': inWindows1252(
      `<META HTTP-EQUIV="Content-Type" CONTENT="text/html; charset=ISO-8859-1">${FORM}`,
    ),
    'CRLF and upper case': FORM.replaceAll('\n', '\r\n').replace(/hf-[\w-]+|option|name|value/g, (word) =>
      word.toUpperCase(),
    ),
    'a whole page': `<!doctype html><script>"<hf-form>"</script><!-- <hf-form> --><table><tr><td>${FORM}</table>`,
  })) {
    it(`reads ${how}`, async () => assert.deepEqual((await loadForm(markup).validate({})).values, { a: 'é €' }));
  }

  const two =
    '<hf-form name="one"></hf-form><hf-form name="two"><hf-hidden-field name="b"></hf-hidden-field></hf-form>';

  it('picks a form by name', async () =>
    assert.deepEqual((await loadForm(two, { name: 'two' }).validate({})).values, { b: '' }));

  for (const [what, markup, cause, options] of [
    ['no form', '<p>Hello', /no <hf-form>/],
    ['several forms', two, /2 forms.*"one", "two"/],
    ['a name that no form has', two, /no form is named "tow".*Did you mean "two"/, { name: 'tow' }],
    ['a code page that is not declared', inWindows1252(FORM), /line 2 is not valid UTF-8.*<meta charset>/],
    [
      'an undeclared param',
      '<hf-form>\n  <hf-html dependency="plan"></hf-html></hf-form>',
      /^2:12: <hf-html> dependency: unknown name "plan"/,
    ],
    ['a script for an action', '<hf-form action="javascript:1"></hf-form>', /action: only an http/],
    ['params that are not JSON', '<hf-form params="{a:1}"></hf-form>', /params: not valid JSON/],
    ['endless nesting', `<hf-form>${'<hf-group>'.repeat(20_000)}`, /nested more than 512 deep/],
  ]) {
    it(`throws at ${what}`, () =>
      assert.throws(
        () => loadForm(markup, options),
        (error) => error instanceof MarkupError && cause.test(error.message),
      ));
  }

  it('takes the default of an <hf-field> from its control', async () => {
    const form =
      loadForm(`<hf-form><hf-field name="a"><input value="1"></hf-field><hf-field name="b"><select><option>x<option selected>y</select></hf-field>
      <hf-field name="c"><input type="radio" value="p"><input type="radio" value="q" checked></hf-field></hf-form>`);
    assert.deepEqual((await form.validate({})).values, { a: '1', b: 'y', c: 'q' });
  });

  for (const [inner, warning] of [
    ['<hf-text-field name="a" requierd></hf-text-field>', /requierd: unknown attribute. Did you mean "required"/],
    ['<hf-text-field name="a" max-length="2"></hf-text-field>', /Did you mean "maxlength"/],
    ['<hf-text-field name="a" requred-message="x"></hf-text-field>', /Did you mean "required-message"/],
    ['<hf-text-field name="a" vegetable="potato"></hf-text-field>', /If it is a rule, it has not been defined here/],
    ['<hf-textfield name="a"></hf-textfield>', /unknown element. Did you mean "hf-text-field"/],
    ['<hf-select name="a"></hf-select>', /Did you mean "hf-select-field"/],
    ['<text-field name="a"></text-field>', /Did you mean "hf-text-field"/],
    ['<hf-text-field name="a" />', /"\/>" does not close it/],
    ['<hf-radio-group name="a"><option dependancy="x">A</option></hf-radio-group>', /Did you mean "dependency"/],
    [
      `<hf-html dependency="a = 'Male'"></hf-html><hf-radio-group name="a" options='{"M":"Male"}'></hf-radio-group>`,
      /no option with the value "Male". Did you mean "M"/,
    ],
    [
      `<hf-radio-group name="a" options="yes,no"></hf-radio-group><hf-html dependency='{"in":["a",["Yes"]]}'></hf-html>`,
      /Did you mean "yes"/,
    ],
    [`<hf-html dependency='{"set":"typo"}'></hf-html>`, /"typo" names no field or param/],
    ['<hf-number-field name="a" value="many"></hf-number-field>', /cannot hold this default/],
    ['</hf-form><hf-text-field name="a"></hf-text-field>', /outside any <hf-form>/],
  ]) {
    it(`warns of ${inner}`, () => {
      assert.equal(warningsOf(inner).length, 1, warningsOf(inner).join('\n'));
      assert.match(warningsOf(inner)[0], warning);
    });
  }

  it("does not warn of HTML's attributes, a framework's, or other libraries' elements", () => {
    const attributes =
      'placeholder="p" aria-label="l" data-x v-if="a" @click="b" hx-get="/" control-data-y type-message="m" onfocus="c()"';
    assert.deepEqual(
      warningsOf(`<hf-text-field name="a" ${attributes}></hf-text-field><md-text-field></md-text-field><br />`),
      [],
    );
  });
});
