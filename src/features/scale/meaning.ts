import type { Meaning } from '../../core/extending/meaning.js';
import { readText } from '../../core/markup/attributes.js';
import type { Attributes } from '../../core/markup/definition.js';
import { refuse } from '../../core/markup/mistakes.js';
import { toNumber } from '../../core/values/values.js';

const MOST_POINTS = 101;

function pointsOf(attributes: Attributes): { value: number; hint?: unknown }[] {
  const read = (name: string, usual: number): number =>
    toNumber(readText(attributes[name]) || usual) ?? refuse(`a scale's ${name} must be a plain number`);
  const [min, max, step] = [read('min', 1), read('max', 5), read('step', 1)];
  const tidy = (number: number): number => Number(number.toFixed(9));
  const length = Math.floor(tidy((max - min) / step)) + 1;
  if (!(length > 1 && length <= MOST_POINTS)) refuse(`a scale has 2 to ${MOST_POINTS} points, from min up to max`);
  return Array.from({ length }, (_, index) => ({
    value: tidy(min + index * step),
    hint: index === 0 ? attributes['min-label'] : index === length - 1 ? attributes['max-label'] : '',
  }));
}

export const meaning: Meaning = {
  extras: {
    'scale-field': {
      like: 'radio-group',
      field: {
        kind: 'number',
        ownOptions: pointsOf,
        parse: Number,
        attributes: ['min-label', 'max-label', 'clearable'],
      },
    },
  },
};
