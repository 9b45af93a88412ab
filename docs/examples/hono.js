import { Hono } from 'hono';
import { serveForm } from 'hungryform/render';
import { page, script } from './signup-form.js';

const signup = serveForm(page, { onSubmit: ({ values }) => Response.json({ saved: values }) });

export const app = new Hono()
  .get('/hungryform.min.js', (context) => context.body(script, 200, { 'content-type': 'text/javascript' }))
  .all('/signup', (context) => signup(context.req.raw));
