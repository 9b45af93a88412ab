// Packs src/wordpress/ and the built files as the plugin's zip.
import json from '@rollup/plugin-json';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { zipSync } from 'fflate';
import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { rollup } from 'rollup';
import { allElements } from './features.mjs';
import { minifier } from './minifier.mjs';

export const WORDPRESS_SCRIPTS = ['form', 'block', 'editor', 'preview'];

/** What the zip's scripts hold besides our own code. */
const BUNDLED_PACKAGES = ['lit', 'parse5', 'entities', 'perfect-freehand'];

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => statSync(`${folder}/${file}`).isFile())
    .map((file) => file.replaceAll('\\', '/'))
    .sort();

async function bundle(input, format, plugins) {
  const build = await rollup({ input, external: /^node:/, plugins: [...plugins, json()], onwarn() {} });
  const { output } = await build.generate({
    format,
    inlineDynamicImports: true,
    plugins: format === 'iife' ? [minifier(() => ({ compress: false }))] : [],
  });
  return output[0].code;
}

/** The command finds its languages in a folder. As one file, it holds them. */
const withLanguages = (languages) => ({
  name: 'languages',
  load: (id) =>
    /[\\/]chunks[\\/]import-locales\.js$/.test(id)
      ? `${languages.map((lang) => `import '../locales/${lang}.js';`).join('')} export function importLocales() {}`
      : null,
});

/** The lists that the plugin's PHP has placeholders for. */
async function tagLists() {
  const { describeTags } = await import(pathToFileURL('dist/chunks/script-for-forms.js'));
  const tags = (elements, test) => elements.flatMap((each) => (test(each) ? each.tag : [])).join(' ');
  return {
    extras: tags(allElements(), ({ isExtra }) => isExtra),
    'hold-no-answer': tags(allElements(), ({ tag, base }) => base === 'HfElement' || tag === 'hf-form'),
    'take-files': tags(describeTags(), ({ holdsFiles }) => holdsFiles),
    'take-several': tags(describeTags(), ({ holdsFiles, holdsList }) => holdsList && !holdsFiles),
  };
}

export async function packWordPress(languages) {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  const placeholders = { version, ...(await tagLists()) };
  const files = {};
  for (const file of filesIn('src/wordpress').filter((name) => !name.startsWith('scripts/')))
    files[file] = readFileSync(`src/wordpress/${file}`, 'utf8').replace(
      /\{\{([\w-]+)\}\}/g,
      (whole, name) => placeholders[name] ?? whole,
    );
  for (const file of filesIn('dist').filter((name) => name.endsWith('.min.js')))
    files[`assets/${file.toLowerCase()}`] = readFileSync(`dist/${file}`, 'utf8').replace(
      /\/\/# sourceMappingURL=.*/,
      '',
    );
  for (const name of WORDPRESS_SCRIPTS)
    files[`assets/${name}.min.js`] = await bundle(`dist/wordpress/${name}.js`, 'iife', [
      nodeResolve({ browser: true }),
    ]);
  files['node/hungryform.mjs'] = await bundle('dist/cli.js', 'es', [
    withLanguages(languages),
    nodeResolve({ exportConditions: ['node'] }),
  ]);
  files['licenses.txt'] = [
    `HungryForm\n\n${readFileSync('LICENSE', 'utf8')}`,
    ...BUNDLED_PACKAGES.map((name) => `${name}\n\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}`),
  ].join('\n\n');

  const entries = Object.entries(files).map(([file, text]) => [`hungryform/${file}`, Buffer.from(text)]);
  // With a fixed date, the same source gives the same zip.
  writeFileSync('dist/hungryform-wordpress.zip', zipSync(Object.fromEntries(entries), { mtime: '2026-01-01T12:00' }));
  for (const folder of ['dist/wordpress', 'dist/types/wordpress']) rmSync(folder, { recursive: true });
}
