// Writes the fixtures in this folder with WordPress's real filters. They were last made with WordPress 6.1.9.
// Usage, with Debian's wordpress and php-cli: node test/wordpress/regenerate.js /usr/share/wordpress
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { demoMarkup } from '../support/demo-markup.js';

const UNPROTECTED = ['wp_kses_post', 'wptexturize', 'wpautop'];
const PROTECTED = ['wp_kses_post', 'the_content'];
const inDiv = (markup) => `<div>\n${markup}\n</div>`;
const HOSTILE = `<hf-form action="javascript:window.ran=1" onclick="window.ran=1">
<hf-number-field name="a" type="image" formaction="javascript:window.ran=1" onfocus="window.ran=1" autofocus></hf-number-field>
<hf-select-field name="b" label="&lt;img src=x onerror=window.ran=1&gt;" options="&lt;img src=x onerror=window.ran=1&gt;"></hf-select-field>
</hf-form>`;

for (const [name, markup, filters] of [
  ['job-history-in-div', inDiv(demoMarkup('job-history')), UNPROTECTED],
  ['order-in-div', inDiv(demoMarkup('order')), UNPROTECTED],
  ['job-history-bare', demoMarkup('job-history'), UNPROTECTED],
  ['job-history-with-plugin', demoMarkup('job-history'), PROTECTED],
  ['application-with-plugin', demoMarkup('application'), PROTECTED],
  ['hostile-with-plugin', HOSTILE, PROTECTED],
]) {
  const output = execFileSync('php', ['test/wordpress/filter.php', process.argv[2], ...filters], { input: markup });
  writeFileSync(`test/wordpress/${name}.html`, output);
}
