const inOrder = (order, languages) => languages.split(' ').map((lang) => [lang, order]);

/** All forty, each with the order in which it writes a date. */
export const DATE_ORDERS = Object.fromEntries([
  ...inOrder('mdy', 'en'),
  ...inOrder('ymd', 'fa hu ja ko lt sv zh zh-Hant'),
  ...inOrder('dmy', 'ar bg bn cs cy da de el es et fi fr he hi hr id it lv nb nl pl pt ro ru sk sl sw th tr uk vi'),
]);

export const TRANSLATED = Object.keys(DATE_ORDERS).filter((lang) => lang !== 'en');

const OWN_ZEROS = { ar: '٠', bn: '০', fa: '۰', hi: '०', th: '๐', ja: '０', zh: '０', 'zh-Hant': '０' };

export const inOwnDigits = (text, lang) =>
  text.replace(/\d/g, (digit) => String.fromCodePoint((OWN_ZEROS[lang] ?? '0').codePointAt(0) + Number(digit)));
