import { fillInAnswers, headingOf, labelOf } from '../display/words.js';
import { toCamelCase } from '../markup/attributes.js';
import { foreignAttributes } from '../plan/vocabulary.js';
import { optionsOf } from '../subject/subject.js';
import { isFile, type Value } from '../values/values.js';
import { isRequired } from './check.js';
import { valueOf } from './collect.js';
import type { FormNode } from './form-node.js';
import { emptyValue } from './read-answer.js';

export interface ElementJson {
  /** The tag without `hf-`, as in `TextField`. A row of a repeat is `Row`. */
  _type: string;
  /** The full name. */
  name: string;
  label: string;
  visible: boolean;
  error: string | null;
  hint?: string;
  /** A file is given as its name, size and type. */
  value?: unknown;
  required?: boolean;
  options?: { value: string; label: string }[];
  elements?: ElementJson[];
  /** The attributes that are copied to a field's control. */
  [attribute: string]: unknown;
}

export interface PageJson extends ElementJson {
  title: string;
  elements: ElementJson[];
}

export interface FormJson {
  pages: PageJson[];
}

const jsonValue = (value: Value): unknown =>
  Array.isArray(value)
    ? value.map(jsonValue)
    : isFile(value)
      ? { name: value.name, size: value.size, type: value.type }
      : value;

export function toJson(root: FormNode, lang: string, errorOf: (node: FormNode) => string | undefined): FormJson {
  function describe(node: FormNode): ElementJson {
    const { spec, visible } = node;
    const { hint } = spec.attributes;
    const json: ElementJson = {
      ...(spec.field && Object.fromEntries(foreignAttributes(spec))),
      _type: toCamelCase(`-${spec.definition.type}`),
      name: spec.name || node.number ? node.fullName : '',
      label: labelOf(node, lang),
      visible,
      error: errorOf(node) ?? null,
    };
    if (hint != null) json.hint = fillInAnswers(node, hint, lang);
    if (spec.variant) json.type = spec.variant;
    if (spec.options)
      json.options = optionsOf(node, lang)
        .filter(({ hidden }, i) => node.offered?.[i] !== false && !hidden)
        .map(({ value, label }) => ({ value, label: fillInAnswers(node, label, lang) }));
    if (!spec.field) return { ...json, elements: node.children.filter(isElement).map(describe) };
    return { ...json, value: jsonValue(visible ? valueOf(node) : emptyValue(spec)), required: isRequired(node) };
  }

  const isElement = ({ spec }: FormNode): boolean => spec.type !== 'page' && spec.type !== 'done';
  const pages = root.children.filter(({ spec }) => spec.type === 'page');
  // What stands outside every page comes first, as a page with no name.
  if (pages.length === 0 || root.children.some((node) => isElement(node) && node.spec.type !== 'html'))
    pages.unshift(root);
  return {
    pages: pages
      .filter((page) => page.visible)
      .map((page) => {
        const json = { ...describe(page), _type: 'Page', title: headingOf(page, lang) } as PageJson;
        return page === root ? { ...json, label: '', title: '' } : json;
      }),
  };
}
