// One page under a CSS framework, with plain anchors and with each kind of link. They must look the same.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { useExamples, visitApp } from '../support/examples.js';

useExamples();

const FRAMEWORKS = {
  Bootstrap: {
    head: '<link rel="stylesheet" href="/bootstrap.css">',
    files: { '/bootstrap.css': readFileSync('examples/node_modules/bootstrap/dist/css/bootstrap.css') },
    page: 'd-flex flex-column min-vh-100',
    bar: 'nav nav-pills bg-body-tertiary p-2',
    tab: 'nav-link',
    active: 'active',
    main: 'container py-3 flex-grow-1',
    list: 'list-group mb-3',
    row: 'list-group-item list-group-item-action d-flex justify-content-between',
    button: 'btn btn-primary',
    footer: 'bg-dark text-white p-3',
  },
  Tailwind: {
    head: '<script src="/tailwind.js"></script><style>@layer base { nav-link { color: inherit; text-decoration: inherit } }</style>',
    files: {
      '/tailwind.js': readFileSync('examples/node_modules/@tailwindcss/browser/dist/index.global.js'),
    },
    page: 'flex min-h-screen flex-col',
    bar: 'flex gap-2 bg-slate-100 p-2',
    tab: 'rounded px-4 py-2',
    active: 'bg-blue-600 text-white',
    main: 'grow p-4',
    list: 'mb-4 divide-y rounded border',
    row: 'flex justify-between px-4 py-2',
    button: 'inline-block rounded bg-blue-600 px-4 py-2 text-white',
    footer: 'bg-slate-800 p-4 text-white',
  },
};

const LINKS = {
  plain: (to, classes, text, active) =>
    `<a href="${to}" class="${classes} ${to === '/' ? active : ''}">${text}</a>`,
  wrapped: (to, classes, text, active) =>
    `<nav-link to="${to}" active-class="${active}"><a class="${classes}">${text}</a></nav-link>`,
  own: (to, classes, text, active) =>
    `<nav-link to="${to}" active-class="${active}" class="${classes}">${text}</nav-link>`,
};

function pageOf(css, kind) {
  const link = (to, classes, text) => LINKS[kind](to, classes, text, css.active);
  // A list styles its rows as children and siblings, so there the classes go on the <nav-link>, as the manual says.
  const row = LINKS[kind === 'plain' ? kind : 'own'];
  const rows = ['Inbox', 'Sent', 'Drafts'].map((name) =>
    row(`/${name}`, css.row, `<span>${name}</span><b>3</b>`, ''),
  );
  const main = `<main class="${css.main}"><div class="${css.list}">${rows.join('')}</div>${link('/new', css.button, 'New')}</main>`;
  const routed = `<nav-switch style="display: contents"><nav-route style="display: contents">${main}</nav-route></nav-switch>`;
  const tag = kind === 'plain' ? 'div' : 'nav-root';
  return `${css.head}<${tag} class="${css.page}">
    <nav class="${css.bar}">${link('/', css.tab, 'Home')}${link('/about', css.tab, 'About')}</nav>
    ${kind === 'plain' ? main : routed}<footer class="${css.footer}">Footer</footer></${tag}>`;
}

async function picture(name, kind) {
  const css = FRAMEWORKS[name];
  let png;
  await visitApp(
    { body: pageOf(css, kind), files: css.files, script: `import 'nav-elements';` },
    async ({ page, until }) => {
      await until(
        () => document.querySelector('footer').getBoundingClientRect().bottom === innerHeight,
        true,
      );
      await until(
        () => getComputedStyle(document.querySelector('nav a, nav nav-link:not(:has(a))')).color,
        'rgb(255, 255, 255)',
      );
      await until(() => document.getAnimations().length, 0);
      png = await page.screenshot();
    },
  );
  return Buffer.from(png);
}

for (const name of Object.keys(FRAMEWORKS)) {
  for (const kind of ['wrapped', 'own']) {
    it(`${name}: a page with ${kind} anchors in its links looks like one with plain anchors`, async () => {
      assert.ok((await picture(name, kind)).equals(await picture(name, 'plain')), 'The pictures differ.');
    });
  }
}
