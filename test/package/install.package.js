import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';
import { install, useInNode } from '../support/installed.js';
import { pack, run } from '../support/package.js';

describe('the tarball', () => {
  let folder, tarball;
  before(() => (folder = install((into) => (tarball = pack(into)))));

  it('imports in Node, with the polyfill', () => assert.equal(useInNode(folder), '7 undefined'));

  it('passes publint and arethetypeswrong', () => {
    run('.', ['npx', 'publint', 'run', tarball, '--strict']);
    run('.', ['npx', 'attw', tarball, '--profile', 'esm-only', '--exclude-entrypoints', 'cloak.css']);
  });

  it('holds the licences of what the classic scripts contain', () => {
    const notices = readFileSync(
      join(folder, 'node_modules/nav-elements/dist/THIRD-PARTY-NOTICES.txt'),
      'utf8',
    );
    assert.match(
      notices,
      /lit-html\s+BSD 3-Clause.*@lit\/context\s+BSD 3-Clause.*urlpattern-polyfill\s+Copyright/s,
    );
  });

  async function bundle(code) {
    const input = join(folder, 'app.js');
    writeFileSync(input, code);
    const { output } = await (
      await rollup({ input, plugins: [nodeResolve({ browser: true })] })
    ).generate({});
    return output[0].code;
  }

  it('keeps its definitions in a bundle, and only what is imported', async () => {
    const [main, stack, core] = [
      await bundle(`import 'nav-elements';`),
      await bundle(`import 'nav-elements/stack';`),
      await bundle(`export { matchPath } from 'nav-elements/core';`),
    ];
    assert.match(main, /'nav-root': NavRootElement/);
    assert.doesNotMatch(main, /NavStackElement|showModal|function destination|class NavigatorController/);
    assert.match(stack, /'nav-root': NavRootElement.*'nav-stack': NavStackElement/s);
    assert.doesNotMatch(stack, /function showAlert/);
    assert.doesNotMatch(core, /class Navigator|HTMLElement/);
  });
});
