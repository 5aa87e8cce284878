import { expect } from '@open-wc/testing';
import { openRoot, otherOrigin, test, until } from '../../support/app.js';
import { CORS, form, onPage, redirectTo, submit } from '../../support/forms.js';
import { pages } from '../../support/pages.js';
import { openStack, screen } from '../../support/stacks.js';
import { json, takeMessages } from '../../support/templates.js';

const LIST = '<nav-route path="list" fetch="/list.json"><template>Got [[data]]</template></nav-route>';
const withToken = (request, send) => (request.headers.set('authorization', 'Bearer t'), send(request));
const headerOf = async (app, path, name) => (await app.requestsFor(path)).map(({ headers }) => headers[name]);
const signInOn401 = ({ defineFetcher, redirect }) =>
  defineFetcher('api', async (request, send) => {
    const response = await send(request);
    if (response.status === 401) throw redirect('/sign-in');
    return response;
  });

describe('a fetcher', () => {
  for (const [attributes, supply] of [
    ['fetcher="API"', (app) => app.library.defineFetcher('api', withToken)],
    ['fetcher', (app) => (app.root.fetcher = withToken)],
  ]) {
    test(`of <nav-root ${attributes}> is waited for by routes, links that prefetch and forms`, async () => {
      const app = await openRoot(
        `<nav-link to="/other" prefetch>Other</nav-link>${form('')}${pages(LIST, '<nav-route path="other" fetch="/other.json"></nav-route>')}`,
        {
          attributes,
          at: '/list',
          settle: false,
          files: { '/list.json': json(1), '/other.json': json(2), '/api': { held: true } },
        },
      );
      app.$('nav-link').dispatchEvent(new app.window.Event('touchstart', { bubbles: true, composed: true }));
      await app.click('button', { settle: false });
      expect((await app.requests()).filter((url) => /json|api/.test(url))).to.eql([]);
      supply(app);
      await until(async () => app.text.includes('Got 1') && (await app.requests()).includes('/other.json'));
      // Only now, since the end of a save drops what is being prefetched.
      await app.serve({ '/api': json({}) });
      await until(() => !app.$('nav-form').matches(':state(pending)'));
      for (const path of ['/list.json', '/other.json', '/api'])
        expect([...new Set(await headerOf(app, path, 'authorization'))], path).to.eql(['Bearer t']);
    });
  }

  test('that is never defined fails the form, which sends nothing', async () => {
    const app = await onPage(form(''), json({}), { attributes: 'fetcher="lost"' });
    await app.write(app.$('input'), 'kept');
    await submit(app);
    expect([app.text, app.$('input').value, await app.received()]).to.eql([
      'Send This could not be sent.',
      'kept',
      [],
    ]);
    expect(takeMessages(app)).to.match(/"lost".*defineFetcher/);
  });

  test('gets requests to any origin, and no html file', async () => {
    const other = await otherOrigin();
    const app = await openRoot(
      pages(`<nav-route path="a" html="/a.html" fetch="${other}/data"></nav-route>`),
      {
        files: { '/a.html': '[[data]]', '/data': { body: '1', headers: CORS } },
      },
    );
    const urls = [];
    app.root.fetcher = (request, send) => (urls.push(request.url), send(request));
    await app.go('/a');
    expect([app.text, urls]).to.eql(['1', [`${other}/data`]]);
  });

  test('can send a request again, with its file', async () => {
    const own = 'method="post" action="/api" enctype="multipart/form-data"';
    const app = await onPage(form('', { own, fields: '<input type="file" name="file">' }), json({}));
    const transfer = new app.window.DataTransfer();
    transfer.items.add(new app.window.File(['content'], 'a.txt'));
    app.$('input').files = transfer.files;
    app.root.fetcher = async (request, send) => (await send(request), withToken(request, send));
    await submit(app);
    const [first, second] = await app.received();
    expect([second, await headerOf(app, '/api', 'authorization')]).to.eql([first, [undefined, 'Bearer t']]);
    expect(first.body).to.include('content');
  });

  test('is aborted with its navigation', async () => {
    const app = await openRoot(pages(LIST), { files: { '/list.json': { held: true } } });
    let signal;
    app.root.fetcher = (request, send) => (({ signal } = request), send(request));
    const going = app.go('/list');
    await until(async () => (await app.requests()).includes('/list.json'));
    await app.go('/other');
    expect([await going, signal.aborted]).to.eql(['superseded', true]);
  });

  test('redirects a route', async () => {
    const app = await openRoot(pages(LIST, 'sign-in'), {
      attributes: 'fetcher="api"',
      setup: signInOn401,
      files: { '/list.json': json({}, 401) },
    });
    await app.go('/list');
    expect(app.stack).to.eql(['/', '/sign-in']);
  });

  for (const [where, openApp] of Object.entries({
    switch: (markup, options) => onPage(markup, undefined, options),
    stack: (markup, options) => openStack(screen('new', '', markup) + screen('sign-in'), options),
    sheet: (markup, options) =>
      openStack(screen('/') + screen('new', 'presentation="sheet"', markup) + screen('sign-in'), options),
  })) {
    test(`redirects a form in a ${where}, whose input is there on Back`, async () => {
      const app = await openApp(form('json replace to="/"'), {
        at: '/new',
        attributes: 'fetcher="api"',
        setup: signInOn401,
        files: { '/api': json({}, 401) },
      });
      await app.still();
      await app.write(app.$('[name=title]'), 'kept');
      const { ok, status } = await submit(app);
      expect([ok, status, app.address]).to.eql([false, 401, '/sign-in']);
      await app.back();
      await app.still();
      expect([app.address, app.visible('[name=title]').value]).to.eql(['/new', 'kept']);
    });
  }

  test("that redirects to the form's own page shows the refusal", async () => {
    const markup = form('json', { error: '<p slot="error">[[error.body.why]]</p>' });
    const app = await openRoot(pages(`<nav-route path="sign-in">${markup}</nav-route>`), {
      at: '/sign-in',
      attributes: 'fetcher="api"',
      setup: signInOn401,
      files: { '/api': json({ why: 'Wrong password' }, 401) },
    });
    await submit(app);
    expect([app.text, app.stack]).to.eql(['Send Wrong password', ['/sign-in']]);
  });

  for (const [fault, fetcher, text, message] of [
    ['throws first', () => JSON.parse('{'), 'This could not be sent.', /The fetcher failed/],
    [
      'gives nothing',
      (request, send) => send(request).then(() => {}),
      'may have arrived',
      /gave no Response/,
    ],
  ]) {
    test(`that ${fault} is reported, and the user is told the truth`, async () => {
      const app = await onPage(form('to="/"'), json({}));
      app.root.fetcher = fetcher;
      expect([(await submit(app)).ok, app.address]).to.eql([false, '/new']);
      expect(app.text).to.include(text);
      expect(takeMessages(app)).to.match(message);
    });
  }
});

describe('the CSRF header', () => {
  const HEADERS = ['x-xsrf-token', 'x-csrftoken', 'x-csrf-token'];
  const META = '<meta name="csrf-token" content="meta">';
  const hidden = (name) => `<input type="hidden" name="${name}" value="field">`;
  const setCookies = (cookies) => cookies.forEach((cookie) => (document.cookie = `${cookie}; path=/`));
  const tokensIn = ({ headers }) =>
    HEADERS.flatMap((name) => (name in headers ? `${name}: ${headers[name]}` : []));
  afterEach(() =>
    setCookies(['XSRF-TOKEN', 'csrftoken', 'my-csrftoken'].map((name) => `${name}=; max-age=0`)),
  );

  for (const [cookies, attributes, fields, expected] of [
    [['csrftoken=b', 'XSRF-TOKEN=a%3D%3D'], '', META, ['x-xsrf-token: a==']],
    [['my-csrftoken=no', 'csrftoken=b'], '', META + hidden('csrfmiddlewaretoken'), ['x-csrftoken: b']],
    [['XSRF-TOKEN='], 'json', META + hidden('csrfmiddlewaretoken'), ['x-csrftoken: field']],
    [['XSRF-TOKEN=%0A'], 'method="delete"', META, ['x-csrf-token: meta']],
    [['XSRF-TOKEN=a'], '', hidden('_csrf'), []],
    [['XSRF-TOKEN=a'], 'json', hidden('_csrf'), ['x-xsrf-token: a']],
    [[], '', '', []],
  ]) {
    test(`for ${cookies} and <nav-form ${attributes}> with ${fields} is [${expected}]`, async () => {
      const app = await onPage(form(attributes, { fields }), json({}));
      setCookies(cookies);
      await submit(app);
      expect((await app.requestsFor('/api')).map(tokensIn)).to.eql([expected]);
    });
  }

  test('leaves the Origin to a page that sends no referrer', async () => {
    const app = await onPage(form('', { fields: META }), json({}), {
      headers: { 'Referrer-Policy': 'no-referrer' },
    });
    await submit(app);
    expect(await headerOf(app, '/api', 'origin')).to.eql([location.origin]);
  });

  test('is not sent to another origin, even where a fetcher moves the request there', async () => {
    const other = await otherOrigin();
    const files = { '/there': { body: '{}', headers: CORS } };
    const app = await onPage(
      form('', { fields: `${META}<button id="out" formaction="${other}/there"></button>` }),
      '',
      {
        files,
      },
    );
    await submit(app, '#out');
    app.root.fetcher = ({ method, headers }, send) => send(`${other}/there`, { method, headers });
    expect((await submit(app)).ok).to.equal(true);
    expect((await app.requestsFor('/there')).map(tokensIn)).to.eql([[], []]);
  });

  for (const status of [303, 307]) {
    test(`would follow a ${status} to another origin with a plain fetch, and doesn't with ours`, async () => {
      const files = { '/there': { body: '{}', headers: CORS } };
      const app = await onPage(
        form('', { fields: META }),
        redirectTo(`${await otherOrigin()}/there`, status),
        {
          files,
        },
      );
      await submit(app);
      expect([app.text, await app.requestsFor('/there')]).to.eql([
        'Send This got no answer, but it may have arrived.',
        [],
      ]);
      await app.window.fetch('/api', { method: 'POST', headers: { 'X-CSRF-Token': 'plain' } });
      expect(await headerOf(app, '/there', 'x-csrf-token')).to.include('plain');
    });
  }

  for (const [header, isFollowed] of [
    ['authorization', true],
    ['x-api-key', false],
  ]) {
    test(`and a fetcher's ${header} don't reach the origin that a route's fetch is redirected to`, async () => {
      const files = {
        '/list.json': redirectTo(`${await otherOrigin()}/there`),
        '/there': { body: '1', headers: CORS },
      };
      const app = await openRoot(pages(LIST), { files });
      app.root.fetcher = (request, send) => (request.headers.set(header, 'secret'), send(request));
      await app.go('/list');
      expect([app.text === 'Got 1', app.takeErrors().length]).to.eql([isFollowed, +!isFollowed]);
      expect(await headerOf(app, '/there', header)).to.not.include('secret');
    });
  }
});
