import { EXTRAS } from '../fields/extras.js';
import { FIELD_TYPES } from '../fields/index.js';
import { didYouMean } from '../markup/mistakes.js';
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
const BUTTON_LABELS = ['back-label', 'next-label', 'submit-label'];
export const RULE_ATTRIBUTES = [...Object.keys(RULES), 'validation'];
const FIELD_ATTRIBUTES = ['value', 'submit-as', 'control-class'];

/** The elements that hold no answer, each with the attributes that are its own. */
const STRUCTURE: Readonly<Record<string, readonly string[]>> = {
  form: [
    'action',
    'method',
    'ajax',
    'post-style',
    'params',
    'errors',
    'page',
    'persist',
    'history',
    'unstyled',
    'mark',
    'progress',
    'prefill',
    'redirect',
    'confirm-leave',
    'page-title',
    'defer-hydration',
    ...BUTTON_LABELS,
  ],
  page: ['heading', ...BUTTON_LABELS],
  group: ['layout'],
  repeat: ['min', 'max', 'count', 'add-label', 'remove-label', 'row-label'],
  matrix: ['options', 'options-from'],
  html: [],
  review: [],
  done: [],
};

/** HTML's attributes for the host itself, and the directives of frameworks. */
export const HOST_ATTRIBUTE =
  /^(id|class|style|hidden|slot|tabindex|role|key|ref|is|part|inert|ng[a-z]+|formcontrol(name)?|hfcontrol)$|^(data|v|x|hx|ng|_ng\w*)-|[^\w-]/;

export const knownTypes = (): string[] => [
  ...Object.keys({ ...FIELD_TYPES, ...STRUCTURE, ...EXTRAS }),
  ...registry.fields.keys(),
];

/** For the type of an element that is not known. */
export function didYouMeanTag(type: string): string {
  const known = knownTypes();
  return didYouMean(known.find((each) => each.startsWith(`${type}-`)) ?? type, known).replace('"', '"hf-');
}

/** The attributes that the library reads on this element, besides messages and custom rules. */
export function attributesOf({ definition, field }: Spec): string[] {
  const own = field
    ? [
        ...FIELD_ATTRIBUTES,
        ...(field.attributes ?? []),
        ...Object.keys(field.rules ?? {}),
        ...(field.options ? ['options', 'options-from'] : []),
      ]
    : STRUCTURE[definition.type];
  return [...COMMON_ATTRIBUTES, ...RULE_ATTRIBUTES, ...(own ?? [])];
}

export function isOurs(spec: Spec, attribute: string): boolean {
  return attribute.endsWith('-message') || registry.rules.has(attribute) || attributesOf(spec).includes(attribute);
}

// These could run script, or turn the control into a button that posts elsewhere.
const NEVER_COPIED = /^(on|form|src)|^(type|href)$/i;

/** The attributes of a field that are neither the library's nor the host's own. */
export function foreignAttributes(spec: Spec): [string, unknown][] {
  return (spec.foreign ??= Object.entries(spec.attributes).filter(
    ([name, value]) => value != null && !HOST_ATTRIBUTE.test(name) && !NEVER_COPIED.test(name) && !isOurs(spec, name),
  ));
}
