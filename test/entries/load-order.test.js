import { expect } from '@open-wc/testing';
import { FULL_SCRIPT, MAIN_SCRIPT, open, openRoot, test, until } from '../support/app.js';
import { EXAMPLE, pages } from '../support/pages.js';

const AT = '/#/user/7';
const load = (app, url) => app.window.eval(`import('${url}')`);

async function expectWorking(app) {
  await app.settled();
  expect(app.visible('h1').textContent).to.equal('User 7');
  await app.click('#home');
  expect(app.visible('h1').textContent).to.equal('Home');
}

describe('every order of loading works', () => {
  test('the classic script in the head', async () => {
    const app = await open(EXAMPLE, { at: AT, head: MAIN_SCRIPT });
    await expectWorking(app);
    expect([app.window.customElements.get('nav-stack'), app.library.showAlert]).to.eql([
      undefined,
      undefined,
    ]);
  });

  test('the classic script after the markup', async () =>
    expectWorking(await open(EXAMPLE + MAIN_SCRIPT, { at: AT, head: '' })));

  test('the ES modules', async () => {
    await expectWorking(
      await open(EXAMPLE, { at: AT, head: '<script type="module" src="/dist/index.js"></script>' }),
    );
  });

  test('a script that stops the parser in the middle of a route', async () => {
    const body = EXAMPLE.replace('<template>', '<script src="/pause.js"></script><template>');
    await expectWorking(await open(body, { at: AT, files: { '/pause.js': '' } }));
  });

  test('children defined before their root', async () => {
    const app = await open(EXAMPLE, { at: AT, head: '' });
    for (const feature of ['loading', 'templates']) await load(app, `/dist/features/${feature}/index.js`);
    for (const name of ['Link', 'Redirect', 'Route', 'Switch', 'Root']) {
      const module = await load(app, `/dist/elements/nav-${name.toLowerCase()}.js`);
      app.window.customElements.define(`nav-${name.toLowerCase()}`, module[`Nav${name}Element`]);
    }
    await expectWorking(app);
  });

  test('innerHTML', async () => {
    const app = await open('', { at: AT });
    app.document.body.innerHTML = EXAMPLE;
    await expectWorking(app);
  });

  test('a cloned template', async () => {
    const app = await open(`<template>${EXAMPLE}</template>`, { at: AT });
    app.document.body.append(app.$('template').content.cloneNode(true));
    await expectWorking(app);
  });

  test('properties set before the upgrade', async () => {
    const app = await open(
      '<nav-root><nav-route path="x" when></nav-route><nav-link>Go</nav-link></nav-root>',
      { at: '/a', head: '' },
    );
    app.root.history = 'browser';
    app.$('nav-link').to = '/b';
    Object.assign(app.$('nav-route'), { path: ':name', when: true, view: ({ params }) => params.name });
    await load(app, '/dist/index.js');
    await app.settled();
    expect(app.text).to.equal('a Go');
    await app.click('nav-link');
    expect([app.text, app.address]).to.eql(['b Go', '/b']);
  });

  test('a root that is moved keeps its views and its history', async () => {
    const app = await open(`${EXAMPLE}<aside></aside>`);
    await app.go('/user/7');
    const heading = app.visible('h1');
    app.$('aside').append(app.root);
    await app.settled();
    expect([heading.isConnected, app.navigator.canGoBack]).to.eql([true, true]);
    await expectWorking(app);
  });

  test('a root that a nav-leave listener replaces', async () => {
    const app = await open(EXAMPLE);
    app.$('nav-route').addEventListener('nav-leave', () => (app.document.body.innerHTML = EXAMPLE));
    expect(await app.go('/user/7')).to.equal('done');
    await expectWorking(app);
  });

  test('a root that is put back later', async () => {
    const app = await open(EXAMPLE, { at: AT });
    const { root } = app;
    root.remove();
    await root.navigator.settled;
    expect(app.document.title).to.equal('Own title');
    app.document.body.append(root);
    await expectWorking(app);
  });

  test('a route that is moved to another root', async () => {
    const app = await open(
      '<nav-root history="memory"><nav-route path="b"><template>B</template></nav-route></nav-root><nav-root id="two" history="memory" initial-path="/b"></nav-root>',
    );
    const route = app.$('nav-route');
    app.$('#two').append(route);
    await app.settled();
    expect(app.text).to.equal('B');
    app.root.append(route);
    await app.settled();
    expect([app.text, route.children.length]).to.eql(['', 1]);
  });

  const STACK =
    '<nav-root history="browser"><nav-stack><nav-route path="/">Home</nav-route><nav-route path="a" guard="open" presentation="sheet"><nav-bar></nav-bar></nav-route><nav-route>No</nav-route></nav-stack></nav-root>';
  const copies = {
    'the same script twice': FULL_SCRIPT + FULL_SCRIPT,
    'the main script, then the full one': MAIN_SCRIPT + FULL_SCRIPT,
    'the main script, then the modules': `${MAIN_SCRIPT}<script type="module" src="/dist/stack.js"></script>`,
  };
  for (const [name, head] of Object.entries(copies)) {
    test(name, async () => {
      const app = await open(STACK, { head, setup: ({ defineGuard }) => defineGuard('open', () => true) });
      await app.go('/a');
      await app.still();
      expect([app.text, app.dialogs.length]).to.eql(['Home Close', 1]);
      await app.click('[part=close]');
      expect(app.text).to.equal('Home');
    });
  }

  test('the stack entry imported later', async () => {
    const app = await open(STACK, { head: '<script type="module" src="/dist/index.js"></script>' });
    expect(app.text).to.equal('');
    await load(app, '/dist/stack.js');
    await app.settled();
    expect(app.text).to.equal('Home');
  });

  test("a tab's link defined before its tabs", async () => {
    const bar = '<nav slot="bar"><nav-link tab="a">A</nav-link><nav-link tab="b">B</nav-link></nav>';
    const tabs = `<nav-tabs>${bar}<nav-tab name="a">One</nav-tab><nav-tab name="b">Two</nav-tab></nav-tabs>`;
    const app = await openRoot(tabs, { head: '<script type="module" src="/dist/stack.js"></script>' });
    await app.click('[tab=b]');
    expect([app.address, app.text]).to.eql(['/b', 'A B Two']);
  });

  test('the cloak hides routes until the elements are defined', async () => {
    const app = await open(EXAMPLE, { head: '<link rel="stylesheet" href="/dist/cloak.css">' });
    expect(app.text).to.equal('Home User 7 Back');
  });
});

describe('without URLPattern', () => {
  const REMOVE = '<script>delete window.URLPattern</script>';
  const fetchedPolyfill = (app) =>
    app.window.performance.getEntriesByType('resource').some(({ name }) => name.includes('urlpattern'));

  for (const [name, script] of Object.entries({
    'classic script': MAIN_SCRIPT,
    modules: '<script type="module" src="/dist/index.js"></script>',
  })) {
    test(`a route that needs it waits for the polyfill, with the ${name}`, async () => {
      const app = await openRoot(pages(':id(\\d+)'), { at: '/7', head: REMOVE + script });
      expect([app.text, fetchedPolyfill(app), app.window.URLPattern]).to.eql([':ID(\\D+)', true, undefined]);
      expect(app.events.filter(({ type }) => type === 'nav-enter')).to.have.length(1);
    });
  }

  test('nobody else downloads it', async () => {
    const app = await openRoot(pages(':id?/*'), { at: '/7', head: REMOVE + MAIN_SCRIPT });
    expect([app.text, fetchedPolyfill(app)]).to.eql([':ID?/*', false]);
  });

  test('a polyfill that does not load is reported, and the other routes work', async () => {
    const files = { '/alone.js': await (await fetch('/dist/nav-elements.min.js')).text() };
    const app = await openRoot(pages(':id(\\d+)', 'a'), {
      at: '/a',
      head: `${REMOVE}<script src="/alone.js"></script>`,
      files,
    });
    await until(() => app.errors.length);
    expect([app.text, app.takeErrors()]).to.eql(['A', ['load-failed']]);
  });
});
