/** Chromium can write neither Nynorsk nor Welsh, and would use its own language's order and marks. */
const writtenAs = (tag: string): string =>
  /^(nn|cy)\b/i.test(tag) && Intl.DateTimeFormat.supportedLocalesOf(tag).length === 0
    ? /^nn/i.test(tag)
      ? 'nb'
      : 'en-GB'
    : tag;

/** Remembers what `create` makes of a language tag, since `Intl` objects are slow to build. */
export function perLanguage<T>(create: (lang: string) => T, choose = writtenAs): (lang: string) => T {
  const made = new Map<string, T>();
  return (lang) => {
    let entry = made.get(lang);
    if (entry === undefined) {
      try {
        entry = create(choose(lang.replaceAll('_', '-')));
      } catch {
        entry = create('en');
      }
      // A server may pass on whatever language a request names.
      if (made.size > 99) made.clear();
      made.set(lang, entry);
    }
    return entry;
  };
}

const numberFormats = perLanguage((lang) => ({
  lang: new Intl.Locale(lang),
  made: new Map<string, Intl.NumberFormat>(),
}));

export function numberFormat(lang: string, options: Intl.NumberFormatOptions): Intl.NumberFormat {
  const formats = numberFormats(lang);
  const key = JSON.stringify(options);
  if (!formats.made.has(key)) formats.made.set(key, new Intl.NumberFormat(formats.lang, options));
  return formats.made.get(key)!;
}

/** What was typed shows whole. */
export const decimalOptions = (places: number): Intl.NumberFormatOptions =>
  places
    ? { minimumFractionDigits: Math.min(places, 12), maximumFractionDigits: 20 }
    : { maximumSignificantDigits: 21 };

const WRITES_LATIN_DIGITS = /^(cs|de|en|es|fr|he|it|ja|ko|nl|pl|pt|ru|zh)(-\w\w)?$/;

export function formatNumber(number: number, lang: string): string {
  // A page's first use of Intl costs tens of milliseconds, which "Step 1 of 3" should not add to every start.
  if (Number.isInteger(number) && number >= 0 && number < 1000 && WRITES_LATIN_DIGITS.test(lang)) return String(number);
  return numberFormat(lang, decimalOptions(0)).format(number);
}
