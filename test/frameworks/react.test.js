import { all, control, enter, expect, text } from '../support/form.js';
import { drawn, frameWith, itHydrates } from './shared.js';

async function renderApp(makeApp) {
  const frame = await frameWith('react');
  const { React } = frame.page;
  const root = React.createRoot(frame.app);
  const App = makeApp(React, React.createElement);
  const render = async (props) => {
    root.render(React.createElement(React.StrictMode, null, React.createElement(App, props)));
    await frame.settled();
  };
  return { ...frame, render };
}

describe('React 19, in StrictMode', () => {
  it('binds values, typed properties and events', async () => {
    const submitted = [];
    const { form, render, settled, logs } = await renderApp(({ useState }, h) => () => {
      const [amount, setAmount] = useState(2);
      return h(
        'hf-form',
        { params: { plan: 'pro' }, errors: {}, 'onhf-submit': ({ detail }) => submitted.push({ ...detail.values }) },
        h('hf-number-field', {
          name: 'amount',
          value: amount,
          required: true,
          validation: ({ value }) => value > 9 && 'Too much',
          'onhf-change': ({ detail }) => setAmount(detail.value),
        }),
        h('hf-select-field', {
          name: 'size',
          options: [{ value: 's', label: 'Small' }],
          defaultValue: 's',
          dependency: "plan = 'pro'",
          required: false,
        }),
        h('p', { onClick: () => setAmount(7) }, `Amount: ${amount}`),
      );
    });
    await render();
    await enter(control(form(), 'amount'), '10,50');
    await settled();
    expect([text(form().querySelector('p')), control(form(), 'amount').value]).to.deep.equal(['Amount: 10.5', '10,50']);
    expect([await form().submit(), form().errors.amount]).to.deep.equal([false, 'Too much']);
    form().querySelector('p').click();
    await settled();
    await form().submit();
    expect([control(form(), 'amount').value, submitted, logs]).to.deep.equal(['7', [{ amount: 7, size: 's' }], []]);
  });

  for (const keyed of [true, false]) {
    it(`keeps answers when ${keyed ? 'keyed' : 'unkeyed'} children come, go and change places`, async () => {
      const { form, render, logs } = await renderApp(
        (_React, h) =>
          ({ names }) =>
            h(
              'hf-form',
              null,
              names.map((name, index) => h('hf-text-field', { name, key: keyed ? name : index })),
            ),
      );
      await render({ names: ['a', 'b'] });
      await enter(control(form(), 'a'), 'A');
      await enter(control(form(), 'b'), 'B');
      await render({ names: ['c', 'b', 'a'] });
      expect([drawn(form()), all(form(), 'input').map(({ value }) => value)]).to.deep.equal([
        ['c', 'b', 'a', 'Submit'],
        ['', 'B', 'A'],
      ]);
      await render({ names: [] });
      await render({ names: ['a'] });
      expect([drawn(form()), control(form(), 'a').value, logs]).to.deep.equal([['a', 'Submit'], 'A', []]);
    });
  }

  it("follows a repeat's blueprint and a select's options", async () => {
    const { form, render, logs } = await renderApp(
      (_React, h) =>
        ({ options }) =>
          h(
            'hf-form',
            null,
            h(
              'hf-repeat',
              { name: 'r', min: 2 },
              h(
                'hf-select-field',
                { name: 's' },
                options.map((value) => h('option', { key: value }, value)),
              ),
            ),
          ),
    );
    await render({ options: ['x'] });
    await enter(control(form(), 'r_2_s'), 'x');
    await render({ options: ['w', 'x'] });
    expect([all(control(form(), 'r_2_s'), 'option').map(text), control(form(), 'r_2_s').value, logs]).to.deep.equal([
      ['Choose…', 'w', 'x'],
      'x',
      [],
    ]);
  });

  itHydrates('react', ({ React }) => {
    const h = React.createElement;
    function App() {
      const [name, setName] = React.useState('');
      // React attaches no custom event while it hydrates, and it notices the `hidden` and ARIA attributes of pages and groups.
      const ref = React.useCallback((form) => {
        const listener = ({ detail }) => setName(detail.value);
        form.addEventListener('hf-change', listener);
        return () => form.removeEventListener('hf-change', listener);
      }, []);
      return h(
        'hf-form',
        { ref },
        h(
          'hf-page',
          { name: 'a', suppressHydrationWarning: true },
          h('p', { id: 'echo' }, name),
          h('hf-text-field', { name: 'early' }),
          h('hf-text-field', { name: 'name', required: true }),
          h('hf-select-field', { name: 'pet' }, h('option', null, 'Cat')),
        ),
        h('hf-page', { name: 'b', suppressHydrationWarning: true }),
      );
    }
    const app = h(React.StrictMode, null, h(App));
    return { html: React.renderToString(app), hydrate: (container) => React.hydrateRoot(container, app) };
  });
});
