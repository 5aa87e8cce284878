import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { describe, it } from 'node:test';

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

describe('the manual', () => {
  for (const page of filesIn('docs/frameworks')) {
    it(`${page} quotes its example app, which the package tests run`, () => {
      const source = squeezed(
        ['examples/vite.config.js', ...examplesFor(basename(page, '.md'))].map(read).join(''),
      );
      const blocks = Array.from(read(page).matchAll(/```\w+\n(.*?)```/gs), ([, code]) => code);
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
      Array.from(read(file).matchAll(/^#+ (.*)/gm), ([, title]) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
    for (const page of [
      'README.md',
      'CONTRIBUTING.md',
      ...filesIn('docs').filter((file) => file.endsWith('.md')),
    ]) {
      for (const [link, path, anchor] of read(page).matchAll(/\]\((?!https:)([^)#]+)(?:#([^)]+))?\)/g)) {
        const file = join(dirname(page), path);
        assert.ok(existsSync(file) && (!anchor || anchorsOf(file).includes(anchor)), `${page}: ${link}`);
      }
    }
  });

  it('names only source files that exist, and every state and moment, in the architecture', () => {
    const page = read('docs/architecture.md');
    const sources = filesIn('src');
    const files = Array.from(page.matchAll(/`(\w[\w/-]*\.ts)`/g), ([, file]) => file);
    const states = read('src/navigator/navigation.ts').match(/(?<=\| ')\w+/g);
    const moments = /interface Feature \{.*?\n\}/s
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

  it('names every attribute, part and custom property in the reference', () => {
    const elements = JSON.parse(read('custom-elements.json')).modules.flatMap(
      ({ declarations }) => declarations,
    );
    const names = elements.flatMap(({ attributes, cssParts = [], cssProperties = [] }) => [
      ...attributes,
      ...cssParts,
      ...cssProperties,
    ]);
    assert.deepEqual(
      names.map(({ name }) => name).filter((name) => !read('docs/reference.md').includes(`\`${name}\``)),
      [],
    );
  });
});
