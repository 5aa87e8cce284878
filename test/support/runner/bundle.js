// Bundles a test's app with the real frameworks and the built library, so that it can run in every engine.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'esbuild';

const { exports: LIBRARY } = JSON.parse(readFileSync('package.json', 'utf8'));

const plugin = {
  name: 'frameworks',
  setup(bundler) {
    bundler.onResolve({ filter: /^nav-elements/ }, ({ path }) => ({
      path: resolve(LIBRARY[path.replace('nav-elements', '.')].default),
    }));
    // One copy of each framework, though an adapter in examples/ may have another beside it.
    bundler.onResolve({ filter: /^(@solidjs|solid-js|preact)/ }, ({ path, kind, resolveDir }) =>
      resolveDir.includes('examples') && !resolveDir.includes('node_modules')
        ? bundler.resolve(path, { kind, resolveDir: resolve() })
        : undefined,
    );
    bundler.onLoad({ filter: /\.svelte$/ }, async ({ path }) => {
      const { compile } = await import('svelte/compiler');
      return { contents: compile(readFileSync(path, 'utf8'), { filename: path }).js.code };
    });
    bundler.onLoad({ filter: /(solid|solid-teams.adapter)\.[jt]sx$/ }, async ({ path }) => {
      const { transform } = await import('@solidjs/compiler');
      return { contents: transform(readFileSync(path, 'utf8'), { filename: path }).code, loader: 'ts' };
    });
  },
};

const bundles = new Map();

export async function bundleApp(file) {
  if (!bundles.has(file)) {
    const { outputFiles } = await build({
      entryPoints: [file],
      bundle: true,
      minify: true,
      write: false,
      logLevel: 'error',
      jsx: 'automatic',
      jsxImportSource: file.includes('preact') ? 'preact' : 'react',
      tsconfigRaw: {},
      alias: { vue: 'vue/dist/vue.esm-bundler.js' },
      define: {
        'process.env.NODE_ENV': '"production"',
        __VUE_OPTIONS_API__: 'true',
        __VUE_PROD_DEVTOOLS__: 'false',
        __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
      },
      plugins: [plugin],
    });
    bundles.set(file, outputFiles[0].text);
  }
  return bundles.get(file);
}
