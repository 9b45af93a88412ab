import type { Message } from '../registry/extensions.js';

export const en = {
  back: 'Back',
  next: 'Next',
  submit: 'Submit',
  sending: 'Sending…',
  sent: 'Thank you. Your answers have been sent.',
  'asked-last': 'You will be asked for this on the last page.',
  'send-failed': 'Your answers could not be sent. They are still here, so you can try again.',
  'step-of': 'Step {step} of {total}',
  problem: 'There is a problem',
  error: 'Error:',
  revealed: 'New question: {label}',
  checking: 'Checking…',
  'optional-mark': '(optional)',
  'required-mark': '(required)',
  remove: 'Remove',
  removed: '{label} removed',
  row: '{label} {number}',
  yes: 'Yes',
  no: 'No',
  'go-back': 'To return to your answers, use your browser’s Back button.',
  'not-kept': 'These could not be kept. Choose or enter them again:',

  required: 'This field is required',
  invalid: 'This answer is not valid',
  unchecked: 'This answer could not be checked. Try again',
  email: 'Enter an email address, like name@example.com',
  url: 'Enter a web address, like https://example.com',
  'one-line': 'Enter this on one line',
  choice: 'Choose from the options given',

  'limit-value': 'This answer is too long (character limit: {limit})',
  'limit-rows': 'There are too many entries (limit: {limit})',
  'limit-text': 'There is too much text to send (limit in bytes: {limit})',
  'limit-files': 'The files are too large to send (limit in bytes: {limit})',
  'limit-keys': 'There are too many answers to send (limit: {limit})',
  'limit-depth': 'The answers are nested too deeply (limit: {limit})',
  'limit-steps': 'The answers take too much work to check (limit in steps: {limit})',
  unknown: 'This form has no such field',
  body: 'The answers could not be read: {cause}',
} satisfies Record<string, Message>;

/** Each feature adds the keys of its own messages. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- Other files add its members.
export interface FeatureMessages {}

export type MessageKey = keyof (typeof en & FeatureMessages);
export type Messages = Record<MessageKey, Message>;
/** A language's file. It has the messages of every feature, also of one that has been taken out. */
export type Locale = Record<keyof typeof en, Message> & Record<string, Message>;
