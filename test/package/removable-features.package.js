import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { it } from 'node:test';
import { run, scratch } from '../support/package.js';

for (const feature of readdirSync('src/features')) {
  it(`the source compiles without the ${feature} feature's folder and its line in index.ts`, (context) => {
    const folder = scratch();
    context.after(() => rmSync(folder, { recursive: true }));
    for (const name of ['src', 'tsconfig.json']) cpSync(name, join(folder, name), { recursive: true });
    symlinkSync(resolve('node_modules'), join(folder, 'node_modules'));
    rmSync(join(folder, 'src/features', feature), { recursive: true });
    const lines = readFileSync('src/index.ts', 'utf8').split('\n');
    writeFileSync(
      join(folder, 'src/index.ts'),
      lines.filter((line) => !line.includes(`/${feature}/`)).join('\n'),
    );
    assert.equal(run(folder, ['npx', 'tsc']), '');
  });
}
