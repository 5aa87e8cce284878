import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import {
  builtModules,
  minifyLiterals,
  nodeEntries,
  preMinify,
  staticFiles,
} from './scripts/rollup-plugins.js';

const ENTRIES = ['index', 'core', 'stack', 'testing'];
const FRAMEWORKS = ['frameworks/react', 'frameworks/vue'];

const compile = (options) => typescript({ noEmit: false, noEmitOnError: true, outDir: 'dist', ...options });

/** One file for each source file, so that bundlers can drop what an app doesn't import. */
const modules = {
  input: [...ENTRIES, ...FRAMEWORKS, 'path/polyfill-node'].map((name) => `src/${name}.ts`),
  external: (id) => /^(@lit|lit|urlpattern-polyfill|react|react-dom|vue)(\/|$)/.test(id),
  output: { dir: 'dist', preserveModules: true, preserveModulesRoot: 'src', sourcemap: true },
  plugins: [
    compile({ declaration: true }),
    minifyLiterals(),
    nodeEntries([...ENTRIES, ...FRAMEWORKS]),
    staticFiles(),
  ],
};

/** Made from the modules above, with Lit inside. */
const classic = (entry, file) => ({
  input: `dist/${entry}.js`,
  output: { file: `dist/${file}`, format: 'iife', name: 'NavElements', sourcemap: true },
  plugins: [
    builtModules(),
    nodeResolve({ browser: true, exportConditions: ['production'] }),
    preMinify(),
    terser({
      ecma: 2022,
      compress: { passes: 2, hoist_funs: true, lhs_constants: false },
      format: {
        comments: false,
        ascii_only: true,
        // The byte-order mark keeps a page in UTF-16 from reading the script in its own encoding.
        preamble: '\uFEFF/*! nav-elements, MIT; with Lit: see THIRD-PARTY-NOTICES.txt */',
      },
    }),
  ],
});

const polyfill = {
  input: 'node_modules/urlpattern-polyfill/dist/urlpattern.js',
  output: { file: 'dist/urlpattern-polyfill.js' },
};

export default [
  modules,
  classic('index', 'nav-elements.min.js'),
  classic('stack', 'nav-elements.full.min.js'),
  polyfill,
];
