import type { Meaning } from '../../core/extending/meaning.js';
import type { BuiltInType } from '../../core/fields/field-type.js';
import { readFlag, readList, readText } from '../../core/markup/attributes.js';
import { refuse } from '../../core/markup/mistakes.js';
import type { Rule } from '../../core/rules/rule.js';
import type { Traits } from '../../core/subject/subject.js';
import { formatNumber } from '../../core/values/locale.js';
import { isFile, toList } from '../../core/values/values.js';

const fits = (spec: Traits): boolean => spec.type === 'file-field';

function isOfKind({ name, type }: File, kind: string): boolean {
  if (kind.startsWith('.')) return name.toLowerCase().endsWith(kind);
  // A file of no known type is posted as this one.
  const mediaType = (type || 'application/octet-stream').toLowerCase().split(';')[0]!;
  return kind === '*/*' || (kind.endsWith('/*') ? mediaType.startsWith(kind.slice(0, -1)) : mediaType === kind);
}

/** The endings or media types that are allowed, as in HTML. */
export const accept: Rule<string | string[], 'file'> = {
  fits,
  prepare(argument) {
    const kinds = readList(argument).map((kind) => readText(kind).toLowerCase());
    for (const kind of kinds) {
      if (!/^\.\S+$|^[^\s/]+\/[^\s/]+$/.test(kind))
        refuse(`"${kind}" is neither an ending such as .pdf nor a type such as image/*`);
    }
    return {
      message: 'accept',
      placeholders: () => ({ list: kinds.join(', ') }),
      holds: (files) =>
        kinds.length === 0 || (files as File[]).every((file) => kinds.some((kind) => isOfKind(file, kind))),
    };
  },
};

/** The largest size of one file, such as `5MB` or `512KiB`. */
export const maxSize: Rule<string | number, 'file'> = {
  fits,
  prepare(argument) {
    const [, amount, unit = '', prefix = ' ', binary] =
      /^(\d+(?:\.\d+)?) *((?:([kmg])(i)?)?b?)$/i.exec(readText(argument).trim()) ??
      refuse(`"${readText(argument)}" is not a size such as 5MB`);
    const bytes = Number(amount) * (binary ? 1024 : 1000) ** ' kmg'.indexOf(prefix.toLowerCase());
    return {
      message: 'max-size',
      placeholders: (lang) => ({ size: `${formatNumber(Number(amount), lang)} ${unit || 'B'}` }),
      holds: (files) => (files as File[]).every((file) => file.size <= bytes),
    };
  },
};

declare module '../../core/rules/index.js' {
  interface FeatureRules {
    accept: typeof accept;
    maxSize: typeof maxSize;
  }
}

export const fileField: BuiltInType = {
  empty: [],
  holdsFiles: true,
  isPicker: true,
  attributes: ['multiple'],
  expected: () => ({ message: 'file' }),
  read(answer, { attributes }) {
    // An empty file input posts a file with no name.
    const files = toList(answer).filter((item) => item !== '' && !(isFile(item) && !item.name && !item.size));
    return files.every(isFile) && (files.length < 2 || readFlag(attributes.multiple)) ? files : undefined;
  },
};

export const meaning: Meaning = { fields: { 'file-field': fileField }, rules: { accept, maxSize } };
