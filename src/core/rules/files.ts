import { readList, readText } from '../markup/attributes.js';
import { refuse } from '../markup/mistakes.js';
import type { Traits } from '../subject/subject.js';
import { formatNumber } from '../values/locale.js';
import type { Rule } from './rule.js';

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
