// A desktop of its own, with Orca listening to a browser.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../support/chromium.js';
import { firefoxOptions } from '../../support/firefox.js';
import { scratchFolder } from '../../support/site.js';

/** Longer than any pause that the library makes before it speaks. */
const SILENCE = 1300;
const PREFERENCES = {
  general: { enableKeyEcho: false, enableBraille: false, enableSound: false, sayAllOnLoad: false },
  profiles: { default: { profile: ['Default', 'default'] } },
  pronunciations: {},
  keybindings: {},
};

async function until(holds, what) {
  for (let tries = 0; !holds(); tries++) {
    if (tries > 300) throw new Error(`Gave up waiting for ${what}`);
    await pause(100);
  }
}

async function browserOptions(engine, env) {
  if (engine === 'firefox')
    return { ...firefoxOptions, env: { ...firefoxOptions.env, ...env, GNOME_ACCESSIBILITY: '1' } };
  const options = await chromiumOptions();
  return {
    ...options,
    env,
    args: [...options.args, '--force-renderer-accessibility', '--window-size=1280,1000', '--test-type'],
  };
}

export async function startDesktop(engine) {
  const folder = scratchFolder();
  const programs = [];
  const env = {
    PATH: process.env.PATH,
    HOME: folder,
    XDG_RUNTIME_DIR: folder,
    LANG: 'C.UTF-8',
    GSETTINGS_BACKEND: 'memory',
    ACCESSIBILITY_ENABLED: '1',
    TRANSCRIPT: join(folder, 'transcript'),
  };
  const start = (command, ...args) => {
    programs.unshift(spawn(command, args, { env, detached: true, stdio: ['ignore', 'pipe', 'ignore'] }));
    return programs[0];
  };
  const firstLineOf = async ({ stdout }) => String((await once(stdout, 'data'))[0]).trim();
  const stopPrograms = () =>
    programs.splice(0).forEach(({ pid, exitCode }) => exitCode === null && process.kill(-pid, 'SIGKILL'));
  // Before their folder is removed.
  process.prependListener('exit', stopPrograms);

  /** Each phrase, and null wherever Orca cut itself off. */
  const transcript = () =>
    readFileSync(env.TRANSCRIPT, 'utf8')
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line));
  let heardUpTo = 0;

  /** Waits for silence, and gives what is new, with " | " between phrases and "✂" where speech was cut off. */
  async function listen() {
    for (let length = -1, since; !(Date.now() - since > SILENCE); await pause(50))
      if (length !== (length = transcript().length)) since = Date.now();
    const news = transcript().slice(heardUpTo);
    heardUpTo += news.length;
    return news.flatMap((phrase, index) => phrase ?? (news[index - 1] ? '✂' : [])).join(' | ');
  }

  mkdirSync(join(folder, 'orca'));
  cpSync(join(import.meta.dirname, 'orca-customizations.py'), join(folder, 'orca/orca-customizations.py'));
  writeFileSync(join(folder, 'orca/user-settings.conf'), JSON.stringify(PREFERENCES));
  writeFileSync(env.TRANSCRIPT, '');

  env.DISPLAY = `:${await firstLineOf(start('Xvfb', '-displayfd', '1', '-screen', '0', '1280x1000x24', '-nolisten', 'tcp'))}`;
  env.DBUS_SESSION_BUS_ADDRESS = await firstLineOf(start('dbus-daemon', '--session', '--nofork', '--print-address'));
  start('/usr/libexec/at-spi-bus-launcher', '--launch-immediately');
  const askForBus = ['--session', '--print-reply', '--dest=org.a11y.Bus', '/org/a11y/bus', 'org.a11y.Bus.GetAddress'];
  await until(() => spawnSync('dbus-send', askForBus, { env }).status === 0, 'the accessibility bus');
  const log = process.env.ORCA_LOG ? ['--debug-file', process.env.ORCA_LOG] : [];
  start('orca', '--user-prefs', join(folder, 'orca'), ...log);
  await until(() => transcript().includes('Screen reader on.'), 'Orca, of which only one can run for each user');

  const browser = await puppeteer.launch({
    ...(await browserOptions(engine, env)),
    headless: false,
    defaultViewport: null,
  });
  const [page] = await browser.pages();
  const xdotool = (...args) => execFileSync('xdotool', args, { env, timeout: 30_000 });
  // There is no window manager to give it the focus.
  xdotool('search', '--sync', '--onlyvisible', '--class', 'chrom|firefox', 'windowfocus');
  await listen();

  return {
    page,
    listen,
    /** Focuses what many Tabs would lead to. */
    focus: (selector) => page.focus(selector).then(listen),
    async go(address) {
      if (page.url().startsWith('http')) await page.goto(address);
      else {
        // By the address bar, which hands the focus to the page.
        xdotool('key', 'ctrl+l');
        await pause(300);
        xdotool('type', '--delay', '10', address);
        xdotool('key', 'Delete', 'Return');
        await until(() => page.url() === address, address);
      }
      await page.waitForSelector('hf-form .hf-view');
      return listen();
    },
    /** Presses each key, and gives what is said after the last. */
    async press(...keys) {
      let heard;
      for (const key of keys) {
        xdotool('key', key);
        heard = await listen();
      }
      return heard;
    },
    type: (text) => (xdotool('type', '--delay', '120', '--', text), listen()),
    stop: () => browser.close().finally(stopPrograms),
  };
}
