import { sValidator } from '@hono/standard-validator';
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { form } from './signup-form.js';

// The reply that a form with `ajax` shows on its fields.
function replyWithErrors(result, context) {
  if (result.success) return undefined;
  return context.json(
    { errors: Object.fromEntries(result.error.map(({ path, message }) => [path[0] ?? '', message])) },
    422,
  );
}

// Hono reads the body before a schema sees it, so the size limit is Hono's to set.
export const app = new Hono().post(
  '/signup',
  bodyLimit({ maxSize: 2 ** 20 }),
  sValidator('form', form, replyWithErrors),
  (context) => context.json({ saved: context.req.valid('form') }),
);
