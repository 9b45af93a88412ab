import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { renderForm } from '../../dist/render.js';
import { EARLIER, interleave, printTable, printTarget } from './measure.js';
import { CONTACT_FORM, readmeForm } from '../support/sized-forms.js';
import { heapOf, timeFirstKey, timeToggles } from './tab.js';
import { alpineMarkup, formioJson, hungryMarkup, staticMarkup, surveyJson } from './workload.js';

const peer = (...files) => files.map((file) => `test/bench/node_modules/${file}`);
const started = (script) =>
  `<div id="form"></div><script>addEventListener('DOMContentLoaded', () => { const holder = document.querySelector('#form'); ${script} })</script>`;
export const hungry = (body) => ({ assets: ['dist/hungryform.min.js'], body });

const contenders = (fields, perPage) => ({
  'static HTML': { assets: [], body: staticMarkup(fields, perPage) },
  HungryForm: hungry(hungryMarkup(fields, perPage)),
  Alpine: { assets: peer('alpinejs/dist/cdn.min.js'), body: alpineMarkup(fields, perPage) },
  SurveyJS: {
    assets: peer(
      'survey-core/survey-core.fontless.min.css',
      'survey-core/survey.core.min.js',
      'survey-js-ui/survey-js-ui.min.js',
    ),
    body: started(
      `Survey.settings.animationEnabled = false; new Survey.Model(${JSON.stringify(surveyJson(fields, perPage))}).render(holder);`,
    ),
  },
  'Form.io': {
    assets: peer('@formio/js/dist/formio.form.min.css', '@formio/js/dist/formio.form.min.js'),
    body: started(`Formio.createForm(holder, ${JSON.stringify(formioJson(fields, perPage))});`),
  },
});

/** Gives the file of the script that `hungryform build` prints for this markup. */
function builtFor(name, markup, ...more) {
  const file = `node_modules/.cache/${name}`;
  mkdirSync('node_modules/.cache', { recursive: true });
  writeFileSync(`${file}.html`, markup);
  writeFileSync(
    `${file}.js`,
    execFileSync(process.execPath, ['dist/cli.js', 'build', `${file}.html`, ...more], { stdio: 'pipe' }),
  );
  return `${file}.js`;
}

const gzippedKilobytes = (...files) =>
  files.reduce((total, file) => total + gzipSync(readFileSync(file), { level: 9 }).length, 0) / 1000;

export function weighScripts() {
  const limits = [
    ["built for the README's form", builtFor('readme', readmeForm()), 44],
    ['built for a contact form', builtFor('contact', CONTACT_FORM), 47],
    ['the whole script', 'dist/hungryform.min.js', 76],
    ['the second script', 'dist/hungryform-extras.min.js', 13.5],
  ];
  console.log('\nGzipped kB');
  for (const [name, file, limit] of limits) printTarget(name, gzippedKilobytes(file), 'at most', limit);
}

export async function compareOnSlowPhone({ inTab }, rounds) {
  const DRAWN = 'HungryForm, drawn by a server';
  const markup = hungryMarkup(50, 10);
  const drawnWith = async (script) => ({
    assets: [],
    body: `<script async src="/${script}"></script>${await renderForm(markup)}`,
  });
  const all = {
    [DRAWN]: await drawnWith('dist/hungryform.min.js'),
    [`${DRAWN}, with a built script`]: await drawnWith(builtFor('phone-drawn', markup, '--with', 'takeover')),
    'HungryForm, a built script': { assets: [builtFor('phone', markup)], body: markup },
    ...contenders(50, 10),
  };
  const results = await interleave(all, rounds, (contender) =>
    inTab({ ...contender, onSlowPhone: true }, async (page, ready) => ({
      'ready ms': ready,
      'answers a key ms': await timeFirstKey(page),
    })),
  );
  printTable('On a slow phone, at 50 fields on 5 pages', results);
  printTarget(
    'drawn by a server over static HTML',
    results[DRAWN]['ready ms'] / results['static HTML']['ready ms'],
    'at most',
    1.25,
  );
}

export async function comparePeers({ inTab }, rounds) {
  const blocking = (script) => ({ assets: [script], body: hungryMarkup(1000), isBlocking: true });
  const all = {
    ...contenders(1000),
    'HungryForm, a blocking script': blocking('dist/hungryform.min.js'),
    ...(EARLIER && { 'earlier, a blocking script': blocking(`${EARLIER}/dist/hungryform.min.js`) }),
    'HungryForm, 10,000 fields': hungry(hungryMarkup(10_000)),
  };
  const results = await interleave(all, rounds, (contender) =>
    inTab(contender, async (page, ready) => ({
      'gzipped kB': gzippedKilobytes(...contender.assets),
      'ready ms': ready,
      'heap MiB': await heapOf(page),
      'toggle ms': await page.evaluate(timeToggles),
    })),
  );
  printTable('In the browser, at 1,000 fields', results);
  const ratio = (column, other, ours = 'HungryForm') => results[ours][column] / results[other][column];
  for (const [column, limit] of EARLIER
    ? [
        ['ready ms', 0.8],
        ['toggle ms', 1],
        ['heap MiB', 1],
      ]
    : [])
    printTarget(
      `${column} over the earlier build`,
      ratio(column, 'earlier, a blocking script', 'HungryForm, a blocking script'),
      'at most',
      limit,
    );
  printTarget('ready over SurveyJS', ratio('ready ms', 'SurveyJS'), 'at most', 0.37);
  printTarget('toggle over SurveyJS', ratio('toggle ms', 'SurveyJS'), 'at most', 0.1);
  printTarget('heap over SurveyJS', ratio('heap MiB', 'SurveyJS'), 'at most', 0.4);
  printTarget(
    'toggle at 10,000 over 1,000',
    ratio('toggle ms', 'HungryForm', 'HungryForm, 10,000 fields'),
    'at most',
    1.5,
  );
  printTarget('ready at 10,000 over 1,000', ratio('ready ms', 'HungryForm', 'HungryForm, 10,000 fields'), 'at most', 5);
}
