import '../generated/meanings.js';

export * from '../core/extending/extend.js';
export type { Limits } from '../core/values/limits.js';
export { loadForm, type Form, type Input } from './load-form.js';
export { MarkupError } from './markup/markup-error.js';
export type { LoadOptions, ValidateOptions } from './options.js';
export type { Nested, Result, ResultIssue } from './result.js';
