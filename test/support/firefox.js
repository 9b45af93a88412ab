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

/** Puppeteer's options for an installed Firefox, kept off the network. */
export const firefoxOptions = {
  browser: 'firefox',
  executablePath: process.env.FIREFOX_PATH ?? '/usr/bin/firefox-esr',
  // A "/" that no control takes would open Quick Find, which then takes the next test's keys.
  extraPrefsFirefox: { ...OFFLINE_FIREFOX, 'accessibility.typeaheadfind.manual': false },
  env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
};
