import { hooks, loadedFeatures, type Hooks } from '../core/hooks/hooks.js';
import { registry } from '../core/registry/registry.js';
import { addRuleProperties } from './base/hf-checked.js';
import type { HfElement } from './base/hf-element.js';
import { completeViews } from './base/hf-field.js';
import { featureBehaviours } from './behaviours/index.js';
import type { Behaviour } from './controller/form.js';
import { refreshStyles } from './dom/adopt-styles.js';
import { attribute, type Convert } from './dom/properties.js';
import type { HfEventMap } from './event-map.js';
import { HfHiddenField } from './fields/hf-hidden-field.js';
import { HfTextArea } from './fields/hf-text-area.js';
import { HfTextField } from './fields/hf-text-field.js';
import { HfDone } from './structure/hf-done.js';
import { HfForm } from './structure/hf-form.js';
import { HfGroup } from './structure/hf-group.js';
import { HfHtml } from './structure/hf-html.js';
import { HfPage } from './structure/hf-page.js';

// The form comes last, so that it finds its children ready.
const ELEMENTS = {
  'hf-text-field': HfTextField,
  'hf-text-area': HfTextArea,
  'hf-hidden-field': HfHiddenField,

  'hf-html': HfHtml,

  'hf-done': HfDone,
  'hf-group': HfGroup,

  'hf-page': HfPage,
  'hf-form': HfForm,
};

/** Each feature adds the types of its own elements. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- Other files add its members.
export interface FeatureElements {}

/** The library's elements by tag. */
export type HfElementMap = { [Tag in keyof typeof ELEMENTS]: InstanceType<(typeof ELEMENTS)[Tag]> } & FeatureElements;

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

/** What a feature does in a browser, besides its classes. */
export interface ElementPart {
  behaviour?: Behaviour;
  /** The properties of `hf-form` that stand for the feature's attributes, each with what gives it its type. */
  formProperties?: Record<string, Convert>;
  /** Its elements that are not for markup, by tag. */
  innerElements?: Classes;
  hooks?: Partial<Hooks>;
}

type Classes = Record<string, typeof HfElement>;

const featureClasses: Classes = {};
let isInCharge = false;

function define(classes: Classes): void {
  addRuleProperties();
  for (const [tag, element] of Object.entries(classes)) {
    const { render, renderControl } = element.prototype as unknown as Record<string, object>;
    completeViews.add(render!).add(renderControl ?? render!);
    customElements.define(tag, element);
  }
}

/** Completes a feature whose meaning and view have been added. Forms that are on show already take it in. */
export function addFeature(
  name: string,
  place: number,
  { behaviour, formProperties = {}, hooks: own, innerElements }: ElementPart = {},
  listed?: Classes,
): void {
  const classes = { ...innerElements, ...listed };
  loadedFeatures.add(name);
  if (behaviour) featureBehaviours[place] = behaviour;
  Object.assign(hooks, own);
  Object.assign(featureClasses, classes);
  for (const [property, convert] of Object.entries(formProperties)) attribute(convert)(HfForm.prototype, property);
  if (!isInCharge) return;
  define(classes);
  refreshStyles();
  for (const listener of registry.listeners) listener();
}

/** Does nothing a second time, nor where there is no DOM. */
export function registerElements(): void {
  if (typeof document === 'undefined' || customElements.get('hf-form')) return;
  isInCharge = true;

  define({ ...featureClasses, ...ELEMENTS });
}
