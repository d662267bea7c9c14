import { dirname, resolve } from 'node:path';
import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';

/** Lowest first. A layer imports only from those before it. */
const layers = ['common', 'vault', 'steam', 'stage', 'app'];

/** Within these packages too, a folder imports only from those before it. Each package's README explains the order. */
const folders = {
  vault:
    'support file-mapping stream graph bitstream chapters libav photos media kernels effects render sound cache chunks copy scheduler jobs farm',
  steam:
    'support session subtitles effects assets cut-file resolve commands builder views interchange project player generate',
  stage: 'protocol terminal server',
};

/** It refuses a relative import that leads from one of a package's folders into a later one. */
const folderOrder = {
  create(context) {
    const placeOf = (path) => /.*\/packages\/(\w+)\/src\/([\w-]+)\//.exec(path.replaceAll('\\', '/')) ?? [];
    const [, layer, own] = placeOf(context.filename);
    const order = folders[layer]?.split(' ');
    if (!order) return {};
    const check = ({ source }) => {
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
      const [, , other] = placeOf(resolve(dirname(context.filename), source.value));
      if (order.indexOf(other) > order.indexOf(own))
        context.report({ node: source, message: `${own}/ comes before ${other}/, and must not import from it.` });
    };
    return {
      Program(node) {
        if (!order.includes(own)) context.report({ node, message: `Give ${own}/ its place in eslint.config.js.` });
      },
      'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': check,
    };
  },
};

/** It refuses `const [a, b] = [x, y]`, which makes its reader count. */
const oneDeclaration = {
  create: (context) => ({
    'VariableDeclarator[id.type="ArrayPattern"][init.type="ArrayExpression"]'(node) {
      if (node.init.elements.every((element) => element?.type !== 'SpreadElement'))
        context.report({ node, message: 'Write one declaration a line.' });
    },
  }),
};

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
    plugins: { kinora: { rules: { 'folder-order': folderOrder, 'one-declaration': oneDeclaration } } },
    rules: {
      'kinora/folder-order': 'error',
      'kinora/one-declaration': 'error',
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
      regex: '^node:|^@kinora/(steam(?!/(model|fields)$)|vault)',
      allowTypeImports: true,
      message: 'The page shares only types, messages, the session model and its fields with the core.',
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
