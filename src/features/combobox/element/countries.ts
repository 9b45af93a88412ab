import { fold, keyOf } from './spelling.js';

/** A code, then the everyday, former and official names that some browser does not give it. */
const OTHER_NAMES = `AE,UAE,Emirates
BA,Bosnia
CD,DRC,DR Congo,Democratic Republic of the Congo,Congo-Kinshasa,Zaire
CF,CAR
CG,Republic of the Congo,Congo-Brazzaville
CH,CHE
CI,Ivory Coast,Côte d'Ivoire
CN,PRC,CHN,China,People's Republic of China
CV,Cape Verde,Cabo Verde
CZ,Czech Republic
DE,DEU
ES,ESP
GB,UK,GBR,Britain,Great Britain,England,Scotland,Wales,Northern Ireland
HK,Hong Kong
IE,Eire,Republic of Ireland
IR,Persia
JP,JPN
KP,DPRK
KR,ROK,Republic of Korea
LK,Ceylon
MK,Macedonia
MM,Burma,Myanmar
MO,Macao,Macau
NL,NLD,Holland
NZ,NZL
PG,PNG
PS,Palestine
RU,Russian Federation
SA,KSA
SZ,Swaziland
TL,East Timor
TR,Turkey,Türkiye
US,USA,America,United States of America
VA,Vatican,Holy See
VC,St Vincent and the Grenadines
VG,BVI
VI,USVI
ZA,RSA`
  .split('\n')
  .map((line) => line.split(','));

/** A browser gives these codes the name of today's country, so that DD is Germany too. */
const WITHDRAWN = 'AN BU CS CT DD DY FQ FX HV JT MI NH NQ NT PC PU PZ RH SU TP UK VD WK YD YU ZR';

/** The code of each country by the key of each of its names, and of the code itself. */
export type Countries = Map<string, string>;

const known = new Map<string, Countries>();

/** Gives a way to name codes: in the browser's language if there is none, and in English if it is misspelt. */
export function namesIn(lang?: string): (code: string) => string | undefined {
  try {
    // As in the first script, Bokmål stands in where a browser lacks Nynorsk.
    const tags = lang ? [lang.replaceAll('_', '-'), ...(/^nn/i.test(lang) ? ['nb'] : [])] : [];
    const names = new Intl.DisplayNames(tags, { type: 'region', fallback: 'none' });
    return (code) => names.of(code);
  } catch {
    return namesIn('en');
  }
}

/** Where two countries share a name, the one that has it in this language keeps it. */
export function countriesIn(lang: string): Countries {
  if (known.has(lang)) return known.get(lang)!;
  const [own, english] = [namesIn(lang), namesIn('en')];
  const codes = Array.from({ length: 26 * 26 }, (_, pair) =>
    String.fromCharCode(65 + pair / 26, 65 + (pair % 26)),
  ).filter((code) => english(code) && !WITHDRAWN.includes(code));
  const countries: Countries = new Map();
  for (const [code, ...names] of [
    ...OTHER_NAMES,
    ...codes.map((code) => [code, code, english(code)]),
    ...codes.map((code) => [code, own(code)]),
  ])
    for (const name of names) if (name) countries.set(keyOf(fold(name)), code!);
  known.set(lang, countries);
  return countries;
}

export function languageOf(element: Element | undefined): string {
  if (!element) return 'en';
  return element.closest('[lang]')?.getAttribute('lang') ?? languageOf((element.getRootNode() as ShadowRoot).host);
}
