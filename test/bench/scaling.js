import { interleave, printTable } from './measure.js';
import { hungry } from './peers.js';
import { heapOf } from './tab.js';
import { hungryMarkup, range } from './workload.js';

const fields = (count, attributes) =>
  range(count)
    .map((i) => `<hf-text-field name="f${i}" ${attributes}></hf-text-field>`)
    .join('');

/** Runs in the page: the time that an action takes until its layout is done. */
async function timeAction(action) {
  const form = document.querySelector('hf-form');
  const start = performance.now();
  if (action === 'type')
    Object.assign(form.querySelector('input'), { value: '1' }).dispatchEvent(new Event('input', { bubbles: true }));
  else if (action === 'add') form.querySelector('.hf-add').click();
  else await form[action]();
  await form.updateComplete;
  void document.body.offsetHeight;
  return performance.now() - start;
}

// Each is run at its size and at four times that: linear growth gives a factor of 4 or less.
const CASES = {
  '1,000 fields on one page: ready': { markup: (times) => hungryMarkup(1000 * times, 1000 * times) },
  'one field shows 1,000 others': {
    markup: (times) =>
      `<hf-form><hf-text-field name="a"></hf-text-field>${fields(1000 * times, 'dependency="a"')}</hf-form>`,
    action: 'type',
  },
  ...Object.fromEntries(
    Object.entries({ 'a keystroke': 'type', 'Add another': 'add' }).map(([what, action]) => [
      `100 rows under a sum: ${what}`,
      {
        action,
        markup: (
          times,
        ) => `<hf-form><hf-repeat name="r" min="${100 * times}" max="999"><hf-number-field name="n" value="0.1"></hf-number-field></hf-repeat>
          <hf-output name="total" expression="sum(r.n)"></hf-output></hf-form>`,
      },
    ]),
  ),
  'a page turn in 1,000 fields': { markup: (times) => hungryMarkup(1000 * times), action: 'next' },
  'Submit with 1,000 fields in error': {
    markup: (times) => `<hf-form>${fields(1000 * times, 'required')}</hf-form>`,
    action: 'submit',
  },
};

/** Runs in the page. */
async function mountAndRemove(markup, times) {
  window.mounted ??= [];
  for (let i = 0; i < times; i++) {
    const holder = document.body.appendChild(Object.assign(document.createElement('div'), { innerHTML: markup }));
    if (i % 20 === 0) window.mounted.push(new WeakRef(holder.firstChild));
    await holder.firstChild.updateComplete;
    Object.assign(holder.querySelector('input'), { value: 'x' }).dispatchEvent(new Event('input'));
    await holder.firstChild.next();
    holder.remove();
    await new Promise((resolve) => setTimeout(resolve));
  }
}

export async function measureScaling({ inTab }, rounds) {
  const results = await interleave(CASES, rounds, async ({ markup, action }) => {
    const time = (times) =>
      inTab(hungry(markup(times)), (page, ready) => (action ? page.evaluate(timeAction, action) : ready));
    return { ms: await time(1), 'ms at 4 times the size': await time(4) };
  });
  for (const row of Object.values(results)) row.factor = row['ms at 4 times the size'] / row.ms;
  printTable('Growth', results);

  await inTab(hungry(hungryMarkup(50)), async (page) => {
    const rows = {};
    for (let total = 200; total <= 2000; total += 200) {
      await page.evaluate(mountAndRemove, hungryMarkup(100), 200);
      if (![200, 400, 1000, 1600, 2000].includes(total)) continue;
      const heap = await heapOf(page);
      rows[`after ${total}`] = {
        'heap MiB': heap,
        'forms still held': await page.evaluate(() => window.mounted.filter((form) => form.deref()).length),
      };
    }
    printTable('Mounting and removing a form of 100 fields', rows);
  });
}
