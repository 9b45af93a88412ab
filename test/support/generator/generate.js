import { CHOICE_FIELDS } from './choice-fields.js';
import { dependency } from './expressions.js';
import { drawField, LANGUAGES } from './field.js';
import { element, namesIn, print } from './html.js';
import { randomFrom, withFeatures } from './random.js';
import { buttonLabels, drawPages, drawPieces, filled } from './structure.js';
import { TYPED_FIELDS } from './typed-fields.js';

/** The message of every error that comes from the author's server, and not from a rule. */
export const SERVERS_MESSAGE = 'The server says no';

const KINDS = Object.values({ ...TYPED_FIELDS, ...CHOICE_FIELDS });
const EXTRAS = ['hf-combobox', 'hf-scale-field', 'hf-matrix', 'hf-rank-field', 'hf-signature-field'];

const STANDS = {
  body: (node) => node,
  'table cell': (node) => element('table', {}, element('tr', {}, element('td', {}, node))),
  dialog: (node) => element('dialog', { open: true }, node),
  divs: (node) => element('div', {}, element('div', {}, node)),
  'shadow root': (node, isStatic) =>
    element('div', {}, isStatic ? element('template', { shadowrootmode: 'open' }, node) : node),
};

/** The outermost place. Each container hands its children a copy with its own names, and all share the lists. */
function startPlace(random, lang) {
  let count = 0;
  const kinds = random.shuffled(KINDS).slice(0, Math.ceil(random.breadth * KINDS.length));
  return {
    random,
    lang,
    // Numbers are where languages differ most.
    kinds: random.chance(0.4) ? [...kinds, ...kinds.map(() => TYPED_FIELDS.numberField).slice(0, 3)] : kinds,
    newName: (letter) => `${letter}${++count}`,
    habits: {
      oddness: random.pick([0.3, 0.6, 0.9]),
      corrects: random.chance(0.3),
      usesMouse: random.chance(0.3),
      looksBack: random.chance(0.3),
      interruptedAt: random.fraction(),
    },
    readsSecrets: random.chance(0.5),
    isInline: random.uses('<p> around', 0.25),
    isOnLastPage: true,
    depth: 0,
    /** What an expression writes before a name here, and what a full name has before it in each row. */
    path: '',
    prefixes: [''],
    known: [],
    readersOfLater: [],
    languages: new Set([lang]),
    params: {},
    query: {},
    answers: {},
    rows: {},
  };
}

function drawContent(place) {
  const { random } = place;
  if (!random.chance(0.55)) return [drawPieces(place, 2, 5), random.uses('hf-review') && element('hf-review')];
  const outside = { ...place, isOutside: true };
  return [
    random.uses('a field outside the pages') && drawField(outside, CHOICE_FIELDS.checkboxField),
    drawPages(place, random.between(2, 3)),
  ];
}

function drawSettings(place, children) {
  const { random, params, query, answers } = place;
  const [firstName] = Object.keys(answers);
  const firstPage = children.flat().find((child) => child.tag === 'hf-page');
  return {
    ...random.some({ 'post-style': ['html', 'brackets'], persist: ['local', 'session'] }, 0.5),
    ...(random.uses('ajax', 0.5) && { ajax: random.pick([true, 'json']), ...random.some({ redirect: '/thanks' }) }),
    ...random.some({ mark: ['optional', 'required'], progress: ['links', 'none'], method: 'post' }),
    ...random.some({ history: true, 'confirm-leave': true, 'page-title': true, unstyled: true }),
    ...random.some({ page: firstPage?.attributes.name, errors: firstName && { '': SERVERS_MESSAGE } }, 0.1),
    ...buttonLabels(place),
    params: Object.keys(params).length > 0 && params,
    prefill: Object.keys(query).join(', ') || undefined,
  };
}

/**
 * A form and one person's answers to it, the same for the same seed. `settings` replace attributes of the `<hf-form>`,
 * and change nothing else.
 *
 * - `markup`: the form, with any `<form>` or `<p>` around it. It posts to `/form`.
 * - `page`: a whole page for a server. `staticPage` is the same, but for having the form in its shadow root, if any.
 * - `scripts`: the paths, within `dist/`, that those pages load. `query` is for the page's address.
 * - `answers`: by full name, what is given `first`, and `second` after an error. Each is one of `{ text }`, `{ picked }`,
 *   `{ parts }`, `{ chosen }`, `{ order }`, `{ files }` and `{ signed }`, or is missing.
 * - `rows`: by full name, the `count` of rows to make, and the one that the person then `removes`.
 * - `uses`: each tag in the markup, and each attribute as `tag[attribute]`.
 */
export function generate(seed, settings = {}) {
  const random = withFeatures(randomFrom(seed));
  const pageLang = random.chance(0.5) ? random.pick(LANGUAGES) : 'en';
  const formLang = random.chance(0.25) ? random.pick(LANGUAGES) : undefined;
  const place = startPlace(random, formLang ?? pageLang);
  const { answers, rows, habits, known } = place;

  const [rules, children] = filled(place, () => drawContent(place));
  for (const { attributes, from } of place.readersOfLater)
    attributes.dependency = dependency({ random, known: known.slice(from) });
  const isEnclosed = random.uses('<form> around', 0.5);
  const attributes = { name: 'drawn', lang: formLang, action: !isEnclosed && '/form', ...rules };
  Object.assign(attributes, drawSettings(place, children), settings);

  let node = element('hf-form', attributes, children, random.uses('hf-done') && element('hf-done', {}, 'Done'));
  if (place.isInline) node = element('p', {}, node);
  if (isEnclosed) node = element('form', { action: '/form', method: 'post' }, node);
  const stands = random.chance(0.5) ? 'body' : random.pick(Object.keys(STANDS));
  const uses = new Set(namesIn(node));

  const locales = new Set([...place.languages].map((lang) => lang.split('-')[0]).filter((lang) => lang !== 'en'));
  const scripts = [
    '/hungryform.min.js',
    ...(EXTRAS.some((tag) => uses.has(tag)) ? ['/hungryform-extras.min.js'] : []),
    ...[...locales].map((lang) => `/locales/${lang}.min.js`),
  ];
  const head = `<meta charset="utf-8"><title>Form ${seed}</title>${scriptTags(scripts)}`;
  const pageOf = (isStatic) =>
    `<!doctype html><html lang="${pageLang}"><head>${head}</head><body>${print(STANDS[stands](node, isStatic))}</body></html>`;

  return {
    seed,
    markup: print(node),
    page: pageOf(false),
    staticPage: pageOf(true),
    pageLang,
    stands,
    settings: attributes,
    scripts,
    query: new URLSearchParams(
      Object.entries(place.query).flatMap(([name, start]) => [start].flat().map((item) => [name, item])),
    ).toString(),
    answers,
    rows,
    habits,
    uses,
  };
}

export const scriptTags = (paths) => paths.map((path) => `<script src="${path}"></script>`).join('');
