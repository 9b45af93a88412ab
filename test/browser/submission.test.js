import {
  aTimeout,
  button,
  click,
  control,
  enter,
  expect,
  isShown,
  mailbox,
  mount,
  mountInPlace,
  openFrame,
  posted,
  record,
  SCRIPT,
  settle,
  takeLogs,
  waitUntil,
} from '../support/form.js';

const PAGES = `<hf-page name="a"><hf-text-field name="x" required></hf-text-field><hf-text-field name="y"></hf-text-field></hf-page>
  <hf-page name="b"></hf-page><hf-done>Thanks</hf-done>`;
const FIELDS =
  '<hf-text-field name="pw" type="password" value="secret"></hf-text-field><hf-file-field name="f"></hf-file-field>';
const PIXEL = 'data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==';
const URLENCODED = 'application/x-www-form-urlencoded';
const MULTIPART = 'multipart/form-data';

for (const ajax of ['', 'ajax']) {
  describe(`HTML's submission attributes ${ajax}`, () => {
    beforeEach(() => localStorage.clear());

    it('formnovalidate sends at once and unchecked, and keeps the form and its draft', async () => {
      const box = mailbox();
      const form = await mountInPlace(
        `<hf-form ${ajax} name="s" persist="local" action="${box.url}">${PAGES}<button formnovalidate name="do" value="save">Save</button></hf-form>`,
      );
      const events = record(form, 'hf-submit', 'hf-validate');
      await enter(control(form, 'a_y'), 'half');
      await click(button(form, 'Save'));
      expect((await box.first()).entries).to.have.deep.members([
        ['do', 'save'],
        ['a_x', ''],
        ['a_y', 'half'],
      ]);
      await aTimeout(300);
      expect([form.page, form.errors, isShown(form.querySelector('hf-done')), localStorage.length]).to.deep.equal([
        'a',
        {},
        false,
        1,
      ]);
      expect(events.map(({ submitter }) => submitter?.value)).to.deep.equal(['save']);
    });

    for (const [onForm, onButton] of [
      ['method="dialog"', ''],
      ['method="post"', 'formmethod="DIALOG"'],
    ]) {
      it(`${onButton || onForm} closes the dialog and sends nothing, even with a file`, async () => {
        const box = mailbox();
        const form = await mount(
          `<dialog open><form action="${box.url}" ${onForm}><hf-form ${ajax}>${FIELDS}</hf-form><button ${onButton} value="no">Close</button></form></dialog>`,
        );
        const dialog = form.closest('dialog');
        await enter(control(form, 'f'), [new File(['x'], 'x.txt')]);
        await click(button(dialog, 'Close'));
        await waitUntil(() => !dialog.open, 'still open', { timeout: 3000 });
        await aTimeout(100);
        expect([dialog.returnValue, await box.received()]).to.deep.equal(['no', []]);
      });
    }

    for (const [onForm, onButton, hasFile, method, type] of [
      ['method="put"', '', false, ajax ? 'PUT' : 'POST', URLENCODED],
      ['method="post"', 'formmethod="patch"', false, ajax ? 'PATCH' : 'POST', URLENCODED],
      ['method="psot"', '', false, 'POST', URLENCODED],
      ['method="post"', 'formmethod="get"', false, 'GET', ''],
      ['method="post"', 'formmethod="get" formenctype="text/plain"', true, 'POST', MULTIPART],
      [`method="post" enctype="${MULTIPART}"`, '', false, 'POST', MULTIPART],
      [`method="post" enctype="${MULTIPART}"`, `formenctype="${URLENCODED}"`, false, 'POST', URLENCODED],
    ]) {
      it(`${onForm} ${onButton} ${hasFile ? 'with a file ' : ''}is a ${method} ${type}`, async () => {
        const box = mailbox();
        const form = await mountInPlace(
          `<form action="/elsewhere" ${onForm}><hf-form ${ajax}>${FIELDS}</hf-form><button formaction="${box.url}" ${onButton}>Go</button></form>`,
        );
        const outer = form.parentElement;
        const attributes = () => [outer, outer.lastElementChild].map((element) => element.cloneNode().outerHTML);
        const [before, submits] = [attributes(), record(outer.parentElement, 'submit')];
        if (hasFile) await enter(control(form, 'f'), [new File(['x'], 'x.txt')]);
        await click(button(outer, 'Go'));
        const request = await box.first();
        expect([request.method, request.type, Object.fromEntries(request.entries)]).to.deep.equal([
          method,
          type,
          { pw: 'secret', f: hasFile ? { name: 'x.txt', text: 'x' } : '' },
        ]);
        expect([attributes(), submits.length]).to.deep.equal([before, ajax ? 0 : 1]);
      });
    }

    it('enctype="text/plain" is sent as such', async () => {
      const box = mailbox({ raw: 1 });
      await (
        await mountInPlace(
          `<form action="${box.url}" method="post" enctype="text/plain"><hf-form ${ajax}>${FIELDS}</hf-form></form>`,
        )
      ).submit();
      expect(await box.first()).to.include({ type: 'text/plain', body: 'pw=secret\r\nf=\r\n' });
    });

    it('an image button posts where it was clicked', async () => {
      const box = mailbox();
      const form = await mountInPlace(
        `<hf-form ${ajax} action="${box.url}"><input type="image" name="go" alt="Go" src="${PIXEL}" width="60" height="40"></hf-form>`,
      );
      await click(form.querySelector('[type=image]'));
      const { 'go.x': x, 'go.y': y } = Object.fromEntries((await box.first()).entries);
      expect([Math.abs(x - 30) < 9, Math.abs(y - 20) < 3]).to.deep.equal([true, true]);
    });
  });
}

describe('a native submission', () => {
  for (const [head, onButton] of [
    ['', 'formtarget="reply"'],
    ['<base target="reply">', ''],
  ]) {
    it(`to another window leaves Submit working: ${head || onButton}`, async () => {
      const box = mailbox();
      const form = await mount(
        `${head}<hf-form action="${box.url}"><button ${onButton}>Preview</button></hf-form><iframe name="reply" title="Reply"></iframe>`,
      );
      await click(button(form, 'Preview'));
      await box.first();
      expect(form.querySelector('[aria-disabled]')).to.equal(null);
      await click(button(form, 'Preview'));
      await waitUntil(async () => (await box.received()).length === 2, 'not sent again', { timeout: 5000 });
    });
  }

  it('lets a script such as Turbo send a PUT, and warns where there is none to', async () => {
    const form = await mount(`<form method="put" action="${mailbox().url}"><hf-form>${FIELDS}</hf-form></form>`);
    const methods = [];
    const take = (event) => (event.preventDefault(), methods.push(event.target.getAttribute('method')));
    document.addEventListener('submit', take, { once: true });
    await form.submit();
    expect(methods).to.deep.equal(['PUT']);
    await mount('<hf-form method="put" action="/"></hf-form>');
    expect(takeLogs().join()).to.include('method: without ajax a browser can only get or post');
  });

  for (const [attribute, body] of [
    ['', 'n=Jos%C3%A9'],
    ['accept-charset="windows-1252"', 'n=Jos%E9'],
  ]) {
    it(`from a windows-1252 page ${attribute} posts ${body}`, async () => {
      const box = mailbox({ raw: 1 });
      const html = `${SCRIPT}<form method="post" action="${box.url}" ${attribute}><hf-form><hf-text-field name="n" value="Jos&eacute;"></hf-text-field></hf-form></form>`;
      const page = await openFrame(html, { type: 'text/html; charset=windows-1252' });
      await settle(page.document);
      expect(page.document.characterSet).to.equal('windows-1252');
      await page.document.querySelector('hf-form').submit();
      expect((await box.first()).body).to.equal(body);
    });
  }
});

describe('post-style', () => {
  const INNER = `<hf-checkbox-field name="consent"></hf-checkbox-field><hf-radio-group name="size" options="S"></hf-radio-group>
    <hf-checkbox-group name="days" options="Sat"></hf-checkbox-group><hf-text-field name="note"></hf-text-field>
    <hf-group name="home"><hf-repeat name="rooms" min="2"><hf-checkbox-group name="tags" options="a,b"></hf-checkbox-group></hf-repeat></hf-group>`;
  for (const [style, body] of Object.entries({
    '': 'consent=0&size=&days=&note=&home_rooms=2&home_rooms_1_tags=&home_rooms_2_tags=a&home_rooms_2_tags=b',
    html: 'note=&home_rooms=2&home_rooms_2_tags=a&home_rooms_2_tags=b',
    brackets: 'consent=0&size=&note=&home[rooms][0]=&home[rooms][1][tags][]=a&home[rooms][1][tags][]=b',
  })) {
    it(`"${style}" posts ${body}`, async () => {
      const form = await mount(`<hf-form post-style="${style}">${INNER}</hf-form>`);
      form.values = { home_rooms_2_tags: ['a', 'b'] };
      expect(posted(form)).to.deep.equal([...new URLSearchParams(body)]);
    });
  }

  it('that is misspelt is a mistake', async () => {
    await mount('<hf-form post-style="bracket"></hf-form>');
    expect(takeLogs()).to.deep.equal([
      'error: HungryForm: <hf-form> post-style: unknown style "bracket". Did you mean "brackets"?',
    ]);
  });
});
