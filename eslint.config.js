import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { layerConfigs } from './scripts/lint/layers.js';

export default defineConfig(
  globalIgnores(['**/dist', 'storybook-static']),
  js.configs.recommended,
  tseslint.configs.strict,
  reactHooks.configs.flat.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      curly: ['error', 'multi-line'],
      'no-restricted-syntax': [
        'error',
        {
          selector:
            ':matches(ObjectExpression > SpreadElement, JSXSpreadAttribute) > ObjectExpression:not(:has(> [computed=true]))',
          message: 'Write each property by itself, with no spread.',
        },
        {
          selector:
            'VariableDeclarator[id.type="ArrayPattern"][init.type="ArrayExpression"]:not(:has(ArrayExpression > SpreadElement))',
          message: 'Declare one name a line.',
        },
      ],
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'react-hooks/exhaustive-deps': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      // With noUncheckedIndexedAccess on, `!` is how a loop says that its index is in range.
      '@typescript-eslint/no-non-null-assertion': 'off',
    },
  },
  layerConfigs,
  {
    files: ['packages/*/src/**'],
    ignores: ['**/*.test.*', 'packages/bench/**'],
    rules: { 'no-nested-ternary': 'error', 'no-multi-assign': 'error' },
  },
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
