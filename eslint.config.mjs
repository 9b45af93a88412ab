import js from '@eslint/js';
import { configs as lit } from 'eslint-plugin-lit';
import { configs as wc } from 'eslint-plugin-wc';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { importRules } from './.ci/import-rules.mjs';

const without = (folders, banned) => ({
  files: folders.flatMap((folder) => [`src/${folder}/**`, `src/${folder}.ts`]),
  rules: { 'no-restricted-globals': ['error', ...banned] },
});

const only = (these, notThose) => Object.keys(these).filter((name) => !(name in notThose));
const nodeGlobals = only(globals.node, globals.browser);
const domGlobals = only(globals.browser, globals['shared-node-browser']);

export default defineConfig(
  { ignores: ['dist', 'src/generated', 'demo/vendor', 'coverage', 'test/hosts/built', '**/node_modules'] },
  js.configs.recommended,
  { rules: { 'no-eval': 'error', 'no-new-func': 'error' } },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked, lit['flat/recommended'], wc['flat/recommended']],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { imports: importRules },
    rules: {
      'imports/table': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'with-single-extends' }],
      // Lit calls a listener in a template with its element as `this`, and the core's tables hold plain functions.
      '@typescript-eslint/unbound-method': 'off',
      // An interface beside a class types the properties that are defined in a loop.
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
      // Every element extends LitElement, which has these callbacks.
      'wc/guard-super-call': 'off',
      'no-restricted-properties': [
        'error',
        ...['innerHTML', 'insertAdjacentHTML', 'style'].map((property) => ({ property })),
      ],
    },
  },
  without(
    ['core', 'views', 'server', 'render', 'locales', 'features/*/{meaning,messages,view,styles,drawing}'],
    [...domGlobals, ...nodeGlobals],
  ),
  without(['elements', 'views/directives', 'features/*/element'], nodeGlobals),
  without(['cli'], domGlobals),
  { files: ['test/**/*.{ts,tsx}'], extends: [typescript.configs.recommended] },
  {
    files: ['test/**/*.jsx'],
    languageOptions: { globals: globals.browser, parserOptions: { ecmaFeatures: { jsx: true } } },
  },
  { files: ['**/*.mjs', 'test/**/*.js', 'docs/**/*.js'], languageOptions: { globals: globals.node } },
  {
    files: ['test/**/*.js', 'demo/**/*.js'],
    languageOptions: { globals: { ...globals.browser, HungryForm: 'readonly' } },
  },
  {
    files: ['test/{browser,core,frameworks}/**/*.js', 'test/support/*.js'],
    languageOptions: { globals: globals.mocha },
  },
);
