import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { gzipSync } from 'node:zlib';

const BUDGETS = { 'nav-elements.min.js': 32_500, 'nav-elements.full.min.js': 41_000 };

for (const [file, budget] of Object.entries(BUDGETS)) {
  it(`${file} is at most ${budget} bytes gzipped`, () => {
    const { length } = gzipSync(readFileSync(`dist/${file}`), { level: 9 });
    assert.ok(length <= budget, `It is ${length} bytes.`);
  });
}
