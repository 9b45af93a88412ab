// Usage: npm run bench -- [size] [peers] [phone] [scaling] [combobox] [server] [drawing]. ROUNDS sets how many runs each median is taken of,
// and EARLIER names a built checkout of another commit to compare with.
import { cpus, totalmem } from 'node:os';
import { measureCombobox } from './combobox.js';
import { compareOnSlowPhone, comparePeers, weighScripts } from './peers.js';
import { compareDrawing } from './render.js';
import { measureScaling } from './scaling.js';
import { compareServers } from './server.js';
import { startBrowser } from './tab.js';

const parts =
  process.argv.length > 2
    ? process.argv.slice(2)
    : ['size', 'peers', 'phone', 'scaling', 'combobox', 'server', 'drawing'];
const rounds = Number(process.env.ROUNDS ?? 9);

console.log(
  `${cpus().length} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}; medians of ${rounds}`,
);
if (parts.includes('size')) weighScripts();
if (parts.includes('server')) await compareServers(rounds);
if (parts.includes('drawing')) await compareDrawing(rounds);
if (parts.some((part) => !['size', 'server', 'drawing'].includes(part))) {
  const browser = await startBrowser();
  try {
    console.log(`\n${browser.version}`);
    if (parts.includes('peers')) await comparePeers(browser, rounds);
    if (parts.includes('phone')) await compareOnSlowPhone(browser, rounds);
    if (parts.includes('scaling')) await measureScaling(browser, rounds);
    if (parts.includes('combobox')) await measureCombobox(browser, rounds);
  } finally {
    await browser.close();
  }
}
