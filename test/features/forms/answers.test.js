import { expect } from '@open-wc/testing';
import { open, openRoot, otherOrigin, PROBE, test, until } from '../../support/app.js';
import { form, onPage, PAGE, redirectTo, submit } from '../../support/forms.js';
import { pages } from '../../support/pages.js';
import { openStack, screen } from '../../support/stacks.js';
import { json, takeMessages } from '../../support/templates.js';

describe('a form with follow', () => {
  for (const to of ['/sign-in?next=%2Fnew', '/posts/7']) {
    test(`goes to ${to} as a native one does, but in place, and has its input on Back`, async () => {
      const native = '<iframe name="frame"></iframe><form method="post" action="/api" target="frame"></form>';
      const app = await onPage(form('follow to="/"'), redirectTo(to), {
        files: { [to.split('?')[0]]: PAGE },
      });
      const { root } = app;
      await app.write(app.$('input'), 'kept');
      const { ok, redirected, url, headers } = await submit(app);
      expect([ok, redirected, url, headers.get('cache-control')]).to.eql([
        true,
        true,
        location.origin + to,
        'no-store',
      ]);
      expect([app.address, app.root === root]).to.eql([to, true]);
      await app.back();
      expect([app.address, app.$('input').value]).to.eql(['/new', 'kept']);

      app.document.body.insertAdjacentHTML('beforeend', native);
      app.$('[target=frame]').submit();
      await until(() => app.$('iframe').contentWindow.location.href === url);
      const [ours, theirs] = (await app.requestsFor('/api')).map(
        ({ headers }) => headers.accept.split(',')[0],
      );
      expect(ours).to.equal(theirs);
    });
  }

  for (const [name, routes, to, stack] of [
    ['out of a sheet', screen('new', 'presentation="sheet"', form('follow')), '/sign-in', ['/', '/sign-in']],
    ['back down a stack', screen('new', '', form('follow')), '/', ['/']],
  ]) {
    test(`leads ${name}, and Back undoes that`, async () => {
      const app = await openStack(screen('/') + routes + screen('sign-in'), {
        files: { '/api': redirectTo(to) },
      });
      await app.go('/new');
      await app.still();
      await app.write(app.$('[name=title]'), 'kept');
      await submit(app);
      expect([app.stack, app.dialogs]).to.eql([stack, []]);
      await app.back();
      await app.still();
      expect([app.stack, app.$('[name=title]').value]).to.eql([['/', '/new'], 'kept']);
    });
  }

  test('is fresh for a new visit, and has its input on Back', async () => {
    const app = await onPage(form('follow'), redirectTo('/sign-in'));
    await app.write(app.$('input'), 'kept');
    await submit(app);
    expect(app.asksBeforeUnload).to.equal(false);
    await app.go('/new');
    expect(app.visible('input').value).to.equal('');
    await app.traverse(-2);
    expect(app.visible('input').value).to.equal('kept');
  });

  test('as plain children has its input on Back, and is fresh for a new visit', async () => {
    const app = await openRoot(pages(`<nav-route path="new">${form('follow')}</nav-route>`, 'sign-in'), {
      at: '/new',
      files: { '/api': redirectTo('/sign-in') },
    });
    await app.write(app.$('input'), 'kept');
    await submit(app);
    await app.back();
    expect(app.$('input').value).to.equal('kept');
    await app.forward();
    await app.go('/new');
    expect(app.$('input').value).to.equal('');
  });

  test('loads its page again where the redirect leads back to that', async () => {
    const app = await openRoot(
      pages(
        `<nav-route path="list" fetch="/count"><template>[[data]] ${form('follow')}</template></nav-route>`,
      ),
      { at: '/list', files: { '/count': json(1), '/api': redirectTo('/list') } },
    );
    await app.write(app.$('input'), 'a');
    await app.serve({ '/count': json(2) });
    await submit(app);
    expect([app.text, app.$('input').value, app.stack]).to.eql(['2 Send', '', ['/list']]);
  });

  test('keeps its input where a leave hook refuses to follow', async () => {
    const app = await onPage(form('follow'), redirectTo('/sign-in'));
    app.navigator.beforeLeave(({ to }) => !to);
    await app.write(app.$('input'), 'kept');
    await submit(app);
    expect([app.address, app.$('input').value]).to.eql(['/new', 'kept']);
  });

  test("loads a page that is not the app's", async () => {
    const app = await onPage(form('follow'), redirectTo('/accounts/login/'), {
      files: { '/accounts/login/': PAGE + PROBE },
    });
    await app.loading(() => app.$('button').click());
    expect([app.address, app.text]).to.eql(['/accounts/login/', 'A page of the server']);
  });

  for (const [name, answer] of Object.entries({
    'a doctype': PAGE,
    'a comment before its body': '<!-- errors --> <BODY class="a">No',
    'a legacy encoding': { bytes: [...new TextEncoder().encode(PAGE), 0xe9] },
  })) {
    test(`takes a page with ${name} and no redirect for a failure`, async () => {
      const app = await onPage(form('follow to="/"'), answer);
      await app.write(app.$('input'), 'kept');
      expect([(await submit(app)).ok, app.text, app.$('input').value]).to.eql([
        false,
        'Send This was not accepted (200).',
        'kept',
      ]);
    });
  }
});

describe('a form', () => {
  for (const attributes of ['', 'json', 'follow']) {
    for (const [name, answer] of Object.entries({
      Created: { status: 201, body: 'Created' },
      'JSON that quotes a page': { body: JSON.stringify({ html: PAGE }) },
      'Created after a 307': redirectTo('/api/', 307),
    })) {
      test(`<nav-form ${attributes}> takes ${name} for a success`, async () => {
        const files = { '/api/': { status: 201, body: 'Created' } };
        const app = await onPage(form(`${attributes} to="/"`), answer, { files });
        expect([(await submit(app)).ok, app.address]).to.eql([true, '/']);
      });
    }
  }

  const FAILS = ['/new', 'kept', true];
  const MAY_HAVE_ARRIVED = [...FAILS.slice(0, 2), 'loads again'];
  for (const [name, answer, history, outcomes] of [
    [
      'a scrap of markup',
      '<p>Saved <textarea><body></textarea>',
      'browser',
      [['/', '', false], ['/', '', false], FAILS, FAILS, FAILS],
    ],
    ['a whole page', PAGE, 'browser', Array(5).fill(FAILS)],
    [
      'a page after a redirect',
      redirectTo('/sign-in'),
      'browser',
      [0, 0, 1, 1, 0].map((fails) => (fails ? FAILS : ['/sign-in', 'kept', false])),
    ],
    [
      "a redirect to the app's own page",
      redirectTo('/#/sign-in'),
      'hash',
      [0, 0, 1, 1, 0].map((fails) => (fails ? FAILS : MAY_HAVE_ARRIVED)),
    ],
  ]) {
    ['', 'follow', 'json', 'structured', 'json follow'].forEach((attributes, index) => {
      test(`<nav-form ${attributes}> that gets ${name} with ${history} history ends as [${outcomes[index]}]`, async () => {
        const route = `<nav-route path="new" fetch="/data"><template>${form(`${attributes} to="/"`)}</template></nav-route>`;
        const app = await open(`<nav-root history="${history}">${pages(route, 'sign-in')}</nav-root>`, {
          at: history === 'hash' ? '/#/new' : '/new',
          files: { '/api': answer, '/data': json(1) },
        });
        await app.write(app.$('input'), 'kept');
        await submit(app);
        const isReloaded = (await app.requestsFor('/data')).length > 1;
        const told =
          /^Send This got no answer, but/.test(app.text) && isReloaded
            ? 'loads again'
            : /not accepted/.test(app.text);
        expect([app.navigator.path, app.$('input')?.value ?? '', told]).to.eql(outcomes[index]);
        expect(app.takeErrors()).to.eql(/^(json|structured)$/.test(attributes) ? ['load-failed'] : []);
      });
    });
  }

  test("with json takes a script's fatal error for a failure, whatever its type", async () => {
    const answer = { body: '<br /><b>Fatal error</b>', headers: { 'Content-Type': 'application/json' } };
    const app = await onPage(form('json'), answer);
    expect([(await submit(app)).ok, app.takeErrors()]).to.eql([false, ['load-failed']]);
  });

  test('with json takes markup after a redirect for a failure', async () => {
    const app = await onPage(form('json'), redirectTo('/login'), {
      files: { '/login': '<form>Sign in</form>' },
    });
    expect([(await submit(app)).ok, app.takeErrors()]).to.eql([false, ['load-failed']]);
  });

  test('goes to a long id with all its digits', async () => {
    const app = await onPage(form('json to="/posts/:id"'), '{"id": 1234567890123456789}');
    await submit(app);
    expect(app.address).to.equal('/posts/1234567890123456789');
  });

  test('names an object that `to` takes for a value', async () => {
    const app = await onPage(form('json to="/posts/:data.id"'), json({ data: { id: 1 } }));
    await submit(app);
    expect(app.address).to.equal('/new');
    expect(takeMessages(app)).to.match(/an object as "data".*top level/);
  });

  test('shows an object, a list and a header of its refusal as text', async () => {
    const error = '<p slot="error">[[error.body]] [[error.body.title]] [[error.headers.retry-after]]</p>';
    const answer = { status: 429, body: '{"title":["Late"]}', headers: { 'Retry-After': '30' } };
    const app = await onPage(form('json', { error }), answer);
    await submit(app);
    expect(app.text).to.equal('Send {"title":["Late"]} Late 30');
  });
});

describe('a form says that it may have arrived', () => {
  const MAYBE = /^Send This got no answer.*, but it may have arrived\.$/;

  async function check(markup, answer, options) {
    const app = await onPage(markup, answer, options);
    await app.write(app.$('input'), 'kept');
    expect([(await submit(app)).ok, app.$('input').value, (await app.received()).length]).to.eql([
      false,
      'kept',
      1,
    ]);
    expect(app.text).to.match(MAYBE);
    return app;
  }

  test('where another origin has no CORS headers', async () =>
    check(form('', { own: `method="post" action="${await otherOrigin()}/api"` }), json({})));

  test('where the answer breaks off', () =>
    check(form('json'), { isCut: true, body: '{"id":', headers: { 'Content-Length': '20' } }));

  test('where its redirect leads to a failure', () =>
    check(form('json follow'), redirectTo('/gone'), { files: { '/gone': json({}, 404) } }));

  test('where a gateway has given up', () => check(form('json'), { status: 504, body: '' }));

  test("where the page's policy has blocked only its redirect", async () => {
    const headers = { 'Content-Security-Policy': "connect-src 'self'" };
    const app = await check(form(''), redirectTo(`${await otherOrigin()}/there`), { headers });
    expect(app.takeErrors()).to.eql(['connect-src was violated']);
  });
});

describe('an attachment', () => {
  /** Catches the click that would save it. The package tests save real ones beside a native form's. */
  function watchDownloads(app) {
    const names = [];
    app.window.HTMLAnchorElement.prototype.click = function () {
      names.push(this.download);
    };
    return names;
  }
  const attachment = (disposition) => ({ body: PAGE, headers: { 'Content-Disposition': disposition } });

  for (const attributes of ['', 'json', 'follow']) {
    test(`is downloaded by <nav-form ${attributes}>, which then goes on`, async () => {
      const app = await onPage(form(`${attributes} to="/"`), attachment('attachment; filename="a.html"'));
      const names = watchDownloads(app);
      expect([(await submit(app)).ok, names, app.address]).to.eql([true, ['a.html'], '/']);
    });
  }

  test('is left to a listener that cancels the result, and is none if it is inline', async () => {
    const app = await onPage(form(''), attachment('attachment'));
    const names = watchDownloads(app);
    app.$('nav-form').addEventListener('nav-result', (event) => event.preventDefault(), { once: true });
    expect((await submit(app)).body).to.equal(PAGE);
    await app.serve({ '/api': { body: '{}', headers: { 'Content-Disposition': 'inline; filename=f.txt' } } });
    await submit(app);
    expect(names).to.eql([]);
  });
});
