/** Remembers what `create` makes of a language tag, since `Intl` objects are slow to build. */
export function perLanguage<T>(create: (lang: string) => T): (lang: string) => T {
  const made = new Map<string, T>();
  return (lang) => {
    let entry = made.get(lang);
    if (entry === undefined) {
      try {
        entry = create(lang.replaceAll('_', '-'));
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

const numberFormat = perLanguage((lang) => new Intl.NumberFormat(lang, { maximumSignificantDigits: 21 }));

export const decimalMark = perLanguage((lang) => ((1.5).toLocaleString(lang).includes(',') ? ',' : '.'));

const WRITES_LATIN_DIGITS = /^(cs|de|en|es|fr|he|it|ja|ko|nl|pl|pt|ru|zh)(-\w\w)?$/;

export function formatNumber(number: number, lang: string, leastDecimals = 0): string {
  if (leastDecimals > 0) {
    const { locale } = numberFormat(lang).resolvedOptions();
    return number.toLocaleString(locale, {
      minimumFractionDigits: Math.min(leastDecimals, 12),
      maximumFractionDigits: 20,
    });
  }
  // A page's first use of Intl costs tens of milliseconds, which "Step 1 of 3" should not add to every start.
  if (Number.isInteger(number) && number >= 0 && number < 1000 && WRITES_LATIN_DIGITS.test(lang)) return String(number);
  return numberFormat(lang).format(number);
}

const BYTE_UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte'];
const byteFormats = perLanguage((lang) =>
  BYTE_UNITS.map(
    (unit) =>
      new Intl.NumberFormat(lang, {
        style: 'unit',
        unit,
        unitDisplay: unit === 'byte' ? 'long' : 'short',
        maximumSignificantDigits: 3,
      }),
  ),
);

export function formatBytes(bytes: number, lang: string): string {
  const power = Math.min(3, Math.floor(Math.log10(bytes || 1) / 3));
  return byteFormats(lang)[power]!.format(bytes / 1000 ** power);
}
