// A copy of the source from which features can be removed, and a quick build of what is left.
import { cpSync, readFileSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import ts from 'typescript';
import { generate } from '../../src/build/generate.mjs';
import { scratchFolder } from '../support/site.js';

const ROOT = resolve('.');
const folder = scratchFolder();
const inCopy = (path) => join(folder, path);
for (const path of ['src', 'tsconfig.json', 'package.json']) cpSync(path, inCopy(path), { recursive: true });
symlinkSync(resolve('node_modules'), inCopy('node_modules'));

const parsedFiles = new Map();

/** Parses each text once, however many times the project is checked. */
function typeErrors() {
  const { config } = ts.readConfigFile(inCopy('tsconfig.json'), ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
  const host = { ...ts.createCompilerHost(options), getCurrentDirectory: () => folder };
  host.getSourceFile = (name, version) => {
    const text = ts.sys.readFile(name);
    if (text === undefined) return undefined;
    if (parsedFiles.get(name)?.text !== text) parsedFiles.set(name, ts.createSourceFile(name, text, version));
    return parsedFiles.get(name);
  };
  return ts.formatDiagnostics(ts.getPreEmitDiagnostics(ts.createProgram(fileNames, options, host)), host);
}

const bundled = async (entry, options) =>
  (
    await build({
      absWorkingDir: folder,
      entryPoints: [entry],
      bundle: true,
      write: false,
      target: 'es2022',
      ...options,
    })
  ).outputFiles[0].text;

/** As in rollup.config.mjs, the second script takes the library from the first. */
const firstScript = {
  name: 'first script',
  setup(bundler) {
    bundler.onResolve({ filter: /\/public\.js$/ }, () => ({ path: 'HungryForm', namespace: 'global' }));
    bundler.onLoad({ filter: /./, namespace: 'global' }, () => ({ contents: 'module.exports = HungryForm' }));
  },
};

async function serverOf(name) {
  const file = inCopy(`server-${name}.js`);
  writeFileSync(inCopy('both.ts'), "export * from './src/server/index.js'; export * from './src/render/index.js';");
  writeFileSync(file, await bundled('both.ts', { format: 'esm', platform: 'node', packages: 'external' }));
  return import(pathToFileURL(file));
}

/** Takes these features' folders and lines away. Gives the compiler's errors, both scripts and the server's exports. */
export async function buildWithout(names) {
  const list = JSON.parse(readFileSync('src/features/list.json', 'utf8'));
  writeFileSync(inCopy('src/features/list.json'), JSON.stringify(list.filter((name) => !names.includes(name))));
  for (const name of names) renameSync(inCopy(`src/features/${name}`), inCopy(name));
  try {
    process.chdir(folder);
    generate();
    process.chdir(ROOT);
    return {
      errors: typeErrors(),
      scripts: [
        await bundled('src/script-tag.ts'),
        await bundled('src/extras/script-tag.ts', {
          plugins: [firstScript],
          banner: { js: "customElements.whenDefined('hf-form').then(() => {" },
          footer: { js: '});' },
        }),
      ],
      server: await serverOf(names[0]),
    };
  } finally {
    process.chdir(ROOT);
    for (const name of names) renameSync(inCopy(name), inCopy(`src/features/${name}`));
  }
}
