import { didYouMean } from '../core/markup/did-you-mean.js';
import { readMoment } from '../core/values/dates.js';
import { DEFAULT_LIMITS, type Limits } from '../core/values/limits.js';
import { localDate } from '../core/values/today.js';
import type { Post } from './input/entries.js';
import type { Result } from './result.js';

export interface ValidateOptions {
  /** Trusted data. It overrides the form's `params` key by key. */
  params?: Record<string, unknown>;
  /** The language of the messages. By default the nearest `lang` in the markup. */
  lang?: string;
  /** The date that `today` means, as `YYYY-MM-DD` or a `Date`. By default the server's local date. */
  today?: string | Date;
  /** Checks only the page of this name. */
  page?: string;
  /** With `reject`, a key that names no field is an error. By default it is listed and dropped. */
  unknown?: 'drop' | 'reject';
  limits?: Partial<Limits>;
}

/** The options of `validate` are defaults here. `params` also declares the names that expressions may use. */
export interface LoadOptions extends ValidateOptions {
  /** Picks among several forms. */
  name?: string;
  /** Runs before each check, with the post as a plain object. It may change that, or return another. */
  before?(post: Post, options: ValidateOptions): Post | void | PromiseLike<Post | void>;
  /** Runs after each check, also of a body that could not be read. It may return another result. */
  after?(result: Result, options: ValidateOptions): Result | void | PromiseLike<Result | void>;
}

// A wrong option is the programmer's mistake and not the poster's, so these throw.

/** Gives one date for the whole of a check, and asks the clock only if a rule needs it. */
export function readToday(today: string | Date | undefined): () => string {
  let date = today instanceof Date && !Number.isNaN(today.getTime()) ? localDate(today) : today;
  if (date !== undefined && readMoment(date)?.kind !== 'date')
    throw new TypeError(`today must be a Date or YYYY-MM-DD, not "${String(today)}"`);
  return () => (date ??= localDate()) as string;
}

export function readLimits(given: Partial<Limits> | undefined, base: Limits = DEFAULT_LIMITS): Limits {
  if (!given) return base;
  const limits = { ...base };
  // Whoever allows more keys means those posts to pass.
  const growth = Math.max(1, (given.keys ?? 0) / base.keys || 1);
  limits.elements *= growth;
  limits.steps *= growth;
  limits.drawn *= growth;
  for (const [name, limit] of Object.entries(given)) {
    if (!Object.hasOwn(limits, name))
      throw new TypeError(`unknown limit "${name}"${didYouMean(name, Object.keys(limits))}`);
    if (limit !== undefined && !(typeof limit === 'number' && limit >= 0))
      throw new TypeError(`the limit "${name}" must be a number`);
    limits[name as keyof Limits] = limit ?? limits[name as keyof Limits];
  }
  return limits;
}
