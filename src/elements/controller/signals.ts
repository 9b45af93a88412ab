import type { MessageKey } from '../../core/messages/en.js';
import type { FormNode } from '../../core/state/form-node.js';
import type { Binding, PageBinding } from './binding.js';

/** Why the form is in error, besides its elements' own errors. */
export interface Failure {
  message: MessageKey;
  /** A page that would mend it. */
  href?: string;
}

/** What happens to a form. Each part and behaviour has a method for those that concern it. */
export interface Signals {
  /** It has joined the page. Every listener hangs on `signal`. */
  connected(signal: AbortSignal): void;
  disconnected(): void;
  /** The markup is about to be read. */
  reading(): void;
  /** The markup has been read and the starting values given. Answers from elsewhere go in now. */
  opening(): void;
  /** The reading of the markup is over. */
  read(): unknown;
  /** An answer is about to change, or the rows of a repeat. */
  answered(binding: Binding, byPerson: boolean): void;
  /** What a change led to is in place. `revealed` are those that the person's answer made come or go. */
  settled(reached: Binding[], revealed?: Binding[]): void;
  /** The person added this row, or is removing it. */
  resizing(row: FormNode, isAdded: boolean): void;
  /** There is another current page. A turn that nobody asked for, as at first load, has no `from`. */
  turned(from?: PageBinding): void;
  /** The person is led to an element. */
  visited(binding: Binding): void;
  /** An error came on show, changed or went; on this element, if it is known. */
  checked(binding?: Binding): void;
  /** The form cannot go on or be sent, and the person must be told. */
  failed(failure?: Failure): void;
  /** A server's errors are about to be shown. */
  rejected(): void;
  /** The person had given this secret or these files, and a server's page does not hold them. */
  lost(binding: Binding, fileNames: string[]): void;
  /** Submit has been pressed. */
  sending(): void;
  /** After a native send, the page cannot know whether it arrived. */
  sent(hasArrived: boolean): void;
  /** The page is about to be left. */
  leaving(): void;
  /** Whether the answers as they are would outlive the page: in a draft, or with a script or server. */
  kept(isSafe: boolean): void;
  /** Something happened that only the eye would notice. Of two on one `topic`, the later is enough. */
  noticed(text: string, topic?: unknown): void;
  reset(): void;
  /** The form is about to be drawn. */
  drawing(): void;
}

export interface Listener extends Partial<Signals> {
  /** What it draws before the form's children. */
  above?(): unknown;
  /** What it draws after them. */
  below?(): unknown;
  submit?(submitter?: HTMLElement | null): Promise<boolean>;
}
