import { expect } from '@open-wc/testing';
import { openRoot, test } from '../support/app.js';
import { pages } from '../support/pages.js';

describe('<nav-switch>', () => {
  test('takes the first match in tree order, through wrappers and shadow roots', async () => {
    const app = await openRoot(
      '<nav-switch><div id="host"></div><section><nav-route path="a">Wrapped</nav-route></section><nav-route>Last</nav-route></nav-switch>',
      { at: '/a' },
    );
    expect(app.text).to.equal('Wrapped');
    app.$('#host').attachShadow({ mode: 'open' }).innerHTML = '<nav-route path=":any">Shadow</nav-route>';
    await app.settled();
    expect(app.text).to.equal('Shadow');
  });

  test('follows routes that are added, reordered and removed', async () => {
    const app = await openRoot(pages('<nav-route id="one" path="a">One</nav-route>'), { at: '/a' });
    app.$('#one').insertAdjacentHTML('beforebegin', '<nav-route id="two" path=":x">Two</nav-route>');
    const changes = [
      () => {},
      () => app.$('#one').after(app.$('#two')),
      () => app.$('#one').remove(),
      () => app.$('#two').remove(),
    ];
    const seen = [];
    for (const change of changes) {
      change();
      await app.settled();
      seen.push(app.text);
    }
    expect(seen).to.eql(['Two', 'One', 'Two', 'Not found']);
  });

  test('forgets a route that is removed before the app has been near it', async () => {
    const app = await openRoot(pages('user/new', 'user/:id', 'users'));
    app.$('[path="user/new"]').remove();
    await app.settled();
    const seen = [];
    for (const path of ['/users', '/user/new', '/use']) {
      await app.go(path);
      seen.push(app.text);
    }
    expect(seen).to.eql(['USERS', 'USER/:ID', 'Not found']);
  });

  test('warns once, naming the path, when nothing matches', async () => {
    const app = await openRoot('<nav-switch><nav-route path="/"></nav-route></nav-switch>');
    await app.go('/nowhere');
    await app.navigator.refresh();
    expect(app.takeWarnings())
      .to.have.length(1)
      .and.to.match(/\/nowhere/);
  });

  test('asks nothing of the routes after the one that it took', async () => {
    const app = await openRoot(pages('a', '<nav-route id="later" path="a"></nav-route>'));
    let asked = 0;
    app.$('#later').when = () => ++asked;
    await app.go('/a');
    expect(asked).to.equal(0);
  });
});

describe('<nav-redirect>', () => {
  const redirect = (from, to) => `<nav-redirect from="${from}" to="${to}"></nav-redirect>`;

  test('adds no entry and keeps the page that the user came from', async () => {
    const app = await openRoot(pages('a', redirect('b', '/c'), 'c'), { at: '/a' });
    await app.go('/b');
    expect([app.address, app.window.history.length]).to.eql(['/c', 2]);
    await app.back();
    expect(app.text).to.equal('A');
  });

  test('does the same from inside a template', async () => {
    const app = await openRoot(
      pages(
        'a',
        '<nav-route path="b"><template><nav-redirect to="../c"></nav-redirect></template></nav-route>',
        'c',
      ),
      { at: '/a' },
    );
    await app.go('/b');
    expect([app.address, app.text, app.stack]).to.eql(['/c', 'C', ['/a', '/c']]);
    await app.back();
    expect(app.text).to.equal('A');
  });

  test('goes nowhere when it leads back to the current page', async () => {
    const app = await openRoot(pages('a', redirect('b', '/a')), { at: '/a' });
    expect([await app.go('/b'), app.window.history.length]).to.eql(['same', 1]);
  });

  test('raises one change on first load', async () => {
    const app = await openRoot(pages(redirect('b', '/c'), 'c'), { at: '/b' });
    expect(
      app.events
        .filter(({ type }) => type === 'nav-change')
        .map(({ detail }) => [detail.action, detail.currentPath]),
    ).to.eql([['load', '/c']]);
    expect([app.address, app.navigator.canGoBack]).to.eql(['/c', false]);
  });

  const cases = [
    ['old/:id', '/new/:id', '/old/a%2Fb?q=1#h', '/new/a%2Fb?q=1#h'],
    ['old/:id?', '/new/:id?', '/old', '/new'],
    ['old/*', '/new/*', '/old/a%20b/c', '/new/a%20b/c'],
    ['old/*', '*', '/old/javascript:alert(1)', '/javascript:alert(1)'],
    ['old/:to', '/:to', '/old/%2F%2Fhost.example', '/%2F%2Fhost.example'],
    ['old/:q', '/new?q=:q', '/old/a&b?x=1#h', '/new?q=a%26b#h'],
    ['f/:name.:ext', '/@:name/:ext?at=12:30', '/f/a.txt', '/@a/txt?at=12:30'],
    ['old/:path+', '/new/:path', '/old/a/b', '/new/a/b'],
    ['old', '/new#own', '/old?x=1#h', '/new?x=1#own'],
  ];
  for (const [from, to, at, expected] of cases) {
    test(`from ${from} to ${to} takes ${at} to ${expected}`, async () => {
      const app = await openRoot(pages(redirect(from, to)), { at });
      expect(app.address).to.equal(expected);
    });
  }

  test('names the chain of a loop, and the page still works', async () => {
    const app = await openRoot(pages(redirect('x', '/y'), redirect('y', '/x'), 'a'));
    const { status, error } = await app.navigator.navigate('/x');
    expect([status, app.address, app.takeErrors()]).to.eql(['failed', '/', ['redirect-loop']]);
    expect(error.message).to.include('"/x" → "/y" → "/x"');
    expect(await app.go('/a')).to.equal('done');
  });

  test('shows the fallback for a loop on first load', async () => {
    const app = await openRoot(pages(redirect('x', '/y'), redirect('y', '/x')), { at: '/x' });
    expect([app.address, app.text, app.takeErrors()]).to.eql(['/x', 'Not found', ['redirect-loop']]);
  });

  test('ends a loop that runs through templates', async () => {
    const late = (from, to) =>
      `<nav-route path="${from}"><template><nav-redirect to="${to}"></nav-redirect></template></nav-route>`;
    const app = await openRoot(pages(late('x', '/y'), late('y', '/x')));
    await app.go('/x');
    await app.settled();
    expect(app.takeErrors()).to.eql(['redirect-loop']);
    await app.back();
    expect(app.text).to.equal('Home');
  });

  test('never leaves the origin', async () => {
    const app = await openRoot(pages(redirect('out', 'https://host.example/')));
    expect([await app.go('/out'), app.address, app.takeErrors()]).to.eql(['failed', '/', ['unsafe-target']]);
  });
});

describe('a switch directly in a switch', () => {
  test('takes its turn among the routes, and only the first match of all shows', async () => {
    const inner = (...routes) =>
      `<nav-switch>${routes.map((path) => `<nav-route path="${path}">In ${path}</nav-route>`).join('')}</nav-switch>`;
    const app = await openRoot(
      `<nav-switch><nav-route path="a">A</nav-route>${inner('a', 'b')}<nav-switch>${inner('b', 'c')}</nav-switch><nav-route path="c">C</nav-route><nav-route>None</nav-route></nav-switch>`,
    );
    const shown = [];
    for (const path of ['/a', '/b', '/c', '/d']) shown.push((await app.go(path)) && app.text);
    expect(shown).to.eql(['A', 'In b', 'In c', 'None']);
  });
});
