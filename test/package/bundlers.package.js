// Bundles the kernel and some features from the tarball, and runs the result.
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { bundle, useExamples, visitApp } from '../support/examples.js';

useExamples();

const require = createRequire(resolve('examples/package.json'));
const folder = resolve('examples/dist/bundlers');
const entry = `${folder}/entry.js`;

const BUNDLERS = {
  esbuild: () => bundle(readFileSync(entry, 'utf8'), { minify: true }),
  async Vite() {
    const { build } = await import(pathToFileURL(require.resolve('vite')));
    const { output } = await build({
      root: folder,
      configFile: false,
      logLevel: 'error',
      build: { write: false, rolldownOptions: { input: entry } },
    });
    return output.find(({ isEntry }) => isEntry).code;
  },
  async webpack() {
    const stats = await promisify(require('webpack'))({
      mode: 'production',
      entry,
      output: { path: folder, filename: 'out.js', publicPath: '/' },
    });
    assert.deepEqual([stats.compilation.errors, stats.compilation.warnings], [[], []]);
    return readFileSync(`${folder}/out.js`, 'utf8');
  },
};

/** Text that only that part of the library holds. */
const MARKS = {
  loading: 'dynamically imported module',
  templates: 'includes itself',
  lit: 'lit-html',
  page: 'nav-elements:scroll:1',
  transitions: 'nav-enter-steady',
  anchors: 'xlink:href"',
  forms: 'could not be sent',
  stack: 'nav-present',
  devtools: 'Router inspector',
};

for (const [name, build] of Object.entries(BUNDLERS)) {
  for (const features of [[], ['loading', 'page'], ['templates', 'lit', 'transitions', 'anchors', 'forms']]) {
    it(`${name} bundles the kernel with [${features}] and nothing else`, async () => {
      mkdirSync(folder, { recursive: true });
      writeFileSync(
        entry,
        ['lean', ...features.map((feature) => `features/${feature}`)]
          .map((path) => `import 'nav-elements/${path}';`)
          .join('\n'),
      );
      const code = await build();
      const text = code.replaceAll('`', '"');
      assert.deepEqual(
        Object.keys(MARKS).filter((part) => text.includes(MARKS[part])),
        features,
      );

      const body = `<nav-root><nav-link to="/a">Go</nav-link><nav-route path="a" page-title="A"><h1>There</h1></nav-route></nav-root><script type="module" src="/bundle.js"></script>`;
      await visitApp({ body, script: '', files: { '/bundle.js': code } }, async ({ click, until }) => {
        await click('Go', 'There');
        await until(() => document.title, features.includes('page') ? 'A' : '');
      });
    });
  }
}
