import { getRequestListener } from '@hono/node-server';
import express from 'express';
import { serveForm } from 'hungryform/render';
import { page, script } from './signup-form.js';

const escape = (text) => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
const headers = { 'content-type': 'text/html; charset=utf-8' };

const signup = serveForm(page, {
  onSubmit: ({ values }) =>
    new Response(`<!doctype html><title>Welcome</title><h1>Welcome, ${escape(values.you_name)}</h1>`, { headers }),
});

export const app = express()
  .get('/hungryform.min.js', (request, response) => response.type('js').send(script))
  // Any adapter from Node's requests to Fetch's will do. No body parser may run before it.
  .all('/signup', getRequestListener(signup, { overrideGlobalObjects: false }));
