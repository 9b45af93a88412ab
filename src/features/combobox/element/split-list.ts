import type { Choice } from '../../../public.js';

/** Commas and semicolons, also those of Arabic, Chinese and Japanese. */
const SEPARATOR = /[,;،؛，、；]/g;

const onOneLine = (text: string): string => text.replace(/[\r\n\t]+/g, '; ');
const separatorsIn = (text: string): string => text.match(SEPARATOR)?.join('') ?? '';

export const isList = (text: string): boolean => separatorsIn(onOneLine(text)) !== '';

/** Gives the options that a list names, and the text that is left. A label that holds a comma outranks its parts. */
export function splitList(
  text: string,
  choices: Choice[],
  named: (text: string) => Choice | undefined,
): [chosen: Choice[], rest: string] {
  const line = onOneLine(text);
  const [items, separators] = [line.split(SEPARATOR), separatorsIn(line)];
  const mostInLabel = choices.reduce((most, { label }) => Math.max(most, separatorsIn(label).length), 0);
  const count = items.filter((item) => item.trim()).length;
  const chosen: Choice[] = [];
  let rest = '';
  for (let first = 0; first < items.length; first++) {
    let [run, taken] = ['', -1];
    let longest: Choice | undefined;
    for (let last = first; last < items.length && last <= first + mostInLabel; last++) {
      const choice = named((run += items[last]));
      // A search forgives punctuation, but "Red, Green" is not the option "Red & Green".
      const fits = choice && (last === first || separatorsIn(choice.label) === separators.slice(first, last));
      // An exclusive option would take the others away in silence.
      if (fits && (!choice.exclusive || count <= last - first + 1)) [longest, taken] = [choice, last];
      run += separators[last];
    }
    if (longest) {
      chosen.push(longest);
      first = taken;
    } else if (items[first]!.trim()) rest += items[first]! + (separators[first] ?? ',');
  }
  return [chosen, rest.slice(0, -1).trim()];
}
