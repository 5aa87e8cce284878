import { expect } from '@open-wc/testing';
import { openRoot, test, until } from '../../support/app.js';
import { submit } from '../../support/forms.js';
import { logLoader } from '../../support/loaders.js';
import { json } from '../../support/templates.js';

const CONTENT = `<template>[[data | default 'none']] [[error.code]] [[error.status]] [[error.body.why]]</template>`;

describe('an optional route', () => {
  for (const [name, answer, text] of [
    ['a 500', json({ why: 'down' }, 500), 'none load-failed 500 down'],
    ['a 404', json({ why: 'gone' }, 404), 'none load-failed 404 gone'],
    ['an answer that is not JSON', '<p>Sign in', 'none load-failed 200'],
    ["a fetcher's redirect", { status: 401 }, 'none load-failed'],
  ]) {
    test(`shows its content after ${name}, and reports nothing`, async () => {
      const app = await openRoot(
        `<nav-route path="a" fetch="/api" optional>${CONTENT}<p slot="error">Failed</p></nav-route>`,
        {
          attributes: 'fetcher="api"',
          files: { '/api': answer },
          setup: ({ defineFetcher, redirect }) =>
            defineFetcher('api', async (request, send) => {
              const response = await send(request);
              return response.status === 401 ? redirect('/sign-in') : response;
            }),
        },
      );
      expect([await app.go('/a'), app.address, app.text]).to.eql(['done', '/a', text]);
      expect(app.$('nav-route').info.data).to.equal(null);
    });
  }

  test('follows each refresh, from one failure to another and to data', async () => {
    const app = await openRoot(`<nav-route path="a" loader="data" optional>${CONTENT}</nav-route>`);
    const answers = [() => app.library.notFound(), () => Promise.reject({ status: 503 }), () => 'data'];
    logLoader(app, 'data', () => answers.shift()());
    await app.go('/a');
    const texts = [app.text];
    while (answers.length) texts.push((await app.navigator.refresh(), app.text));
    expect(texts).to.eql(['none load-failed 404', 'none load-failed 503', 'data']);
  });

  test('keeps its failure while it stays active, and tries again when it is entered anew or its own address is asked for', async () => {
    const app = await openRoot(
      `<nav-route path="a/*" fetch="/api" optional><nav-route path="b"></nav-route></nav-route>`,
      {
        at: '/a',
        files: { '/api': { status: 401 } },
      },
    );
    await app.go('/a/b');
    expect(await app.requestsFor('/api')).to.have.length(1);
    await app.go('/c');
    await app.back();
    expect(await app.requestsFor('/api')).to.have.length(2);
    await app.go('/a/b');
    expect(await app.requestsFor('/api')).to.have.length(3);
  });

  test('does not go back to an old failure once it has had data', async () => {
    const app = await openRoot(
      `<nav-route path="a/*" fetch="/api" optional><template>[[data]]<nav-route path=":id"></nav-route></template></nav-route>`,
      { at: '/a/1', files: { '/api': { status: 503 } } },
    );
    await app.serve({ '/api': '"data"' });
    await app.go('/other');
    await app.go('/a/2');
    await app.traverse(-2);
    expect(app.text).to.equal('data');
  });

  test('still fails if its file does', async () => {
    const app = await openRoot('<nav-route fetch="/api" html="/gone.html" optional></nav-route>', {
      files: { '/api': '1', '/gone.html': { status: 404 } },
    });
    expect([app.text, app.takeErrors()]).to.eql(['This page could not be loaded.', ['load-failed']]);
  });
});

describe('an optional panel with pending-after', () => {
  async function openHome({ at = '/away', slot = '', panel = '[[data]]' } = {}) {
    const app = await openRoot(
      `<nav-switch>
        <nav-route path="home/:tab?" page-title="Home" loader="main"><template>
          <h1>Home [[data]]</h1>
          <nav-form json><form method="post" action="/api"><button>Like</button></form></nav-form>
          <nav-route path="/home/*" loader="tags" query="" optional pending-after="20">${slot}<template>${panel}<nav-route path="x"></nav-route></template></nav-route>
        </template></nav-route>
        <nav-route>Away</nav-route>
      </nav-switch>`,
      { at, settle: false, files: { '/api': '{}' } },
    );
    const calls = logLoader(app, 'tags');
    logLoader(app, 'main', (_, count) => count);
    await app.settled();
    return [app, calls];
  }
  const shows = (app, text) => until(() => app.text === text, `${text}, but ${app.text}`);

  test('holds up neither the navigation, nor the title and focus, and shows when it has loaded', async () => {
    const [app, calls] = await openHome();
    expect(await app.go('/home')).to.equal('done');
    expect([app.text, app.document.title, app.focused.localName, app.navigator.pending]).to.eql([
      'Home 1 Like',
      'Home',
      'h1',
      false,
    ]);
    calls[0].resolve('tags');
    await shows(app, 'Home 1 Like tags');
    await app.settled();
    expect([calls.length, app.focused.localName]).to.eql([1, 'h1']);
  });

  test('does not hold up the first load, and shows its pending slot and then its failure', async () => {
    const [app, calls] = await openHome({
      at: '/home',
      slot: '<p slot="pending">Wait</p>',
      panel: '[[error.status]]',
    });
    expect([app.text, app.document.title]).to.eql(['Home 1 Like Wait', 'Home']);
    calls[0].reject({ status: 500 });
    await shows(app, 'Home 1 Like 500');
  });

  test('goes on loading through a navigation that keeps it, and is aborted by one that leaves it', async () => {
    const [app, calls] = await openHome({ at: '/home' });
    await app.go('/home/b');
    expect(calls.map(({ signal }) => signal.aborted)).to.eql([false]);
    await app.go('/away');
    expect(calls[0].signal.aborted).to.equal(true);
    calls[0].reject(calls[0].signal.reason);
    await app.back();
    calls[1].resolve('tags');
    await shows(app, 'Home 2 Like tags');
  });

  test('holds up no save, keeps its content meanwhile, and ends with the latest data', async () => {
    const [app, calls] = await openHome({ at: '/home' });
    calls[0].resolve('old');
    await shows(app, 'Home 1 Like old');
    await submit(app);
    await submit(app);
    expect([app.text, calls.length]).to.eql(['Home 3 Like old', 2]);
    calls[1].resolve('newer');
    await until(() => calls.length === 3);
    await app.settled();
    expect(app.text).to.equal('Home 3 Like newer');
    calls[2].resolve('newest');
    await shows(app, 'Home 3 Like newest');
  });

  test('goes on loading after a navigation that is given up', async () => {
    const [app, calls] = await openHome({ at: '/home' });
    logLoader(app, 'main');
    void app.go('/home/b');
    await app.go('/home');
    calls[0].resolve('tags');
    await shows(app, 'Home 1 Like tags');
  });

  test('never shows what it was loading before clear()', async () => {
    const [app, calls] = await openHome({ at: '/home' });
    await app.navigator.clear();
    calls[0].resolve("the last user's");
    await app.settled();
    expect([app.text, calls[0].signal.aborted]).to.eql(['Home 1 Like', true]);
    calls[1].resolve('tags');
    await shows(app, 'Home 1 Like tags');
  });

  test('asks once for a route inside it that is not found meanwhile', async () => {
    const [app, calls] = await openHome({
      panel: '[[data]] <nav-route loader="inner"></nav-route><nav-route></nav-route>',
    });
    const inner = logLoader(app, 'inner');
    await app.go('/home');
    inner[0].resolve(app.library.notFound());
    await app.frame();
    await app.settled();
    calls[0].resolve('tags');
    await shows(app, 'Home 1 Like tags');
    expect(inner).to.have.length(1);
  });

  test('lets the routes inside it load beside it, and hold up nothing either', async () => {
    const [app, calls] = await openHome({
      panel: '[[data]] <nav-route fetch="/inner"><template>[[data]]</template></nav-route>',
    });
    await app.serve({ '/inner': { held: true } });
    await app.go('/home');
    await app.settled();
    calls[0].resolve('tags');
    await shows(app, 'Home 1 Like tags');
    await app.serve({ '/inner': '"inner"' });
    await shows(app, 'Home 1 Like tags inner');
    expect(await app.requestsFor('/inner')).to.have.length(1);
  });
});
