import { mkdtempSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Test runner commands for real files: `put-file` (with no `text` it deletes), and `choose-file`. */
export function diskFiles() {
  const folder = mkdtempSync(join(tmpdir(), 'hungryform-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  let writes = 0;
  return {
    name: 'disk files',
    async executeCommand({ command, payload, session: { browser, id } }) {
      if (command === 'put-file') {
        const path = join(folder, payload.name);
        if (payload.text === undefined) rmSync(path);
        else {
          writeFileSync(path, payload.text);
          // Some browsers compare times only to the second.
          const time = Date.now() / 1000 - 1000 + 5 * writes++;
          utimesSync(path, time, time);
        }
      } else if (command === 'choose-file') {
        const path = join(folder, payload.name);
        if (browser.driver) await (await browser.driver.$(payload.selector)).addValue(path);
        else await (await browser.getPage(id).$(payload.selector)).uploadFile(path);
      } else return undefined;
      return true;
    },
  };
}
