import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { describe, it } from 'node:test';
import { elementsPage } from '../../docs/generate-elements.js';
import { hungryform, scratchFolder } from '../support/site.js';

const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const textOf = (page) => readFileSync(page, 'utf8');

// A project that has the package installed.
const project = scratchFolder();
mkdirSync(join(project, 'node_modules'));
for (const name of ['@standard-schema', '@types', 'react', 'vue'])
  symlinkSync(resolve('node_modules', name), join(project, 'node_modules', name), 'junction');
symlinkSync(resolve('.'), join(project, 'node_modules/hungryform'), 'junction');
writeFileSync(join(project, 'package.json'), '{ "type": "module" }');

/** Writes each example in these languages to a file, and gives the files' names. */
function writeExamples(languages, complete = (code) => code) {
  return PAGES.flatMap((page) =>
    [...textOf(page).matchAll(/^```(\w+)\n([^]*?)^```/gm)]
      .filter(([, language]) => languages.includes(language))
      .map(([, language, code], index) => {
        const file = `${basename(page, '.md')}-${index}.${language}`;
        writeFileSync(join(project, file), complete(code));
        return file;
      }),
  );
}

describe('the docs', () => {
  it('have HTML examples that `hungryform check` has nothing to say about', () => {
    const files = writeExamples(['html'], (code) => (code.includes('<hf-form') ? code : `<hf-form>${code}</hf-form>`));
    assert.ok(files.length >= 10);
    const { status, stdout, stderr } = hungryform(['check', ...files], { cwd: project });
    assert.deepEqual([status, stdout, stderr], [0, '', '']);
  });

  it('have script examples that type-check, as do the framework types', () => {
    const files = writeExamples(['js', 'tsx']);
    assert.ok(files.length >= 10);
    writeFileSync(join(project, 'types.tsx'), textOf('test/server/types.tsx'));
    const compilerOptions = {
      module: 'nodenext',
      target: 'es2023',
      jsx: 'react-jsx',
      checkJs: true,
      noEmit: true,
      strict: true,
      types: ['node'],
    };
    // The JavaScript examples leave out the checks for null that TypeScript would ask for.
    for (const [kind, more] of [
      ['.tsx', {}],
      ['.js', { strict: false, skipLibCheck: true }],
    ]) {
      const config = {
        compilerOptions: { ...compilerOptions, ...more },
        files: [...files, 'types.tsx'].filter((file) => file.endsWith(kind)),
      };
      writeFileSync(join(project, 'tsconfig.json'), JSON.stringify(config));
      const { status, stdout } = spawnSync(process.execPath, [resolve('node_modules/typescript/bin/tsc')], {
        cwd: project,
        encoding: 'utf8',
      });
      assert.deepEqual([stdout, status], ['', 0]);
    }
  });

  it("have a README whose server example runs on the README's form", () => {
    writeFileSync(join(project, 'form.html'), textOf(join(project, writeExamples(['html'])[0])));
    const { stdout } = spawnSync(process.execPath, [writeExamples(['js'])[0]], { cwd: project, encoding: 'utf8' });
    assert.match(stdout, /false[^]*you_first_name: 'Ana'[^]*you_email: 'Enter an email address/);
  });

  it('have an elements page that is up to date (npm run docs)', () =>
    assert.equal(textOf('docs/elements.md'), elementsPage()));

  it('link only to files and headings that exist, and the README to every page', () => {
    const anchorsOf = (page) =>
      textOf(page)
        .match(/(?<=^#+ ).*/gm)
        .map((title) => title.toLowerCase().replaceAll(' ', '-'));
    for (const page of PAGES) {
      for (const [, path, anchor] of textOf(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g)) {
        const target = path ? join(dirname(page), path) : page;
        assert.ok(existsSync(target) && (!anchor || anchorsOf(target).includes(anchor)), `${page}: ${path}#${anchor}`);
      }
      assert.ok(page === 'README.md' || textOf('README.md').includes(`(${page})`), page);
    }
  });
});
