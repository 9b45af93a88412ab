import type { MessageKey } from '../../core/messages/en.js';
import type { ServerError } from '../../core/post/server-errors.js';
import type { Binding, PageBinding } from './binding.js';

/** Why the form is in error, besides its elements' own errors. */
export interface Failure {
  message: MessageKey;
  /** A page that would mend it. */
  href?: string;
}

/** What HTML's submission attributes ask for. The button's outrank the `<form>`'s, and those the `<hf-form>`'s. */
export interface Submission {
  action: string | undefined;
  /** Left out for an address that could run script. */
  url: URL | undefined;
  /** In capitals. */
  method: string;
  enctype: string;
  /** The reply to a native submission takes this page's place. */
  leavesPage: boolean;
  /** A Save or Cancel button was pressed, and the person is not done with the form. */
  isInterim: boolean;
}

/** What happens to a form. Each part and behaviour has a method for those that concern it. */
export interface Signals {
  /** It has joined the page. Every listener hangs on `signal`. */
  connected(signal: AbortSignal): void;
  disconnected(): void;
  /** The markup is about to be read. */
  reading(): void;
  /** The markup has been planned, and nothing has been filled in yet. */
  planned(): unknown;
  /** A script has used something that a feature provides, and that the markup does not show. */
  calledFor(mark: string): void;
  /** The markup has been read and the starting values given. Answers from elsewhere go in now. */
  opening(): void;
  /** The reading of the markup is over. */
  read(): unknown;
  /** An answer is about to change, or the rows of a repeat. */
  answered(binding: Binding, byPerson: boolean): void;
  /** What a change led to is in place. `revealed` are those that the person's answer made come or go. */
  settled(reached: Binding[], revealed?: Binding[]): void;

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
  /** A draft holds these answers from an earlier address. */
  linked(query: URLSearchParams): void;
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

/** What a form may ask of its behaviours. The first that gives an answer decides. */
export interface Questions {
  submit(submitter?: HTMLElement | null): Promise<boolean>;
  /** The errors of what is valid and yet cannot be sent, such as a file that has been deleted. */
  findUnsendable(data: FormData): Promise<ServerError[]>;
  /** Sends a checked form in place of the browser, or gives nothing to leave it to that. */
  deliver(submission: Submission, data: FormData): Promise<boolean> | undefined;
  /** Like `fetch`, for a body with files. */
  upload(url: URL, init: RequestInit): Promise<Response>;
  /** Whether the form must wait before it is first drawn. `retry` is to be called when that may have changed. */
  holdsBack(retry: () => void): boolean;
}

export interface Listener extends Partial<Signals & Questions> {
  /** What it draws before the form's children. */
  above?(): unknown;
  /** What it draws after them. */
  below?(): unknown;
}
