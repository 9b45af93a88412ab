import { chord } from '../support/chord.js';
import {
  all,
  announced,
  control,
  enter,
  expect,
  isShown,
  mount,
  press,
  retype,
  text,
  type,
  waitUntil,
} from '../support/form.js';
import { TRANSLATED } from '../support/languages.js';
import '../../dist/hungryform-extras.min.js';

const COUNTRIES = 'options-from="countries"';
const optionsOf = (labels) => labels.map((label) => `<option>${label}</option>`).join('');

async function open(attributes, options = '') {
  const form = await mount(
    `<hf-combobox name="c" ${attributes}>${options}</hf-combobox><hf-text-field name="next"></hf-text-field>`,
  );
  const input = control(form, 'c');
  return {
    form,
    input,
    listed: () => all(form, '[role=option]').filter(isShown).map(text),
    /** Types each text and presses the key, and gives the answers by text. */
    async answersTo(texts, key = 'Enter') {
      const answers = {};
      for (const typed of texts) {
        await retype(input, typed);
        await press(key);
        answers[typed] = form.values.c;
      }
      return answers;
    },
  };
}

function itReads(title, attributes, options, expected, key) {
  it(title, async function () {
    this.timeout(90_000);
    const { answersTo } = await open(attributes, options);
    expect(await answersTo(Object.keys(expected), key)).to.deep.equal(expected);
  });
}

describe('a search of the countries', () => {
  itReads('knows codes', COUNTRIES, '', {
    UK: 'GB',
    uk: 'GB',
    'U.K.': 'GB',
    us: 'US',
    USA: 'US',
    uae: 'AE',
    DRC: 'CD',
    DE: 'DE',
    nz: 'NZ',
    XK: 'XK',
  });
  itReads('knows everyday names', COUNTRIES, '', {
    Britain: 'GB',
    england: 'GB',
    America: 'US',
    Holland: 'NL',
    Russia: 'RU',
    'South Korea': 'KR',
    Vatican: 'VA',
    Palestine: 'PS',
    Kosovo: 'XK',
  });
  itReads('knows former names', COUNTRIES, '', {
    Turkey: 'TR',
    'Ivory Coast': 'CI',
    'Czech Republic': 'CZ',
    Burma: 'MM',
    Swaziland: 'SZ',
    'East Timor': 'TL',
    'Cape Verde': 'CV',
    Macedonia: 'MK',
  });
  itReads('forgives punctuation and small words', COUNTRIES, '', {
    'Trinidad and Tobago': 'TT',
    'Saint Lucia': 'LC',
    'st kitts': 'KN',
    'cote divoire': 'CI',
    'guinea bissau': 'GW',
    'The Gambia': 'GM',
    'Gambia, The': 'GM',
  });
  itReads('knows English on a page in another language', `${COUNTRIES} lang="de"`, '', {
    Germany: 'DE',
    UK: 'GB',
    'Ivory Coast': 'CI',
    Island: 'IS',
    switz: 'CH',
    ge: null,
  });
  itReads('guesses nothing that could be read two ways', COUNTRIES, '', {
    Korea: null,
    Congo: null,
    'Virgin Islands': null,
    aus: null,
    In: null,
    ge: null,
    car: null,
    'N/A': null,
    SAINT: null,
  });
  itReads(
    'takes a name or a sure code when the box is left',
    COUNTRIES,
    '',
    { UK: 'GB', usa: 'US', Holland: 'NL', Uk: null, In: null, Ukr: null },
    'Tab',
  );

  for (const [name, code] of Object.entries({ Indonesia: 'ID', Ukraine: 'UA', UKRAINE: 'UA', 'American Samoa': 'AS' }))
    it(`leaves the text alone, and has no answer, on the way to ${name}`, async () => {
      const { form, input } = await open(COUNTRIES);
      for (let length = 1; length <= name.length; length++) {
        await type(input, name[length - 1]);
        const isWhole = length === name.length;
        expect([input.value, form.values.c, form.checkValidity()]).to.deep.equal([
          name.slice(0, length),
          isWhole ? code : null,
          isWhole,
        ]);
      }
    });

  it('lists first what Enter would take, and finds something at each letter of a long name', async () => {
    const { input, listed } = await open(COUNTRIES);
    await type(input, 'uk');
    expect(listed().slice(0, 2)).to.deep.equal(['United Kingdom', 'Ukraine']);
    for (const name of ['Saint Kitts and Nevis', 'Republic of the Congo']) {
      await retype(input, '');
      for (const letter of name) {
        await type(input, letter);
        expect(listed(), input.value).not.to.deep.equal([]);
      }
    }
  });

  it('takes a name at Enter after the list was closed, and does not send the form', async () => {
    const { form, input } = await open(COUNTRIES);
    await type(input, 'UK');
    await press('Escape', 'Enter');
    expect([input.value, form.values.c, form.errors]).to.deep.equal(['United Kingdom', 'GB', {}]);
  });

  it('knows the code of every country, and no code that was withdrawn', async function () {
    this.timeout(90_000);
    const form = await mount(
      `<hf-select-field name="all" ${COUNTRIES}></hf-select-field><hf-combobox name="c" ${COUNTRIES}></hf-combobox>`,
    );
    const codes = all(form, 'option')
      .map(({ value }) => value)
      .filter(Boolean);
    const answers = [];
    for (const code of [...codes, 'DD', 'SU']) {
      await enter(control(form, 'c'), code.toLowerCase());
      answers.push(form.values.c);
    }
    expect(answers).to.deep.equal([...codes, null, null]);
  });

  it('takes the same from autofill, in every language', async function () {
    this.timeout(90_000);
    for (const lang of [...TRANSLATED, 'nn', 'pt_BR', 'not a language']) {
      const { form, input } = await open(`${COUNTRIES} lang="${lang}"`);
      for (const [filled, code] of Object.entries({
        UK: 'GB',
        'United States of America': 'US',
        fr: 'FR',
        Korea: null,
      })) {
        await enter(input, filled);
        expect(form.values.c, `${filled} in ${lang}`).to.equal(code);
      }
      form.remove();
    }
  });
});

describe("a search of an author's own list", () => {
  const STATES = `options='{"CA": "California", "IN": "Indiana", "DE": "Delaware", "GA": "Georgia", "CO": "Colorado"}'`;
  itReads('gives states no names of countries', STATES, '', {
    Canada: null,
    Colombia: null,
    Germany: null,
    Gabon: null,
  });
  itReads(
    'knows countries by their labels',
    '',
    optionsOf(['Ukraine', 'United Kingdom', 'USA', 'Netherlands', 'N/A']),
    { UK: 'United Kingdom', 'United States': 'USA', Holland: 'Netherlands', Namibia: null },
  );
  itReads(
    'knows them by their values where those are codes',
    `options='{"fr": "France", "ua": "Ukraine", "gb": "Britain (and NI)"}'`,
    '',
    { UK: 'gb' },
  );
  itReads(
    'never takes one country for another that is not on offer',
    '',
    `${optionsOf(['Ukraine', 'Nigeria'])}<option disabled>Niger</option>`,
    { UK: null, Niger: null, ukr: 'Ukraine' },
  );
  itReads(
    'forgives punctuation and small words',
    '',
    optionsOf(['Free Wi-Fi', 'Saint-Étienne', "St John's", 'Fish and chips', 'Hague']),
    {
      wifi: 'Free Wi-Fi',
      'st. etienne': 'Saint-Étienne',
      'saint johns': "St John's",
      'fish & chips': 'Fish and chips',
      'the hague': 'Hague',
    },
  );
  itReads(
    'keeps the punctuation that has a meaning',
    '',
    optionsOf(['C', 'A', '1.5', '5', '12', 'Co-op', 'Coop', '?']),
    {
      'C#': null,
      'A-': null,
      15: null,
      '-5': null,
      '.5': null,
      '1 2': null,
      'co-op': 'Co-op',
      'co op': null,
      '?': '?',
      '!': null,
    },
    'Tab',
  );

  it("fills in a state by its value, and not by a country's name", async () => {
    const { form, input } = await open(STATES);
    await enter(input, 'Canada');
    expect(form.values.c).to.equal(null);
    await enter(input, 'CA');
    expect(input.value).to.equal('California');
  });
});

describe('a list in a combobox of several', () => {
  const OPTIONS = `${optionsOf(['Hull', 'Bath', 'Paris', 'Texas', 'Paris, Texas', 'Red', 'Green', 'Red &amp; Green'])}<option disabled>Ely</option><option exclusive>None</option>`;

  /** Through the real clipboard. */
  async function paste(input, pasted) {
    const source = Object.assign(document.createElement('textarea'), { value: pasted });
    document.body.append(source);
    source.focus();
    source.select();
    await chord('Control', 'c');
    source.remove();
    input.focus();
    await chord('Control', 'v');
  }

  for (const [pasted, chosen, rest] of [
    ['hull, Bath,', ['Hull', 'Bath'], ''],
    ['Hull\r\nBath\n\nRed\tHull\n', ['Hull', 'Bath', 'Red'], ''],
    ['Hull;Bath、Red', ['Hull', 'Bath', 'Red'], ''],
    ['Hull, Paris, Texas, Bath', ['Hull', 'Bath', 'Paris, Texas'], ''],
    ['Paris\nTexas', ['Paris', 'Texas'], ''],
    ['Red, Green', ['Red', 'Green'], ''],
    ['Atlantis, Hull, Ely, Ba', ['Hull'], 'Atlantis, Ely, Ba'],
    ['Hull, None', ['Hull'], 'None'],
    ['Oz\nMu', [], 'Oz; Mu'],
    ['Hull', [], 'Hull'],
  ])
    it(`makes ${chosen.length} choices of ${JSON.stringify(pasted)}`, async () => {
      const { form, input } = await open('multiple', OPTIONS);
      await paste(input, pasted);
      expect([form.values.c, input.value, form.checkValidity()]).to.deep.equal([chosen, rest, !rest]);
    });

  it('adds countries by any name to those that are chosen, and says so', async () => {
    const { form, input } = await open(`multiple ${COUNTRIES} value="ES"`);
    await paste(input, 'uk, fr, Holland');
    expect(form.values.c).to.deep.equal(['ES', 'FR', 'GB', 'NL']);
    await waitUntil(() => announced(form) === 'United Kingdom, France, Netherlands chosen', 'not said', {
      timeout: 3000,
    });
  });

  it('takes a typed list once all of it is known', async () => {
    const { form, input } = await open('multiple', OPTIONS);
    await type(input, 'hull, bat');
    await press('Enter');
    expect([form.values.c, input.value]).to.deep.equal([[], 'hull, bat']);
    await type(input, 'h');
    await press('Enter');
    expect([form.values.c, input.value]).to.deep.equal([['Hull', 'Bath'], '']);
  });

  for (const [attributes, value, shown] of [
    ['', null, 'Hull, Bath'],
    ['multiple readonly', [], ''],
  ])
    it(`is not split by <hf-combobox ${attributes}>`, async () => {
      const { form, input } = await open(attributes, OPTIONS);
      await paste(input, 'Hull, Bath');
      expect([form.values.c, input.value]).to.deep.equal([value, shown]);
    });
});
