import { perLanguage } from '../../../core/values/locale.js';

/** ISO 3166-1, and XK for Kosovo: each first letter, then the second letters that go with it. */
const CODES =
  'ADEFGILMOQRSTUWXZ BABDEFGHIJLMNOQRSTVWYZ CACDFGHIKLMNORUVWXYZ DEJKMOZ ECEGHRST FIJKMOR GABDEFGHILMNPQRSTUWY HKMNRTU IDELMNOQRST JEMOP KEGHIMNPRWYZ LABCIKRSTUVY MACDEFGHKLMNOPQRSTUVWXYZ NACEFGILOPRUZ OM PAEFGHKLMNRSTWY QA REOSUW SABCDEGHIJKLMNORSTVXYZ TCDFGHJKLMNORTVWZ UAGMSYZ VACEGINU WFS XK YET ZAMW';

const COUNTRIES = CODES.split(' ').flatMap(([first, ...seconds]) => seconds.map((second) => first + second));

const named = perLanguage((lang) => {
  const names = new Intl.DisplayNames(lang, { type: 'region' });
  const { compare } = new Intl.Collator(lang);
  return COUNTRIES.map((code) => [code, names.of(code)!] as const).sort((a, b) => compare(a[1], b[1]));
});

/** In a spelling of `options`. Checking an answer needs no names, and so no language. */
export const countries = (lang?: string): unknown => (lang ? named(lang) : COUNTRIES);
