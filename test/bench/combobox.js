import { interleave, median, printTable, printTarget } from './measure.js';
import { range } from './workload.js';

const SYLLABLES = 'ba é ko lin mür no pra san tå vi'.split(' ');
const labels = range(10_000).map((number) =>
  [...String(number).padStart(4, '0')].map((digit) => SYLLABLES[digit]).join(''),
);

const MARKUPS = {
  'from params': `<hf-form params='${JSON.stringify({ towns: labels })}'><hf-combobox name="town" options-from="towns"></hf-combobox></hf-form>`,
  'as <option>s': `<hf-form><hf-combobox name="town">${labels.map((label) => `<option>${label}</option>`).join('')}</hf-combobox></hf-form>`,
};

/** Runs in the page: notes the time from each key going down to the new layout of the list. */
function watchKeys() {
  const box = document.querySelector('hf-combobox');
  let start;
  window.times = [];
  addEventListener('keydown', () => (start = performance.now()), true);
  addEventListener('input', async () => {
    await box.updateComplete;
    void document.body.offsetHeight;
    window.times.push(performance.now() - start);
  });
}

export async function measureCombobox({ inTab }, rounds) {
  const assets = ['dist/hungryform.min.js', 'dist/hungryform-extras.min.js'];
  const results = await interleave(MARKUPS, rounds, (body) =>
    inTab({ assets, body }, async (page) => {
      await page.evaluate(watchKeys);
      await page.click('input');
      for (const key of [...'sanmurkovi', ...Array(10).fill('Backspace')]) {
        await new Promise((resolve) => setTimeout(resolve, 120));
        await page.keyboard.press(key);
      }
      const times = await page.evaluate(() => window.times);
      return { 'median ms': median(times), 'slowest ms': Math.max(...times) };
    }),
  );
  printTable('A keystroke in a combobox of 10,000 options', results);
  for (const [name, row] of Object.entries(results))
    printTarget(`a keystroke, ${name}`, row['median ms'], 'at most', 16);
}
