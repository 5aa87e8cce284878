// Reads the built site as a crawler would.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { JSDOM } from 'jsdom';
import { readPages } from '../../site/build/pages.js';
import { BASE, FOLDER } from '../support/site.js';

const ORIGIN = 'https://example.com';
const read = (file) => readFileSync(join(FOLDER, file), 'utf8');
const fileOf = (path) =>
  path === '/' || path === '' ? '/index.html' : /\.\w+$/.test(path) ? path : `${path}.html`;

const pages = new Map(
  readPages().map(({ path }) => {
    const { document } = new JSDOM(read(fileOf(path))).window;
    const all = (selector, name) =>
      Array.from(document.querySelectorAll(selector), (one) => one.getAttribute(name));
    const links = [...all('a[href], link[href]', 'href'), ...all('[src]', 'src')];
    return [fileOf(path), { path, links, ids: all('[id]', 'id'), title: document.title }];
  }),
);

it('every link, picture and anchor leads somewhere in the site', () => {
  const broken = [...pages.values()].flatMap(({ path, links }) =>
    links.flatMap((link) => {
      const { origin, pathname, hash } = new URL(link, ORIGIN + BASE + path);
      if (origin !== ORIGIN) return [];
      const file = fileOf(pathname.slice(BASE.length));
      const isThere = pathname.startsWith(BASE) && existsSync(join(FOLDER, file));
      return isThere && (!hash || pages.get(file).ids.includes(hash.slice(1))) ? [] : `${path}: ${link}`;
    }),
  );
  assert.deepEqual(broken, []);
});

it('no page repeats an id, or has the title of another', () => {
  const repeated = (list) => list.filter((item, index) => list.indexOf(item) !== index);
  const all = [...pages.values()];
  assert.deepEqual(
    [all.flatMap(({ ids }) => repeated(ids)), repeated(all.map(({ title }) => title))],
    [[], []],
  );
});

it('llms.txt leads to the Markdown of every page in docs/', () => {
  const linked = Array.from(
    read('llms.txt').matchAll(/\]\(https:\/\/example.com\/manual(.*?)\)/g),
    ([, path]) => path,
  );
  for (const name of readdirSync('docs', { recursive: true }).filter((one) => /(?<!README)\.md$/.test(one))) {
    const markdown = readFileSync(join('docs', name), 'utf8');
    assert.ok(linked.includes(`/markdown/docs/${name}`), name);
    assert.equal(read(`markdown/docs/${name}`), markdown);
    assert.ok(read('llms-full.txt').includes(markdown), name);
  }
});

it('the package that it offers has the library, and none of the site', () => {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  const names = execFileSync('tar', ['-tf', join(FOLDER, `nav-elements-${version}.tgz`)], {
    encoding: 'utf8',
  });
  assert.match(names, /^package\/dist\/index.js$/m);
  assert.doesNotMatch(names, /^package\/site/m);
});
