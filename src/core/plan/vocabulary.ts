import { registry } from '../registry/registry.js';
import { RULES } from '../rules/index.js';
import type { Spec } from './spec.js';

const COMMON_ATTRIBUTES = [
  'name',
  'label',
  'hint',
  'dependency',
  'visible',
  'disabled',
  'readonly',
  'filters',
  'disabled-if',
  'hide-label',
];
export const ruleAttributes = (): string[] => [...Object.keys(RULES), 'validation'];
export const OPTION_SOURCES = ['options', 'options-from'];
/** A repeat's attributes that speak of a row's own fields. */
export const ROW_WORDS = ['row-label', 'remove-label'];
/** The attributes that may hold `{names}`. */
export const HOLDS_WORDS = /^(label|hint|heading|(back|next|submit|add|remove|row)-label)$|-message$/;
const FIELD_ATTRIBUTES = ['value', 'submit-as', 'control-class'];

/** HTML's attributes for the host itself, and the directives of frameworks. */
export const HOST_ATTRIBUTE =
  /^(id|class|style|hidden|slot|tabindex|role|key|ref|is|part|inert|ng[a-z]+|formcontrol(name)?|hfcontrol)$|^(data|v|x|hx|ng|_ng\w*)-|[^\w-]/;

/** The attributes that the library reads on every element, and on this one if it is a field. */
export function sharedAttributes({ field }: Spec): string[] {
  const ofField = field
    ? [
        ...FIELD_ATTRIBUTES,
        ...(field.attributes ?? []),
        ...Object.keys(field.rules ?? {}),
        ...(field.options ? OPTION_SOURCES : []),
      ]
    : [];
  return [...COMMON_ATTRIBUTES, ...ruleAttributes(), ...ofField];
}

export const isRuleOrMessage = (attribute: string): boolean =>
  attribute.endsWith('-message') || registry.rules.has(attribute);

// These could run script, or turn the control into a button that posts elsewhere.
const NEVER_COPIED = /^(on|form|src)|^(type|href)$/i;

/** The attributes of a field that are neither the library's nor the host's own. */
export function foreignAttributes(spec: Spec): [string, unknown][] {
  if (spec.foreign) return spec.foreign;
  const ours = sharedAttributes(spec);
  const isForeign = (name: string): boolean =>
    !ours.includes(name) && !HOST_ATTRIBUTE.test(name) && !NEVER_COPIED.test(name) && !isRuleOrMessage(name);
  return (spec.foreign = Object.entries(spec.attributes).filter(([name, value]) => value != null && isForeign(name)));
}
