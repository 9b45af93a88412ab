import type { FormNode } from '../core/state/form-node.js';

/** All that a view is drawn from. */
export interface Look {
  node: FormNode;
  /** The start of the ids that it draws. */
  id: string;
  lang: string;
  /** The message on show. */
  error?: string;
  /** Gives the HTML of a slot or an option, with its `{names}` filled in. Without it, its words are drawn. */
  rich?: (source: unknown) => unknown;
  /** Of a page: focus has been led to its heading. */
  wasTurnedTo?: boolean;
  /** The author's own `aria-describedby` on a field, where a row has numbered its ids. */
  authorsIds?: string | null;
}

export interface FieldLook extends Look {
  /** The id of the `<form>` that its controls belong to, unless that is around them. */
  formId?: string;
  /** A slow rule is out. */
  isPending?: boolean;
  /** Hears its controls' events. */
  listener?: EventListenerObject;
}

/** `true` is an attribute with no value. `false`, `null` and `undefined` are none. */
export type AttributeValues = Record<string, string | number | boolean | null | undefined>;

/** Does what a link or button asks. A server gives the attributes of a button that posts instead. */
export type Act = ((event: Event) => unknown) | AttributeValues;
