import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';

/** Lowest first. A layer imports only from those before it. */
const layers = ['common', 'vault', 'steam', 'stage', 'app'];

const libav = { regex: '^node-av', message: 'Only packages/vault/src/libav imports node-av.' };
const node = { regex: '^node:', message: 'common also runs in the browser.' };

function importRules(layer, ...extra) {
  const above = layers.slice(layers.indexOf(layer)).join('|');
  const patterns = [
    { regex: `^@kinora/(${above})(/|$)`, message: 'Imports point down: app, stage, steam, vault, common.' },
    { regex: `^(\\.\\./)+(packages|apps|(${layers.join('|')})/(src|dist))/`, message: 'Import a package by its name.' },
    ...extra,
  ];
  return {
    'no-restricted-imports': ['error', { patterns }],
    // The rule above does not see import().
    'no-restricted-syntax': [
      'error',
      ...patterns.map(({ regex, message }) => ({
        selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\u002F')}/]`,
        message,
      })),
    ],
  };
}

export default defineConfig(
  globalIgnores(['**/dist/', '.bench/', 'kinora-demo/']),
  js.configs.recommended,
  tseslint.configs.strictTypeChecked,
  {
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      // The type checker knows the globals.
      'no-undef': 'off',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, ignoreUsingDeclarations: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
    },
  },
  { files: ['packages/common/src/**'], rules: importRules('common', libav, node) },
  ...['vault', 'steam', 'stage'].map((layer) => ({
    files: [`packages/${layer}/src/**`],
    rules: importRules(layer, libav),
  })),
  { files: ['packages/vault/src/libav/**'], rules: importRules('vault') },
  {
    files: ['packages/stage/editor/**'],
    rules: importRules('stage', {
      regex: '^node:|^@kinora/(steam(?!/model$)|vault)',
      allowTypeImports: true,
      message: 'The page shares only types, messages and the session model with the core.',
    }),
  },
  { files: ['apps/kinora/src/**'], rules: importRules('app', libav) },
  { files: ['**/*.js', '**/test/**'], rules: { '@typescript-eslint/explicit-function-return-type': 'off' } },
  {
    // Outside every tsconfig. The AssemblyScript compiler checks the kernels.
    files: ['*.js', '{apps,packages}/*/*.js', 'examples/**', '**/test/**', '**/assembly/**'],
    extends: [tseslint.configs.disableTypeChecked],
  },
);
