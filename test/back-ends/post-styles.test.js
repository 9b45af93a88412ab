// Needs PHP, Rack and Django, which .ci/run installs.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { after, before, describe, it } from 'node:test';
import express from 'express';
import { body, validationResult } from 'express-validator';
import { loadForm } from 'hungryform/server';
import { freePort, untilListening } from '../support/ports.js';
import { launch, openTab, pageOf, serveRoutes } from '../support/site.js';

const PYTHON = process.env.PYTHON ?? '/usr/bin/python3';
const COMMANDS = {
  PHP: (port) => ['php', '-S', `127.0.0.1:${port}`, 'test/back-ends/echo.php'],
  Rack: (port) => ['rackup', '-o', '127.0.0.1', '-p', port, 'test/back-ends/echo.ru'],
  Django: (port) => [PYTHON, 'test/back-ends/echo.py', port],
};
const markup = (style, action) => `<hf-form post-style="${style}" ajax="json" action="${action}">
  <hf-checkbox-field name="consent" checked></hf-checkbox-field><hf-checkbox-field name="news"></hf-checkbox-field>
  <hf-checkbox-group name="days" options="Sat,Sun" value="Sat"></hf-checkbox-group><hf-radio-group name="size" options="S" value="S"></hf-radio-group>
  <hf-text-area name="mail" submit-as="user[email]"></hf-text-area><hf-file-field name="docs" multiple></hf-file-field>
  <hf-checkbox-field name="dog"></hf-checkbox-field><hf-group name="dog"><hf-text-field name="name"></hf-text-field></hf-group>
  <hf-group name="home"><hf-repeat name="rooms"><hf-checkbox-group name="tags" options="a,b"></hf-checkbox-group></hf-repeat></hf-group></hf-form>`;
// More rows than Express's parser keeps in an array, with empty ones between and at the end.
const ANSWERS = {
  consent: false,
  news: true,
  days: [],
  size: null,
  mail: 'é\n&',
  dog_name: 'Rex',
  home_rooms: 25,
  home_rooms_2_tags: ['a', 'b'],
  home_rooms_24_tags: ['b'],
};

const origins = {};
const stops = [];
let browser;

before(async () => {
  browser = await launch();
  for (const [name, command] of Object.entries(COMMANDS)) {
    const port = await freePort();
    const [program, ...args] = command(port);
    const child = spawn(program, args, { stdio: 'ignore' });
    stops.push(() => child.kill());
    await untilListening((origins[name] = `http://127.0.0.1:${port}`), name);
  }
  const server = express()
    .use(
      express.urlencoded({ extended: true }),
      (request, response, next) => (response.set('access-control-allow-origin', '*'), next()),
    )
    .post('/', (request, response) => response.json({ parsed: request.body, files: [] }))
    .post('/refuse', body('home.rooms.*.tags', 'Wanted').exists(), (request, response) =>
      response.status(400).json({ errors: validationResult(request).array() }),
    )
    .listen(0, '127.0.0.1');
  await once(server, 'listening');
  stops.push(() => server.close().closeAllConnections());
  origins.Express = `http://127.0.0.1:${server.address().port}`;
});
after(() => (stops.forEach((stop) => stop()), browser.close()));

async function send(test, style, action, answers, fileNames = []) {
  const { origin } = await serveRoutes(test, { '/': pageOf(markup(style, action)) });
  const page = await openTab(test, browser);
  await page.goto(origin);
  return page.$eval(
    'hf-form',
    async (form, given, names) => {
      let reply;
      form.addEventListener('hf-success', ({ detail }) => (reply = detail.response.json()));
      form.values = { ...given, docs: names.map((name) => new File(['x'], name)) };
      await form.submit();
      return { reply: await reply, values: { ...form.values, docs: [] }, errors: form.errors };
    },
    answers,
    fileNames,
  );
}

for (const [name, style] of [
  ['Django', 'html'],
  ['Django', ''],
  ['PHP', 'brackets'],
  ['Rack', 'brackets'],
  ['Express', 'brackets'],
]) {
  describe(`${name}, with post-style="${style}"`, () => {
    for (const files of name === 'Express' ? [[]] : [[], ['a.txt', 'b.txt']]) {
      it(`parses every answer and ${files.length} files, and its parse is read back`, async (test) => {
        const { reply, values } = await send(test, style, origins[name], ANSWERS, files);
        const result = await loadForm(markup(style, '/')).validate(reply.parsed, { unknown: 'reject' });
        assert.deepEqual([result.errors, result.values, reply.files], [{}, values, files]);
        if (style === 'html') assert.deepEqual(reply.cleaned, { consent: false, news: true, days: [], size: '' });
        if (style === 'brackets') assert.deepEqual(reply.parsed.home.rooms[1], { tags: ['a', 'b'] });
      });
    }
  });
}

for (const [name, path, errors] of [
  ['Django', '/refuse/form', { mail: 'Wanted' }],
  ['Django', '/refuse/serializer', { home_rooms_2_tags: 'Wanted' }],
  ['Express', '/refuse', { home_rooms_2_tags: 'Wanted' }],
]) {
  it(`the errors of ${name}'s ${path} are shown on their fields`, async (test) =>
    assert.deepEqual(
      (await send(test, 'brackets', origins[name] + path, { home_rooms: 2, home_rooms_1_tags: ['a'] })).errors,
      errors,
    ));
}
