import { toKebabCase } from '../markup/attributes.js';
import { required } from './required.js';
import type { Holder, Rule } from './rule.js';

/** Each feature adds the types of its own rules. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- Other files add its members.
export interface FeatureRules {}

type Rules = { required: typeof required } & FeatureRules;

/** By attribute name. */
export const RULES: Record<string, Rule> = { required };

export function addRules(byProperty: Record<string, Rule>): void {
  for (const [property, rule] of Object.entries(byProperty)) RULES[toKebabCase(property)] = rule;
}

/** The order that a value meets rules in, whatever order their features were loaded in. Any other rule comes last. */
const ORDER =
  `required required-if minlength maxlength maxwords min max step pattern reject one-of none-of format same-as
  assert min-count max-count min-filled max-filled all-or-none accept max-size`.split(/\s+/);

export const placeOfRule = (name: string): number => (ORDER.includes(name) ? ORDER.indexOf(name) : ORDER.length);

/** The properties that these elements have for their rules. */
export type RuleProperties<On extends Holder> = {
  [Name in keyof Rules as Rules[Name] extends Rule<unknown, On> ? Name : never]: NonNullable<
    Rules[Name]['property']
  >[0];
};

export type MessageProperties = Record<`${keyof Rules | 'type' | 'exclusive' | 'validation'}Message`, string>;
