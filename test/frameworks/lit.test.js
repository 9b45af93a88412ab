import { fixture } from '@open-wc/testing';
import { html, LitElement } from 'lit';
import { all, button, click, control, expect, isShown, mailbox, press, record, settle, type } from '../support/form.js';
import { drawn } from './shared.js';

customElements.define(
  'test-shell',
  class extends LitElement {
    static properties = { names: {}, action: {} };
    render() {
      return html`<hf-form ajax .action=${this.action}>${this.names.map((name) => html`<hf-number-field .name=${name} required hint="h"></hf-number-field>`)}</hf-form>`;
    }
  },
);

async function mountShell(names, action) {
  const shell = await fixture(html`<test-shell lang="en" .names=${names} .action=${action}></test-shell>`);
  await settle(shell.shadowRoot);
  return { shell, form: shell.shadowRoot.querySelector('hf-form') };
}

describe('a Lit shadow root', () => {
  it('has the look, the summary links, Enter, events and posting', async () => {
    const box = mailbox();
    const { shell, form } = await mountShell(['a'], box.url);
    const events = record(document, 'hf-change');
    expect(control(form, 'a').getBoundingClientRect().height).to.be.at.least(44);
    await form.submit();
    await settle(shell.shadowRoot);
    await expect(shell).to.be.accessible();
    await click(button(form, 'A: '));
    await type(shell.shadowRoot.activeElement, '1');
    await press('Enter');
    expect([(await box.first()).entries, events]).to.deep.equal([
      [['a', '1']],
      [{ type: 'hf-change', name: 'a', value: 1 }],
    ]);
  });

  it('survives Lit clearing and refilling its children, and follows the lang outside', async () => {
    const { shell, form } = await mountShell(['a', 'b']);
    form.values = { b: 1.5 };
    for (const names of [[], ['b', 'c']]) {
      shell.names = names;
      await settle(shell.shadowRoot);
    }
    shell.lang = 'de';
    await settle(shell.shadowRoot);
    expect([drawn(form), all(form, 'input,button').every(isShown), control(form, 'b').value]).to.deep.equal([
      ['b', 'c', 'Submit'],
      true,
      '1,5',
    ]);
  });
});
