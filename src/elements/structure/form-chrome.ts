import { html, nothing } from 'lit';
import { labelOf, placeOf } from '../../core/display/display.js';
import { translate } from '../../core/messages/translate.js';
import type { Binding } from '../form/binding.js';
import type { FormController } from '../form/form-controller.js';

/** With more pages than this, the progress list has no room for their labels. */
const MOST_LABELLED_PAGES = 7;

export function renderProgress({ navigation }: FormController, lang: string): unknown {
  const { pages, current } = navigation;
  if (pages.length < 2) return nothing;
  const index = pages.indexOf(current!);
  return html`<div class="hf-progress">
    <div class="hf-hint">${translate('step-of', lang, { step: index + 1, total: pages.length })}</div>
    <ol aria-label=${translate('progress', lang)} class=${pages.length > MOST_LABELLED_PAGES ? 'hf-many' : nothing}>
      ${pages.map(
        (page, place) =>
          html`<li aria-current=${place === index ? 'step' : nothing} class=${place < index ? 'hf-passed' : nothing}>
            <span>${labelOf(page.node, lang) || navigation.nameOf(page)}</span>
          </li>`,
      )}
    </ol>
  </div>`;
}

/** `back` is the page to return to afterwards. */
function renderLink(binding: Binding, remark: string, lang: string, back?: Binding): unknown {
  const subject = [placeOf(binding.node, lang, ['row']), labelOf(binding.node, lang)].filter(Boolean).join(' · ');
  // A label that is a question needs no colon.
  const text = remark ? `${subject.replace(/[^?？؟:：.!]$/, '$&:')} ${remark}`.trim() : subject;
  const visit = (event: Event): void => {
    event.preventDefault();
    void binding.form.navigation.visit(binding, back);
  };
  return binding.node.spec.type === 'hidden-field' ? text : html`<a href=${binding.href} @click=${visit}>${text}</a>`;
}

/** Lists the files and secrets that the person had given, and that did not return with the other answers. */
export function renderNotKept({ drafts, navigation }: FormController, lang: string): unknown {
  const wanted = [...drafts.notKept].filter(([{ node, isBound }]) => isBound && node.visible);
  if (wanted.length === 0) return nothing;
  const { current, all } = navigation;
  const renderEntry = ([binding, names]: [Binding, string[]]): unknown => {
    const isBehind = all.indexOf(binding.page!) < all.indexOf(current!);
    return html`<li>${renderLink(binding, names.join(', '), lang, isBehind ? current : undefined)}</li>`;
  };
  return html`<div class="hf-notice" role="status">
    <div>${translate('not-kept', lang)}<ul>${wanted.map(renderEntry)}</ul></div>
  </div>`;
}

/** Lists the errors of the current page and of what stands outside every page, and a failed send. */
export function renderSummary(form: FormController, lang: string): unknown {
  const { navigation, checks, sending, resolver } = form;
  if (!navigation.summarizing) return nothing;
  const inError = resolver.root.children
    .filter((node) => node.spec.type !== 'page' || node === navigation.current?.node)
    .flatMap((node) => checks.within(node))
    .filter(({ shown }) => shown);
  const { failure } = sending;
  const failureText = failure && translate(failure.message, lang);
  const general = [
    form.root.message,
    ...checks.unplaced.map(({ text }) => text),
    failure?.href ? html`<a href=${failure.href} target="_blank">${failureText}</a>` : failureText,
  ];

  const entries = [
    ...general.filter(Boolean),
    ...inError.map((binding) => renderLink(binding, binding.message!, lang)),
  ];
  navigation.summarizing = entries.length > 0;
  // The alert is inside what takes focus, so that the two announcements do not race.
  return navigation.summarizing
    ? html`<div class="hf-summary" tabindex="-1">
        <div role="alert">
          <h2>${translate('problem', lang)}</h2>
          <ul>
            ${entries.map((entry) => html`<li>${entry}</li>`)}
          </ul>
        </div>
      </div>`
    : nothing;
}

export function renderRestored({ drafts }: FormController, lang: string, startOver: () => void): unknown {
  if (!drafts.isRestored) return nothing;
  return html`<div class="hf-notice" role="status">
    <span>${translate('restored', lang)}</span>
    <button type="button" class="hf-button" @click=${startOver}>${translate('start-over', lang)}</button>
  </div>`;
}

export function renderButtons({ navigation, sending, native, host }: FormController, lang: string): unknown {
  const { isLast, pages, current } = navigation;
  return html`<div class="hf-buttons">
    ${
      pages.indexOf(current!) > 0
        ? html`<button type="button" class="hf-button hf-back" @click=${() => host.previous()}>${translate('back', lang)}</button>`
        : nothing
    }
    <button type="submit" class="hf-button hf-primary" form=${native.ownId ?? nothing} aria-disabled=${sending.isSending || nothing}>
      ${translate(isLast ? 'submit' : 'next', lang)}
    </button>
    <span class="hf-status" role="status">${sending.isSending ? translate('sending', lang) : nothing}</span>
  </div>`;
}
