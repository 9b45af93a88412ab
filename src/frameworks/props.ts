import type { LitElement } from 'lit';
import type { HfExtraElementMap } from '../extras/index.js';
import type { HfElementMap as HfCoreElementMap } from '../index.js';

export type HfElementMap = HfCoreElementMap & HfExtraElementMap;

type NotProps = keyof LitElement | 'fullName' | 'error';
type Action = 'validate' | 'checkValidity' | 'next' | 'previous' | 'goTo' | 'submit' | 'reset' | 'toJSON';

/** What a framework's template may give an element. Each property also takes its attribute's text. */
export type Props<Tag extends keyof HfElementMap> = {
  [Name in Exclude<keyof HfElementMap[Tag], NotProps | Action>]?: Name extends 'values' | 'errors'
    ? Record<string, unknown> | string
    : Name extends 'type' | 'layout' | 'persist'
      ? HfElementMap[Tag][Name]
      : HfElementMap[Tag][Name] | string | null;
} & {
  'defer-hydration'?: boolean | '' | null;
  // The usual ones of those that are copied to a control.
  placeholder?: string;
  autocomplete?: string;
  inputmode?: string;
  rows?: number | string;
};
