import assert from 'node:assert/strict';
import { execFileSync, execSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';

import { buildSync } from 'esbuild';
import { input, launch, openTab, pageOf, press, scratchFolder, serveRoutes } from '../support/site.js';

const FORM = '<hf-form action="/send" lang="de"><hf-number-field name="n" required></hf-number-field></hf-form>';

const sh = (command, cwd, options) => execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe', ...options });

let browser;
before(async () => (browser = await launch()));
after(() => browser.close());

/** The files as they stand, in a repository of their own, so that `prepare` does not rebuild under the other tests. */
function copyOfSources() {
  const folder = scratchFolder();
  for (const file of [
    'package.json',
    'package-lock.json',
    '.npmrc',
    '.gitignore',
    'README.md',
    'LICENSE',
    'tsconfig.json',
    'rollup.config.mjs',
    'custom-elements-manifest.config.mjs',
    'src',
  ]) {
    cpSync(file, join(folder, file), { recursive: true });
  }
  return folder;
}

function packed() {
  const folder = copyOfSources();
  cpSync('dist', join(folder, 'dist'), { recursive: true });
  // Some versions of npm run `prepare` even when told to ignore scripts.
  sh('npm pkg delete scripts.prepare', folder);
  return join(folder, sh('npm pack --silent', folder).trim());
}

function gitUrl() {
  const folder = copyOfSources();
  sh(
    'git init -q && git add -A && git -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false commit -qm test',
    folder,
  );
  return `git+${pathToFileURL(folder)}`;
}

describe('the package', () => {
  it('is clean under publint and are-the-types-wrong', () => {
    const tarball = packed();
    assert.match(sh(`npx publint run "${tarball}" --strict`), /All good/);
    sh(
      `npx attw "${tarball}" --profile esm-only --entrypoints . base features/dates features/combobox extras server react vue locales/de`,
    );
  });

  for (const [source, locate] of Object.entries({ 'npm pack': packed, 'a git URL': gitUrl })) {
    it(`works when installed from ${source}`, async (test) => {
      const project = scratchFolder();
      writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
      writeFileSync(join(project, 'form.html'), FORM);
      sh(`npm install "${locate()}" --prefer-offline --no-audit --no-fund`, project);
      const installed = join(project, 'node_modules/hungryform');
      const manifest = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'));
      const promised = [
        manifest.unpkg,
        `${manifest.unpkg}.map`,
        manifest.jsdelivr,
        manifest.types,
        manifest.customElements,
      ];
      assert.deepEqual(
        promised.filter((file) => !existsSync(join(installed, file))),
        [],
      );

      const contents = "import 'hungryform'; import 'hungryform/locales/de';";
      const [bundled] = buildSync({ stdin: { contents, resolveDir: project }, bundle: true, write: false }).outputFiles;
      const inParts = "import 'hungryform/base'; import 'hungryform/features/amounts'; import 'hungryform/locales/de';";
      const scripts = [
        bundled.text,
        buildSync({ stdin: { contents: inParts, resolveDir: project }, bundle: true, write: false }).outputFiles[0]
          .text,
        sh('npx --no hungryform build form.html', project),
        ['hungryform', 'locales/de'].map((name) => readFileSync(join(installed, `dist/${name}.min.js`))).join('\n'),
      ];
      let body;
      for (const script of scripts) {
        const { origin, posts } = await serveRoutes(test, {
          '/': pageOf(FORM, '<script src="/app.js"></script>'),
          '/app.js': script,
        });
        const page = await openTab(test, browser);
        await page.goto(origin);
        await (await page.waitForSelector(input('n'))).type('1,5');
        await Promise.all([page.waitForNavigation(), press(page, 'Absenden')]);
        body = String(posts[0].body);
        assert.deepEqual([body, page.noise], ['n=1.5', []]);
      }

      const program = `import { defineRule } from 'hungryform'; import { loadForm } from 'hungryform/server';
        defineRule('whole', ({ value }) => value % 1 && 'Not whole');
        console.log((await loadForm('${FORM.replace('required', 'whole')}').validate('${body}')).errors.n);`;
      assert.equal(
        execFileSync(process.execPath, ['--input-type=module', '-e', program], { cwd: project, encoding: 'utf8' }),
        'Not whole\n',
      );
      assert.deepEqual(JSON.parse(sh('npx --no hungryform validate form.html', project, { input: body })).values, {
        n: 1.5,
      });
    });
  }
});
