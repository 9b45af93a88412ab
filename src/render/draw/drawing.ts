import { fillInAnswers } from '../../core/display/words.js';
import { GENERATED } from '../../core/markup/definition.js';
import { hasThanks } from '../../core/pages/hidden.js';
import { pageName, pageOf } from '../../core/pages/order.js';
import { SERVED } from '../../core/post/hand-over.js';
import { hooks } from '../../core/hooks/hooks.js';
import type { FormNode } from '../../core/state/form-node.js';
import { joinTexts } from '../../core/values/text.js';
import { closest, type HtmlElement } from '../../server/markup/html-tree.js';
import type { Link } from '../../views/buttons.js';
import type { AttributeValues, FieldLook } from '../../views/look.js';
import { asWord, KEYS } from '../no-script/hidden-inputs.js';
import { putOffUntil, type FormState } from '../page/form-state.js';
import { typeOf } from './plain-controls.js';

/** How a form's buttons reach its server. Without one, they wait for the script. */
export interface Posting {
  /** Where they post, if not where the form does. */
  address?: string;
}

/** What the parts of one drawing share. */
export class Drawing {
  /** The fields and repeats whose own controls and buttons are on this page. */
  readonly asked: FormNode[] = [];
  /** The secrets of earlier pages that this one asks for. */
  readonly putOff: FormNode[];
  /** The id of the `<form>` that is drawn, where the page has none around the form. */
  readonly formId: string | undefined;
  /** The page that a post has just turned to, unless it led to a field or an error. */
  readonly turnedTo: FormNode | undefined;
  readonly isDone: boolean;
  readonly enctype: string | undefined;
  readonly #errors = new Map<FormNode, string>();

  constructor(
    readonly state: FormState,
    readonly posting: Posting | undefined,
  ) {
    const { source, root, page, errors = [], isSent = false, post, focus } = state;
    this.isDone = isSent && hasThanks(root);
    const isTurn = post && page && !focus && errors.length === 0 && !isSent && post[KEYS.page] !== pageName(page);
    this.turnedTo = isTurn ? page : undefined;
    this.putOff = posting && !isSent ? putOffUntil(root, page) : [];
    this.formId = posting && !source.enclosing ? `${source.id}_form` : undefined;
    const hasFiles =
      source.plan.order.some(({ type }) => type === 'file-field') ||
      source.plainControls.some((control) => typeOf(control) === 'file');
    this.enctype = hasFiles ? 'multipart/form-data' : undefined;
    for (const { node, text } of errors) if (node) this.#errors.set(node, joinTexts(this.#errors.get(node), text));
  }

  errorOf(node: FormNode): string | undefined {
    return this.#errors.get(node);
  }

  idOf({ row, spec }: FormNode): string {
    return `${row.parent ? `${this.idOf(row.parent)}_${row.number}` : this.state.source.id}_${spec.slot}`;
  }

  /** `id` is for a second drawing of one element. */
  look(node: FormNode, id = this.idOf(node)): FieldLook {
    const lang = this.state.source.languageOf(node.spec);
    const rich = (source: unknown): unknown =>
      hooks.drawRich?.(source as HtmlElement, `-${id}`, (words) => fillInAnswers(node, words, lang));
    return {
      node,
      id,
      lang,
      rich,
      wasTurnedTo: node === this.turnedTo,
      error: this.errorOf(node),
      formId: this.formId,
    };
  }

  /** Counts what is drawn for a row against the limit on a page's growth. */
  charge({ row, context }: FormNode, html: string): string {
    if (row.parent) context.spendOnText?.(html.length);
    return html;
  }

  /** The attributes of a button that asks the server for this. */
  act(verb: string, subject = ''): AttributeValues {
    if (!this.posting) return { type: 'button' };
    return {
      type: 'submit',
      name: KEYS.go,
      value: `${verb} ${asWord(subject)}`.trim(),
      form: this.formId,
      formaction: this.posting.address,
      formmethod: 'post',
    };
  }

  /** A place on this page, or else a button that leads to the element's own. */
  linkTo(node: FormNode): Link {
    const page = pageOf(node);
    const isHere = this.putOff.includes(node);
    const href = `#${this.idOf(node)}${isHere ? '_last' : node.spec.isContainer ? '-error' : ''}`;
    // Under a <base>, such a link would lead away from the page.
    const isInSight = (isHere || !page || page === this.state.page) && !this.state.source.base;
    return isInSight || !this.posting ? { href } : { href, follow: this.act('change', node.fullName) };
  }
}

const inParagraph = new WeakMap<HtmlElement, boolean>();

/** Wraps a view as an element does. A `<div>` would end a paragraph that is around it, and within an `<object>` none can. */
export function framed(host: HtmlElement, html: string, attributes = '', classes = ''): string {
  if (!html) return '';
  if (!inParagraph.has(host)) inParagraph.set(host, closest(host, ({ tagName }) => tagName === 'p') !== undefined);
  // An <object> cannot be `display: contents`, as the view of a bare total or a hidden field is.
  const tag = !inParagraph.get(host) ? 'div' : /^<(output|input)/.test(html) ? 'span' : 'object';
  const [start, end] = [tag === 'object' ? '<object role="none"' : `<${tag}`, `</${tag}>`];
  // Joining makes one string of the many pieces, which would else all outlive a long page's garbage collections.
  return [start, ` ${GENERATED}="${SERVED}" class="hf-view`, classes, '"', attributes, '>', html, end].join('');
}
