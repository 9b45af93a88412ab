import { joinScript, needsOf } from '../../dist/chunks/script-for-forms.js';
import { loadForm, MarkupError } from '../../dist/server.js';
import { markupOf } from '../markup.js';
import { pageAround } from './document.js';
import { createEditor } from './editor.js';

const PAUSE_BEFORE_PREVIEW = 200;
const EVENTS_KEPT = 50;
const STORAGE_KEY = 'hungryform-playground';

const part = (id) => document.getElementById(id);
const item = (textContent) => Object.assign(document.createElement('li'), { textContent });
const textAt = async (address) => (await fetch(address)).text();

const [probe, ...tables] = await Promise.all(
  ['playground/probe.js', 'vendor/script-parts.json', 'vendor/locales.json'].map(textAt),
);
const [parts, locales] = tables.map((json) => JSON.parse(json));
/** What the person has answered in the preview, and where they are, which an edit keeps. */
let answers = {};
let page = '';
let timer;

function findingsIn(markup) {
  let report;
  try {
    report = loadForm(markup);
  } catch (error) {
    if (!(error instanceof MarkupError)) throw error;
    report = error;
  }
  const warnings = report.warnings.map((warning) => {
    const [, line, column, message] = /^(\d+):(\d+): (.*)/s.exec(warning);
    return { line: Number(line), column: Number(column), message, severity: 'warning' };
  });
  return [...(report.mistakes ?? []).map((mistake) => ({ ...mistake, severity: 'error' })), ...warnings];
}

/** A script with only what the markup calls for. */
function scriptFor(markup, ...asked) {
  const more = [...asked, ...featuresBesides(markup)];
  try {
    const { features, languages } = needsOf([markup], Object.keys(locales));
    return joinScript(
      parts,
      [...features, ...more],
      languages.map((lang) => locales[lang]),
    );
  } catch (error) {
    // There is no form yet.
    if (!(error instanceof MarkupError)) throw error;
    return joinScript(parts, more, []);
  }
}

/** The author's own scripts may use any feature, and a mistake should be named. */
function featuresBesides(markup) {
  if (/<script/i.test(markup)) return parts.features.flatMap(({ name, isExtra }) => (isExtra ? [] : name));
  return findingsIn(markup).length > 0 ? ['mistakes'] : [];
}

/** Storage may be blocked, and the playground works without it. */
function withStorage(use) {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}

function preview() {
  const findings = findingsIn(editor.markup);
  editor.underline(findings);
  part('mistakes').replaceChildren(...findings.map(({ line, message }) => item(`Line ${line}: ${message}`)));
  // As an attribute, since turning the page from a script would take the focus from the editor.
  const markup = editor.markup.replace(/<hf-form(?=[\s>])/i, (tag) =>
    /^[\w-]+$/.test(page) ? `${tag} page="${page}"` : tag,
  );
  // The probe calls toJSON().
  part('preview').srcdoc = pageAround(markup, scriptFor(markup, 'to-json'), probe);
}

const editor = createEditor(part('editor'), () => {
  withStorage((storage) => storage.setItem(STORAGE_KEY, editor.markup));
  clearTimeout(timer);
  timer = setTimeout(preview, PAUSE_BEFORE_PREVIEW);
});

addEventListener('message', ({ source, data: { ready, event, state, answer } }) => {
  if (source !== part('preview').contentWindow) return;
  if (ready) source.postMessage({ answers }, '*');
  if (answer) answers = { ...answers, [answer.name]: answer.value };
  if (event) part('events').replaceChildren(item(event), ...[...part('events').children].slice(0, EVENTS_KEPT));
  if (!state) return;
  page = state.page;
  part('values').textContent = state.json;
  part('hidden').replaceChildren(...state.hidden.map(item));
});

async function startFrom(address) {
  const markup = await markupOf(address);
  [answers, page] = [{}, ''];
  // The sandbox has no storage or history for these to use.
  editor.markup = markup.replace(' persist="session" history', '');
}

part('examples').addEventListener('change', ({ target }) => startFrom(target.value));
part('download').addEventListener('click', () => {
  const href = URL.createObjectURL(
    new Blob([pageAround(editor.markup, scriptFor(editor.markup))], { type: 'text/html' }),
  );
  Object.assign(document.createElement('a'), { href, download: 'form.html' }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
});
const kept = withStorage((storage) => storage.getItem(STORAGE_KEY));
if (kept) editor.markup = kept;
else await startFrom(part('examples').value);
