import { readFileSync } from 'node:fs';
import { defineRule, loadForm } from 'hungryform/server';

// A rule that only the server can check. A real one would ask the database.
defineRule('unclaimed', async ({ value }) => (value === 'admin' ? 'That user name is taken' : undefined));

export const markup = readFileSync(new URL('signup.html', import.meta.url), 'utf8');
export const form = loadForm(markup);
