// Compiled, never run, by schema.test.js, beside what `hungryform types form.html` prints.
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import type { HfFormElement } from 'hungryform';
import { HfForm, HfTextField } from 'hungryform/react';
import { loadForm } from 'hungryform/server';
import type { Nested, Values } from './form.js';
// @ts-expect-error: a label stays a comment
export { escaped } from './form.js';

const form = loadForm<Values, Nested>('');
export const schema: StandardSchemaV1<Record<string, unknown>, Values> & StandardJSONSchemaV1 = form;

const result = await form.validate({});
// @ts-expect-error: it may be invalid
export const unchecked: 'S' | 'M' = result.values.order_size;
if (!result.valid) throw new Error(result.errors.you_name);
const { values, nested } = result;

export const right: [string, number | null, true, 'S' | 'M', File[], number | undefined, number | null] = [
  values.you_name,
  values.you_age,
  values.you_agree,
  values.order_size,
  values.order_plans,
  values.order_items_3_qty,
  values.order_total,
];
export const odd: Values['order_odd-ones'] = ['12" pipe', "it's */ `${x}` \\"];
export const tints: ('red' | 'blue' | null)[] = nested.order.items.flatMap(({ parts }) =>
  parts.map(({ tint }) => tint),
);
export const inGroups: [string | undefined, string] = [nested.you.home?.city, nested.you.pet.called];

// @ts-expect-error: no such field
export const misspelt = values.you_nmae;
// @ts-expect-error: no such option
export const isLarge = values.order_size === 'L';
// @ts-expect-error: it may be hidden
export const city: string = values.you_home_city;
// @ts-expect-error: so may one of the two groups of this name
export const kind: string = nested.you.pet.kind;
// @ts-expect-error: it may be unanswered
export const age: number = values.you_age;

const element = document.querySelector<HfFormElement<Values>>('hf-form')!;
element.values = { you_age: 3, you_agree: false };
element.addEventListener('hf-submit', ({ detail }) => detail.values.order_size.toLowerCase());
element.addEventListener('hf-navigate', ({ detail }) => detail.to.toLowerCase());
// @ts-expect-error: a number is no text
element.values = { you_age: '3' };
// @ts-expect-error: it may not have been answered yet
element.values.order_size.toLowerCase();

export const typed = (
  <HfForm<Values> onhf-submit={({ detail }) => detail.values.you_name.trim()}>
    {/* @ts-expect-error: no such property */}
    <HfTextField name="name" requierd />
  </HfForm>
);
