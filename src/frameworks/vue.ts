// Types only: `import 'hungryform/vue'` teaches Vue's templates the elements.
import type { EmitFn, HTMLAttributes, PublicProps } from 'vue';
import type { HfEventMap } from '../index.js';
import type { HfElementMap, Props } from './props.js';

type Listeners = { [Type in keyof HfEventMap]: (event: HfEventMap[Type]) => void };

type Elements = {
  [Tag in keyof HfElementMap]: new () => HfElementMap[Tag] & {
    $props: Omit<HTMLAttributes, keyof Props<Tag>> & Props<Tag> & PublicProps;
    $emit: EmitFn<Listeners>;
  };
};

declare module 'vue' {
  interface GlobalComponents extends Elements {}
}
