import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import { describe, it } from 'node:test';
import { buildSync } from 'esbuild';
import { readFeatures } from '../../src/build/features.mjs';

// The views are no entry of the package, so this builds them, and the core that they are drawn from.
const MODULES = [
  'generated/drawings',
  ...readFeatures().flatMap(({ name }) => (existsSync(`src/features/${name}/view.ts`) ? `features/${name}/view` : [])),
  ...readdirSync('src/views', { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => `views/${file}`),
  ...['plan/plan', 'plan/read-definition', 'state/resolver', 'state/assign', 'pages/order'].map(
    (file) => `core/${file}`,
  ),
  'render/html/print',
  'server/markup/page',
  'server/markup/html-tree',
];
buildSync({
  stdin: { contents: MODULES.map((file) => `export * from './src/${file}';`).join('\n'), resolveDir: '.' },
  bundle: true,
  format: 'esm',
  packages: 'external',
  outfile: 'node_modules/.cache/views.mjs',
});
const library = await import('../../node_modules/.cache/views.mjs');
const print = (view) => library.print(view).replace(/\s*\n\s*(?=<)|(?<=>)\s*\n\s*/g, '');

function fill(markup, answers = {}) {
  const [element] = library.readPage(`<hf-form>${markup}</hf-form>`).forms;
  const resolver = new library.Resolver(library.planForm(library.readDefinition(library.htmlTree, element)));
  library.assign(resolver, answers, { answer: (node, answer) => (node.answer = answer) });
  resolver.resolveAll();
  return resolver;
}
const lookAt = (node, more) => ({ node, id: 'i', lang: 'en', ...more });
const REQUIRED = '<span class="hf-offscreen" data-hf-spoken="(required)"></span>';
const LABEL = '<label class="hf-label" for="i">A</label>';

it('there is no DOM here', () => assert.equal(typeof document, 'undefined'));

describe('the view of a field', () => {
  const framed = (name) => (look) => library.fieldView(look, library[name](look));
  const grouped = (look) => library.fieldsetView(look, library.choicesControl(look), library.groupAttributes(look)[0]);
  const choice = (input, label) => `<label class="hf-choice"><input ${input}><span>${label}</span></label>`;

  for (const [tag, attributes, answer, view, html] of [
    [
      'text-field',
      'type="email" placeholder="P" required',
      '"><b>',
      framed('textControl'),
      `${LABEL}<input type="email" placeholder="P" name="a" aria-required="true" id="i" value="&#34;&#62;&#60;b&#62;">`,
    ],
    [
      'number-field',
      'readonly',
      1.5,
      framed('numberControl'),
      `${LABEL}<input type="text" name="a" readonly id="i" inputmode="decimal" value="1.5">`,
    ],
    ['hidden-field', 'required', 'x', library.hiddenControl, '<input type="hidden" name="a" id="i" value="x">'],
    [
      'date-field',
      'min="2020-01-01"',
      '2021-02-03',
      framed('dateControl'),
      `${LABEL}<input type="date" name="a" id="i" min="2020-01-01" value="2021-02-03">`,
    ],
    [
      'text-area',
      'maxlength="12"',
      '</textarea>',
      framed('textAreaControl'),
      `${LABEL}<textarea name="a" aria-describedby="i-limit" id="i">&#60;/textarea&#62;</textarea><div class="hf-counter">1 character left</div><div class="hf-offscreen" aria-live="polite"></div><span id="i-limit" hidden>Enter at most 12 characters</span>`,
    ],
    [
      'select-field',
      'options="x,y"',
      'y',
      framed('selectControl'),
      `${LABEL}<select name="a" id="i"><option value="">Choose…</option><option value="x">x</option><option value="y" selected>y</option></select>`,
    ],
    [
      'radio-group',
      'options="x,y" required',
      'y',
      grouped,
      `<fieldset id="i" role="radiogroup" aria-required="true"><legend class="hf-label">A${REQUIRED}</legend><div>${choice('type="radio" name="a" value="x"', 'x')}${choice('type="radio" name="a" value="y" checked', 'y')}</div></fieldset>`,
    ],
    [
      'checkbox-group',
      'options="x" required',
      ['x'],
      grouped,
      `<fieldset id="i"><legend class="hf-label">A${REQUIRED}</legend><div>${choice('type="checkbox" name="a" value="x" checked', 'x')}</div></fieldset>`,
    ],
    [
      'checkbox-field',
      'disabled',
      true,
      library.checkboxView,
      '<label class="hf-choice" for="i"><input type="checkbox" name="a" disabled id="i" value="1" checked><span>A</span></label>',
    ],
    [
      'file-field',
      'accept=".txt" multiple',
      [new File(['x'], 'a.txt')],
      framed('fileControl'),
      `${LABEL}<input type="file" name="a" id="i" accept=".txt" multiple><ul class="hf-files"><li><span><bdi>a.txt</bdi> <bdi class="hf-hint">1 byte</bdi></span> <button type="button" class="hf-button">Remove<span class="hf-offscreen"> a.txt</span></button></li></ul>`,
    ],
    [
      'output',
      'expression="1000 + 1"',
      undefined,
      library.outputView,
      `${LABEL}<output id="i"><bdi>1,001</bdi></output>`,
    ],
    ['field', '', 'x', (look) => library.fieldView(look, null), LABEL],
  ]) {
    it(`prints <hf-${tag}>`, () =>
      assert.equal(
        print(view(lookAt(fill(`<hf-${tag} name="a" ${attributes}></hf-${tag}>`, { a: answer }).find('a')))),
        html,
      ));
  }

  it('prints its hint and error, and says so in ARIA', () => {
    const look = lookAt(
      fill('<hf-text-field name="a" hint="Help" aria-describedby="more"></hf-text-field>').find('a'),
      { error: 'No', formId: 'f' },
    );
    assert.equal(
      print(framed('textControl')(look)),
      `${LABEL}<div class="hf-hint" id="i-hint">Help</div><div class="hf-error" id="i-error"><span class="hf-offscreen">Error: </span>No</div><input type="text" aria-describedby="more i-hint i-error" name="a" form="f" aria-invalid="true" id="i" value="">`,
    );
  });
});

describe('a form of three pages', () => {
  const resolver = fill(
    `<hf-page name="a" heading="First"><hf-repeat name="r" label="Pet" min="0"><hf-text-field name="kind"></hf-text-field></hf-repeat></hf-page>
    <hf-page name="b" dependency="a_r_1_kind = 'dog'"></hf-page><hf-page name="c"></hf-page><hf-page><hf-review></hf-review></hf-page>`,
    { a_r_1_kind: 'cat' },
  );
  const [first, hidden, middle, last] = library.pagesOf(resolver.root);
  const [repeat, kind] = [resolver.find('a_r'), resolver.find('a_r_1_kind')];
  const words = (view) =>
    print(view)
      .replace(/<[^>]*>/g, '|')
      .split('|')
      .map((each) => each.trim())
      .filter(Boolean);

  it('prints its containers', () => {
    assert.equal(
      print(library.containerView(lookAt(first))),
      '<h2 class="hf-heading" id="i-label" tabindex="-1">First</h2>',
    );
    assert.equal(
      print(library.containerView(lookAt(repeat.rows[0]))),
      '<div class="hf-legend" id="i-label">Pet 1</div>',
    );
    assert.deepEqual(
      library.containerAttributes(lookAt(repeat, { error: 'No' }), () => null),
      { 'aria-labelledby': 'i-label', 'aria-describedby': 'i-error', role: 'group' },
    );
    assert.deepEqual(words([library.addRowView(lookAt(repeat)), library.removeRowView(lookAt(repeat.rows[0]))]), [
      'Add another',
      'Remove',
      'Pet 1',
    ]);
  });

  it('prints its own parts', () => {
    const entries = [{ text: 'Closed' }, { text: 'No', node: kind, href: '#k' }];
    assert.deepEqual(words(library.progressView(middle, 'en')), ['Step 2 of 3', 'A', 'C', '4']);
    assert.deepEqual(
      [first, last].map((current) => words(library.navigationView({ root: resolver.root, current, lang: 'en' }))),
      [['Next'], ['Back', 'Submit']],
    );
    assert.match(
      print(library.summaryView(entries, 'en')),
      /<li>Closed<\/li><li><a href="#k">Pet 1 · Kind: No<\/a><\/li>/,
    );
    assert.deepEqual(words(library.reviewView(lookAt(last.children[0]), () => ({ href: '#k' }))), [
      'A',
      'Pet 1',
      'Kind',
      'cat',
      'Change',
      'Pet 1 Kind',
    ]);
    assert.deepEqual(
      words([library.restoredView('en'), library.notKeptView(entries.slice(1), 'en'), library.sentView('en')]).map(
        (line) => line.slice(0, 10),
      ),
      ['We restore', 'Start over', 'These coul', 'Pet 1 · Ki', 'Thank you.'],
    );
    assert.match(library.stylesheet(), /\.hf-summary/);
  });

  it('knows which page comes next', () => {
    const { stepAfter, stepBefore, nextStop, startDetour, firstError, pageOf, pageName, stepAt } = library;
    const detour = startDetour(last);
    const found = [
      stepAfter(first),
      stepBefore(middle),
      stepAt(resolver.root, 1),
      pageOf(firstError(resolver.root, (node) => node === kind || node === hidden)),
      nextStop(first),
      nextStop(first, detour),
      nextStop(first, { ...detour, known: ['a', '4'] }),
      nextStop(first, { ...detour, review: 'b' }),
    ];
    assert.deepEqual(found.map(pageName), ['c', 'a', 'c', 'a', 'c', '4', 'c', 'c']);
  });
});
