import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import svelte from 'eslint-plugin-svelte';
import wc from 'eslint-plugin-wc';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Each folder may import only those after it. */
const OUTER = ['prerender', 'frameworks', 'devtools', 'stack'];
const KERNEL = ['elements', 'routing', 'navigator', 'history', 'path', 'support'];

const ENTRIES = 'index|lean|core|stack|testing|devtools';

const forbid = (files, regex, message) => ({
  files: [files],
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
});

const importDirection = [
  ...KERNEL.map((folder, above) =>
    forbid(
      `src/${folder}/**`,
      `/(${['features', ...OUTER, ...KERNEL.slice(0, above)].join('|')})/|^(\\.\\./)+(${ENTRIES})\\.js$`,
      `Imports point one way, and never at a feature: ${KERNEL.join(' → ')}.`,
    ),
  ),
  ...['features', 'stack', 'devtools'].map((folder) =>
    forbid(
      `src/${folder}/**`,
      `/(${OUTER.slice(0, folder === 'features' ? undefined : OUTER.indexOf(folder)).join('|')})/|/(${ENTRIES})\\.js$`,
      "Import the kernel or a feature's modules, but no index.js, which would install that feature.",
    ),
  ),
  forbid('src/frameworks/*.ts', '^\\.\\./(?!index\\.js$)', 'An adapter uses only the public interface.'),
  forbid(
    'src/frameworks/*/*',
    '^\\.\\./\\.\\./(?!index\\.js$)',
    'An adapter uses only the public interface.',
  ),
  forbid(
    'src/{lean,core,testing}.ts',
    '/(features|stack|devtools|frameworks|prerender)/|/(index|stack)\\.js$',
    'The kernel imports no feature.',
  ),
];

export default defineConfig(
  { ignores: ['**/dist/', '**/.angular/', 'static/'] },
  js.configs.recommended,
  {
    files: ['**/*.{js,jsx}'],
    languageOptions: {
      globals: { ...globals.browser, ...globals.node, ...globals.mocha, NavElements: 'readonly' },
      parserOptions: { ecmaFeatures: { jsx: true } },
    },
  },
  {
    files: ['examples/conduit/public/*.js'],
    languageOptions: { globals: { DOMPurify: 'readonly', marked: 'readonly' } },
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
    settings: {
      wc: { elementBaseClasses: ['NavElement', 'RouteOrRedirect', 'NavRouteElement', 'NavSwitchElement'] },
    },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  svelte.configs.recommended,
  {
    files: ['**/*.svelte'],
    extends: [typescript.configs.recommended.slice(1)],
    languageOptions: { globals: globals.browser, parserOptions: { parser: typescript.parser } },
    plugins: { '@typescript-eslint': typescript.plugin },
  },
  importDirection,
  {
    files: ['src/{path,navigator}/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'location', 'history'] },
  },
);
