import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { describe, it } from 'node:test';
import { anchorOf, examplesIn } from '../../site/examples/parse.js';
import { applyDiff, blocksIn } from '../support/manual.js';

const read = (file) => readFileSync(file, 'utf8');
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.includes('.'))
    .map((name) => join(folder, name));
const examplesFor = (framework) =>
  readdirSync('examples')
    .filter((name) => name.split('-')[0] === framework)
    .flatMap((name) => filesIn(join('examples', name)));
const squeezed = (text) => text.replace(/\s+/g, '');
const codeIn = (examples) => examples.flatMap(({ files }) => files.map(({ code }) => code));
const PAGES = ['README.md', ...filesIn('docs').filter((file) => file.endsWith('.md'))];

describe('the manual', () => {
  for (const page of filesIn('docs/frameworks')) {
    it(`${page} quotes its example app, which the package tests run, wherever its code is not live`, () => {
      const source = squeezed(
        ['examples/vite.config.js', ...examplesFor(basename(page, '.md'))].map(read).join(''),
      );
      const blocks = codeIn(examplesIn(read(page)).filter(({ isLive }) => !isLive));
      assert.deepEqual(
        [blocks.length > 0, blocks.filter((code) => !source.includes(squeezed(code)))],
        [true, []],
      );
    });
  }

  it('shows the fetcher that the package tests run against real servers', () => {
    const [, fetcher] = read('examples/back-ends/fetcher.js').split('= NavElements;');
    assert.ok(squeezed(read('docs/server.md')).includes(squeezed(fetcher)));
  });

  it('has no broken link', () => {
    const anchorsOf = (file) =>
      read(file)
        .match(/(?<=^#+ ).*/gm)
        .map(anchorOf);
    const broken = [...PAGES, 'CONTRIBUTING.md', 'CHANGELOG.md', 'examples/conduit/README.md'].flatMap(
      (page) =>
        Array.from(
          read(page).matchAll(/\]\((?!https:)([^)#\s]*)(?:#([^)]+))?\)/g),
          ([link, path, anchor]) => {
            const file = path ? join(dirname(page), path) : page;
            return existsSync(file) && (!anchor || anchorsOf(file).includes(anchor))
              ? []
              : `${page}: ${link}`;
          },
        ).flat(),
    );
    assert.deepEqual(broken, []);
  });

  it('lists every page in its contents', () => {
    const isListed = (page) => read('docs/README.md').includes(`(${relative('docs', page)})`);
    assert.deepEqual(
      PAGES.filter((page) => !page.endsWith('README.md') && !isListed(page)),
      [],
    );
  });

  it('has a heading for each error code', () => {
    const codes = read('src/support/errors.ts').match(/(?<=\| ')[\w-]+/g);
    assert.deepEqual(
      read('docs/errors.md')
        .match(/(?<=^## `).*(?=`)/gm)
        .sort(),
      codes.sort(),
    );
  });

  it('gives each import of the library its line for the script tag', () => {
    const guides = PAGES.filter((page) => !page.startsWith('docs/frameworks'));
    const scripts = guides.flatMap((page) =>
      codeIn(examplesIn(read(page)).filter(({ files }) => !/^ts/.test(files[0].language))),
    );
    const imports = scripts.flatMap((code) => [
      ...code.matchAll(/^import (\{.*\}) from 'nav-elements(?:\/stack)?';\n(.*)/gm),
    ]);
    const unmatched = imports.filter(
      ([, names, next]) => next !== `// With the script tag: const ${names} = NavElements;`,
    );
    assert.deepEqual([imports.length > 10, unmatched.map(([lines]) => lines)], [true, []]);
  });

  it("never hides the browser's `navigator` behind a variable", () => {
    const blocks = PAGES.flatMap((page) => codeIn(examplesIn(read(page))));
    assert.deepEqual(
      blocks.filter((code) => /(const|let) navigator\b|[{(,] ?navigator ?[,})]/.test(code)),
      [],
    );
  });

  it('has no tag whose bracket the formatter has moved to the next line, and neither have the demos', () => {
    const demos = filesIn('demo').filter((file) => file.endsWith('.html'));
    assert.deepEqual(
      [...PAGES, ...demos].filter((file) => /<\/[\w-]+\n\s*>|^\s*><\w/m.test(read(file))),
      [],
    );
  });

  it("ends each of the tutorial's steps with the file that its changes make", () => {
    const FILE = 'docs/tutorial.md';
    let [page] = blocksIn(FILE, 'text');
    const made = blocksIn(FILE, 'diff').map((diff) => (page = applyDiff(page, diff)));
    assert.deepEqual(blocksIn(FILE, 'html live[ \\w]*'), made);
  });

  it('names only source files that exist, and every state and moment, in the architecture', () => {
    const page = read('docs/architecture.md');
    const sources = filesIn('src');
    const files = Array.from(page.matchAll(/`(\w[\w/-]*\.ts)`/g), ([, file]) => file);
    const states = /type NavigationState = .*/
      .exec(read('src/navigator/navigation.ts'))[0]
      .match(/\w+(?=')/g);
    const moments = /interface Feature .*?\n\}/s
      .exec(read('src/routing/features.ts'))[0]
      .match(/\w+(?=\?\()/g);
    assert.deepEqual(
      [
        files.filter((file) => !sources.some((source) => `/${source}`.endsWith(`/${file}`))),
        [...states, ...moments].filter((name) => !page.includes(`\`${name}\``)),
      ],
      [[], []],
    );
  });

  it("names every attribute, part and custom property on its element's page", () => {
    const elements = JSON.parse(read('custom-elements.json')).modules.flatMap(
      ({ declarations }) => declarations,
    );
    // A tab's page leaves to the route's what it inherits.
    const pageOf = (tag) => read(`docs/elements/${tag}.md`) + (tag === 'nav-tab' ? pageOf('nav-route') : '');
    const missing = elements.flatMap(({ tagName, attributes, cssParts = [], cssProperties = [] }) =>
      [...attributes, ...cssParts, ...cssProperties]
        .filter(({ name }) => !pageOf(tagName).includes(`\`${name}\``))
        .map(({ name }) => `${tagName}: ${name}`),
    );
    assert.deepEqual(missing, []);
  });
});
