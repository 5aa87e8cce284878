// The site's pages are the README and those that docs/README.md lists, in its order and under its headings.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';

const CONTENTS = 'docs/README.md';
const read = (file) => readFileSync(file, 'utf8');

/** `docs/frameworks/react.md` is at `/frameworks/react`. */
function pathOf(file) {
  const special = { 'README.md': '/', [CONTENTS]: '/contents' };
  return special[file] ?? `/${file.replace(/^docs\/|\.md$/g, '').toLowerCase()}`;
}

function readPage(file, details) {
  const markdown = read(file);
  const title = /^# (.*)/.exec(markdown)[1].replaceAll('`', '');
  return { file, path: pathOf(file), markdown, title, ...details };
}

export function readPages() {
  const listed = read(CONTENTS)
    .split(/^## /m)
    .slice(1)
    .flatMap((section) =>
      Array.from(
        section.replaceAll('\n  ', ' ').matchAll(/^- \[(.*?)\]\((.*?)\): (.*)/gm),
        ([, label, link, description]) =>
          readPage(posix.join('docs', link), {
            group: section.split('\n')[0],
            label: label.replaceAll('`', ''),
            description: description.replaceAll('`', ''),
          }),
      ),
    );
  const { description } = JSON.parse(read('package.json'));
  return [
    readPage('README.md', { description }),
    ...listed,
    readPage(CONTENTS, { description: 'Every page of the manual.' }),
  ];
}

export function byGroup(pages) {
  const groups = [...new Set(pages.flatMap(({ group }) => group ?? []))];
  return groups.map((name) => [name, pages.filter(({ group }) => group === name)]);
}
