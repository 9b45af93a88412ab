import { writeFileSync } from 'node:fs';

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
const found = new Map();
const listed = [];

/** Gives the classes the property and attribute of each rule, from its declaration in src/core/rules/. */
const rules = {
  name: 'rules',
  collectPhase({ ts, node }) {
    if (!ts.isVariableStatement(node)) return;
    const [{ name, type, initializer }] = node.declarationList.declarations;
    if (name.text === 'BY_PROPERTY') listed.push(...initializer.properties.map((rule) => rule.name.text));
    if (type?.typeName?.text !== 'Rule') return;
    const [argument, holder] = type.typeArguments;
    const text = argument.getText().replace('Count', 'number | string | null').replace('Expression', 'string | object');
    found.set(name.text, { holder: HOLDERS[holder.literal.text], description: node.jsDoc[0].comment, type: { text } });
  },
  moduleLinkPhase({ moduleDoc }) {
    for (const name of listed) {
      const { holder, ...rule } = found.get(name);
      const declaration = moduleDoc.declarations.find((each) => each.kind === 'class' && each.name === holder);
      if (!declaration) continue;
      (declaration.members ??= []).push({ kind: 'field', name, attribute: kebab(name), ...rule });
      (declaration.attributes ??= []).push({ name: kebab(name), fieldName: name, ...rule });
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
    const extras = manifest.modules
      .filter(({ path }) => path.includes('extras/'))
      .flatMap((module) => module.declarations);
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
  globs: ['src/elements/{base,fields,structure}/hf-*.ts', 'src/extras/*/hf-*.ts', 'src/core/rules/*.ts'],
  outdir: 'dist',
  packagejson: false,
  quiet: true,
  plugins: [attributes, rules, editorData],
};
