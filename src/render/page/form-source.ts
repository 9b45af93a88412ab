import { GENERATED } from '../../core/markup/definition.js';
import type { Spec } from '../../core/plan/spec.js';
import { HAND_OVER, SERVED } from '../../core/post/hand-over.js';
import { registry } from '../../core/registry/registry.js';
import { loadElement, type LoadedForm } from '../../server/load-form.js';
import {
  attributeOf,
  closest,
  descendants,
  languageOf,
  type HtmlElement,
  type HtmlParent,
} from '../../server/markup/html-tree.js';
import { pickForm, readMarkup, readPage, type Markup, type Page } from '../../server/markup/page.js';
import { enclosingForm, plainKeysOf } from '../../server/markup/plain-inputs.js';
import type { LoadOptions } from '../../server/options.js';
import { Patch } from '../html/patch.js';

/** One form of a page, read and planned once. */
export interface FormSource extends LoadedForm {
  text: string;
  element: HtmlElement;
  enclosing: HtmlElement | undefined;
  title: HtmlElement | undefined;
  /** The `href` of the page's `<base>`. */
  base: string | undefined;
  /** Where the look goes. */
  styleOffset: number;
  /** The start of its ids, which differs from that of another form on the same page. */
  id: string;

  /** The author's own inputs and buttons. */
  plainControls: HtmlElement[];
  /** It has an `hf-field`. */
  hasWrappers: boolean;
  isPlainKey(key: string): boolean;
  languageOf(spec: Spec): string;
}

/** Every element, those that a server drew too. */
function* allIn(parent: HtmlParent): Generator<HtmlElement> {
  for (const child of parent.childNodes) {
    if (!('tagName' in child)) continue;
    yield child;
    yield* allIn(child);
  }
}

/** So that a page can be drawn again from its own output. */
function withoutDrawing(text: string, name: string | undefined): string {
  if (!text.includes(HAND_OVER)) return text;
  const element = pickForm(readPage(text), name);
  const patch = new Patch(text);
  for (const each of allIn(enclosingForm(element) ?? element)) {
    const { startOffset, endOffset } = each.sourceCodeLocation ?? {};
    if (attributeOf(each, GENERATED) === SERVED) patch.replace(startOffset!, endOffset!, '');
  }
  return patch.print();
}

function hash(text: string): string {
  let sum = 0;
  for (let index = 0; index < text.length; index++) sum = (Math.imul(sum, 31) + text.charCodeAt(index)) >>> 0;
  return (sum % 36 ** 4).toString(36);
}

function plainControlsOf(page: Page, element: HtmlElement): HtmlElement[] {
  const enclosing = enclosingForm(element);
  const id = enclosing && attributeOf(enclosing, 'id');
  const tied = id ? page.outside.filter((each) => attributeOf(each, 'form') === id) : [];
  return [...new Set([...descendants(enclosing ?? element), ...tied])].filter(
    (each) =>
      /^(input|select|textarea|button)$/.test(each.tagName) &&
      !closest(each, ({ tagName }) => /^hf-(field|repeat)$/.test(tagName)),
  );
}

/** Throws a `MarkupError` if the form has mistakes. */
export function readSource(markup: Markup, options: LoadOptions): FormSource {
  const text = withoutDrawing(readMarkup(markup), options.name);
  const page = readPage(text);
  const element = pickForm(page, options.name);
  const loaded = loadElement(page, element, options);
  const { plan } = loaded;
  // The `lang` option is written on the form, so a `lang` inside the form outranks it.
  const languageIn = (inner: HtmlElement): string =>
    options.lang && closest(inner, (each) => each === element || attributeOf(each, 'lang') !== undefined) === element
      ? options.lang
      : languageOf(inner);
  const languages = new Map(plan.order.map((spec) => [spec, languageIn(spec.definition.source as HtmlElement)]));
  const head = page.outside.find(({ tagName }) => tagName === 'head');
  const enclosing = enclosingForm(element);
  return {
    text,
    element,
    enclosing,
    title: page.outside.find(({ tagName, parentNode }) => tagName === 'title' && parentNode === head),
    base: page.outside.map((each) => each.tagName === 'base' && attributeOf(each, 'href')).find(Boolean) || undefined,
    styleOffset:
      head?.sourceCodeLocation?.endTag?.startOffset ?? (enclosing ?? element).sourceCodeLocation!.startOffset,
    id: `hf-${hash(text.slice(element.sourceCodeLocation!.startOffset, element.sourceCodeLocation!.endOffset) + page.forms.indexOf(element))}`,
    ...loaded,
    plainControls: plainControlsOf(page, element),
    hasWrappers: plan.order.some(({ type }) => type === 'field'),
    isPlainKey: plainKeysOf(page, element),
    languageOf: (spec) => languages.get(spec)!,
  };
}

const SOURCES_KEPT = 20;

/** A new rule or default changes what markup means. */
let extensionCount = 0;
registry.listeners.add(() => extensionCount++);

/** Reads a page once for each set of names that its params declare. Their values may differ at each request. */
export function sourceCache(): (markup: Markup, options: LoadOptions) => FormSource {
  const byText = new Map<string, Map<string, FormSource>>();
  let extensions = 0;
  return (markup, options) => {
    if (extensions !== (extensions = extensionCount)) byText.clear();
    const text = readMarkup(markup);
    const key = JSON.stringify([options.name, options.lang, Object.keys(options.params ?? {})]);
    const known = byText.get(text) ?? new Map<string, FormSource>();
    const source = known.get(key) ?? readSource(text, options);
    byText.set(text, known.set(key, source));
    for (const kept of [byText, known]) if (kept.size > SOURCES_KEPT) kept.delete(kept.keys().next().value!);
    return source;
  };
}
