// A template gives what the same markup would, with its values written out.
import { expect } from '@open-wc/testing';
import { openRoot, test, until } from '../../support/app.js';
import { pages } from '../../support/pages.js';
import { json, takeMessages, withData } from '../../support/templates.js';

const inFile = (file, options) =>
  openRoot(pages('<nav-route path="p/:id" html="/page.html"></nav-route>'), {
    at: '/p/1',
    ...options,
    files: { '/page.html': file },
  });
const inTemplate = (markup, options) =>
  openRoot(pages(`<nav-route path="p/:id"><template>${markup}</template></nav-route>`), {
    at: '/p/1',
    ...options,
  });

describe('a slider', () => {
  for (const attributes of [
    'type="range" value="[[data.v]]" max="[[data.max]]"',
    'type="range" value="500" min="[[data.min]]" max="[[data.max]]"',
    'type="range" max="[[data.max]]"',
    'type="range" value="[[data.part]]" step="[[data.step]]"',
    'value="[[data.v]]" type="[[data.type]]" max="[[data.max]]"',
  ]) {
    test(`with ${attributes}`, async () => {
      const data = { v: 500, min: 200, max: 1000, part: 0.25, step: 0.05, type: 'range' };
      const app = await withData(`<template if="data"><input ${attributes}></template>`, data);
      for (const change of [{}, { max: 300 }, { max: 2000 }]) {
        await app.show(Object.assign({}, data, change));
        const box = app.document.createElement('div');
        box.innerHTML = `<input ${attributes.replace(/\[\[data\.(\w+)]]/g, (_, key) => change[key] ?? data[key])}>`;
        expect(app.$('input').value, JSON.stringify(change)).to.equal(box.firstChild.value);
      }
    });
  }

  test('that the user has moved stays there when its limits change', async () => {
    const app = await withData('<input type="range" value="5" max="[[data]]">', 10);
    app.$('input').focus();
    await app.press('ArrowRight');
    await app.show(20);
    expect(app.$('input').value).to.equal('6');
  });
});

describe('a player', () => {
  test('loads a source that has no placeholder, once', async () => {
    const app = await inTemplate('<audio><source src="/a/only.wav"></audio>');
    const audio = app.$('audio');
    await until(
      () => audio.currentSrc.endsWith('/only.wav') && audio.networkState === audio.NETWORK_NO_SOURCE,
    );
    expect((await app.requestsFor('/a/only.wav')).length).to.equal(1);
  });

  for (const sources of [
    '<source src="/a/[[params.id]].wav">',
    '<template if="params.id"><source src="/a/[[params.id]].wav"></template>',
  ]) {
    test(`with ${sources} has the current record, and goes on through other changes`, async () => {
      const app = await inTemplate(`<audio title="[[query.q]]">${sources}</audio>`);
      const audio = app.$('audio');
      await until(() => audio.currentSrc.endsWith('/1.wav'));
      await app.go('/p/2');
      await until(() => audio.currentSrc.endsWith('/2.wav'));
      let loads = 0;
      audio.load = () => loads++;
      await app.go('?q=1');
      expect([audio.title, loads]).to.eql(['1', 0]);
    });
  }
});

describe('<noscript> is inert', () => {
  const NOSCRIPT = '<NoScript><style>p { display: none }</style><img src="/pixel.gif"><p>Off</p></NoScript>';
  for (const [name, openApp, markup] of [
    ['a file', inFile, `<!-- <noscript> --><p title="<noscript>">On</p>${NOSCRIPT}`],
    ["a document's body", inFile, `<!doctype html><body>${NOSCRIPT}<p>On`],
    [
      "a document's head",
      inFile,
      `<!doctype html><head><noscript><style>p { display: none }</style></noscript>\n</head><p>On`,
    ],
    ["a file's list", inFile, `<template if="path">${NOSCRIPT}<p>On</p></template>`],
    ["a route's template", inTemplate, `${NOSCRIPT}<p>On</p>`],
  ]) {
    test(`in ${name}`, async () => {
      const app = await openApp(markup);
      expect([app.document.body.innerText.trim(), app.$('img')]).to.eql(['On', null]);
    });
  }

  for (const markup of [`${NOSCRIPT}<p>On`, `<!doctype html><head>${NOSCRIPT}</head><p>On`]) {
    test(`or fails its file, where its end can't be told, in ${markup.slice(0, 10)}`, async () => {
      const app = await inFile(markup);
      expect([app.$('img'), app.errors[0].message]).to.match(/^,.*has a <noscript> before its body/);
      expect(app.takeErrors()).to.eql(['load-failed']);
    });
  }
});

describe('a declared shadow root', () => {
  const card = (mode, inner = '') =>
    `<div><template shadowrootmode="${mode}"><b>In [[params.id]]</b> ${inner} <slot></slot></template>out [[params.id]]</div>`;
  const headers = {
    'Content-Security-Policy': "require-trusted-types-for 'script'; trusted-types lit-html nav-elements",
  };

  for (const [name, openApp] of Object.entries({ 'a file': inFile, "a route's template": inTemplate })) {
    test(`in ${name} is on each copy, with its placeholders filled`, async () => {
      const app = await openApp(
        `${card('open', card('open'))}<template if="path">${card('open')}</template>`,
        { headers },
      );
      expect(app.text).to.equal('In 1 In 1 out 1 out 1 In 1 out 1');
      await app.go('/');
      await app.go('/p/2');
      await app.go('/p/3');
      expect(app.text).to.equal('In 3 In 3 out 3 out 3 In 3 out 3');
    });

    test(`in ${name} has custom elements that work, at any depth`, async () => {
      const link = '<nav-link to="/p/2">Next</nav-link>';
      const app = await openApp(
        card('open', link + card('open', `${link}<template if="query.more">${link}</template>`)),
      );
      expect(app.$$('nav-link:defined')).to.have.length(2);
      await app.go('/p/1?more=1');
      expect(app.$$('nav-link:defined')).to.have.length(3);
      await app.click('nav-link');
      expect(app.address).to.equal('/p/2');
    });

    test(`in ${name} gives way to an element's own, as in the page`, async () => {
      const markup = '<my-card><template shadowrootmode="open">Declared</template></my-card>';
      const app = await openApp(markup);
      app.window.customElements.define(
        'my-card',
        class extends app.window.HTMLElement {
          constructor() {
            super();
            this.attachShadow({ mode: 'open' }).append('Own');
          }
        },
      );
      expect(app.text).to.equal('Own');
    });
  }

  test('in a file may be closed, and is none where the parser would make none', async () => {
    const app = await inFile(`${card('closed')}<ul><template shadowrootmode="open">No</template></ul>`);
    const [host, list] = [app.$('nav-route div'), app.$('ul')];
    expect([host.shadowRoot, host.children.length, list.children.length]).to.eql([null, 0, 1]);
    const range = app.document.createRange();
    range.selectNodeContents(host);
    expect(range.getBoundingClientRect().left).to.be.above(host.getBoundingClientRect().left);
  });
});

describe('a plain child in a slot', () => {
  const failing = (more = '') => `<nav-route path="p/:id" fetch="/api">${more}</nav-route>`;
  const ERROR = '<p slot="error">[[error.status]] [[error.body.why]]</p>';
  for (const [name, body] of Object.entries({
    route: pages(failing(ERROR)),
    switch: `<nav-switch>${failing()}${ERROR}</nav-switch>`,
    'route in a template': `<nav-route><template>${failing(ERROR)}</template></nav-route>`,
  })) {
    test(`of a ${name} has the error, and never reads that as a template`, async () => {
      const app = await openRoot(body, { at: '/p/1', files: { '/api': json({ why: '[[path]]' }, 500) } });
      expect(app.text).to.equal('500 [[path]]');
      await app.serve({ '/api': json({ why: 'Other' }, 503) });
      await app.navigator.refresh();
      expect([app.text, app.takeErrors()]).to.eql(['503 Other', ['load-failed', 'load-failed']]);
    });
  }

  test('in a template keeps the names of that template', async () => {
    const inner = failing('<p slot="error">[[data]]: [[error.status]]</p>');
    const app = await openRoot(`<nav-route fetch="/outer"><template>${inner}</template></nav-route>`, {
      at: '/p/1',
      files: { '/outer': json('[[path]]'), '/api': json({}, 500) },
    });
    expect([app.text, app.takeErrors()]).to.eql(['[[path]]: 500', ['load-failed']]);
  });

  test('is filled while it is pending', async () => {
    const app = await openRoot(failing('<p slot="pending">Loading [[params.id]]</p>'), {
      at: '/p/1',
      settle: false,
      files: { '/api': { held: true } },
    });
    await until(() => app.text === 'Loading 1');
  });
});

describe('a file inside a nested root', () => {
  const nested = (path) =>
    `Once <nav-root initial-path="${path}"><nav-route html="/page.html"></nav-route></nav-root>`;
  for (const path of ['/', '[[screen.path]]x']) {
    test(`that includes itself at ${path} gets the error for that`, async () => {
      const app = await inFile(nested(path));
      await until(() => app.errors.length);
      expect(takeMessages(app))
        .to.have.length(1)
        .and.to.match(/includes itself/);
    });
  }

  test('may include itself as long as that ends', async () => {
    const app = await inFile(`Page <template if="params.id">${nested('/')}</template>`);
    await until(() => app.text === 'Page Once Page');
  });
});
