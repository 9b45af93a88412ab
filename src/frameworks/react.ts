import {
  createElement,
  useSyncExternalStore,
  type DetailedHTMLProps,
  type HTMLAttributes,
  type ReactElement,
} from 'react';
import '../index.js';
import type { HfEventMap } from '../index.js';
import { asMarkup } from './as-markup.js';
import type { HfElementMap, Props } from './props.js';

type Values = HfElementMap['hf-form']['values'];
type Listeners<V> = { [Type in keyof HfEventMap as `on${Type}`]?: (event: HfEventMap<V>[Type]) => void };

type ElementProps<Tag extends keyof HfElementMap, V = Values> = Omit<
  DetailedHTMLProps<HTMLAttributes<HfElementMap[Tag]>, HfElementMap[Tag]>,
  keyof Props<Tag>
> &
  Props<Tag> &
  Listeners<V>;

type Elements = { [Tag in keyof HfElementMap]: ElementProps<Tag> };

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React keeps its elements in one.
  namespace JSX {
    interface IntrinsicElements extends Elements {}
  }
}

const neverChanges = () => (): void => {};

/** React sets no property and adds no custom listener as it hydrates, only when one changes. So they come a render later. */
function component<Tag extends keyof HfElementMap>(tag: Tag): (props: ElementProps<Tag>) => ReactElement {
  function Component(props: object): ReactElement {
    const isLive = useSyncExternalStore(
      neverChanges,
      () => true,
      () => false,
    );
    return createElement(tag as string, isLive ? props : { ...asMarkup(props), 'defer-hydration': tag === 'hf-form' });
  }
  return Object.assign(Component, { displayName: tag });
}

/** `V` is the `Values` that `hungryform types` prints. */
export const HfForm = component('hf-form') as <V = Values>(props: ElementProps<'hf-form', V>) => ReactElement;
export const HfPage = component('hf-page');
export const HfGroup = component('hf-group');
export const HfRepeat = component('hf-repeat');
export const HfHtml = component('hf-html');
export const HfReview = component('hf-review');
export const HfDone = component('hf-done');
export const HfOutput = component('hf-output');
export const HfField = component('hf-field');
export const HfTextField = component('hf-text-field');
export const HfTextArea = component('hf-text-area');
export const HfHiddenField = component('hf-hidden-field');
export const HfNumberField = component('hf-number-field');
export const HfDateField = component('hf-date-field');
export const HfSelectField = component('hf-select-field');
export const HfRadioGroup = component('hf-radio-group');
export const HfCheckboxGroup = component('hf-checkbox-group');
export const HfCheckboxField = component('hf-checkbox-field');
export const HfFileField = component('hf-file-field');

// These need `import 'hungryform/extras'`.
export const HfCombobox = component('hf-combobox');
export const HfScaleField = component('hf-scale-field');
export const HfMatrix = component('hf-matrix');
export const HfRankField = component('hf-rank-field');
export const HfSignatureField = component('hf-signature-field');
