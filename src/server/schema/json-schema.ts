import { readText } from '../../core/markup/attributes.js';
import type { Context } from '../../core/subject/subject.js';
import { escapePattern } from '../../core/values/text.js';
import { isAnswered, own, type Value } from '../../core/values/values.js';
import type { Entry } from './entries.js';
import { mustBeAnswered, type JsonSchema } from './value-schema.js';

const DIALECTS: Record<string, string> = {
  'draft-2020-12': 'https://json-schema.org/draft/2020-12/schema',
  'draft-07': 'http://json-schema.org/draft-07/schema#',
};

function titled({ spec, schema }: Entry): JsonSchema {
  const description = readText(spec.attributes.hint);
  return { title: spec.label, ...(description && { description }), ...schema };
}

const patternOf = ({ nameParts }: Entry): string => `^${nameParts.map(escapePattern).join('[1-9]\\d*')}$`;

function objectSchema(entries: Entry[], required: string[], target: string): JsonSchema {
  const $schema = own(DIALECTS, target);
  if (!$schema) throw new TypeError(`No JSON Schema for "${target}". Use ${Object.keys(DIALECTS).join(' or ')}`);
  const inRows = entries.filter(({ nameParts }) => nameParts.length > 1);
  const plain = entries.filter(({ nameParts }) => nameParts.length === 1);
  return {
    $schema,
    type: 'object',
    properties: Object.fromEntries(plain.map((entry) => [entry.spec.path, titled(entry)])),
    ...(inRows.length > 0 && {
      patternProperties: Object.fromEntries(inRows.map((entry) => [patternOf(entry), titled(entry)])),
    }),
    required,
  };
}

/** A valid result's `values`. */
export function outputSchema(entries: Entry[], target = 'draft-2020-12'): JsonSchema {
  const required = entries.flatMap(({ sureNames }) => sureNames);
  return { ...objectSchema(entries, required, target), additionalProperties: false };
}

/** What a program should post. It leaves out what the form works out or ignores, and need not give what has a default. */
export function inputSchema(entries: Entry[], params: Context['params'], target = 'draft-2020-12'): JsonSchema {
  const asked = entries.filter(({ spec }) => !spec.isOutput && !spec.readonly && !spec.disabled);
  const required = asked
    .filter(({ spec }) => mustBeAnswered(spec) && !isAnswered(spec.initial as Value))
    .flatMap(({ sureNames }) => sureNames.filter((name) => !Object.hasOwn(params, name)));
  return objectSchema(asked, required, target);
}
