import { EXTRAS } from '../fields/extras.js';
import { FEATURE_ELEMENTS, FIELD_TYPES } from '../fields/index.js';
import { didYouMean } from '../markup/did-you-mean.js';
import { addedAttributes } from '../registry/catalogue.js';
import { registry } from '../registry/registry.js';
import { own } from '../values/values.js';
import type { Spec } from './spec.js';
import { OPTION_SOURCES, sharedAttributes } from './vocabulary.js';

const BUTTON_LABELS = ['back-label', 'next-label', 'submit-label'];

/** The elements that hold no answer, each with the attributes that are its own. */
const STRUCTURE: Readonly<Record<string, readonly string[]>> = {
  form: ['action', 'method', 'post-style', 'params', 'page', 'unstyled', 'mark', 'defer-hydration', ...BUTTON_LABELS],
  page: ['heading', ...BUTTON_LABELS],
  group: ['layout'],
  repeat: ['min', 'max', 'count', 'add-label', 'remove-label', 'row-label'],
  html: [],
  done: [],
};

export const knownTypes = (): string[] => [
  ...Object.keys({ ...FIELD_TYPES, ...STRUCTURE, ...EXTRAS }),
  ...registry.fields.keys(),
  ...FEATURE_ELEMENTS,
];

/** For the type of an element that is not known. */
export function didYouMeanTag(type: string): string {
  const known = knownTypes();
  return didYouMean(known.find((each) => each.startsWith(`${type}-`)) ?? type, known).replace('"', '"hf-');
}

/** The attributes that the library reads on this element, besides messages and custom rules. */
export function attributesOf(spec: Spec): string[] {
  const { type, isExtra } = spec.definition;
  return [
    ...sharedAttributes(spec),
    ...((!spec.field && own(STRUCTURE, type)) || []),
    ...(isExtra && EXTRAS[type]!.shareOptions ? OPTION_SOURCES : []),
    ...(type === 'form' ? addedAttributes('hf-form') : []),
  ];
}
