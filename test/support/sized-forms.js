// The two forms whose built scripts have a limit on their size.
import { readFileSync } from 'node:fs';

export const readmeForm = () => /^```html\n([^]*?)^```/m.exec(readFileSync('README.md', 'utf8'))[1];

export const CONTACT_FORM = `<hf-form action="/contact" ajax><hf-text-field name="name" required></hf-text-field><hf-text-field name="email" type="email" required></hf-text-field>
<hf-radio-group name="topic" options="Sales, Support, Other" required></hf-radio-group><hf-text-area name="message" required></hf-text-area><hf-done><p>Thank you.</p></hf-done></hf-form>`;
