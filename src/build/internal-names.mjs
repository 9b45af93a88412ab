// Finds the property names that the script-tag build may shorten: those that only the library's own types declare.
import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { readFeatures } from './features.mjs';

const LIT = [
  'lit-html/lit-html.js',
  'lit-html/directive.js',
  'lit-element/lit-element.js',
  '@lit/reactive-element/reactive-element.js',
  '@lit/reactive-element/css-tag.js',
];

const isOurs = (node) => !node.getSourceFile().fileName.includes('node_modules');
const extras = readFeatures().flatMap(({ name, isExtra }) => (isExtra ? `/features/${name}/element/` : []));
/** In the second script or on a server, and so not in the script that is being minified. */
const isElsewhere = (file) => /\/drawing(\.ts|\/)/.test(file) || extras.some((folder) => file.includes(folder));
const hasTag = (node, name) => ts.getJSDocTags(node).some(({ tagName }) => tagName.text === name);

/** All that can be reached from the package's exports, and from the types marked `@stored`, which outlive a page. */
function promisedNames(checker, roots) {
  const names = new Set();
  const seen = new Set();
  function visit(type) {
    if (seen.has(type)) return;
    seen.add(type);
    [...(type.types ?? []), ...(type.aliasTypeArguments ?? [])].forEach(visit);
    if (type.objectFlags & ts.ObjectFlags.Reference) checker.getTypeArguments(type).forEach(visit);
    if (
      type.symbol?.declarations &&
      !type.symbol.declarations.some(isOurs) &&
      !(type.objectFlags & ts.ObjectFlags.Mapped)
    )
      return;
    for (const property of type.flags & ts.TypeFlags.Object ? type.getProperties() : []) {
      names.add(property.name);
      const declarations = property.declarations ?? [];
      if (declarations.every((each) => isOurs(each) && !hasTag(each, 'internal')) && !property.name.startsWith('#'))
        visit(checker.getTypeOfSymbol(property));
    }
    for (const signature of [...type.getCallSignatures(), ...type.getConstructSignatures()])
      [signature.getReturnType(), ...signature.parameters.map(checker.getTypeOfSymbol)].forEach(visit);
    checker.getIndexInfosOfType(type).forEach((info) => visit(info.type));
  }
  roots.forEach(visit);
  return names;
}

export function internalNames(program) {
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile('src/index.ts')));
  const roots = exported
    .map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol))
    .map((symbol) =>
      symbol.flags & ts.SymbolFlags.Value ? checker.getTypeOfSymbol(symbol) : checker.getDeclaredTypeOfSymbol(symbol),
    );
  const candidates = new Set();
  const kept = new Set(exported.map(({ name }) => name));
  for (const file of LIT)
    for (const [word] of readFileSync(`node_modules/${file}`, 'utf8').matchAll(/(?<=\.)[\w$]+|[\w$]+(?=[:(])/g))
      kept.add(word);
  const platformNames = new Set(
    program
      .getSourceFiles()
      .flatMap((file) =>
        program.isSourceFileDefaultLibrary(file) ? (file.text.match(/(?<=^ +(?:readonly )?)\w+(?=\??: )/gm) ?? []) : [],
      ),
  );

  /** `type` is what the name is looked up in. A dictionary's keys are data. An object with no stated type may be for the platform. */
  function use(name, type) {
    const members = type ? (type.isUnion() ? type.types : [type]) : [];
    const declarations = members.flatMap(
      (member) => checker.getApparentType(member).getProperty(name)?.declarations ?? [],
    );
    const isUntyped = !type || declarations.some(({ parent }) => ts.isObjectLiteralExpression(parent));
    if (isUntyped) return void (platformNames.has(name) && kept.add(name));
    (declarations.length > 0 && declarations.every(isOurs) ? candidates : kept).add(name);
  }
  const keepLiterals = (node) => {
    const type = checker.getBaseConstraintOfType(checker.getTypeAtLocation(node)) ?? checker.getTypeAtLocation(node);
    for (const { value } of type.types ?? [type]) if (typeof value === 'string') kept.add(value);
  };

  function scan(node) {
    if (ts.isInterfaceDeclaration(node) && hasTag(node, 'stored')) roots.push(checker.getTypeAtLocation(node));
    if (ts.isPropertyAccessExpression(node)) use(node.name.text, checker.getTypeAtLocation(node.expression));
    else if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent))
      use((node.propertyName ?? node.name).text, checker.getTypeAtLocation(node.parent));
    else if (node.name?.text && ts.isObjectLiteralExpression(node.parent))
      use(node.name.text, checker.getContextualType(node.parent));
    else if (
      ts.isClassElement(node) &&
      node.name?.text &&
      node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.OverrideKeyword)
    )
      kept.add(node.name.text);
    else if (ts.isElementAccessExpression(node)) keepLiterals(node.argumentExpression);
    else if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.InKeyword)
      keepLiterals(node.left);
    ts.forEachChild(node, scan);
  }
  program
    .getSourceFiles()
    .filter(
      ({ fileName }) =>
        /(^|\/)src\/(core|views|elements|features|generated)\//.test(fileName) &&
        !isElsewhere(fileName) &&
        !fileName.includes('node_modules'),
    )
    .forEach(scan);

  const promised = promisedNames(checker, roots);
  return [...candidates].filter((name) => !kept.has(name) && !promised.has(name) && !name.startsWith('#'));
}
