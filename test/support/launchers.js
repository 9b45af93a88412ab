import { chromeLauncher } from '@web/test-runner-chrome';
import { spawn } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { chromiumOptions } from './chromium.js';
import { freePort, untilListening } from './ports.js';

const OFFLINE_FIREFOX = {
  'network.dns.forceResolve': '127.0.0.1',
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'toolkit.telemetry.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'app.update.enabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'dom.push.connection.enabled': false,
};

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
  firefox: () =>
    chromeLauncher({
      launchOptions: {
        browser: 'firefox',
        executablePath: process.env.FIREFOX_PATH ?? '/usr/bin/firefox-esr',
        // A "/" that no control takes would open Quick Find, which then takes the next test's keys.
        extraPrefsFirefox: { ...OFFLINE_FIREFOX, 'accessibility.typeaheadfind.manual': false },
        env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
      },
    }),
  webkit,
};
