// Gives a field of any kind its name, its common attributes, what stands around it, and its answers.
import { condition, dependency, words } from './expressions.js';
import { element } from './html.js';

export const LANGUAGES = ['en', 'de', 'fr', 'de-CH', 'es', 'ar', 'fa', 'th', 'ja', 'hi'];

/** The place within an element, which may have a language of its own, and that element's `lang`. */
export function withLanguage(place) {
  const lang = place.random.uses('lang within', 0.15) ? place.random.pick(LANGUAGES) : undefined;
  if (lang) place.languages.add(lang);
  return [{ ...place, lang: lang ?? place.lang }, lang];
}

/** What any element may have. */
export const states = (place) => ({
  ...(place.random.uses('visible', 0.05)
    ? { visible: 'false' }
    : place.random.some({ dependency: dependency(place) }, 0.4)),
  ...place.random.some({ 'disabled-if': condition(place) }, 0.15),
  ...place.random.some({ disabled: true, readonly: true }, 0.06),
});

export const wording = (place) =>
  place.random.some({ label: words(place, 'Label'), hint: words(place, 'Hint'), 'hide-label': true }, 0.2);

export const slots = (place) =>
  ['label', 'hint'].map(
    (slot) => place.random.uses('slot', 0.15) && element('span', { slot }, element('b', {}, words(place, 'Rich'))),
  );

function drawAnswer({ random, habits }, { good, odd, first, isSecret }, { isLeft, isSure }) {
  const usual = random.chance(habits.oddness) && !isSure ? odd : good;
  const isSkipped = isLeft || (random.chance(0.08) && !isSure);
  return {
    first: isSkipped ? undefined : (first ?? random.pick(usual)),
    // With no script a secret is judged on the last page, so one that stayed wrong would stop each way elsewhere.
    second: habits.corrects || isSecret ? random.pick(good) : undefined,
    isSecret,
  };
}

function giveStart(place, name, start, attributes) {
  const { random, params, query, prefixes, isInRow } = place;
  const isLocked = place.isLocked || attributes.readonly || attributes.disabled;
  if (random.uses('value')) attributes.value = start;
  else if (random.uses('params', 0.25)) for (const prefix of prefixes.slice(0, 2)) params[prefix + name] = start;
  else if (!isInRow && !isLocked && random.uses('prefill', 0.25)) query[prefixes[0] + name] = start;
}

function surround(node, { random, isInline }) {
  if (isInline) return node;
  if (random.uses('<fieldset disabled>', 0.08)) return element('fieldset', { disabled: true }, node);
  return random.uses('<p>', 0.2) ? element('p', {}, 'Before ', node, ' after') : node;
}

export function drawField(outer, drawKind, { isBare } = {}) {
  const [place, lang] = withLanguage(outer);
  const { random, prefixes, isInRow, isOutside } = place;
  const kind = drawKind(place);
  const { tag, sort, isSecret, good, start } = kind;
  const name = place.newName('q');
  const isEarlySecret = isSecret && !place.isOnLastPage;
  const attributes = { name, lang, ...kind.attributes, ...wording(place), ...(!isOutside && states(place)) };

  if (good) Object.assign(attributes, random.some({ required: true, 'required-if': condition(place) }, 0.25));
  if (good) Object.assign(attributes, random.some({ 'control-class': 'wide' }, 0.1));
  if (attributes.required) Object.assign(attributes, random.some({ 'required-message': words(place, 'Say') }));
  if (good && !isSecret && !isOutside) {
    const known = [...place.known, { name, sort }];
    Object.assign(attributes, random.some({ assert: condition({ random, known }) }, 0.08));
  }
  if (!isInRow)
    Object.assign(attributes, random.some({ 'submit-as': [`KEY-${name}`, `user[${name}]`, `${name}s[]`] }, 0.2));
  if (start !== undefined) giveStart(place, name, start, attributes);

  // Only a person who came back to its page would see such a question, so it is left until an error names it.
  const readsLater =
    !isSecret &&
    !isInRow &&
    !isOutside &&
    !place.readsSecrets &&
    !attributes.visible &&
    random.uses('a later name', 0.12);
  if (readsLater) place.readersOfLater.push({ attributes, from: place.known.length });
  // docs/rendering.md: a condition that reads a secret of an earlier page needs the script.
  else if (!isSecret || (!isEarlySecret && place.readsSecrets)) place.known.push({ name: place.path + name, sort });

  for (const prefix of good ? prefixes : [])
    place.answers[prefix + name] = {
      ...drawAnswer(place, kind, { isLeft: readsLater, isSure: isOutside }),
      ...(isEarlySecret && { isEarlySecret }),
      ...(attributes['submit-as'] && { key: attributes['submit-as'] }),
    };
  const node = element(tag, attributes, tag !== 'hf-hidden-field' && slots(place), kind.children);
  const whole = isBare ? node : surround(node, place);
  // A disabled fieldset makes its field read-only, and an address cannot set such a one.
  if (whole.tag === 'fieldset') delete place.query[prefixes[0] + name];
  return whole;
}
