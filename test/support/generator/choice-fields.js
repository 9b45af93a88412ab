// The fields that are chosen from. An option's label starts with its value, so that a driver can find it by either.
import { condition, dependency, words } from './expressions.js';
import { element } from './html.js';

const PLAIN = ['apple', 'pear', 'fig & é'];
const labelOf = (value) => value[0].toUpperCase() + value.slice(1);
const choices = (lists) => lists.map((chosen) => ({ chosen }));

/** Gives the attributes and children that spell the options, and the values of those that are special. */
export function drawOptions(place, { holdsList, mayHoldHtml, mayQuote = true } = {}) {
  const { random, params } = place;
  const spellings = [
    PLAIN.join(', '),
    PLAIN,
    Object.fromEntries(PLAIN.map((value) => [value, labelOf(value)])),
    PLAIN.map((value) => ({ value, label: labelOf(value), hint: 'Ripe' })),
  ];
  if (random.uses('options-from')) {
    params.fruit ??= random.pick(spellings);
    return { attributes: { 'options-from': 'fruit' } };
  }
  if (!random.uses('<option>', 0.7)) return { attributes: { options: random.pick(spellings) } };

  const [apple, pear, fig] = PLAIN;
  const { selected } = random.some({ selected: true }, 0.15);
  const test = random.pick([{ dependency: dependency(place) }, { 'disabled-if': condition(place) }]);
  const conditional = Object.values(test)[0] && random.uses('conditional option', 0.7) && 'quince';
  const exclusive = holdsList && random.uses('exclusive', 0.6) && 'none';
  const quince = element('option', {}, 'quince');
  const isGrouped = conditional && test.dependency && random.uses('<optgroup>', 0.5);
  const children = [
    element('option', { value: apple, selected }, mayQuote ? words(place, 'Apple') : 'Apple'),
    element('option', random.some({ hint: 'Ripe', label: 'Pear' }), pear),
    element('option', { value: fig }, mayHoldHtml && random.uses('HTML in an option') ? element('b', {}, fig) : fig),
    conditional &&
      (isGrouped ? element('optgroup', { label: 'Rare', ...test }, quince) : { ...quince, attributes: test }),
    exclusive && element('option', { exclusive: true }, exclusive),
    random.uses('barred option') && element('option', { [random.pick(['disabled', 'hidden'])]: true }, 'sloe'),
  ];
  return { attributes: {}, children, conditional, exclusive, hasDefault: selected };
}

/**
 * With no script a person may choose an option that is then taken away, where with the script they never saw it. The
 * two agree only if the field has no other answer to lose, so just such a field is given the conditional option.
 */
export function oneChoice(place, tag, { attributes, children, conditional, hasDefault }, own = {}) {
  const wantsConditional = conditional && !hasDefault && place.random.chance(0.5);
  return {
    tag,
    sort: 'choice',
    attributes: { ...attributes, ...own },
    children,
    start: wantsConditional || hasDefault ? undefined : 'pear',
    good: choices(PLAIN.map((value) => [value])),
    odd: choices([[]]),
    first: wantsConditional ? { chosen: [conditional] } : undefined,
  };
}

/** The script does not let an exclusive option be ticked with another, so no answer has both. */
export const severalChoices = ({ random }, tag, { attributes, children, conditional, exclusive }, own = {}) => ({
  tag,
  sort: 'list',
  attributes: { ...attributes, ...own, ...random.some({ 'min-count': 2, 'max-count': 2 }, 0.2) },
  children,
  start: ['apple', 'pear'],
  good: choices([PLAIN.slice(0, 2), PLAIN.slice(1)]),
  odd: choices([
    [],
    PLAIN,
    ['pear'],
    ...(conditional ? [['apple', conditional]] : []),
    ...(exclusive ? [[exclusive]] : []),
  ]),
});

function list(place, tag, { isSearched } = {}) {
  const { random, lang } = place;
  if (random.uses('countries', 0.15)) {
    const country = (code) => ({ chosen: [code], labels: [new Intl.DisplayNames(lang, { type: 'region' }).of(code)] });
    const attributes = { 'options-from': 'countries' };
    return { tag, sort: 'other', attributes, start: 'FR', good: ['JP', 'FR'].map(country), odd: choices([[]]) };
  }
  const holdsList = random.uses('multiple', 0.4);
  const options = drawOptions(place, { holdsList, mayQuote: !isSearched });
  // Typing the label of an option that is not on offer is an error, which a plain list gives no way to make.
  if (isSearched) options.conditional = undefined;
  return holdsList
    ? severalChoices(place, tag, options, { multiple: true })
    : oneChoice(place, tag, options, random.some({ placeholder: 'Pick one' }));
}

const selectField = (place) => list(place, 'hf-select-field');

const combobox = (place) => list(place, 'hf-combobox', { isSearched: true });

const secretList = ({ random }) => ({
  tag: 'hf-select-field',
  sort: 'other',
  isSecret: true,
  attributes: { options: '01, 02', autocomplete: random.pick(['cc-exp-month', 'cc-type']) },
  good: choices([['02']]),
  odd: choices([[]]),
});

const radioGroup = (place) =>
  oneChoice(
    place,
    'hf-radio-group',
    drawOptions(place, { mayHoldHtml: true }),
    place.random.some({ clearable: true }, 0.5),
  );

const checkboxGroup = (place) =>
  severalChoices(place, 'hf-checkbox-group', drawOptions(place, { holdsList: true, mayHoldHtml: true }));

const checkboxField = ({ random }) => ({
  tag: 'hf-checkbox-field',
  sort: 'flag',
  attributes: random.some({ checked: true }, 0.5),
  good: choices([['1']]),
  odd: choices([[]]),
});

const scaleField = ({ random }) => ({
  tag: 'hf-scale-field',
  sort: 'number',
  attributes: random.some({
    min: [0, -2],
    max: 4,
    step: 0.5,
    'min-label': 'Bad',
    'max-label': 'Good',
    clearable: true,
  }),
  start: 2,
  good: choices([['1'], ['4']]),
  odd: choices([[]]),
});

function rankField(place) {
  const { attributes, children, conditional, hasDefault } = drawOptions(place);
  if (hasDefault) children[0].attributes.selected = undefined;
  const values = conditional ? [...PLAIN, conditional] : PLAIN;
  const good = [{ order: place.random.shuffled(values) }];
  return { tag: 'hf-rank-field', sort: 'list', attributes, children, good, odd: [{ order: values }] };
}

export const CHOICE_FIELDS = {
  selectField,
  combobox,
  secretList,
  radioGroup,
  checkboxGroup,
  checkboxField,
  scaleField,
  rankField,
};
