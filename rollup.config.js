import { readdirSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import typescript from '@rollup/plugin-typescript';
import {
  builtModules,
  dropBareFields,
  minifyLiterals,
  minifyScript,
  nodeEntries,
  sharedLitPolicy,
  shortenInternalNames,
  staticFiles,
  svelteComponents,
} from './scripts/rollup-plugins.js';

const ENTRIES = ['index', 'lean', 'core', 'stack', 'testing', 'devtools'];
const FEATURES = readdirSync('src/features').map((name) => `features/${name}/index`);
const FRAMEWORKS = ['react', 'vue', 'svelte', 'angular'].map((name) => `frameworks/${name}`);
/** Rollup doesn't read the Svelte components, so it has to be told to keep what they import. */
const SVELTE_IMPORTS = ['shared/lookups', 'shared/props', 'svelte/context'].map(
  (name) => `frameworks/${name}`,
);

/** One file for each source file, so that bundlers can drop what an app doesn't import. */
const modules = {
  input: [...ENTRIES, ...FEATURES, ...FRAMEWORKS, ...SVELTE_IMPORTS, 'path/polyfill-node'].map(
    (name) => `src/${name}.ts`,
  ),
  external: (id) =>
    /^(@lit|lit|urlpattern-polyfill|react|react-dom|vue|svelte|@angular)(\/|$)|\.svelte$/.test(id),
  output: {
    dir: 'dist',
    preserveModules: true,
    preserveModulesRoot: 'src',
    sourcemap: true,
  },
  plugins: [
    typescript({ noEmit: false, noEmitOnError: true, outDir: 'dist' }),
    dropBareFields(),
    shortenInternalNames(),
    minifyLiterals(),
    nodeEntries([...ENTRIES, ...FRAMEWORKS]),
    staticFiles(),
    svelteComponents(),
  ],
};

// The byte-order mark keeps a page in UTF-16 from reading the script in its own encoding. The first comment has V8
// compile the functions in the background while the script loads, not one by one as the app starts.
const PREAMBLE = '\uFEFF//# allFunctionsCalledOnLoad\n/*! nav-elements, MIT; see THIRD-PARTY-NOTICES.txt */';

/** Made from the modules above, with their dependencies inside. */
const classic = (entry, file) => ({
  input: `dist/${entry}.js`,
  output: { file: `dist/${file}`, format: 'iife', name: 'NavElements', sourcemap: true },
  plugins: [
    builtModules(),
    sharedLitPolicy(),
    nodeResolve({ browser: true, exportConditions: ['production'] }),
    minifyScript(PREAMBLE),
  ],
});

const polyfill = {
  input: 'node_modules/urlpattern-polyfill/dist/urlpattern.js',
  output: { file: 'dist/urlpattern-polyfill.js' },
};

export default [
  modules,
  classic('lean', 'nav-elements.lean.min.js'),
  classic('index', 'nav-elements.min.js'),
  classic('stack', 'nav-elements.full.min.js'),
  // It exports nothing, so that it leaves the other script's global alone.
  { ...classic('devtools', 'nav-elements.devtools.min.js'), preserveEntrySignatures: false },
  polyfill,
];
