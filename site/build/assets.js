// Bundles the site's script and styles, and the packages that live examples import.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { build } from 'esbuild';
import { compile } from '../examples/compile.js';

const SITE = resolve('site');
const ADAPTERS = {
  'preact-adapter': 'examples/preact-teams/adapter.tsx',
  'solid-adapter': 'examples/solid-teams/adapter.tsx',
};
const COMMON_JS = ['react', 'react/jsx-runtime', 'react-dom/client'];
const VENDOR_MODULES = [
  ...['', '/stack', '/devtools', '/react', '/vue', '/svelte', '/angular'].map(
    (entry) => `nav-elements${entry}`,
  ),
  ...COMMON_JS,
  ...Object.keys(ADAPTERS),
  ...['@angular/compiler', '@angular/core', '@angular/platform-browser'],
  ...['preact', 'preact/hooks', 'preact/jsx-runtime', 'solid-js', '@solidjs/web', 'lit', 'vue'],
  'svelte',
  ...['client', 'disclose-version', 'flags/legacy', 'init-operations'].map(
    (name) => `svelte/internal/${name}`,
  ),
];
const { exports: LIBRARY } = JSON.parse(readFileSync('package.json', 'utf8'));

const vendorPlugin = {
  name: 'vendor',
  setup(bundler) {
    bundler.onResolve({ filter: /^vendor:/ }, ({ path }) => ({
      path: path.slice('vendor:'.length),
      namespace: 'vendor',
    }));
    bundler.onLoad({ filter: /./, namespace: 'vendor' }, ({ path }) => {
      // `export *` finds no names in a CommonJS package.
      const names = COMMON_JS.includes(path)
        ? `{ ${Object.keys(createRequire(import.meta.url)(path))} }`
        : '*';
      const from = path in ADAPTERS ? resolve(ADAPTERS[path]) : path;
      return { contents: `export ${names} from ${JSON.stringify(from)};`, resolveDir: SITE };
    });
    bundler.onResolve({ filter: /^nav-elements/ }, ({ path }) => ({
      path: resolve(LIBRARY[path.replace('nav-elements', '.')].default),
    }));
    // One copy of each framework, whichever folder's file imports it.
    bundler.onResolve({ filter: /^(@angular|@solidjs|solid-js|preact)/ }, ({ path, kind, resolveDir }) =>
      resolveDir.startsWith(SITE) ? undefined : bundler.resolve(path, { kind, resolveDir: SITE }),
    );
    bundler.onLoad({ filter: /\.(svelte|tsx)$/ }, async ({ path }) => {
      const framework = /(solid|preact)-teams/.exec(path)?.[1] ?? 'svelte';
      return { contents: await compile(readFileSync(path, 'utf8'), path, framework) };
    });
  },
};

export async function bundleAssets(outdir) {
  const shared = {
    outdir,
    bundle: true,
    minify: true,
    format: 'esm',
    logLevel: 'error',
    tsconfigRaw: {},
    define: {
      'process.env.NODE_ENV': '"production"',
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
      VENDOR_MODULES: JSON.stringify(VENDOR_MODULES),
    },
  };
  await Promise.all([
    build({ ...shared, entryPoints: { main: 'site/client/main.js' }, splitting: true, ...FOR_COMPILERS }),
    build({
      ...shared,
      entryPoints: {
        frame: 'site/frame/index.js',
        look: 'site/frame/look.css',
        site: 'site/styles/index.css',
      },
      format: 'iife',
    }),
    build({
      ...shared,
      entryPoints: Object.fromEntries(VENDOR_MODULES.map((name) => [`vendor/${name}`, `vendor:${name}`])),
      chunkNames: 'vendor/[hash]',
      splitting: true,
      conditions: ['svelte'],
      plugins: [vendorPlugin],
    }),
  ]);
}

/** Solid's compiler is written for Node.js. It needs no more of that than this. */
const FOR_COMPILERS = {
  alias: { assert: './site/build/assert.cjs' },
  external: ['@tsrx/core'],
  inject: ['site/build/process.js'],
};
