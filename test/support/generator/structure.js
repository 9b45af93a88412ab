// Pages, groups, repeats and matrices, and what goes in them.
import { drawOptions, oneChoice, severalChoices } from './choice-fields.js';
import { condition, dependency, rowCount, words } from './expressions.js';
import { drawField, slots, states, withLanguage, wording } from './field.js';
import { element } from './html.js';
import { filters } from './typed-fields.js';

const MOST_ROWS = 3;

const within = (place, { name, readonly, disabled }) => ({
  ...place,
  isLocked: place.isLocked || readonly || disabled,
  depth: place.depth + 1,
  ...(name && { path: `${place.path}${name}_`, prefixes: place.prefixes.map((prefix) => `${prefix}${name}_`) }),
});

export const buttonLabels = (place) =>
  place.random.some({ 'back-label': 'Earlier', 'next-label': words(place, 'On'), 'submit-label': words(place, 'Go') });

/** Draws the children, and then the rules about them. */
export function filled(place, drawChildren) {
  const { random, answers } = place;
  const before = Object.keys(answers).length;
  const children = drawChildren();
  const held = Object.values(answers).slice(before);
  // With no script, a rule that counts the secret of an earlier page is judged on the last page.
  if (held.length === 0 || held.some(({ isEarlySecret }) => isEarlySecret)) return [{}, children];
  const rules = { 'min-filled': 1, 'max-filled': 3, 'all-or-none': true, assert: condition(place) };
  return [{ ...random.some(rules, 0.08), ...random.some({ filters: filters(random) }, 0.1) }, children];
}

function group(outer) {
  const [place, lang] = withLanguage(outer);
  const name = place.random.chance(0.7) ? place.newName('g') : undefined;
  const own = { name, lang, ...wording(place), ...states(place), ...place.random.some({ layout: 'row' }) };
  const notes = slots(place);
  const [rules, children] = filled(place, () => drawPieces(within(place, own), 1, 3));
  return element('hf-group', { ...own, ...rules }, notes, children);
}

function matrix(place) {
  const name = place.newName('m');
  const options = drawOptions(place);
  const own = { name, ...options.attributes, ...wording(place), ...states(place) };
  const shared = { ...options, attributes: {}, children: [] };
  const row = (at) =>
    at.random.chance(0.7) ? oneChoice(at, 'hf-radio-group', shared) : severalChoices(at, 'hf-checkbox-group', shared);
  const [rules, rows] = filled(place, () => [1, 2].map(() => drawField(within(place, own), row, { isBare: true })));
  return element('hf-matrix', { ...own, ...rules }, options.children, rows);
}

function repeat(outer) {
  const [place, lang] = withLanguage(outer);
  const { random, known, path } = place;
  const name = place.newName('r');
  const size = random.uses('count') ? { count: rowCount(place) } : random.some({ min: [0, 2], max: MOST_ROWS }, 0.4);
  const labels = {
    'add-label': 'Add {number}',
    'remove-label': 'Drop {number}',
    'row-label': words(place, 'Row {number}'),
  };
  const own = { name, lang, ...size, ...wording(place), ...states(place), ...random.some(labels) };
  const notes = slots(place);

  const prefixes = place.prefixes.flatMap((prefix) => {
    const count = random.between(1, place.isInRow ? 2 : MOST_ROWS);
    if (!size.count) place.rows[prefix + name] = { count, removes: random.chance(0.4) ? random.between(1, count) : 0 };
    return Array.from(
      { length: size.count ? MOST_ROWS : Math.max(count, size.min ?? 1) },
      (_, index) => `${prefix}${name}_${index + 1}_`,
    );
  });
  const inRow = { ...place, depth: place.depth + 1, path: '', prefixes, known: [...known], isInRow: true };
  const children = drawPieces(inRow, 1, 2);
  const column = inRow.known.slice(known.length).find((each) => each.sort === 'number');
  known.push({ name: path + name, sort: 'rows' });
  if (column) known.push({ name: `${path}${name}.${column.name}`, sort: 'column' });
  return element(
    'hf-repeat',
    own,
    notes,
    random.uses('<template>', 0.6) ? element('template', {}, children) : children,
  );
}

const prose = (place) =>
  element('hf-html', { dependency: dependency(place) }, element(place.isInline ? 'i' : 'p', {}, 'Some prose'));

function drawPiece(place) {
  const { random, depth, kinds } = place;
  if (depth < 2 && random.uses('hf-repeat', 0.22)) return repeat(place);
  if (depth < 2 && random.uses('hf-group', 0.18)) return group(place);
  if (random.uses('hf-matrix', 0.06)) return matrix(place);
  return [random.uses('hf-html', 0.08) && prose(place), drawField(place, random.pick(kinds))];
}

export const drawPieces = (place, least, most) =>
  Array.from({ length: place.random.between(least, most) }, () => drawPiece(place));

export function drawPages(place, count) {
  const { random } = place;
  return Array.from({ length: count }, (_, index) => {
    const name = random.chance(0.8) ? place.newName('p') : undefined;
    const isOnLastPage = index === count - 1;
    const own = {
      name,
      ...random.some({ heading: words(place, 'Heading'), label: 'Step' }),
      ...buttonLabels(place),
      ...(index > 0 && random.some({ dependency: dependency(place) })),
    };
    const onPage = { ...within(place, own), depth: 0, isOnLastPage };
    const [rules, children] = filled(onPage, () => drawPieces(onPage, 1, 3));
    return element(
      'hf-page',
      { ...own, ...rules },
      children,
      isOnLastPage && random.uses('hf-review', 0.7) && element('hf-review'),
    );
  });
}
