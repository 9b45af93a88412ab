import type { ReactElement } from 'react';
import '../index.js';
import type { HfElementMap } from './props.js';
import { component, type ElementProps, type Values } from './react-component.js';

type Elements = { [Tag in keyof HfElementMap]: ElementProps<Tag> };

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React keeps its elements in one.
  namespace JSX {
    interface IntrinsicElements extends Elements {}
  }
}

/** `V` is the `Values` that `hungryform types` prints. */
export const HfForm = component('hf-form') as <V = Values>(props: ElementProps<'hf-form', V>) => ReactElement;
export * from '../generated/react-components.js';
