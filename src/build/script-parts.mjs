// Minifies a script so that it can be cut into parts, each of which belongs to the base or to some features.
// `hungryform build` joins the parts that a form needs. They share one scope and one set of short names, so that
// takes no bundler.
import { readFileSync, writeFileSync } from 'node:fs';
import { minifier, minifyWith } from './minifier.mjs';

/** Terser neither removes this statement nor joins others across it. The source has none of its own. */
const BORDER = 'debugger;';

const featureOf = (id) =>
  /\/src\/(?:features\/([\w-]+)\/|generated\/\w+\/([\w-]+)\.ts)/.exec(id.replaceAll('\\', '/'))?.slice(1).join('');

/** A module outside the features' folders is the base's if the entry reaches it without them. Else it is theirs that do. */
function ownersByModule(context, entry) {
  const owners = new Map();
  function claim(id, owner) {
    if (featureOf(id) && featureOf(id) !== owner) return;
    const known = owners.get(id) ?? new Set();
    if (known.has(owner) || known.has('')) return;
    owners.set(id, known.add(owner));
    for (const imported of context.getModuleInfo(id).importedIds) claim(imported, owner);
  }
  claim(entry, '');
  for (const id of context.getModuleIds()) if (featureOf(id)) claim(id, featureOf(id));
  return (id) => [...owners.get(id)].sort().join(' ');
}

/** Puts a border wherever the owners change. Each goes on the empty line between two modules, so the source map holds. */
function withBorders(code, { moduleIds, modules }, ownersOf) {
  const owners = [''];
  const borders = [];
  let from = 0;
  for (const id of moduleIds) {
    const text = modules[id].code?.trim();
    if (!text) continue;
    const start = code.indexOf(text, from);
    if (start < 0) throw new Error(`${id} was not found in the script`);
    if (ownersOf(id) !== owners.at(-1)) {
      owners.push(ownersOf(id));
      // Rollup writes the object of an `import *` before the module that imports it.
      const place = from ? from + 1 : start - 1;
      borders.push([place, place, BORDER]);
    }
    from = start + text.length;
  }
  return [withEdits(code, borders), owners];
}

/** Calls `visit` for each node, but not inside one for which it gives true. */
function walk(node, visit) {
  if (!visit(node)) for (const child of Object.values(node).flat()) if (child?.type) walk(child, visit);
}

/** The edits stand in the order of the code. */
function withEdits(code, edits) {
  let [result, done] = ['', 0];
  for (const [start, end, text] of edits) [result, done] = [result + code.slice(done, start) + text, end];
  return result + code.slice(done);
}

/** With one keyword for all, terser joins more declarations. The spaces keep the source map right. */
function withOnlyLet(code, tree) {
  const edits = [];
  walk(tree, ({ kind, start }) => void (kind === 'const' && edits.push([start, start + kind.length, 'let  '])));
  return withEdits(code, edits);
}

/** The place of the first argument that is only wording, in the calls that tell of a mistake in the markup. */
const WORDING_STARTS = { refuse: 0, refuseUnknown: 0, report: 2, warn: 2 };

function withoutWording(code, tree) {
  const cuts = [];
  walk(tree, ({ type, callee, arguments: given }) => {
    const isOfPlanner = callee?.object?.type === 'ThisExpression' || /^planner/.test(callee?.object?.name);
    const name = type === 'CallExpression' && (callee.name ?? (isOfPlanner && callee.property.name));
    const place = Object.hasOwn(WORDING_STARTS, name) ? WORDING_STARTS[name] : Infinity;
    return given?.[place] && cuts.push([given[place].start, given.at(-1).end, "''"]);
  });
  return withEdits(code, cuts);
}

function cutUp(code, owners) {
  const pieces = code.split(BORDER);
  if (pieces.length !== owners.length)
    throw new Error(`The script has ${pieces.length} parts, and not ${owners.length}`);
  return pieces.map((piece, place) => [owners[place], piece]).filter(([, piece]) => piece);
}

function store(file, key, parts) {
  writeFileSync(file, JSON.stringify({ ...JSON.parse(readFileSync(file, 'utf8')), [key]: parts }));
}

/** Leaves as many lines as there were, so that the source map holds. */
const withoutParts = (code, owners, leftOut) =>
  code
    .split(BORDER)
    .map((piece, place) => (leftOut.includes(owners[place]) ? piece.replace(/[^\n]+/g, '') : piece))
    .join('');

/**
 * A rollup plugin, in place of the minifier. It adds the parts to `file` under `key`, and under `leanKey` without wording.
 * The script itself has every part, but for those of the features that are `leftOut`.
 */
export const scriptParts = ({ file, key, leanKey, leftOut = [], optionsOf = () => ({}) }) => [
  {
    name: 'parts',
    async renderChunk(whole, chunk) {
      const [bordered, owners] = withBorders(whole, chunk, ownersByModule(this, chunk.facadeModuleId));
      const tree = this.parse(bordered);
      const code = withOnlyLet(bordered, tree);
      const { compress, ...rest } = optionsOf();
      // With `hoist_props`, one part could come to declare what another reads.
      const options = { ...rest, compress: { ...compress, drop_debugger: false, hoist_props: false } };
      store(file, key, cutUp((await minifyWith(code, options)).code, owners));
      if (leanKey) store(file, leanKey, cutUp((await minifyWith(withoutWording(code, tree), options)).code, owners));
      return { code: withoutParts(code, owners, leftOut), map: null };
    },
  },
  minifier(optionsOf),
];
