import { readFlag, readJson, readList, readText } from '../attributes.js';
import type { OptionDefinition } from '../definition.js';
import type { Read } from '../expressions/operand.js';
import { isRecord } from '../values.js';

export interface Option {
  value: string;
  label: string;
  /** The label of its `<optgroup>`. */
  group?: string;
  selected?: boolean;
  disabled?: boolean;
  /** Its own dependency and its group's. */
  conditions: Read<boolean | null>[];
}

const option = (value: unknown, label: unknown = value): Option => ({
  value: readText(value),
  label: readText(label),
  conditions: [],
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
    isRecord(item) ? option(item.value, item.label) : Array.isArray(item) ? option(item[0], item[1]) : option(item),
  );
}

export function readOptionElement({ attributes, text, group }: OptionDefinition): Option {
  const content = text.replace(/[\t\n\f\r ]+/g, ' ').trim();
  return {
    ...option(attributes.value ?? content, attributes.label ?? content),
    group: group && readText(group.label),
    selected: readFlag(attributes.selected),
    disabled: readFlag(attributes.disabled) || readFlag(group?.disabled),
  };
}
