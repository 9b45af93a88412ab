import { readFlag, readJson, readList, readText } from '../markup/attributes.js';
import type { Attributes, OptionDefinition } from '../markup/definition.js';
import type { Option } from '../subject/subject.js';
import { normalize, optionText, withPlainLineBreaks } from '../values/text.js';
import { isRecord } from '../values/values.js';

const option = (value: unknown, label: unknown = value): Option => ({
  value: readText(value),
  label: readText(label),
  conditions: [],
  bars: [],
});

const extrasOf = (attributes: Attributes): Partial<Option> => ({
  hint: readText(attributes.hint),
  exclusive: readFlag(attributes.exclusive),
});

/** Starts each key with `_`, or JavaScript would move keys such as "10" to the front. */
function keepKeyOrder(json: string): string {
  return json.replace(/"(?:[^"\\]|\\.)*"(\s*:)?/g, (string, isKey) => (isKey ? `"_${string.slice(1)}` : string));
}

/** The `options` attribute: an object of value to label, an array, or a comma list. */
export function readOptions(source: unknown): Option[] {
  if (isRecord(source)) return Object.entries(source).map((entry) => option(...entry));
  if (typeof source === 'string' && source.trim().startsWith('{')) {
    return Object.entries(readJson(source, keepKeyOrder) as object).map(([key, label]) => option(key.slice(1), label));
  }
  return readList(source).map((item) =>
    isRecord(item)
      ? { ...option(item.value, item.label), ...extrasOf(item) }
      : Array.isArray(item)
        ? option(item[0], item[1])
        : option(item),
  );
}

export function readOptionElement({ attributes, text, group, rich }: OptionDefinition, isDropDown: boolean): Option {
  const content = optionText(text);
  const has = (flag: string): boolean => readFlag(attributes[flag]) || readFlag(group?.[flag]);
  const selected = readFlag(attributes.selected);
  // HTML never posts this one: it is how a prompt such as "Choose a size" is written.
  const isPrompt = isDropDown && selected && has('disabled');
  return {
    ...option(isPrompt ? '' : (attributes.value ?? content), readText(attributes.label) || (rich?.words ?? content)),
    ...extrasOf(attributes),
    source: attributes.label ? undefined : rich?.source,
    group: group && readText(group.label),
    selected,
    disabled: has('disabled') || has('hidden'),
    hidden: has('hidden'),
  };
}

/** "ö" may be one code point or two, depending on what saved the markup or the post. */
export const spelling = (choice: string): string => normalize(withPlainLineBreaks(choice), 'NFC');

const indexes = new WeakMap<Option[], Map<string, number[]>>();

/** The places of the options by their spelling. */
export function indexOptions(options: Option[]): Map<string, number[]> {
  let index = indexes.get(options);
  if (!index) {
    indexes.set(options, (index = new Map<string, number[]>()));
    for (const [place, { value }] of options.entries())
      if (!index.get(spelling(value))?.push(place)) index.set(spelling(value), [place]);
  }
  return index;
}
