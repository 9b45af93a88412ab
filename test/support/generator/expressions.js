// Each takes a place in the form, whose `known` lists what may be named there as `{ name, sort }`.

const CONDITIONS = {
  flag: (a) => [a, `not ${a}`, `${a} = true`, { not: { set: a } }],
  text: (a) => [a, `not ${a}`, `length(${a}) gt 3`, `${a} contains 'a'`, `set(${a})`, { set: a }],
  number: (a) => [`${a} gt 2`, `${a} < 100`, `not (${a} gte 1000)`, `mod(${a}, 2) = 0`, { gt: [a, 1.3] }],
  date: (a) => [a, `age(${a}) gte 18`, `${a} lt today()`, `weekday(${a}) lte 5`, `year(${a}) gt 2000`],
  choice: (a) => [`${a} = 'apple'`, `${a} != 'pear'`, `${a} in ['apple', 'pear']`, { eq: [a, { value: 'pear' }] }],
  list: (a) => [`${a} contains 'apple'`, `count(${a}) gt 1`, `not ${a}`],
  rows: (a) => [`count(${a}) gt 1`, `all(${a}, row() lt 3)`],
  column: (a) => [`sum(${a}) gt 5`, `any(${a.replace('.', ', ')} gt 2)`],
  other: (a) => [a, `not ${a}`],
};

const NUMBERS = {
  flag: (a) => [`if(${a}, 2, 1)`],
  text: (a) => [`length(${a})`],
  number: (a) => [`${a} * 2`, `round(${a} / 3, 2)`, `ceil(${a}) + 0.1`, `coalesce(\`${a}\`, abs(-1))`, `max(${a}, 1)`],
  date: (a) => [`today() - ${a}`, `month(${a}) + day(${a})`, `year(add(${a}, 1, 'months'))`],
  rows: (a) => [`count(${a})`],
  column: (a) => [`sum(${a})`, `min(${a})`],
};

function drawFrom(table, { random, known }) {
  const one = random.pick(known.filter(({ sort }) => sort in table));
  return one && random.pick(table[one.sort](one.name));
}

export const nameOf = ({ random, known }, sort) => random.pick(known.filter((each) => each.sort === sort))?.name;

/** A line of text, or nothing where there is no name to read. */
export function condition(place) {
  const drawn = drawFrom(CONDITIONS, place);
  if (typeof drawn === 'object') return condition(place);
  return drawn && place.random.chance(0.15)
    ? `${drawn} ${place.random.pick(['and', 'or'])} ${condition(place)}`
    : drawn;
}

/** A condition, which here may also be a JSON tree. */
export function dependency(place) {
  const drawn = place.random.chance(0.4) ? drawFrom(CONDITIONS, place) : condition(place);
  if (typeof drawn !== 'object' || !place.isInRow) return drawn;
  // A plain string in a tree is a full name, which the field of a row does not have.
  return JSON.stringify(drawn).replace(/"\w*q\d+"/, '{"ref":$&}');
}

export const number = (place) => drawFrom(NUMBERS, place) ?? '40 + 2';

export const rowCount = (place) => `min(floor(abs(${number(place)})), 3)`;

/** The words, at times with an answer in them. */
export function words({ random, known }, text) {
  const quoted = random.uses('{names}', 0.6) && random.pick(known.filter(({ sort }) => !/rows|column/.test(sort)));
  return quoted ? `${text} for {${quoted.name}}` : text;
}
