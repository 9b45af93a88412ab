import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { describe, it } from 'node:test';
import { loadForm } from 'hungryform/server';
import { read, SCRIPT } from '../support/site.js';
import { bundle } from './support/bundle.js';
import { put } from './support/manual.js';
import { openApp } from './support/page.js';
import { runScenario, STATE } from './support/scenario.js';

const SIDES = {
  React: {
    app: "import { App } from './apps/react.jsx'; const app = <App initial={initial} />;",
    server: "import { renderToString } from 'react-dom/server'; console.log(renderToString(app));",
    client: "import { hydrateRoot } from 'react-dom/client'; window.hydrate = (root) => hydrateRoot(root, app);",
  },
  Vue: {
    app: "import { createSSRApp } from 'vue'; import { appWith } from './apps/vue.js'; const app = createSSRApp(appWith(initial));",
    server: "import { renderToString } from 'vue/server-renderer'; renderToString(app).then(console.log);",
    client: 'window.hydrate = (root) => app.mount(root);',
  },
  Svelte: {
    app: "import App from './apps/App.svelte'; const props = { initial };",
    server: "import { render } from 'svelte/server'; console.log(render(App, { props }).body);",
    client: "import { hydrate } from 'svelte'; window.hydrate = (target) => hydrate(App, { target, props });",
  },
};

async function printedBy(source) {
  const file = put('server.cjs', await bundle(source, { isForServer: true }));
  return execFileSync(process.execPath, [file], { encoding: 'utf8' }).trim();
}

/** Gives the page, once it is known to have kept every element that the server sent. */
async function hydrate(test, app, { server, client }, isScriptFirst, isLibraryApart) {
  const [html, script] = [await printedBy(app + server), await bundle(app + client, { isLibraryApart })];
  const page = await openApp(test, script, `<div id="app">${html}</div>`, isScriptFirst ? SCRIPT : '');
  const lost = await page.evaluate(async () => {
    const pause = () => new Promise((resolve) => setTimeout(resolve, 200));
    const root = document.querySelector('#app');
    await pause();
    const served = [...root.querySelectorAll('*')];
    window.hydrate(root);
    await pause();
    return served.filter(({ isConnected }) => !isConnected).map(({ localName }) => localName);
  });
  assert.deepEqual([lost, page.noise], [[], []]);
  if (!isScriptFirst && isLibraryApart) await page.addScriptTag({ url: '/hungryform.min.js' });
  return page;
}

for (const [framework, sides] of Object.entries(SIDES)) {
  const app = `const initial = ${JSON.stringify(STATE)}; ${sides.app}`;

  describe(`${framework}, rendered by a server`, () => {
    for (const isScriptFirst of [true, false]) {
      // React's components bring the library with them, so for those "last" is with the app's own script.
      it(`keeps its elements and passes the scenario, with our script ${isScriptFirst ? 'first' : 'last'}`, async (test) =>
        runScenario(await hydrate(test, app, sides, isScriptFirst, framework !== 'React')));
    }
  });
}

describe("React's components, rendered to a string", () => {
  it('give markup that the server reads', async () => {
    const form = loadForm(
      await printedBy(`import { renderToString } from 'react-dom/server'; import * as Hf from 'hungryform/react';
        console.log(renderToString(<Hf.HfForm params={{ least: 2 }} className="wide" onhf-submit={() => {}}>
          <Hf.HfCheckboxGroup name="days" options={['Sat', 'Sun']} defaultValue={['Sun']} maxCount={1} required={false} />
          <Hf.HfNumberField name="n" min="least" value={9} /><Hf.HfCheckboxField name="ok" defaultChecked />
          <Hf.HfTextField name="code" pattern={/\\d+/} /><Hf.HfTextField name="off" visible={false} /></Hf.HfForm>));`),
    );
    assert.deepEqual(
      [form.warnings, (await form.validate({})).values],
      [[], { days: ['Sun'], n: null, ok: true, code: '' }],
    );
    const { issues } = await form.validate({ days: ['Sat', 'Sun'], n: 1, code: 'x' });
    assert.deepEqual(
      issues.map(({ rule }) => rule),
      ['max-count', 'min', 'pattern'],
    );
  });
});

describe("React's plain tags with defer-hydration", () => {
  const app = `import { useEffect, useState } from 'react';
    function App() {
      const [isMounted, setMounted] = useState(false);
      useEffect(() => setMounted(true), []);
      return <form><hf-form defer-hydration={!isMounted}><hf-text-field name="a" /><hf-group label="G">Some words</hf-group><p>Last</p></hf-form></form>;
    }
    const app = <App />;`;

  for (const isScriptFirst of [true, false]) {
    it(`hydrate with our script ${isScriptFirst ? 'first' : 'last'}`, async (test) => {
      const page = await hydrate(test, app, SIDES.React, isScriptFirst, true);
      await page.locator('[name=a] input').fill('x');
      assert.deepEqual([await read(page, 'values'), page.noise], [{ a: 'x' }, []]);
    });
  }
});
