import { fileURLToPath } from 'node:url';
import express from 'express';
import { form, markup } from './signup-form.js';

const escape = (text) => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
const asAttribute = (data) => `"${escape(JSON.stringify(data))}"`;

function page(body) {
  return `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>Sign up</title><script src="/hungryform.min.js"></script><main>${body}</main>`;
}

export const app = express();

app.get('/hungryform.min.js', (request, response) =>
  response.sendFile(fileURLToPath(import.meta.resolve('hungryform/dist/hungryform.min.js')), { dotfiles: 'allow' }),
);

app.get('/signup', (request, response) => response.send(page(markup)));

app.post('/signup', express.urlencoded({ limit: '1mb', parameterLimit: 20_000 }), async (request, response) => {
  const { valid, values, errors } = await form.validate(request.body);
  if (valid) return response.send(page(`<h1>Welcome, ${escape(values.you_name)}</h1>`));
  // The person keeps their answers and lands on the first error. A function, or "$&" in an answer would be expanded.
  const rejected = markup.replace(
    '<hf-form',
    () => `<hf-form params=${asAttribute(values)} errors=${asAttribute(errors)}`,
  );
  response.status(422).send(page(rejected));
});
