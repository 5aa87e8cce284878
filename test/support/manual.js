import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';

export function blocksIn(file, language) {
  return Array.from(
    readFileSync(file, 'utf8').matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 'gs')),
    ([, code]) => code,
  );
}

/** Does what a reader would with a block of changes, whose parts have blank lines between them. */
export function applyDiff(text, diff, markWidth = 1) {
  for (const part of diff.trimEnd().split('\n\n')) {
    const without = (mark) =>
      part
        .split('\n')
        .filter((line) => line[0] !== mark)
        .map((line) => `${line.slice(markWidth)}\n`)
        .join('');
    assert.equal(text.split(without('+')).length, 2, `These lines must be there once:\n${without('+')}`);
    text = text.replace(without('+'), () => without('-'));
  }
  return text;
}
