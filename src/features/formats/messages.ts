import type { Message } from '../../core/registry/extensions.js';

export const messages = {
  integer: 'Enter a whole number, like 12',
  alpha: 'Use letters only',
  alphanumeric: 'Use letters and digits only',
  printable: 'Remove the invisible control characters',
  hostname: 'Enter a host name, like example.com',
  ip: 'Enter an IP address, like 192.0.2.1',
  phone: 'Enter a phone number, like +44 20 7946 0123',
  card: 'Enter a card number, like 4111 1111 1111 1111',
  'card-expiry': 'Enter an expiry date that has not passed, like {example}',
  'us-phone': 'Enter a US phone number, like 202-555-0123',
  'us-zip': 'Enter a ZIP code, like 12345',
  'us-state': 'Enter a state code, like NY',
  'ca-postcode': 'Enter a postal code, like K1A 0B1',
  'ca-province': 'Enter a province code, like ON',
} satisfies Record<string, Message>;
