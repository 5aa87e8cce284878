// For the tests of the prerenderer in Node.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { JSDOM } from 'jsdom';
import { prerender } from 'nav-elements/prerender';
import { scratch } from './package.js';

export const ORIGIN = 'https://example.com';

export const appPage = (routes, { head = '', attributes = '' } = {}) =>
  `<!doctype html><html lang="en"><head><title>Own title</title>${head}</head><body><nav-root history="browser" ${attributes}>${routes}</nav-root></body></html>`;

export const linksTo = (...paths) => paths.map((path) => `<nav-link to="${path}"></nav-link>`).join('');

/**
 * Gives each file by its path, and the requests that were made. `api` has the answer for each path: a function, or a
 * value to send as JSON.
 */
export async function render(routes, { api = {}, head, attributes, ...options } = {}) {
  const requests = [];
  function fetch(request) {
    requests.push(request);
    const answer = api[new URL(request.url).pathname];
    if (typeof answer === 'function') return answer(request);
    return answer === undefined ? new Response(null, { status: 404 }) : Response.json(answer);
  }
  const pages = {};
  const html = appPage(routes, { head, attributes });
  for await (const page of prerender({ html, origin: ORIGIN, fetch, ...options })) pages[page.path] = page;
  return { pages, requests, asked: requests.map(({ url }) => url.replace(ORIGIN, '')) };
}

export const documentOf = ({ body }) => new JSDOM(body).window.document;

/** What a reader without a script gets of a page that has no stacks. */
export function textOf(page) {
  const { body } = documentOf(page);
  for (const element of body.querySelectorAll('[hidden], script, style, noscript')) element.remove();
  return body.textContent.replace(/\s+/g, ' ').trim();
}

/** Each page's status, less the two files that every site gets. */
export const statusesOf = (pages) =>
  Object.fromEntries(
    Object.values(pages)
      .slice(0, -2)
      .map(({ path, status }) => [path, status]),
  );

export const COMMAND = resolve('dist/prerender/command.js');
export const USUAL = ['prerender', 'site', '--out', 'out', '--origin', ORIGIN];

/** A folder that holds `files`, and is removed after the test. */
export function project(context, files) {
  const root = scratch();
  context.after(() => rmSync(root, { recursive: true }));
  function write(more) {
    for (const [name, content] of Object.entries(more)) {
      mkdirSync(dirname(join(root, name)), { recursive: true });
      writeFileSync(join(root, name), content);
    }
  }
  function start(args, [program, ...first] = [process.execPath, COMMAND]) {
    const child = spawn(program, [...first, ...args], {
      cwd: root,
      env: { ...process.env, TZ: 'Asia/Tokyo' },
    });
    const printed = { stdout: '', stderr: '' };
    for (const stream of ['stdout', 'stderr']) child[stream].on('data', (text) => (printed[stream] += text));
    return { child, ended: once(child, 'close').then(([status]) => ({ status, ...printed })) };
  }
  const read = (name) => readFileSync(join(root, name), 'utf8');
  const list = (folder) =>
    readdirSync(join(root, folder), { recursive: true })
      .filter((name) => statSync(join(root, folder, name)).isFile())
      .sort();
  write(files);
  return {
    root,
    write,
    read,
    list,
    start,
    contents: (folder) => Object.fromEntries(list(folder).map((name) => [name, read(join(folder, name))])),
    run: (...more) => start([...USUAL, ...more]).ended,
  };
}
