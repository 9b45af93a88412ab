const REACTS_OWN = /^(children|ref|className|style|tabIndex|suppress|dangerously|aria-|data-)/;
/** These say what is so now, and no attribute stands for them. */
const LIVE = /^(value|values|checked)$/;

function asText(value: unknown): unknown {
  if (value instanceof RegExp) return value.source;
  return typeof value === 'object' || value === false ? JSON.stringify(value) : value;
}

/** Spells props as the attributes that a server renders, so that `loadForm` can read the result. */
export function asMarkup(props: object): Record<string, unknown> {
  const entries = Object.entries(props).flatMap(([name, value]: [string, unknown]): [string, unknown][] => {
    if (REACTS_OWN.test(name)) return [[name, value]];
    // Of the flags, only these two are on by default.
    const isOff = value === false && name !== 'visible' && name !== 'grouping';
    if (LIVE.test(name) || value == null || isOff || typeof value === 'function') return [];
    const attribute = name
      .replace(/^default(?=Value|Checked)/, '')
      .replace(/(?<=.)[A-Z]/g, '-$&')
      .toLowerCase();
    if (attribute === name && asText(value) === value) return [[name, value]];
    // HTML ignores the capital. React will take off this attribute, and not unset a property of the same name.
    return [[attribute.replace(/./, (first) => first.toUpperCase()), asText(value)]];
  });
  return Object.fromEntries(entries);
}
