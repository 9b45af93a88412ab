import { all, expect, library, mount, settle, summary, text } from '../support/form.js';
import '../../dist/locales/de.min.js';
import '../../dist/locales/ru.min.js';

const errorsOf = (form) =>
  all(form, '.hf-error').map((error) => error.lastChild.textContent || text(error).replace(/^\S+ /, ''));

describe('languages', () => {
  it('retranslate the errors and buttons on show when lang changes, falling back from de-AT', async () => {
    const form = await mount('<hf-number-field name="n" min="1000.5" value="1"></hf-number-field>');
    await form.submit();
    await settle();
    expect(errorsOf(form)).to.deep.equal(['Enter 1,000.5 or more']);
    form.parentElement.lang = 'de-CH';
    await settle();
    expect(errorsOf(form)[0]).to.include((1000.5).toLocaleString('de-CH')).and.not.include('Enter');
    form.parentElement.lang = 'de-AT';
    await settle();
    expect([summary(form), errorsOf(form)]).to.deep.equal([
      [`N: ${form.errors.n}`.replace(/\s/g, ' ')],
      [form.errors.n],
    ]);
    expect(text(form.querySelector('button'))).to.match(/senden/i);
  });

  it('follow the nearest lang, and fall back to English for one that is unknown or malformed', async () => {
    const field = (lang) => `<div lang="${lang}"><hf-text-field name="${lang.length}" required></hf-text-field></div>`;
    const form = await mount(['ru', 'tlh', 'no such'].map(field).join(''));
    await form.validate();
    expect(form.errors[2]).to.match(/\p{Script=Cyrillic}/u);
    expect([form.errors[3], form.errors[7]]).to.deep.equal(['This field is required', 'This field is required']);
  });

  it('choose plural forms', async () => {
    const form = await mount(
      `<hf-form lang="ru">${[1, 2, 5].map((count) => `<hf-text-area name="t${count}" maxlength="${count}"></hf-text-area>`).join('')}</hf-form>`,
    );
    expect(all(form, '.hf-counter').map((counter) => /символ\p{L}*/u.exec(text(counter))[0])).to.deep.equal([
      'символ',
      'символа',
      'символов',
    ]);
  });

  it('take a partial table from defineMessages, on forms already shown', async () => {
    const form = await mount('<hf-form lang="mi"><hf-page name="a"></hf-page><hf-page name="b"></hf-page></hf-form>');
    library.defineMessages('mi', { next: 'Panuku' });
    await settle();
    expect([text(form.querySelector('button')), text(form.querySelector('.hf-hint'))]).to.deep.equal([
      'Panuku',
      'Step 1 of 2',
    ]);
  });
});
