import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

export default defineConfig(
  { ignores: ['dist', '.suites'] },
  js.configs.recommended,
  { files: ['**/*.{js,ts}'], rules: { curly: ['error', 'multi-line'] } },
  { files: ['**/*.js', '**/*.cjs'], languageOptions: { globals: globals.node } },
  { files: ['test/**/*.ts'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      // With noUncheckedIndexedAccess, `!` marks an index that is known to be in range.
      '@typescript-eslint/no-non-null-assertion': 'off',
      // Turtle's grammar is defined on control characters.
      'no-control-regex': 'off',
    },
  },
  {
    // The library runs in browsers, so only the programs may touch the process.
    files: ['src/**/*.ts'],
    ignores: ['src/apps/**', 'src/node/**'],
    rules: {
      'no-restricted-globals': ['error', 'process', 'Buffer', 'console'],
    },
  },
);
