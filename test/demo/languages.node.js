import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { it } from 'node:test';
import { PHRASES } from '../../scripts/demo-languages.js';

const read = (file) => readFileSync(file, 'utf8');
const FILES = ['mail/index.html', 'mail/sender.html', 'mail/mail.js', 'notes/index.html'].concat(
  readdirSync('demo/notes/pages').map((name) => `notes/pages/${name}`),
);
const phrases = FILES.flatMap((file) => read(`demo/${file}`).match(PHRASES[file.split('.')[1]]) ?? [])
  .map((phrase) => phrase.replace(/\s+/g, ' '))
  .filter((phrase) => /[a-z]/i.test(phrase.replace(/\[\[.*?]]/g, '')));
/** Each label that the source asks for, with its English. */
const LABELS = Object.fromEntries(
  readdirSync('src', { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => [...read(`src/${file}`).matchAll(/labelFor\([^,]+,\s*'(\w+)',\s*'([^']+)'/g)])
    .map(([, ...pair]) => pair),
);

for (const language of ['de', 'ar']) {
  it(`the demos have each phrase in "${language}"`, () => {
    const known = JSON.parse(read(`demo/languages/${language}.json`));
    assert.deepEqual([phrases.length > 50, phrases.filter((phrase) => !(phrase in known))], [true, []]);
  });

  it(`the demos have each label in "${language}"`, () => {
    const names = read(`demo/languages/${language}.js`).match(/(?<=^ {2})\w+(?=: ')/gm);
    assert.deepEqual(names.sort(), Object.keys(LABELS).sort());
  });
}

it('the manual lists each label with its English', () => {
  const rows = [...read('docs/translation.md').matchAll(/^\| `(\w+)` +\| (.*?) +\|/gm)];
  assert.deepEqual([rows.length > 0, Object.fromEntries(rows.map(([, ...pair]) => pair))], [true, LABELS]);
});
