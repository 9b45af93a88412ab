import { writeFileSync } from 'node:fs';
import { allElements } from './src/build/features.mjs';

const kebab = (name) => name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

/** Lists each property that has the `@attribute` decorator as an attribute too. */
const attributes = {
  name: 'attributes',
  analyzePhase({ ts, node, moduleDoc }) {
    if (!ts.isClassDeclaration(node)) return;
    const declaration = moduleDoc.declarations.find(({ name }) => name === node.name.text);
    for (const member of node.members) {
      const call = member.modifiers?.find(ts.isDecorator)?.expression;
      if (call?.expression.getText() !== 'attribute') continue;
      const field = declaration.members.find(({ name }) => name === member.name.getText());
      field.attribute = call.arguments[1]?.text ?? kebab(field.name);
      (declaration.attributes ??= []).push({
        name: field.attribute,
        fieldName: field.name,
        description: field.description,
        type: field.type,
      });
    }
  },
};

const HOLDERS = { field: 'HfField', container: 'HfContainer', checked: 'HfChecked', file: 'HfFileField' };
const added = [];

/** Gives the classes the property and attribute of each rule, and the form those that features declare for it. */
const addedProperties = {
  name: 'added properties',
  collectPhase({ ts, node }) {
    const add = (holder, { name }, { jsDoc }, text) =>
      added.push({ holder, name: name.text, description: jsDoc[0].comment, type: { text } });
    if (ts.isInterfaceDeclaration(node) && node.name.text === 'HfForm')
      for (const member of node.members) add('HfForm', member, member, member.type.getText());
    const [rule] = ts.isVariableStatement(node) ? node.declarationList.declarations : [];
    if (rule?.type?.typeName?.text !== 'Rule') return;
    const [argument, holder] = rule.type.typeArguments;
    const text = argument.getText().replace('Count', 'number | string | null').replace('Expression', 'string | object');
    add(HOLDERS[holder.literal.text], rule, node, text);
  },
  moduleLinkPhase({ moduleDoc }) {
    for (const { holder, name, ...rest } of added.toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
      const declaration = moduleDoc.declarations.find((each) => each.kind === 'class' && each.name === holder);
      if (!declaration) continue;
      (declaration.members ??= []).push({ kind: 'field', name, attribute: kebab(name), ...rest });
      (declaration.attributes ??= []).push({ name: kebab(name), fieldName: name, ...rest });
    }
  },
};

/** Keeps what users can reach, and gives VS Code the same in its own format. */
const editorData = {
  name: 'editor data',
  packageLinkPhase({ customElementsManifest: manifest }) {
    const declarations = manifest.modules
      .flatMap((module) => module.declarations)
      .filter(({ kind, name }) => kind === 'class' && name !== 'HfRow');
    for (const declaration of declarations) {
      declaration.members = declaration.members?.filter(
        ({ name, privacy }) => privacy !== 'private' && !name.startsWith('#'),
      );
      for (const part of [
        declaration.superclass,
        ...['members', 'attributes', 'events']
          .flatMap((key) => declaration[key] ?? [])
          .map((each) => each.inheritedFrom),
      ]) {
        if (part?.module) part.module = 'dist/index.js';
      }
    }
    const elements = declarations.filter(({ tagName }) => tagName);
    const moduleOf = (path, own, bases) => {
      const reference = (name) => ({ name, module: path });
      const definitions = own
        .filter(({ tagName }) => tagName)
        .map(({ tagName, name }) => ({
          kind: 'custom-element-definition',
          name: tagName,
          declaration: reference(name),
        }));
      const exports = [...definitions, ...bases.map((name) => ({ kind: 'js', name, declaration: reference(name) }))];
      return { kind: 'javascript-module', path, declarations: own, exports };
    };
    const extraTags = allElements().flatMap(({ tag, isExtra }) => (isExtra ? tag : []));
    const extras = declarations.filter(({ tagName }) => extraTags.includes(tagName));
    manifest.modules = [
      moduleOf(
        'dist/index.js',
        declarations.filter((each) => !extras.includes(each)),
        ['HfElement', 'HfField', 'HfOptionsField', 'HfGroup'],
      ),
      moduleOf(
        'dist/extras.js',
        declarations.filter((each) => extras.includes(each)),
        [],
      ),
    ];

    const tags = elements.map(({ tagName, description, attributes }) => ({
      name: tagName,
      description,
      attributes: attributes.map(({ name, description }) => ({ name, description })),
    }));
    writeFileSync('dist/vscode.html-custom-data.json', JSON.stringify({ version: 1.1, tags }));
  },
};

export default {
  globs: [
    'src/elements/{base,fields,structure}/hf-*.ts',
    'src/core/rules/required.ts',
    'src/features/*/{meaning,element}.ts',
    'src/features/*/{meaning/*,element/index,element/hf-*}.ts',
  ],
  outdir: 'dist',
  packagejson: false,
  quiet: true,
  plugins: [attributes, addedProperties, editorData],
};
