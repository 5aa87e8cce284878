import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Each layer may import only those after it. */
const LAYERS = ['frameworks', 'elements', 'page', 'navigator', 'history', 'path'];

const importDirection = LAYERS.slice(1).map((layer, above) => ({
  files: [`src/${layer}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `/(${LAYERS.slice(0, above + 1).join('|')})/|\\.\\./(index|core|stack|testing)\\.js$`,
            message: `Imports point one way: ${LAYERS.join(' → ')}.`,
          },
        ],
      },
    ],
  },
}));

export default defineConfig(
  { ignores: ['**/dist/', '**/.angular/'] },
  js.configs.recommended,
  {
    files: ['**/*.{js,jsx}'],
    languageOptions: {
      globals: { ...globals.browser, ...globals.node, ...globals.mocha, NavElements: 'readonly' },
      parserOptions: { ecmaFeatures: { jsx: true } },
    },
  },
  { files: ['{examples,test}/**/*.{ts,tsx}'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    extends: [
      typescript.configs.recommendedTypeChecked,
      lit.configs['flat/recommended'],
      wc.configs['flat/recommended'],
    ],
    languageOptions: { parserOptions: { projectService: true } },
    settings: { wc: { elementBaseClasses: ['NavElement', 'Rule', 'NavRouteElement', 'NavSwitchElement'] } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  importDirection,
  {
    files: ['src/{path,navigator}/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'location', 'history'] },
  },
);
