import { defaultTreeAdapter, parse } from 'parse5';
import { didYouMean } from '../../core/markup/did-you-mean.js';
import { asLatin1, decode, EncodingError } from '../decode.js';
import {
  attributeOf,
  childElements,
  descendants,
  positionOf,
  templates,
  type HtmlElement,
  type HtmlParent,
} from './html-tree.js';
import { refuseMarkup } from './markup-error.js';

/** HTML text, or the bytes of an HTML file. */
export type Markup = string | Uint8Array | ArrayBuffer;

export interface Page {
  forms: HtmlElement[];
  /** What stands outside every form. */
  outside: HtmlElement[];
  /** The end offsets of the start tags that end in "/>". */
  selfClosings: Set<number>;
}

/** Browsers stop nesting elements at about this depth. */
const DEEPEST = 512;

function charsetIn(meta: HtmlElement): string | undefined {
  const isContentType = attributeOf(meta, 'http-equiv')?.toLowerCase() === 'content-type';
  const inContent = /charset\s*=\s*["']?\s*([^\s"';]+)/i.exec(attributeOf(meta, 'content') ?? '')?.[1];
  return attributeOf(meta, 'charset')?.trim() || (isContentType ? inContent : undefined);
}

/** The page is parsed for it, since a script, a text area or a description may speak of a charset too. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  const text = asLatin1(bytes);
  const elements = /charset/i.test(text) ? descendants(parseHtml(text, new Set())) : [];
  const declared = elements.map((element) => element.tagName === 'meta' && charsetIn(element)).find(Boolean);
  // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
  return declared && !/^utf-?16/i.test(declared) ? declared : undefined;
}

export function readMarkup(markup: Markup): string {
  if (typeof markup === 'string') return markup.replace(/^\ufeff/, '');
  if (!ArrayBuffer.isView(markup) && !(markup instanceof ArrayBuffer))
    throw new TypeError('The markup must be a string or bytes');
  try {
    const bytes = ArrayBuffer.isView(markup) ? markup : new Uint8Array(markup);
    return decode(bytes, declaredEncoding(bytes));
  } catch (error) {
    if (!(error instanceof EncodingError)) throw error;
    refuseMarkup(`${error.message}. Save the file as UTF-8, or name its encoding in <meta charset>`);
  }
}

function parseHtml(text: string, selfClosings: Set<number>): HtmlParent {
  let depth = 0;
  return parse(text, {
    sourceCodeLocationInfo: true,
    onParseError: ({ code, endOffset }) =>
      void (String(code) === 'non-void-html-element-start-tag-with-trailing-solidus' && selfClosings.add(endOffset)),
    treeAdapter: {
      ...defaultTreeAdapter,
      onItemPush(element) {
        if (++depth > DEEPEST)
          refuseMarkup(`elements are nested more than ${DEEPEST} deep. Are end tags missing?`, positionOf(element));
      },
      onItemPop: () => void depth--,
      setTemplateContent(template, content) {
        defaultTreeAdapter.setTemplateContent(template, content);
        templates.set(content, template);
      },
    },
  });
}

export function readPage(markup: Markup): Page {
  const selfClosings = new Set<number>();
  const document = parseHtml(readMarkup(markup), selfClosings);
  const page: Page = { forms: [], outside: [], selfClosings };
  const sort = (parent: HtmlParent): void => {
    for (const element of childElements(parent)) {
      if (element.tagName === 'hf-form')
        page.forms.push(element, ...descendants(element).filter(({ tagName }) => tagName === 'hf-form'));
      else if (page.outside.push(element)) sort(element);
    }
  };
  sort(document);
  if (page.forms.length === 0) refuseMarkup('there is no <hf-form> in this markup');
  return page;
}

export function pickForm({ forms }: Page, name: string | undefined): HtmlElement {
  const names = forms.flatMap((form) => attributeOf(form, 'name') ?? []);
  const choice =
    names.length > 0
      ? `The names are ${names.map((each) => `"${each}"`).join(', ')}`
      : 'None of them has a name attribute';
  const [form, another] = name === undefined ? forms : forms.filter((each) => attributeOf(each, 'name') === name);
  if (!form) refuseMarkup(`no form is named "${name}". ${choice}${didYouMean(name ?? '', names)}`);
  if (another && name !== undefined) refuseMarkup(`several forms are named "${name}"`, positionOf(another));
  if (another) refuseMarkup(`there are ${forms.length} forms, so give the name of one. ${choice}`, positionOf(another));
  return form;
}
