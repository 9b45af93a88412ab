// Types only: `import 'hungryform/react'` teaches JSX the elements.
import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { HfEventMap } from './elements/event-map.js';
import type { Props } from './elements/framework-props.js';
import type { HfElementMap } from './elements/register.js';

type Listeners = { [Type in keyof HfEventMap as `on${Type}`]?: (event: HfEventMap[Type]) => void };

type Elements = {
  [Tag in keyof HfElementMap]: Omit<
    DetailedHTMLProps<HTMLAttributes<HfElementMap[Tag]>, HfElementMap[Tag]>,
    keyof Props<Tag>
  > &
    Props<Tag> &
    Listeners;
};

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React keeps its elements in one.
  namespace JSX {
    interface IntrinsicElements extends Elements {}
  }
}
