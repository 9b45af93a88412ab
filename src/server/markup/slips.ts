import { readFlag } from '../../core/markup/attributes.js';
import { didYouMean } from '../../core/markup/did-you-mean.js';
import { wantsJson } from '../../core/markup/post-style.js';
import { attributesOf, didYouMeanTag, knownTypes } from '../../core/plan/known-words.js';
import type { Use } from '../../core/plan/names/linker.js';
import type { Plan } from '../../core/plan/plan.js';
import type { Spec } from '../../core/plan/spec.js';
import { HOST_ATTRIBUTE, isRuleOrMessage, ruleAttributes } from '../../core/plan/vocabulary.js';
import { registry } from '../../core/registry/registry.js';
import { Resolver } from '../../core/state/resolver.js';
import { isAnswered, toList, toText } from '../../core/values/values.js';
import { HTML_ATTRIBUTES, OPTION_ATTRIBUTES } from './html-attributes.js';
import { attributeOf, closest, descendants, type HtmlElement } from './html-tree.js';
import type { Page } from './page.js';
import { enclosingForm, legacyCharsetOf } from './plain-inputs.js';

// What is legal, and works in a browser, but is probably not what its author meant.

export interface Slip {
  element: HtmlElement;
  attribute?: string;
  cause: string;
  /** There is little doubt. */
  isSure: boolean;
}

const elementOf = (spec: Spec): HtmlElement => spec.definition.source as HtmlElement;
const knownTags = (): string[] => knownTypes().map((type) => `hf-${type}`);
const isHtml = (name: string): boolean =>
  HOST_ATTRIBUTE.test(name) || /^(aria-|control-data-|on[a-z]+$)/.test(name) || HTML_ATTRIBUTES.includes(name);

export const isKnownAttribute = (spec: Spec, name: string): boolean =>
  isRuleOrMessage(name) || attributesOf(spec).includes(name) || isHtml(name);

export function* findSlips(plan: Plan, page: Page): Iterable<Slip> {
  const specs = plan.order.filter(({ type }) => type !== 'row');
  const swallowers = new Set(specs.filter(({ definition }) => definition.swallowed).map(elementOf));
  for (const spec of specs) if (knownTypes().includes(spec.type)) yield* unknownAttributes(spec);
  for (const element of descendants(elementOf(plan.root))) {
    yield* strangeElement(element);
    if (
      element.tagName.startsWith('hf-') &&
      !swallowers.has(element) &&
      page.selfClosings.has(element.sourceCodeLocation?.startTag?.endOffset ?? -1)
    ) {
      yield { element, cause: `"/>" does not close it, so write </${element.tagName}>`, isSure: true };
    }
  }
  for (const use of plan.uses) yield* valuesOfNoOption(use);
  for (const spec of specs) {
    if (!spec.enabled && spec.dependency)
      yield {
        element: elementOf(spec),
        attribute: 'visible',
        cause: 'it can never show, whatever its dependency says',
        isSure: false,
      };
  }
  yield* unreadableDefaults(plan);
  yield* disabledFieldsets(specs);
  const charset = legacyCharsetOf(elementOf(plan.root));
  if (charset) {
    const cause = `a browser changes what ${charset} cannot spell into text such as "&#321;". Use UTF-8`;
    yield { element: enclosingForm(elementOf(plan.root))!, attribute: 'accept-charset', cause, isSure: false };
  }
}

/** Only for `check`: whoever loads such a form on a server may well be what takes its posts. */
export function* sendsToItsOwnPage({ root }: Plan): Iterable<Slip> {
  const element = elementOf(root);
  const { ajax, action } = root.attributes;
  const enclosing = enclosingForm(element);
  if (!readFlag(ajax) || action != null || (enclosing && attributeOf(enclosing, 'action') !== undefined)) return;
  const risk = wantsJson(ajax)
    ? ''
    : ', and a host that answers with the page makes it thank the visitor for answers that are lost';
  const cause = `there is no action, so it posts to its own page${risk}. Give an action, or action="" if that page takes the post`;
  yield { element, attribute: 'ajax', cause, isSure: false };
}

export function* straysOf({ outside }: Page): Iterable<Slip> {
  for (const element of outside) {
    if (knownTags().includes(element.tagName)) {
      yield {
        element,
        cause: 'outside any <hf-form>. If the form was meant to hold it, look for a stray <p> or end tag',
        isSure: true,
      };
    }
  }
}

function* unknownAttributes(spec: Spec): Iterable<Slip> {
  const element = elementOf(spec);
  const messages = [
    ...ruleAttributes(),
    'type',
    'limit',
    'exclusive',
    ...registry.rules.keys(),
    ...Object.keys(spec.field?.rules ?? {}),
  ].map((rule) => `${rule}-message`);
  for (const { name } of element.attrs) {
    if (name.endsWith('-message') ? messages.includes(name) : isKnownAttribute(spec, name)) continue;
    const meant = didYouMean(name, [...attributesOf(spec), ...registry.rules.keys(), ...messages, ...HTML_ATTRIBUTES]);
    const cause = meant
      ? `unknown attribute${meant}`
      : 'unknown attribute. If it is a rule, it has not been defined here, and is not checked';
    yield { element, attribute: name, cause, isSure: meant !== '' };
  }
}

function* strangeElement(element: HtmlElement): Iterable<Slip> {
  const { tagName, attrs } = element;
  if (tagName === 'option' || tagName === 'optgroup') {
    for (const { name } of attrs) {
      const meant = OPTION_ATTRIBUTES.includes(name) || isHtml(name) ? '' : didYouMean(name, OPTION_ATTRIBUTES);
      if (meant) yield { element, attribute: name, cause: `unknown attribute${meant}`, isSure: true };
    }
  }
  if (!/[-_]/.test(tagName) || knownTags().includes(tagName)) return;
  if (tagName.startsWith('hf-')) {
    const meant = didYouMeanTag(tagName.slice(3));
    yield {
      element,
      cause: `unknown element${meant || '. If it is a field, it has not been defined here, and is not checked'}`,
      isSure: meant !== '',
    };
  } else {
    // Other libraries' tags, such as md-text-field, are a letter or two from ours.
    const meant = knownTags().find(
      (tag) => tag === `hf-${tagName}` || tag === tagName.replaceAll('_', '-').replace(/^fh-/, 'hf-'),
    );
    if (meant) yield { element, cause: `unknown element. Did you mean "${meant}"?`, isSure: true };
  }
}

function* valuesOfNoOption({ spec, attribute, operator, operands }: Use): Iterable<Slip> {
  const field = operands.find((operand) => operand.field?.options)?.field;
  if (
    !field?.options ||
    // Each request may bring other options.
    (field.optionsFor && field.attributes['options-from'] !== 'countries') ||
    field.field?.parse ||
    !(['eq', 'ne', 'in'].includes(operator) || (operator === 'contains' && field.holdsList))
  )
    return;
  const values = field.options.map(({ value }) => value);
  for (const word of operands
    .flatMap(({ literal }) => toList(literal ?? null))
    .filter(isAnswered)
    .map(toText)) {
    if (values.some((value) => value === word || Number(value) === Number(word))) continue;
    const labelled = field.options.find(({ label }) => label.toLowerCase() === word.toLowerCase());
    const meant = labelled ? `. Did you mean "${labelled.value}"?` : didYouMean(word, values);
    yield {
      element: elementOf(spec),
      attribute,
      cause: `"${field.path}" has no option with the value "${word}"${meant}`,
      isSure: true,
    };
  }
}

function* disabledFieldsets(specs: Spec[]): Iterable<Slip> {
  const isDisabled = (each: HtmlElement): boolean =>
    each.tagName === 'fieldset' && attributeOf(each, 'disabled') !== undefined;
  const locked = specs.filter(({ isLocked, field }) => isLocked && field).map(elementOf);
  const cause =
    'its fields are read-only: they are posted but not checked, and a server ignores what is posted. To leave them out, use <hf-group disabled>';
  for (const element of new Set(
    locked.map((field) => closest(field, isDisabled) ?? descendants(field).find(isDisabled)!),
  ))
    yield { element, attribute: 'disabled', cause, isSure: false };
}

function* unreadableDefaults(plan: Plan): Iterable<Slip> {
  const resolver = new Resolver(plan);
  const unreadable = new Set<Spec>();
  resolver.resolveAll();
  resolver.root.walk(({ spec, problem }) => void (spec.field && problem && unreadable.add(spec)));
  for (const spec of unreadable)
    yield { element: elementOf(spec), attribute: 'value', cause: 'the field cannot hold this default', isSure: true };
}
