// Writes elements.md from the custom elements manifest. Run it with `npm run docs`.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const SHARED = {
  HfElement: 'every element',
  HfChecked: 'fields and containers',
  HfContainer: 'containers',
  HfField: 'fields',
  HfOptionsField: 'fields with options',
};

const oneLine = (text) => text.replace(/\s+/g, ' ');
const table = (heads, rows) =>
  rows.length > 0 ? [heads, heads.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n') : '';
const own = (entries = []) => entries.filter(({ inheritedFrom }) => !inheritedFrom);

export function elementsPage() {
  const { modules } = JSON.parse(readFileSync('dist/custom-elements.json', 'utf8'));
  const declarations = modules.flatMap((module) => module.declarations);
  const byName = (wanted) => declarations.find(({ name }) => name === wanted);
  const ancestors = ({ superclass: { name } }) =>
    byName(name) ? [...(name in SHARED ? [name] : []), ...ancestors(byName(name))] : [];
  const link = (name) => `[${SHARED[name]}](#on-${SHARED[name].replaceAll(' ', '-')})`;
  const tables = ({ attributes, events }) => [
    table(
      ['Attribute', 'Property', 'Meaning'],
      own(attributes).map(({ name, fieldName = name, description }) => [
        `\`${name}\``,
        `\`${fieldName}\``,
        oneLine(description),
      ]),
    ),
    table(
      ['Event', 'When'],
      own(events).map(({ name, description }) => [`\`${name}\``, oneLine(description)]),
    ),
  ];
  const elements = declarations.filter(({ tagName }) => tagName).sort((a, b) => (a.tagName < b.tagName ? -1 : 1));

  const blocks = [
    '# Elements',
    '<!-- Generated from the JSDoc in src/ by `npm run docs`. -->',
    'Each rule also has a `<rule>-message` attribute. [Rules and filters](rules.md) and [Scripting](scripting.md) say more.',
    ...elements.flatMap((element) => [
      `## \`<${element.tagName}>\``,
      `${oneLine(element.description)}${modules[1].declarations.includes(element) ? ' It needs [the second script](extras.md).' : ''} It has what is on ${ancestors(element).map(link).join(', ')}.`,
      ...tables(element),
    ]),
    ...Object.entries(SHARED).flatMap(([name, title]) => [`## On ${title}`, ...tables(byName(name))]),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

/** Brings the lists of tags and attributes that WordPress lets through up to date. */
function allowList(php) {
  const { tags } = JSON.parse(readFileSync('dist/vscode.html-custom-data.json', 'utf8'));
  const names = new Set(tags.flatMap(({ attributes }) => attributes.map(({ name }) => name)));
  const inLines = (words) =>
    [...words]
      .sort()
      .join(' ')
      .replace(/(.{90,}?) /g, '$1\n        ');
  return php
    .replace(/(?<=\$tags = ')[^']*/, inLines(tags.map(({ name }) => name.slice(3))))
    .replace(/(?<=\$ours = ')[^']*/, inLines(names));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const example = 'docs/examples/allow-hungryform.php';
  writeFileSync('docs/elements.md', elementsPage());
  writeFileSync(example, allowList(readFileSync(example, 'utf8')));
}
