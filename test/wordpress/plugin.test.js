// One site serves all the suites, which run in order. The first installs the plugin.
import assert from 'node:assert/strict';
import { after, afterEach, beforeEach } from 'node:test';
import { launch } from '../support/site.js';
import { answersStayText } from './suites/answers-stay-text.js';
import { keepingEntries } from './suites/keeping-entries.js';
import { ownersJourney } from './suites/owners-journey.js';
import { permissions } from './suites/permissions.js';
import { placing } from './suites/placing.js';
import { receiving } from './suites/receiving.js';
import { refusals } from './suites/refusals.js';
import { startWordPress } from './support/host.js';
import { peopleOf } from './support/people.js';

const site = await startWordPress();
const browser = await launch();
after(() => Promise.all([browser.close(), site.stop()]));

beforeEach(() => {
  site.configure();
  site.takeMail();
  site.php('$wpdb->suppress_errors(); $wpdb->query("DELETE FROM wp_hungryform_senders");');
});
afterEach(() => assert.deepEqual(site.complaints(), []));

const people = peopleOf(site, browser);
for (const suite of [ownersJourney, placing, receiving, refusals, answersStayText, permissions, keepingEntries])
  suite(site, people);
