import { executeServerCommand } from '@web/test-runner-commands';
import {
  all,
  control,
  enter,
  expect,
  isShown,
  mailbox,
  mount,
  mountInPlace,
  record,
  settle,
  summary,
} from '../support/form.js';

const FIELDS = `<hf-text-field name="email"></hf-text-field><hf-text-field name="first_name"></hf-text-field><hf-text-area name="message"></hf-text-area>
  <hf-text-field name="nick" submit-as="user[handle]"></hf-text-field><hf-checkbox-group name="tags" options="a,b"></hf-checkbox-group>
  <hf-group name="home"><hf-repeat name="address" min="2"><hf-text-field name="city"></hf-text-field></hf-repeat></hf-group><hf-done>Thanks</hf-done>`;
const FAILED = 'Your answers could not be sent. They are still here, so you can try again.';

async function send(reply, ajax = '') {
  localStorage.clear();
  const form = await mount(
    `<hf-form name="r" persist="local" ajax="${ajax}" action="${mailbox(reply).url}">${FIELDS}</hf-form>`,
  );
  const events = record(form, 'hf-success', 'hf-failure');
  await enter(control(form, 'email'), 'a@b.c');
  const sent = await form.submit();
  await settle();
  window.dispatchEvent(new Event('pagehide'));
  expect([events.map(({ type }) => type), isShown(form.querySelector('hf-done')), localStorage.length]).to.deep.equal(
    sent ? [['hf-success'], true, 0] : [['hf-failure'], false, 1],
  );
  return { sent, form };
}

// Model-written, in the shapes that each framework documents.
describe('the errors of a reply', () => {
  const CITY = 'home_address_2_city';
  for (const [from, status, json, errors] of [
    ['a list of texts', 200, { errors: ['No', 'Never'] }, { '': 'No Never' }],
    ['one text', 200, { errors: 'No' }, { '': 'No' }],
    ['one object', 200, { errors: { field: 'email', message: 'Taken' } }, { email: 'Taken' }],
    [
      'a field called message',
      422,
      { errors: { message: 'Short', email: 'Taken' } },
      { email: 'Taken', message: 'Short' },
    ],
    ['a bare field called message', 422, { message: 'Short' }, { message: 'Short' }],
    ['a server error', 500, { errors: { email: 'Taken' } }, { email: 'Taken' }],
    ['a flag', 200, { success: false, message: 'Closed' }, { '': 'Closed' }],
    [
      'Laravel',
      422,
      {
        message: 'Bad (and 2 more)',
        errors: { 'home.address.1.city': ['Far', 'Cold'], 'tags.0': ['Gone'], 'user.handle': ['Rude'] },
      },
      { nick: 'Rude', tags: 'Gone', [CITY]: 'Far Cold' },
    ],
    [
      'Laravel, for a stale token',
      419,
      { message: 'Expired', exception: 'HttpException', line: 7, trace: [{ file: 'a.php' }] },
      { '': 'Expired' },
    ],
    [
      'Rails',
      422,
      { handle: ['is rude'], 'home.address[1].city': ['is far'], base: ['Closed'] },
      { nick: 'is rude', [CITY]: 'is far', base: 'Closed' },
    ],
    [
      'Django',
      400,
      { errors: { email: [{ message: 'Taken', code: 'unique' }], __all__: [{ message: 'Closed', code: '' }] } },
      { email: 'Taken', __all__: 'Closed' },
    ],
    [
      'Django, as text',
      400,
      { errors: JSON.stringify({ message: [{ message: 'Short', code: 'min' }] }) },
      { message: 'Short' },
    ],
    [
      'Django REST framework',
      400,
      { message: ['Short'], home: { non_field_errors: ['Empty'], address: [{}, { city: ['Far'] }] } },
      { message: 'Short', home: 'Empty', [CITY]: 'Far' },
    ],
    ['Django REST framework, for a refusal', 403, { detail: 'Not yours' }, { '': 'Not yours' }],
    [
      'ASP.NET',
      400,
      {
        title: 'Some errors',
        status: 400,
        traceId: '0',
        errors: { FirstName: ['Blank'], '$.Home.Address[1].City': ['Far'], '': ['Closed'] },
      },
      { first_name: 'Blank', [CITY]: 'Far', '': 'Closed' },
    ],
    [
      'ASP.NET, for a problem',
      409,
      { type: 'about:blank', title: 'Conflict', status: 409, detail: 'Sent twice' },
      { '': 'Sent twice' },
    ],
    [
      'express-validator',
      400,
      {
        errors: [
          { type: 'field', value: 'x', msg: 'Far', path: 'home.address[1].city', location: 'body' },
          { type: 'alternative', msg: 'Give one', nestedErrors: [] },
        ],
      },
      { [CITY]: 'Far', '': 'Give one' },
    ],
    ['express-validator 6, mapped', 422, { errors: { email: { msg: 'Taken', param: 'email' } } }, { email: 'Taken' }],
    [
      'Formspree',
      422,
      {
        error: 'Validation errors',
        errors: [
          { field: 'email', code: 'TYPE_EMAIL', message: 'Taken' },
          { code: 'BLOCKED', message: 'Blocked' },
        ],
      },
      { email: 'Taken', '': 'Blocked' },
    ],
    ['Formspree, for a wrong address', 403, { error: 'No such form' }, { '': 'No such form' }],
  ]) {
    it(`are read from ${from}`, async () => {
      const { form } = await send({ status, json: JSON.stringify(json) });
      expect(form.errors).to.deep.equal(errors);
      expect(summary(form)).not.to.include(FAILED);
    });
  }

  it('are read from JSON that is called HTML', async () => {
    const { form } = await send({ html: '{"errors":["No"]}' });
    expect(summary(form)).to.deep.equal(['No']);
  });

  it('fail the send even with no words', async () => {
    for (const json of ['{"errors":true}', '{"ok":false}'])
      expect(summary((await send({ json })).form)).to.deep.equal([FAILED]);
  });

  it('are none if they are empty', async () => {
    for (const json of ['{"errors":[]}', '{"errors":{"email":[]}}', '{"errors":null,"error":false,"message":"Thanks"}'])
      expect((await send({ json })).sent, json).to.equal(true);
  });
});

describe('a reply that is no JSON', () => {
  it('asks the person to sign in, if it was redirected to a password field', async () => {
    const login = mailbox({ html: `<form><INPUT name=p TYPE='password'></form>` }).url;
    const { form } = await send({ redirect: login });
    const link = form.querySelector('.hf-summary a');
    expect([summary(form).length, link.target, link.pathname]).to.deep.equal([1, '_blank', login.split('?')[0]]);
    expect(summary(form)[0]).to.include('Sign in again in another tab');
    expect(summary((await send({ status: 401 })).form)[0]).to.include('Sign in again');
  });

  it('knows a password field among the attributes of Stimulus, Tailwind and Alpine', async () => {
    const sent = [];
    for (const html of [
      '<input data-action="input->pw#check" type="password">',
      `<input class='[&>x]:a' type=password>`,
      `<input :type="show ? 'text' : 'password'">`,
      '<style>input[type=password] { color: red }</style><input name="q"> Thanks',
    ])
      sent.push((await send({ redirect: mailbox({ html }).url })).sent);
    expect(sent).to.deep.equal([false, false, false, true]);
  });

  it('is a failure however a 200 spells its no', async () => {
    const sent = [];
    for (const json of [
      { success: 'false' },
      { success: 0 },
      { status: 'error' },
      { Errors: { Email: ['No'] } },
      { status: 'ok', success: 1 },
    ])
      sent.push((await send({ json: JSON.stringify(json) })).sent);
    expect(sent).to.deep.equal([false, false, false, false, true]);
  });

  it('is a success after any other redirect, unless ajax="json"', async () => {
    const reply = { redirect: mailbox().url };
    expect([
      (await send(reply)).sent,
      (await send(reply, 'json')).sent,
      (await send({ json: '{}' }, 'json')).sent,
    ]).to.deep.equal([true, false, true]);
  });
});

describe('a file that changes on disk after it was chosen', () => {
  const write = (text) => executeServerCommand('put-file', { name: 'cv.txt', text });
  const choose = async () => (
    await executeServerCommand('choose-file', { name: 'cv.txt', selector: '[type=file]' }),
    settle()
  );

  for (const [how, before, after] of [
    ['grows', 'old', 'a longer one'],
    ['shrinks', 'a longer one', 'new'],
    ['is deleted', 'old', undefined],
    ['was empty', '', 'new'],
  ]) {
    for (const attributes of ['ajax', '']) {
      it(`is asked for again, or sent whole, if it ${how} ${attributes}`, async () => {
        const box = mailbox();
        const form = await mountInPlace(
          `<hf-form ${attributes} action="${box.url}"><hf-file-field name="cv" multiple></hf-file-field></hf-form>`,
        );
        await write(before);
        await choose();
        await write(after);
        let sent = after;
        if (!(await form.submit())) {
          expect([await form.submit(), form.errors, await box.received()]).to.deep.equal([
            false,
            { cv: '“cv.txt” has changed or moved since you chose it. Choose it again' },
            [],
          ]);
          await write((sent = 'the last'));
          await choose();
          expect([form.errors, all(form, '.hf-files li').length, await form.submit()]).to.deep.equal([{}, 1, true]);
        }
        expect((await box.first()).entries).to.deep.equal([['cv', { name: 'cv.txt', text: sent }]]);
      });
    }
  }
});
