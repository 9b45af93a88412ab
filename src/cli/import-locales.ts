import { readdirSync } from 'node:fs';

/** All of them, since the markup's `lang` decides which is needed. It is built as dist/chunks/import-locales.js. */
export async function importLocales(): Promise<void> {
  const folder = new URL('../locales/', import.meta.url);
  await Promise.all(
    readdirSync(folder)
      .filter((name) => /^[\w-]+\.js$/.test(name))
      .map((name) => import(new URL(name, folder).href)),
  );
}
