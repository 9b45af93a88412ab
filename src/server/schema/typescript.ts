import type { Plan } from '../../core/plan/plan.js';
import type { Spec } from '../../core/plan/spec.js';
import { entriesOf, isConditional, type Entry } from './entries.js';
import type { ValueSchema } from './value-schema.js';

/** One line of an object type. */
interface Member {
  isSure: boolean;
  label: string;
  /** A field's type, or the members of a group or a row. */
  type: string | Members;
  isList?: boolean;
}

type Members = Map<string, Member>;

const TYPES: Record<string, string> = { object: 'File' };

// JSON leaves these two as they are, and older tools end a line at them.
const quote = (value: unknown): string =>
  JSON.stringify(value).replace(/[\u2028\u2029]/g, (separator) => `\\u${separator.charCodeAt(0).toString(16)}`);

function typeOf(schema: ValueSchema): string {
  const { type, items } = schema;
  if (items) return items.enum ? `(${typeOf(items)})[]` : `${typeOf(items)}[]`;
  if ('const' in schema || schema.enum) return (schema.enum ?? [schema.const]).map(quote).join(' | ');
  return [type ?? 'unknown']
    .flat()
    .map((name) => TYPES[name] ?? name)
    .join(' | ');
}

// An "@" would start a tag, such as one that marks the field as deprecated.
const comment = (label: string, indent: string): string =>
  label ? `${indent}/** ${label.replace(/\s+/g, ' ').replaceAll('*/', '*\\/').replaceAll('@', '\\@')} */\n` : '';

const keyOf = (name: string): string => (/^[a-z_$][\w$]*$/i.test(name) ? name : quote(name));

function printMembers(members: Members, indent: string): string {
  return [...members]
    .map(([name, { isSure, label, type, isList }]) => {
      const printed = typeof type === 'string' ? type : `{\n${printMembers(type, `${indent}  `)}${indent}}`;
      return `${comment(label, indent)}${indent}${keyOf(name)}${isSure ? '' : '?'}: ${printed}${isList ? '[]' : ''};\n`;
    })
    .join('');
}

function printEntry({ spec, nameParts, sureNames, schema }: Entry): string {
  const { label, path } = spec;
  if (nameParts.length === 1)
    return printMembers(new Map([[path, { isSure: sureNames.length > 0, label, type: typeOf(schema) }]]), '  ');
  const template = nameParts.map((part) => part.replace(/[\\`$]/g, '\\$&')).join('${number}');
  return `${comment(label, '  ')}  [name: \`${template}\`]: ${typeOf(schema)} | undefined;\n`;
}

/** The shape that `nest` in result.ts gives. */
function nestTypes(container: Spec, types: Map<Spec, string>, into: Members, prefix = '', isThere = true): Members {
  for (const spec of container.children.filter(({ enabled }) => enabled)) {
    const { name, path, scope, label, children } = spec;
    const key = prefix + name;
    const isSure = isThere && !isConditional(spec);
    if (spec.hasValue) into.set(key, { isSure, label, type: types.get(spec)! });
    else if (spec.isRepeat)
      into.set(key, { isSure, label, type: nestTypes(children[0]!, types, new Map()), isList: true });
    else if (!name || !spec.isContainer) nestTypes(spec, types, into, prefix, isSure);
    else if (scope.named.has(path)) nestTypes(spec, types, into, `${key}_`, isSure);
    else {
      // Groups of one name make one object, which is there while any of them is.
      const isShared = scope.specs.some((other) => other !== spec && other.name && other.path === path);
      const earlier = into.get(key);
      const members = nestTypes(
        spec,
        types,
        (earlier?.type as Members | undefined) ?? new Map<never, never>(),
        '',
        isSure || !isShared,
      );
      into.set(key, { isSure: isSure || earlier?.isSure === true, label, type: members });
    }
  }
  return into;
}

/** A module that exports the types of a valid result's `values` and `nested`. */
export function printTypes(plan: Plan): string {
  const entries = entriesOf(plan);
  const nested = nestTypes(plan.root, new Map(entries.map(({ spec, schema }) => [spec, typeOf(schema)])), new Map());
  return `// Printed by \`hungryform types\`.

export type Values = {
${entries.map(printEntry).join('')}};

export type Nested = {
${printMembers(nested, '  ')}};
`;
}
