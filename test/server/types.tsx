// Compiled, never run, by docs.test.js.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { GlobalComponents } from 'vue';
import { loadForm, type Values } from 'hungryform/server';
import 'hungryform';
import 'hungryform/locales/de';
import 'hungryform/react';
import 'hungryform/vue';

const form = document.querySelector('hf-form')!;
export const values: Values = form.values;
export const turned: Promise<boolean> = form.goTo('next');
form.addEventListener('hf-navigate', (event) => event.detail.to.toUpperCase());
// @ts-expect-error: that event has no such detail
document.addEventListener('hf-change', (event) => event.detail.to);
// @ts-expect-error: internals are not part of the types
export const controller = form.controller;

export const good = (
  <hf-text-field
    name="a"
    maxlength={3}
    required-if="b"
    requiredMessage="Tell us"
    validation={({ value }) => value === '' && 'No'}
  />
);
// @ts-expect-error: no such type
export const wrongType = <hf-text-field name="a" type="number" />;
// @ts-expect-error: no such property
export const misspelt = <hf-text-field name="a" requierd />;

type VueProps = InstanceType<GlobalComponents['hf-select-field']>['$props'];
export const vueGood: VueProps = { name: 'a', options: ['x'], multiple: true };
// @ts-expect-error: a name is text
export const vueBad: VueProps = { name: 1 };

export const schema: StandardSchemaV1<Record<string, unknown>, Values> = loadForm('');
export const valid: boolean = (await loadForm('').validate(new FormData(), { limits: { keys: 5 } })).valid;
// @ts-expect-error: no such option
await loadForm('').validate('', { unknown: 'keep' });
