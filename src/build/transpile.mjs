import { resolve } from 'node:path';
import ts from 'typescript';

/** A rollup plugin for sources whose types an earlier step has checked, which spares seconds. */
export function transpile() {
  const { options } = ts.parseJsonConfigFileContent(
    ts.readConfigFile('tsconfig.json', ts.sys.readFile).config,
    ts.sys,
    '.',
  );
  const compilerOptions = { ...options, noEmit: false, importHelpers: true, sourceMap: true };
  return {
    name: 'transpile',
    resolveId: (id, importer) =>
      importer?.endsWith('.ts') && id.startsWith('.') ? resolve(importer, '..', id.replace(/\.js$/, '.ts')) : null,
    transform(source, fileName) {
      if (!fileName.endsWith('.ts')) return null;
      const { outputText, sourceMapText } = ts.transpileModule(source, { compilerOptions, fileName });
      return { code: outputText.replace(/\/\/# sourceMappingURL=.*/, ''), map: sourceMapText };
    },
  };
}
