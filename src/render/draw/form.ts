import { placeOf } from '../../core/display/words.js';
import { readText } from '../../core/markup/attributes.js';
import { GENERATED } from '../../core/markup/definition.js';
import { pageName, shownWith } from '../../core/pages/order.js';
import { HAND_OVER, SERVED, type HandOver } from '../../core/post/hand-over.js';
import { hooks } from '../../core/hooks/hooks.js';
import type { FormNode } from '../../core/state/form-node.js';
import { textBudget } from '../../server/budgets.js';
import { attributeOf } from '../../server/markup/html-tree.js';
import { fieldView, soleControl } from '../../views/fields/frame.js';
import { inputView } from '../../views/fields/text.js';
import { askedAgainView } from '../../views/form/asked-again.js';
import { navigationView } from '../../views/form/navigation.js';
import { notKeptView } from '../../views/form/not-kept.js';
import { sentView, summaryView, type Entry } from '../../views/form/notices.js';
import { nothing } from '../../views/template.js';
import { Patch } from '../html/patch.js';
import { escape, print, printAttributes } from '../html/print.js';
import { answersIn, hiddenInputsFor, lostIn } from '../no-script/hidden-inputs.js';
import type { FormState } from '../page/form-state.js';
import { Drawing, framed, type Posting } from './drawing.js';
import { drawElement, printField } from './elements.js';
import { keepPlainInputs, typeOf } from './plain-controls.js';
import { servedStylesheet } from './stylesheet.js';

export interface StyleOptions {
  /** With `false`, the look is left to `hungryform.css`. */
  styles?: boolean;
  /** For the `<style>`, under a content security policy. */
  nonce?: string;
}

const STYLE = `<style ${GENERATED}="style"`;

/** Enter presses the first submit button of a form, which must not be Back or Remove. A disabled one stops it. */
const enterButton = (drawing: Drawing): string =>
  `<button${printAttributes({
    ...drawing.act('next'),
    type: 'submit',
    disabled: !drawing.posting,
    [GENERATED]: SERVED,
    class: 'hf-offscreen',
    tabindex: -1,
    'aria-hidden': 'true',
  })}></button>`;

function drawAbove(drawing: Drawing, lang: string): string {
  const { root, page, errors = [], revealed = [], notes = [], lost = [], isSent } = drawing.state;
  const about = (node: FormNode, text: string): Entry => ({ node, text, ...drawing.linkTo(node) });
  const failed =
    errors.length > 0 ? [...shownWith(root, page), ...drawing.putOff].filter((node) => drawing.errorOf(node)) : [];

  const summary = summaryView(
    [...errors.filter(({ node }) => !node), ...failed.map((node) => about(node, drawing.errorOf(node)!))],
    lang,
    drawing.state.source.id,
  );
  return (
    print([
      isSent ? sentView(lang) : nothing,
      askedAgainView(revealed, notes, lang),
      notKeptView(
        [...lost].flatMap(([node, fileNames]) => (node.visible ? about(node, fileNames.join(', ')) : [])),
        lang,
      ),
      hooks.drawProgress?.(drawing, lang),
    ]) + print(summary).replace('<div', '$& autofocus')
  );
}

function drawPutOff(drawing: Drawing, node: FormNode): string {
  const look = drawing.look(node, `${drawing.idOf(node)}_last`);
  const place = placeOf(node, look.lang, ['row', 'group']);
  const control = node.spec.definition.controls?.[0];
  const view =
    control &&
    fieldView(
      look,
      inputView(
        look,
        readText(control.type ?? 'text'),
        soleControl(look, { autocomplete: readText(control.autocomplete) || null }),
      ),
    );
  drawing.asked.push(node);
  const field = printField(drawing, look, view);
  return framed(
    drawing.state.source.element,
    (place && `<div class="hf-hint">${escape(place)}</div>`) + field,
    '',
    look.error ? ' hf-invalid' : '',
  );
}

function drawBelow(drawing: Drawing, lang: string): string {
  const { state, formId, posting } = drawing;
  const { source, root, page, errors = [], revealed = [], notes = [], post, isSent = false } = state;
  const putOff = drawing.putOff.map((node) => drawPutOff(drawing, node)).join('');
  const given = answersIn(state);
  const fromLink: string[] = [];
  root.walk((node) => void (node.isFromLink && fromLink.push(node.fullName)));
  const handOver: HandOver = {
    page: page ? pageName(page) : '',
    ...given,
    errors: {},
    lost: lostIn(state),
    revealed: revealed.map(({ fullName }) => fullName),
    notes: Object.fromEntries(notes.map(({ node, text }) => [node!.fullName, text])),
    fromLink,
    isPosted: post !== undefined,
    isSent,
  };
  const texts = new Map<string, string[]>();
  for (const { key, node, text } of errors)
    if (!texts.get(node?.fullName ?? key)?.push(text)) texts.set(node?.fullName ?? key, [text]);
  handOver.errors = Object.fromEntries(texts);

  let html = drawing.isDone
    ? ''
    : print(navigationView({ root, current: page, lang, back: drawing.act('back'), onward: drawing.act('next') }));
  for (const [name, value] of posting && !drawing.isDone ? hiddenInputsFor(state, given, drawing.asked) : [])
    html += `<input${printAttributes({ type: 'hidden', name, value, form: formId })}>`;
  const action = readText(root.spec.attributes.action) || null;
  if (formId)
    html += `<form${printAttributes({ id: formId, action, method: 'post', enctype: drawing.enctype, 'accept-charset': 'UTF-8', novalidate: true, hidden: true })}></form>`;
  return putOff + framed(source.element, html || ' ', printAttributes({ [HAND_OVER]: JSON.stringify(handOver) }));
}

/** What an element in a row costs though it is not on show: its line in a review, its error and its hidden input. */
const ELEMENT_SIZE = 100;

/** Has the drawing of a state throw a `Refusal` once a request's rows and answers have made it too long. */
export function withinLimit<Drawn extends Pick<FormState, 'root'>>(state: Drawn): Drawn {
  const { context } = state.root;
  const spend = (context.spendOnText = textBudget(context.limits));
  state.root.walk((node) => void (node.row.parent && spend(ELEMENT_SIZE)));
  return state;
}

/** The whole text of the page, with the state drawn in it. */
export function drawForm(
  state: FormState,
  { styles = true, nonce, lang: chosen }: StyleOptions & { lang?: string },
  posting?: Posting,
): string {
  const { source, root, params } = state;
  const { element, enclosing, text, styleOffset } = source;
  const { attributes } = root.spec;
  const drawing = new Drawing(state, posting);
  const patch = new Patch(text);
  const lang = source.languageOf(root.spec);

  if (styles && !text.includes(STYLE))
    patch.replace(styleOffset, styleOffset, `${STYLE}${printAttributes({ nonce })}>${servedStylesheet()}</style>`);
  hooks.drawTitle?.(patch, state, drawing.isDone, lang);
  // The script is handed both with the rest of the state.
  patch.set(element, { errors: null, page: null });
  if (chosen) patch.set(element, { lang: chosen });
  if (Object.keys(params).length > 0) patch.set(element, { params: JSON.stringify(root.context.params) });
  // The script asks for each secret on its own page, so it could not take this one over unseen.
  if (drawing.putOff.length > 0) patch.set(element, { 'defer-hydration': true });
  if (posting && !posting.address) {
    // Else the script would send nothing, or put the answers in the address.
    if (!enclosing && attributes.action === undefined) patch.set(element, { action: '' });
    patch.set(enclosing ?? element, { method: 'post' });
  }
  if (posting && enclosing)
    patch.set(enclosing, { novalidate: true, 'accept-charset': attributeOf(enclosing, 'accept-charset') ?? 'UTF-8' });
  if (posting && enclosing && drawing.enctype) patch.set(enclosing, { enctype: drawing.enctype });
  keepPlainInputs(patch, state, drawing.formId);

  const isFirst = !source.plainControls.some(
    (control) =>
      /^(button|submit|image)$/.test(typeOf(control)) &&
      control.sourceCodeLocation!.startOffset < element.sourceCodeLocation!.startOffset,
  );
  const enter = drawing.isDone || (!posting && !enclosing) ? '' : enterButton(drawing);
  if (!isFirst) patch.prepend(enclosing!, enter);
  patch.prepend(element, framed(element, (isFirst ? enter : '') + (drawing.isDone ? '' : drawAbove(drawing, lang))));
  for (const child of root.children) drawElement(drawing, patch, child, true);
  patch.append(element, drawBelow(drawing, lang));
  return patch.print();
}
