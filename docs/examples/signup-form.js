import { readFileSync } from 'node:fs';
import { defineRule } from 'hungryform/server';

// A rule that only the server can check. A real one would ask the database.
defineRule('unclaimed', async ({ value }) => (value === 'admin' ? 'That user name is taken' : undefined));

export const script = readFileSync(new URL(import.meta.resolve('hungryform/dist/hungryform.min.js')));
export const page = `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>Sign up</title><script async src="/hungryform.min.js"></script>
<main>${readFileSync(new URL('signup.html', import.meta.url))}</main>`;
