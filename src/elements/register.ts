import { completeViews } from './base/hf-field.js';
import type { HfEventMap } from './event-map.js';
import { HfCheckboxField } from './fields/hf-checkbox-field.js';
import { HfCheckboxGroup } from './fields/hf-checkbox-group.js';
import { HfDateField } from './fields/hf-date-field.js';
import { HfFileField } from './fields/hf-file-field.js';
import { HfHiddenField } from './fields/hf-hidden-field.js';
import { HfNumberField } from './fields/hf-number-field.js';
import { HfOutput } from './fields/hf-output.js';
import { HfRadioGroup } from './fields/hf-radio-group.js';
import { HfSelectField } from './fields/hf-select-field.js';
import { HfTextArea } from './fields/hf-text-area.js';
import { HfTextField } from './fields/hf-text-field.js';
import { HfWrapperField } from './fields/hf-wrapper-field.js';
import { HfDone } from './structure/hf-done.js';
import { HfForm } from './structure/hf-form.js';
import { HfGroup } from './structure/hf-group.js';
import { HfHtml } from './structure/hf-html.js';
import { HfPage } from './structure/hf-page.js';
import { HfRepeat } from './structure/hf-repeat.js';
import { HfReview } from './structure/hf-review.js';
import { HfRow } from './structure/hf-row.js';

// The form comes last, so that it finds its children ready.
const ELEMENTS = {
  'hf-text-field': HfTextField,
  'hf-text-area': HfTextArea,
  'hf-hidden-field': HfHiddenField,
  'hf-number-field': HfNumberField,
  'hf-date-field': HfDateField,
  'hf-select-field': HfSelectField,
  'hf-radio-group': HfRadioGroup,
  'hf-checkbox-group': HfCheckboxGroup,
  'hf-checkbox-field': HfCheckboxField,
  'hf-file-field': HfFileField,
  'hf-field': HfWrapperField,
  'hf-output': HfOutput,
  'hf-html': HfHtml,
  'hf-review': HfReview,
  'hf-done': HfDone,
  'hf-group': HfGroup,
  'hf-repeat': HfRepeat,
  'hf-page': HfPage,
  'hf-form': HfForm,
};

/** The library's elements by tag. */
export type HfElementMap = { [Tag in keyof typeof ELEMENTS]: InstanceType<(typeof ELEMENTS)[Tag]> };

/** A value that has yet to be checked may be unanswered. */
type Unchecked<Answer> = Answer extends true ? boolean : Answer extends boolean | unknown[] ? Answer : Answer | null;

/** An `<hf-form>` with the `Values` that `hungryform types` prints. */
export type HfFormElement<V> = {
  get values(): { [Name in keyof V]: Unchecked<V[Name]> };
  set values(values: { [Name in keyof V]?: Unchecked<V[Name]> });
  addEventListener(
    type: 'hf-submit',
    listener: (event: HfEventMap<V>['hf-submit']) => void,
    options?: boolean | AddEventListenerOptions,
  ): void;
} & Omit<HfForm, 'values'>;

declare global {
  interface HTMLElementTagNameMap extends HfElementMap {}
}

/** Does nothing a second time, nor where there is no DOM. */
export function registerElements(): void {
  if (typeof document === 'undefined' || customElements.get('hf-form')) return;
  for (const [tag, element] of Object.entries({ 'hf-row': HfRow, ...ELEMENTS })) {
    const { render, renderControl } = element.prototype as unknown as Record<string, object>;
    completeViews.add(render!).add(renderControl ?? render!);
    customElements.define(tag, element);
  }
}
