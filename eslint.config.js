import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const layers = ['validation', 'core', 'hooks', 'components'];
const notShipped = ['**/*.test.*', '**/*.stories.*', '**/examples/**'];
const alsoInNode = (name) => name in globals.node || name in globals.builtin;
const domGlobals = Object.keys(globals.browser).filter((name) => !alsoInNode(name));

/** What the shipped code of one layer may not import or touch. */
function layerRules(layer, position) {
  const hasReact = position >= layers.indexOf('hooks');
  const patterns = [
    {
      regex: `^(rolltop($|/)|#|node:|@rolltop/(${layers.slice(position).join('|')})|(\\.\\./)+\\w+/src/)`,
      message: 'A layer imports only the layers above it, as @rolltop/<layer>.',
    },
    { regex: '\\.css$', message: 'CSS is imported by styles.css alone.' },
    ...(hasReact ? [] : [{ regex: '^react(-dom)?($|/)', message: `${layer} runs without React.` }]),
  ];
  return {
    files: [`packages/${layer}/src/**/*.{ts,tsx}`],
    ignores: notShipped,
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': hasReact ? 'off' : ['error', ...domGlobals],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
    },
  };
}

export default defineConfig(
  globalIgnores(['**/dist', 'storybook-static']),
  js.configs.recommended,
  tseslint.configs.strict,
  reactHooks.configs.flat.recommended,
  {
    plugins: { 'import-x': importX },
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts', '.tsx'] },
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'react-hooks/exhaustive-deps': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      // With noUncheckedIndexedAccess on, `!` is how a loop says that its index is in range.
      '@typescript-eslint/no-non-null-assertion': 'off',
    },
  },
  layers.map(layerRules),
  {
    files: ['packages/showcase/src/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^(@rolltop/|(\\.\\./)+\\w+/src/)', message: 'The showcase uses the public entries.' }] },
      ],
    },
  },
);
