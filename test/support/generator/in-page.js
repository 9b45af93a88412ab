/**
 * Runs in the browser, also where scripts are off. It reads what a person sees, and finds what they are to press.
 * It knows both the script's drawing and a server's.
 */
export function openEyes() {
  const root = [...document.querySelectorAll('div')].find((each) => each.shadowRoot)?.shadowRoot ?? document;
  const form = root.querySelector('hf-form');
  const isLive = () => Boolean(form.updateComplete) && !form.querySelector(':scope > [data-hf-state]');
  const isUsable = (each) => each.checkVisibility() && !each.matches(':disabled,[readonly],[aria-readonly=true]');
  const usable = (selector, within = form) => [...within.querySelectorAll(selector)].filter(isUsable);
  const isOurs = (each) => each.localName.startsWith('hf-');

  function pathOf(start) {
    const names = [];
    for (let each = start; each !== form; each = each.parentElement) {
      if (each.localName === 'hf-row') names.unshift(rowsOf(each.parentElement).indexOf(each) + 1);
      else if (isOurs(each) && each.hasAttribute('name')) names.unshift(each.getAttribute('name'));
    }
    return names.join('_');
  }
  const rowsOf = (repeat) => [...repeat.querySelectorAll(':scope > hf-row')];
  // A secret that a server has put off to the last page stands in no element of its own.
  const nameOf = (part) => pathOf(part) || (part.closest('.hf-view').querySelector('[name]')?.name ?? '');

  const CONTROLS = 'input:not([type=hidden]),select,textarea,.hf-up';
  const controlsOf = (name) => usable(CONTROLS).filter((each) => nameOf(each) === name);
  const buttonsOf = (name, selector) => usable(selector).filter((each) => nameOf(each) === name);
  const shapeOf = (control) =>
    control.matches('[role=combobox]') ? 'combobox' : control.matches('.hf-up') ? 'ranking' : control.type;

  const optionsOf = (controls) =>
    controls[0].options
      ? [...controls[0].options].filter(({ value, disabled }) => value && !disabled).map(({ value }) => value)
      : /radio|checkbox/.test(controls[0].type)
        ? controls.map(({ value }) => value)
        : controls.filter((each) => each.matches('.hf-up')).map(itemOf);
  const itemOf = (button) => button.closest('li').children[1].textContent.toLowerCase();

  function questions() {
    const byName = new Map();
    for (const control of usable(CONTROLS))
      byName.set(nameOf(control), [...(byName.get(nameOf(control)) ?? []), control]);
    return [...byName].map(([name, controls]) => ({
      name,
      shape: shapeOf(controls[0]),
      options: optionsOf(controls),
      ticked: controls.filter(({ checked }) => checked).map(({ value }) => value),
    }));
  }

  /** Those beside an element, without the word for screen readers, and those that only the summary has. */
  const errors = () => [
    ...usable('.hf-error').map((each) => [
      nameOf(each),
      each.textContent.slice(each.firstElementChild.textContent.length),
    ]),
    ...usable('.hf-summary li:not(:has(a,button))').map(({ textContent }) => ['', textContent]),
  ];

  const FINDERS = {
    control: (name, part) => controlsOf(name).find((each) => !part || each.dataset.part === part),
    tick: (name, value) => controlsOf(name).find((each) => each.value === value),
    rankedItem: (name, value) => controlsOf(name).find((each) => itemOf(each).startsWith(value)),
    keepOrder: (name) => !buttonsOf(name, '.hf-grip')[0].textContent && buttonsOf(name, '.hf-ranking + button')[0],
    button: (name, selector) => (name ? buttonsOf(name, selector) : usable(selector))[0],
  };

  const afterDrawing = async () => isLive() && (await form.updateComplete);
  let outcome;

  return {
    isLive,
    find: (finder, ...about) => FINDERS[finder](...about),

    async look() {
      await afterDrawing();
      const repeats = [...form.querySelectorAll('hf-repeat')].filter((each) => each.checkVisibility());
      return {
        isLive: isLive(),
        page: [...form.querySelectorAll('hf-page')].findIndex(({ hidden }) => !hidden),
        questions: questions(),
        rows: Object.fromEntries(repeats.map((each) => [pathOf(each), rowsOf(each).length])),
        canAdd: usable('.hf-add').map(pathOf),
        canRemove: usable('.hf-remove').map(pathOf),
        canGoBack: usable('.hf-back').length > 0,
        hasReview: usable('hf-review :is(a,button)').length > 0,
        summary: form.querySelector('.hf-summary')?.textContent,
        errors: errors(),
      };
    },

    /** Focuses it, and gives its place and whether pressing it posts. */
    async reach(usesMouse, finder, ...about) {
      await afterDrawing();
      const target = FINDERS[finder](...about);
      if (!target) return undefined;
      const posts = target.name === 'hf:go';
      if (!usesMouse) {
        target.focus();
        target.select?.();
        return { posts, isTick: target.localName === 'input' };
      }
      target.scrollIntoView({ block: 'center', behavior: 'instant' });
      const [{ x, y, width, height }] = target.getClientRects();
      return { posts, x: x + width / 2, y: y + height / 2 };
    },

    /** Lists, pickers and sliders are the browser's own, and take different keys on each system. */
    set(name, values) {
      for (const [index, control] of controlsOf(name).entries()) {
        if (control.multiple) for (const option of control.options) option.selected = values.includes(option.value);
        else control.value = values[index] ?? '';
        for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true }));
      }
    },

    /** Call it before a press of Next or Submit under the script. `outcome()` then says what came of that. */
    listen() {
      outcome = new Promise((resolve) => {
        const on = (type, listener) => form.addEventListener(type, ({ detail }) => listener(detail));
        // An error turns the page too.
        let isValid, isSending;
        on('hf-validate', ({ valid }) => (isValid = valid) || resolve('refused'));
        on('hf-navigate', () => isValid !== false && !isSending && resolve('turned'));
        on('hf-submit', () => (form.hasAttribute('ajax') ? (isSending = true) : resolve('leaves')));
        on('hf-success', () => resolve(form.hasAttribute('redirect') ? 'leaves' : 'sent'));
        on('hf-failure', () => resolve('refused'));
        setTimeout(resolve, 10_000, 'nothing');
      });
    },
    outcome: () =>
      outcome.then((what) => (what === 'leaves' ? what : new Promise((done) => setTimeout(done, 0, what)))),

    values: () =>
      JSON.stringify(form.values, (_, value) =>
        value instanceof File ? { name: value.name, size: value.size } : value,
      ),

    /** As a Save button of the author's would. */
    sendUnchecked() {
      const native = form.closest('form') ?? form.querySelector('form');
      native.appendChild(Object.assign(document.createElement('button'), { formNoValidate: true })).click();
    },
  };
}
