import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** A folder may import only from the layers before its own. */
const layers = [
  ['values'],
  ['core'],
  ['combinators'],
  ['collections', 'lazy'],
  ['async', 'match', 'inspect', 'immutable', 'codec'],
];

const layering = layers.slice(0, -1).map((folders, depth) => ({
  files: folders.map((folder) => `src/${folder}/**`),
  // The table of kinds names every class, as a type.
  ignores: ['src/values/kinds.ts'],
  rules: {
    'no-restricted-imports': [
      'error',
      { patterns: layers.slice(depth + 1).flatMap((later) => later.map((folder) => `**/${folder}/**`)) },
    ],
  },
}));

export default defineConfig(
  { ignores: ['dist', 'docs/api', 'docs/site/dist', 'docs/site/.vitepress/{cache,.temp}', 'docs/tutorial/mine*'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'no-eval': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', varsIgnorePattern: '^_' }],
    },
  },
  { files: ['src/**'], rules: { 'no-new-func': 'error' } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  layering,
);
