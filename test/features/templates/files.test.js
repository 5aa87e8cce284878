import { expect } from '@open-wc/testing';
import { LEAN_SCRIPT, open, openRoot, test, until } from '../../support/app.js';
import { pages } from '../../support/pages.js';
import { json, takeMessages } from '../../support/templates.js';

const utf8 = (text) => [...new TextEncoder().encode(text)];
const latin1 = (text) => Array.from(text, (letter) => letter.charCodeAt(0));
const utf16 = (text, isBig) =>
  latin1(text).flatMap((unit) => (isBig ? [unit >> 8, unit & 255] : [unit & 255, unit >> 8]));
const typed = (charset) => ({ 'Content-Type': `text/html; charset=${charset}` });
const requested = async (app) => (await app.requests()).filter((url) => /api|html/.test(url));

const withFetch = (address, files) =>
  openRoot(
    pages(
      `<nav-route path="p/:id" fetch="${address}"><template>Got [[data.name]]</template><template slot="error">Status [[error.status]]</template></nav-route>`,
    ),
    { files },
  );
const withFile = (file, options) =>
  openRoot(pages('<nav-route path="p/:id/*" html="page.html"></nav-route>'), {
    ...options,
    files: { '/page.html': file, ...options?.files },
  });

describe('fetch', () => {
  test('gets JSON, with each value as one component', async () => {
    const app = await withFetch('/api/[[params.id]]?q=[[query.q]]', { '/api/a%2Fb': json({ name: '<b>' }) });
    await app.go('/p/a%2Fb?q=%26x');
    expect([app.text, await requested(app)]).to.eql(['Got <b>', ['/api/a%2Fb?q=%26x']]);
  });

  test('passes the route over on 404, and takes 204 as a success', async () => {
    const app = await withFetch('api/[[params.id]]', {
      '/api/1': { status: 404 },
      '/api/2': { status: 204 },
    });
    expect([await app.go('/p/1'), app.text, await app.go('/p/2'), app.text]).to.eql([
      'done',
      'Not found',
      'done',
      'Got',
    ]);
  });

  test('tells the status, and what came instead of JSON', async () => {
    const app = await withFetch('/api/[[params.id]]', {
      '/api/1': json({}, 500),
      '/api/2': 'Oops',
      '/api/4': { bytes: latin1('"é"') },
    });
    for (const [id, status, message] of [
      [1, 500, /status 500/],
      [2, 200, /instead of JSON, the text "Oops"/],
      [3, 200, /the markup "<!doctype/],
      [4, 200, /not UTF-8/],
    ]) {
      expect([await app.go(`/p/${id}`), app.text]).to.eql(['failed', `Status ${status}`]);
      expect(takeMessages(app)).to.have.length(1).and.to.match(message);
    }
  });

  test('is aborted by a later navigation', async () => {
    // The request may reach the server only during the next test, so it has an address that none counts.
    const app = await withFetch('/slow', { '/slow': { held: true } });
    const signals = [];
    const { fetch } = app.window;
    app.window.fetch = (url, options) => (signals.push(options.signal), fetch(url, options));
    const going = app.go('/p/1');
    await app.go('/other');
    expect([await going, signals[0].aborted]).to.eql(['superseded', true]);
  });

  test('never lets a value choose the origin or climb the path', async () => {
    for (const [address, value] of [
      ['//[[query.v]]/api', location.host],
      ['http://127.0.0.1:[[query.v]]/api', location.port],
      ['/api/[[query.v]]/x', '..'],
    ]) {
      const app = await withFetch(address);
      await app.go('/p/1', { query: { v: value } });
      expect([app.takeErrors(), await requested(app)], address).to.eql([['unsafe-target'], []]);
    }
    const app = await withFetch('[[query.v]]', { '/%2F%2Fapi': json({ name: 'here' }) });
    await app.go('/p/1?v=//api');
    expect(app.text).to.equal('Got here');
  });

  test('reads JSON with a byte-order mark', async () => {
    const app = await withFetch('/api', { '/api': { bytes: utf8('\ufeff{"name":"é"}') } });
    await app.go('/p/1');
    expect(app.text).to.equal('Got é');
  });
});

describe('html', () => {
  const PAGE = '<p>Café [[params.id]]</p>';
  for (const [name, file] of Object.entries({
    'undeclared UTF-8': { bytes: utf8(PAGE) },
    'a byte-order mark': { bytes: utf8(`\ufeff${PAGE}`), headers: typed('iso-8859-1') },
    'UTF-16': { bytes: utf16(`\ufeff${PAGE}`), headers: typed('utf-8') },
    'big-endian UTF-16': { bytes: utf16(`\ufeff${PAGE}`, true) },
    'an encoding in the header': { bytes: latin1(PAGE), headers: typed('iso-8859-1') },
    'an encoding in the file': {
      bytes: latin1(`<meta charset="macintosh">${PAGE.replace('é', '\x8e')}`),
    },
    'UTF-8 with a stray byte': { bytes: [...utf8(`${PAGE}<!--`), 0xe9] },
    'a whole document in upper case': `<!DOCTYPE HTML><HTML><HEAD><TITLE>No</TITLE></HEAD><BODY><P><TEMPLATE IF="params.id">Café [[params.id]]</TEMPLATE></BODY></HTML>`,
  })) {
    test(`reads ${name}`, async () => {
      const app = await withFile(file);
      await app.go('/p/1');
      expect(app.text).to.equal('Café 1');
    });
  }

  test('is fetched once, beside the data, and ahead on hover', async () => {
    const app = await openRoot(
      `<nav-link to="/b" preload>B</nav-link>${pages('<nav-route path="a" html="a.html" fetch="api"></nav-route>', '<nav-route path="b" html="b.html"></nav-route>', '<nav-route path="c" html="./a.html"></nav-route>')}`,
      { files: { '/a.html': { held: true }, '/api': { held: true }, '/b.html': 'B' } },
    );
    const going = app.go('/a');
    await until(async () => (await requested(app)).length === 2);
    await app.serve({ '/a.html': 'A [[data]]', '/api': json(1) });
    await going;
    await app.go('/c');
    await app.hover('nav-link');
    await until(async () => (await requested(app)).length === 3);
    await app.go('/b');
    expect((await requested(app)).sort()).to.eql(['/a.html', '/api', '/b.html']);
  });

  test('may hold routes, whose guards refuse before the address changes', async () => {
    const app = await withFile(
      'Outer <nav-route path="in" html="in.html"></nav-route><nav-route path="no" guard="no">No</nav-route>',
      {
        files: { '/in.html': 'In [[params.id]]' },
        setup: ({ defineGuard }) => defineGuard('no', () => false),
      },
    );
    expect([await app.go('/p/1/no'), app.address]).to.eql(['blocked', '/']);
    await app.go('/p/1/in');
    expect(app.text).to.equal('Outer In 1');
  });

  test('runs no script, however deep', async () => {
    const script = '<script>window.ran = true</script>';
    const app = await withFile(`${script}<svg>${script}</svg><template if="path">Shown${script}</template>`);
    await app.go('/p/1');
    expect([app.text, app.window.ran]).to.eql(['Shown', undefined]);
  });

  test('works under Trusted Types with no policy of its own', async () => {
    const headers = {
      'Content-Security-Policy':
        "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html",
    };
    const app = await withFile('<!doctype html>Outer <nav-route html="in.html"></nav-route>', {
      headers,
      files: { '/in.html': 'In' },
    });
    await app.go('/p/1');
    expect(app.text).to.equal('Outer In');
  });

  test("says when the file is missing or is the app's own page, and tries again", async () => {
    const app = await withFile(undefined);
    await app.go('/p/1');
    await app.serve({ '/page.html': { status: 404 } });
    await app.navigator.refresh();
    expect(takeMessages(app).join()).to.match(/app's own page.*status 404/);
    await app.serve({ '/page.html': 'Here' });
    await app.navigator.refresh();
    expect(app.text).to.equal('Here');
  });

  test('refuses another origin', async () => {
    const app = await openRoot('<nav-route html="data:text/html,x"></nav-route>');
    expect(app.takeErrors()).to.eql(['unsafe-target']);
  });

  test('may include itself only as far as the path goes', async () => {
    const tree = await withFile('[[params.id]] <nav-route path=":id/*" html="page.html"></nav-route>');
    await tree.go('/p/a/b/c');
    expect(tree.text).to.equal('a b c');
    const circle = await withFile('Once <nav-route html="page.html"></nav-route>');
    await circle.go('/p/1');
    expect(takeMessages(circle))
      .to.have.length(1)
      .and.to.match(/includes itself/);
    expect(circle.text).to.equal('Once');
  });

  test('and fetch name the feature that the kernel lacks', async () => {
    const app = await open(
      '<nav-root><nav-route html="a.html">A</nav-route><nav-route fetch="api">B</nav-route></nav-root>',
      { head: LEAN_SCRIPT },
    );
    expect([app.text, app.takeErrors()]).to.eql(['', ['missing-feature', 'missing-feature']]);
  });
});
