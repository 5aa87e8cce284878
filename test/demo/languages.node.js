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
const labelsIn = (text) => text.match(/(?<=^ {2})\w+(?=: ')/gm);

for (const language of ['de', 'ar']) {
  it(`the demos have each phrase in "${language}"`, () => {
    const known = JSON.parse(read(`demo/languages/${language}.json`));
    assert.deepEqual([phrases.length > 50, phrases.filter((phrase) => !(phrase in known))], [true, []]);
  });

  it(`the demos have each label in "${language}"`, () =>
    assert.deepEqual(
      labelsIn(read(`demo/languages/${language}.js`)),
      labelsIn(read('src/support/labels.ts')),
    ));
}

it('the manual lists each label with its English', () => {
  const labels = Array.from(
    read('src/support/labels.ts').matchAll(/^ {2}(\w+): '(.*)',$/gm),
    ([, ...pair]) => pair,
  );
  const rows = Array.from(
    read('docs/translation.md').matchAll(/^\| `(\w+)` +\| (.*?) +\|/gm),
    ([, ...pair]) => pair,
  );
  assert.deepEqual([labels.length > 0, rows], [true, labels]);
});
