// Runs each HTML block of the manual with the JavaScript block after it, and each JavaScript block that stands alone.
import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import * as testing from '../../src/testing.ts';
import { FULL_SCRIPT, MAIN_SCRIPT, open, test } from '../support/app.js';
import { ECHO } from '../support/pages.js';
import { SAMPLE_DATA } from './sample-data.js';

const DEVTOOLS = '<script src="/dist/nav-elements.devtools.min.js"></script>';
const FILES = {
  '/api/posts/1': '{ "title": "A post" }',
  '/api/posts': '[{ "id": 1, "title": "A post" }]',
  '/api/save': '{ "id": 1 }',
  '/pages/post.html': '<h1>[[data.title]]</h1>',
  '/api/posts/2': { status: 404 },
  '/api/orders': { status: 401 },
  ...SAMPLE_DATA,
  '/report-page.js': `customElements.define('report-page', class extends HTMLElement {});`,
};

function examplesIn(markdown) {
  const blocks = markdown.matchAll(
    /```html\n(?<html>.*?)```(?:\s*```js\n(?<script>.*?)```)?|```js\n(?<alone>.*?)```/gs,
  );
  return Array.from(blocks, ({ groups }) => ({
    html: groups.html ?? ECHO,
    script: groups.script ?? groups.alone ?? '',
  }));
}

/** Imports come from the classic script, and `value; // → expected` becomes a check. */
function runnable(script) {
  return script
    .replace(/^import 'nav-elements.*';$/gm, '')
    .replace(/^import (\{.*\}) from 'nav-elements.*';$/gm, 'const $1 = library;')
    .replace(/^(.*); \/\/ → (.*)$/gm, 'check($1, $2);');
}

async function run({ html, script }) {
  const markup = html.replace(/<script src=.*?<\/script>/, '');
  const body = markup.includes('<nav-root') ? markup : `<nav-root history="browser">${markup}</nav-root>`;
  const app = await open(body, {
    head: (markup === html ? FULL_SCRIPT : MAIN_SCRIPT) + (html.includes('<nav-devtools') ? DEVTOOLS : ''),
    files: FILES,
    // The first load waits for what the script defines.
    settle: !/define(Guard|Loader|Fetcher)/.test(script),
    at: /^\/\/ At (\S+)/m.exec(script)?.[1],
  });
  const check = (actual, expected) => expect(JSON.stringify(actual)).to.equal(JSON.stringify(expected));
  await app.window.eval(`async (library, check) => { ${runnable(script)} }`)(
    { ...app.library, ...testing },
    check,
  );
  await app.settled();

  for (const link of app
    .$$('nav-link[to]:not([action])')
    .filter((one) => one.checkVisibility({ visibilityProperty: true }))) {
    const before = app.navigator.lastAction;
    if (!link.isConnected) continue;
    link.click();
    await app.still();
    expect(
      app.navigator.lastAction !== before || link.active,
      `the link to ${link.to} leads somewhere`,
    ).to.equal(true);
  }
  expect(app.text).to.not.match(/^$|\[\[|could not be loaded/);
}

for (const [file, markdown] of Object.entries(await executeServerCommand('manual', {}))) {
  describe(file, () =>
    examplesIn(markdown).forEach((example, index) => test(`example ${index + 1} works`, () => run(example))),
  );
}
