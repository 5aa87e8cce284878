import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const script = (name) => () => readFileSync(`dist/nav-elements${name}.min.js`);

/** With every export, as an app's own bundler would make it. */
const bundle =
  (...entries) =>
  () =>
    buildSync({
      stdin: {
        contents: entries.map((entry) => `export * from 'nav-elements/${entry}';`).join(''),
        resolveDir: '.',
      },
      bundle: true,
      minify: true,
      format: 'esm',
      external: ['urlpattern-polyfill'],
      write: false,
    }).outputFiles[0].contents;

const BUDGETS = [
  ['the lean script', script('.lean'), 27_300],
  ['a bundle of lean, loading and page', bundle('lean', 'features/loading', 'features/page'), 39_500],
  ['the main script', script(''), 73_100],
  ['the full script', script('.full'), 90_100],
];

for (const [name, read, budget] of BUDGETS) {
  it(`${name} is at most ${budget} bytes gzipped`, (context) => {
    const { length } = gzipSync(read(), { level: 9 });
    context.diagnostic(`${length} bytes`);
    assert.ok(length <= budget, `It is ${length} bytes.`);
  });
}
