import assert from 'node:assert/strict';
import { renderForm } from '../../dist/render.js';
import { interleave, printTable, printTarget } from './measure.js';
import { range } from './workload.js';

process.env.NODE_ENV = 'production';
const { createElement } = await import('react');
const { renderToString } = await import('react-dom/server');

const namesOf = (count) => range(count).map((index) => `field_${index}`);
const valuesOf = (count) => Object.fromEntries(namesOf(count).map((name) => [name, `An answer to ${name}`]));

function withHungryForm(count) {
  const markup = `<hf-form>${namesOf(count)
    .map((name) => `<hf-text-field name="${name}" label="${name}"></hf-text-field>`)
    .join('\n')}</hf-form>`;
  const values = valuesOf(count);
  return () => renderForm(markup, { values });
}

function withReact(count) {
  const [names, values] = [namesOf(count), valuesOf(count)];
  const Field = ({ name }) =>
    createElement(
      'div',
      { className: 'field' },
      createElement('label', { htmlFor: name }, name),
      createElement('input', { type: 'text', id: name, name, defaultValue: values[name] }),
    );
  return () =>
    renderToString(
      createElement(
        'form',
        null,
        names.map((name) => createElement(Field, { key: name, name })),
      ),
    );
}

async function timeDrawing(draw) {
  assert.match(await draw(), /value="An answer to field_49"/);
  const start = performance.now();
  let count = 0;
  // Joined strings cost little until they are read.
  for (; performance.now() - start < 400; count++) Buffer.byteLength(await draw());
  return { ms: (performance.now() - start) / count };
}

export async function compareDrawing(rounds) {
  const results = await interleave(
    { HungryForm: withHungryForm(50), React: withReact(50), 'HungryForm, 500 fields': withHungryForm(500) },
    rounds,
    timeDrawing,
  );
  printTable('Drawing 50 labelled fields with their answers on the server', results);
  printTarget("time over React's renderToString", results.HungryForm.ms / results.React.ms, 'at most', 3);
  printTarget(
    'time at 500 fields over 50',
    results['HungryForm, 500 fields'].ms / results.HungryForm.ms,
    'at most',
    12,
  );
}
