import { aTimeout, control, enter, expect, openFrame, SCRIPT, settle, all } from '../support/form.js';

/** A page with a framework, and with the library before it or not yet. `logs` gets whatever the page complains of. */
export async function frameWith(framework, hasLibrary = true) {
  const page = await openFrame(
    `<meta charset="utf-8">${hasLibrary ? SCRIPT : ''}<script src="/vendor/${framework}.js"></script><div id="app"></div>`,
  );
  const logs = [];
  page.console.error = page.console.warn = (...parts) => logs.push(parts.join(' '));
  page.addEventListener('error', ({ message }) => logs.push(message));
  const { document } = page;
  return {
    page,
    logs,
    app: document.querySelector('#app'),
    form: () => document.querySelector('hf-form'),
    async settled() {
      await aTimeout(50);
      await settle(document);
    },
    loadLibrary: () =>
      new Promise((onload) =>
        document.head.append(
          Object.assign(document.createElement('script'), { src: '/dist/hungryform.min.js', onload }),
        ),
      ),
  };
}

export const drawn = (form) => all(form, 'input,select,button').map((each) => each.name || each.textContent.trim());

/**
 * Hydrates the same two-page form with any framework, and checks that nothing is lost or drawn twice.
 * `prepare` gives the server's HTML, and a function that hydrates it. The app shows the name in #echo.
 */
export function itHydrates(framework, prepare) {
  for (const order of ['before', 'after']) {
    it(`hydrates server-rendered markup with the script loaded ${order}`, async () => {
      const frame = await frameWith(framework, order === 'before');
      const { html, hydrate } = await prepare(frame.page);
      frame.app.innerHTML = html;
      const form = frame.form();
      await frame.settled();
      if (order === 'before') await enter(control(form, 'a_early'), 'typed first');
      hydrate(frame.app);
      await frame.settled();
      if (order === 'after') await frame.loadLibrary();
      await frame.settled();

      await enter(control(form, 'a_name'), 'Ana');
      await frame.settled();
      expect([frame.form() === form, frame.logs]).to.deep.equal([true, []]);
      expect(drawn(form)).to.deep.equal(['a_early', 'a_name', 'a_pet', 'Next']);
      expect(form.values).to.include({ a_early: order === 'before' ? 'typed first' : '', a_name: 'Ana' });
      expect(form.querySelector('#echo').textContent).to.equal('Ana');
    });
  }
}
