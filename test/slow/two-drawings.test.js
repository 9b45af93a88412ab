import fc from 'fast-check';
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { renderForm } from 'hungryform/render';
import { loadForm } from 'hungryform/server';
import { launch, pageOf, serveRoutes } from '../support/site.js';

const ODD = '"><b>&amp;\'</textarea>{x}';
/** A tag, its attributes and content, and an answer. */
const KINDS = [
  ['text-field', 'placeholder="Type" aria-describedby="outside"', '', ODD],
  [
    'text-field',
    'type="email" control-class="wide"',
    '<span slot="label">Your <a href="#in" id="in">mail</a></span><p slot="hint">For {first}</p>',
    'a@b',
  ],
  ['text-area', 'maxlength="9"', '', `\n${ODD}`],
  ['number-field', 'currency="EUR" min="-1"', '', 1234.5],
  ['number-field', 'unit="kg"', '', 'abc'],
  ['date-field', 'min="2020-01-01"', '', '2024-03-27'],
  ['date-field', 'parts autocomplete="bday"', '', '2024-03-07'],
  ['date-field', 'type="time"', '', '25:00'],
  ['checkbox-field', '', '', true],
  ['select-field', '', '<optgroup label="G"><option>a</option></optgroup><option dependency="first">b</option>', 'b'],
  ['select-field', 'multiple options="a,b,c"', '', ['a', 'c']],
  [
    'radio-group',
    'clearable',
    '<option value="a" hint="The first"><b>A</b> one</option><option disabled>b</option>',
    'a',
  ],
  ['checkbox-group', 'options="a,b"', '', ['b']],
  ['file-field', 'accept=".pdf" multiple', '', undefined],
  ['hidden-field', 'value="h"', '', ODD],
  ['output', 'expression="concat(first, 1)"', '', undefined],
  ['field', '', '<input type="range" min="1" max="9" value="3">', '7'],
  ['field', '', '<select><option>a</option><option selected>b</option></select>', 'a'],
  [
    'field',
    '',
    '<label><input type="radio" value="a"> A</label><label><input type="radio" value="b" checked> B</label>',
    'a',
  ],
];
const STATES = [
  'required',
  'readonly',
  'disabled',
  'hide-label',
  'hint="About {first}"',
  'dependency="first"',
  'dependency="not first"',
  'disabled-if="first"',
];
const HOLDERS = [
  ['', '$&'],
  ['', '<div id="box">$&<label for="box">Words</label></div>'],
  ['g_', '<hf-group name="g" hint="Of a group">$&</hf-group>'],
  ['r_2_', '<hf-repeat name="r" min="0" row-label="Row {number}">Bare words $&</hf-repeat>'],
  ['r_1_s_2_', '<hf-repeat name="r"><template><hf-repeat name="s" max="2">$&</hf-repeat></template></hf-repeat>'],
];

const anyField = fc.record({
  kind: fc.constantFrom(...KINDS),
  states: fc.subarray(STATES, { maxLength: 2 }),
  holder: fc.constantFrom(...HOLDERS),
  isAnswered: fc.boolean(),
  hasError: fc.boolean(),
});
const anyForm = fc.record({
  fields: fc.array(anyField, { minLength: 1, maxLength: 4 }),
  first: fc.constantFrom('', ODD),
  lang: fc.constantFrom('en', 'fi'),
  setting: fc.constantFrom('', 'mark="optional"', 'progress="links"'),
  page: fc.constantFrom('p', 'q'),
});

function spell({ fields, first, lang, setting, page }) {
  const [values, errors] = [{ first }, {}];
  const inner = fields.map(
    ({ kind: [type, attributes, content, answer], states, holder: [prefix, around], isAnswered, hasError }, index) => {
      const name = `p_n${index}_${prefix}x`;
      if (isAnswered && answer !== undefined) values[name] = answer;
      if (hasError && isAnswered) errors[name] = ODD;
      const own = states.filter(
        (state, place) => place === 0 || !state.startsWith('dependency') || !states[0].startsWith('dependency'),
      );
      const field = `<hf-${type} name="x" ${attributes} ${own.join(' ')}>${content}</hf-${type}>`;
      return `<hf-group name="n${index}" label="">${field.replace(/[^]+/, around)}</hf-group>`;
    },
  );
  const markup = `<hf-form lang="${lang}" ${setting}><hf-text-field name="first"></hf-text-field><hf-page name="p">Words${inner.join('')}</hf-page>
    <hf-page name="q" heading="Check"><hf-review></hf-review></hf-page></hf-form>`;
  return { markup, options: { values, errors, page } };
}

/** Runs in the page. Ids differ, so each stands for the text that it points at. */
function describe(form) {
  const words = (element) => element?.textContent.replace(/\s+/g, ' ').trim();
  const isSeen = (element) =>
    element.type === 'hidden' ? !element.closest('[hidden],hf-repeat > :not([data-hf])') : element.checkVisibility();
  const elements = [
    ...form.querySelectorAll('input,select,textarea,output,fieldset,button,a,h2,h3,[role=group],[aria-current]'),
  ];
  return [
    form.innerText.replace(/\s+/g, ' '),
    ...elements.filter(isSeen).map((element) => {
      const attributes = [...element.attributes]
        .filter(
          ({ name }) =>
            !/^(id|form|value|checked|href|data-hf|autofocus)$/.test(name) &&
            !(element.matches('button') && name === 'type'),
        )
        .map(
          ({ name, value }) =>
            `${name}=${/by$/.test(name) ? value.split(' ').map((id) => words(document.getElementById(id))) : value}`,
        );
      const state = element.options ? [...element.selectedOptions].map(words) : [element.value, element.checked];
      return [element.localName, ...attributes.sort(), state, [...(element.labels ?? [])].map(words)].join(' | ');
    }),
  ];
}

it("a server's drawing and the browser's are alike, and the drawn page is still the same form", async (test) => {
  const browser = await launch();
  test.after(() => browser.close());
  const routes = {};
  const { origin } = await serveRoutes(test, routes);
  const page = await (await browser.createBrowserContext()).newPage();

  const property = fc.asyncProperty(anyForm, async (given) => {
    const { markup, options } = spell(given);
    routes['/'] = await renderForm(pageOf(markup, ''), options);
    await page.goto(origin);
    const served = await page.$eval('hf-form', describe);
    await page.addScriptTag({ url: '/hungryform.min.js' });
    await page.$eval('hf-form', async (form) => void (await form.updateComplete));
    assert.deepEqual(await page.$eval('hf-form', describe), served, markup);

    // The script by itself, which is handed nothing.
    await page.$eval(
      'main',
      async (main, html, { values, errors, page: name }) => {
        main.innerHTML = html;
        await Object.assign(main.firstChild, { values, errors, page: name }).updateComplete;
      },
      markup,
      options,
    );
    assert.deepEqual(await page.$eval('hf-form', describe), served, markup);

    const [drawn, plain] = [loadForm(routes['/']), loadForm(markup)];
    assert.deepEqual([drawn.jsonSchema(), drawn.warnings.length], [plain.jsonSchema(), plain.warnings.length]);
    for (const post of [{}, options.values])
      assert.deepEqual((await drawn.validate(post)).toJSON(), (await plain.validate(post)).toJSON());
  });
  await fc.assert(property, { seed: 14, numRuns: 40, endOnFailure: true });
});
