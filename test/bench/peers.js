import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { renderForm } from '../../dist/render.js';
import { interleave, printTable, printTarget } from './measure.js';
import { heapOf, timeToggles } from './tab.js';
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

export async function compareOnSlowPhone({ inTab }, rounds) {
  const DRAWN = 'HungryForm, drawn by a server';
  const body = `<script async src="/dist/hungryform.min.js"></script>${await renderForm(hungryMarkup(50, 10))}`;
  const results = await interleave({ [DRAWN]: { assets: [], body }, ...contenders(50, 10) }, rounds, (contender) =>
    inTab({ ...contender, onSlowPhone: true }, (_page, ready) => ({ 'ready ms': ready })),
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
  const all = { ...contenders(1000), 'HungryForm, 10,000 fields': hungry(hungryMarkup(10_000)) };
  const results = await interleave(all, rounds, (contender) =>
    inTab(contender, async (page, ready) => ({
      'gzipped kB':
        contender.assets.reduce((total, file) => total + gzipSync(readFileSync(file), { level: 9 }).length, 0) / 1000,
      'ready ms': ready,
      'heap MiB': await heapOf(page),
      'toggle ms': await page.evaluate(timeToggles),
    })),
  );
  printTable('In the browser, at 1,000 fields', results);
  const ratio = (column, other, ours = 'HungryForm') => results[ours][column] / results[other][column];
  printTarget('gzipped kB', results.HungryForm['gzipped kB'], 'at most', 55);
  printTarget('ready over static HTML', ratio('ready ms', 'static HTML'), 'at most', 1.8);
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
