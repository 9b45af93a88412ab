import {
  createElement,
  useSyncExternalStore,
  type DetailedHTMLProps,
  type HTMLAttributes,
  type ReactElement,
} from 'react';
import type { HfEventMap } from '../index.js';
import { asMarkup } from './as-markup.js';
import type { HfElementMap, Props } from './props.js';

export type Values = HfElementMap['hf-form']['values'];

type Listeners<V> = { [Type in keyof HfEventMap as `on${Type}`]?: (event: HfEventMap<V>[Type]) => void };

export type ElementProps<Tag extends keyof HfElementMap, V = Values> = Omit<
  DetailedHTMLProps<HTMLAttributes<HfElementMap[Tag]>, HfElementMap[Tag]>,
  keyof Props<Tag>
> &
  Props<Tag> &
  Listeners<V>;

const neverChanges = () => (): void => {};

/** React sets no property and adds no custom listener as it hydrates, only when one changes. So they come a render later. */
export function component<Tag extends keyof HfElementMap>(tag: Tag): (props: ElementProps<Tag>) => ReactElement {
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
