import { readFileSync } from 'node:fs';

/** The form in a demo page, as an author would paste it. */
export function demoMarkup(name) {
  const [form, indent] = /^( *)<hf-form[^]*<\/hf-form>/m.exec(readFileSync(`demo/${name}.html`, 'utf8'));
  return form.replace(new RegExp(`^${indent}`, 'gm'), '');
}
