import { chromeLauncher } from '@web/test-runner-chrome';
import { spawn } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { chromiumOptions } from './chromium.js';
import { firefoxOptions } from './firefox.js';
import { freePort, untilListening } from './ports.js';

async function webkit() {
  const { webdriverLauncher } = await import('@web/test-runner-webdriver');
  const binary = readdirSync('/usr/lib')
    .flatMap((folder) => ['4.1', '4.0'].map((version) => `/usr/lib/${folder}/webkit2gtk-${version}/MiniBrowser`))
    .find(existsSync);
  const port = await freePort();
  const driver = spawn(
    'xvfb-run',
    ['-a', '-s', '-screen 0 1280x1024x24', 'WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`],
    {
      detached: true,
      stdio: 'ignore',
    },
  );
  driver.unref();
  process.on('exit', () => process.kill(-driver.pid));
  await untilListening(`http://127.0.0.1:${port}/status`, 'WebKitWebDriver');
  return webdriverLauncher({
    hostname: '127.0.0.1',
    port,
    path: '/',
    logLevel: 'error',
    capabilities: {
      browserName: 'MiniBrowser',
      'wdio:enforceWebDriverClassic': true,
      'webkitgtk:browserOptions': { binary, args: ['--automation'] },
    },
  });
}

export const launchers = {
  chromium: async () => chromeLauncher({ launchOptions: await chromiumOptions() }),
  firefox: () => chromeLauncher({ launchOptions: firefoxOptions }),
  webkit,
};
