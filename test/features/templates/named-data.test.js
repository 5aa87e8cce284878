import { expect } from '@open-wc/testing';
import { openRoot, test, until } from '../../support/app.js';
import { QUICK } from '../../support/stacks.js';
import { json } from '../../support/templates.js';

const asMe = (content, attributes = '') =>
  `<nav-route fetch="/api/me" as="me" query="" ${attributes}><template>${content}</template></nav-route>`;
const route = (attributes, content = '[[data]]') =>
  `<nav-route ${attributes}><template>${content}</template></nav-route>`;
const ME = { '/api/me': json({ id: 7, name: 'Al' }) };
const apiRequests = async (app) => (await app.requests()).filter((url) => url.startsWith('/api/')).sort();

describe('the data of a route with as', () => {
  test('is in reach at any depth: in templates, files, titles and slots, and follows a refresh', async () => {
    const app = await openRoot(
      asMe(
        `[[me.name]] <nav-switch><nav-route>${route('page-title="Of [[me.name]]"', `[[me.name]] <nav-route html="/page.html"></nav-route>`)}</nav-route></nav-switch>
        <nav-route fetch="/api/bad"><template slot="error">Sorry, [[me.name]]</template></nav-route>`,
      ),
      { files: { ...ME, '/page.html': '[[me.name]]', '/api/bad': { status: 500 } } },
    );
    expect([app.text, app.document.title]).to.eql(['Al Al Al Sorry, Al', 'Of Al']);
    await app.serve({ '/api/me': json({ name: 'Bo' }) });
    await app.navigator.refresh();
    expect([app.text, app.document.title]).to.eql(['Bo Bo Bo Sorry, Bo', 'Of Bo']);
    expect(app.takeErrors()).to.eql(['load-failed', 'load-failed']);
  });

  test('reaches the screens of a stack and its sheets, each with its own', async () => {
    const screen = (attributes) =>
      route(`${attributes} fetch="/api/[[params.id]]" as="post"`, route('', '<p>[[me.name]] [[post]]</p>'));
    const app = await openRoot(
      QUICK +
        asMe(`<nav-stack>${screen('path=":id"')}${screen('path="s/:id" presentation="sheet"')}</nav-stack>`),
      { at: '/1', files: { ...ME, '/api/1': '"one"', '/api/2': '"two"', '/api/3': '"three"' } },
    );
    await app.go('/2');
    await app.go('/s/3');
    expect(app.$$('p').map(({ textContent }) => textContent)).to.have.members([
      'Al one',
      'Al two',
      'Al three',
    ]);
  });

  test('gives way to a nearer name, and is not in reach outside its route', async () => {
    const app = await openRoot(
      asMe(
        `${route('fetch="/api/[[me.id]]" as="me"', '[[me]]')} <template each="query | entries" as="me">[[me.key]]</template>`,
      ) + route('', '[[me]]'),
      { at: '/?row', files: { ...ME, '/api/7': '"inner"' } },
    );
    expect(app.text).to.equal('inner row [[me]]');
  });

  test('turns no other text in brackets into a message', async () => {
    const text = '[[you]] [[me too]] [[index]]';
    const app = await openRoot(asMe(text + route('', text)), { files: ME });
    expect(app.text.replaceAll(' ', '')).to.equal((text + text).replaceAll(' ', ''));
  });
});

describe('a fetch that reads a name', () => {
  const INBOX = route('path="inbox" fetch="/api/[[me.id]]/inbox"');

  test('waits for it, while the other routes and its own file load', async () => {
    const app = await openRoot(
      asMe(
        `<nav-route fetch="/api/[[me.id]]/inbox" html="/api/file.html"></nav-route>${route('fetch="/api/news"')}`,
      ),
      {
        settle: false,
        files: {
          '/api/me': { held: true },
          '/api/7/inbox': '"mail"',
          '/api/news': '"news"',
          '/api/file.html': '[[data]]',
        },
      },
    );
    await until(async () => (await apiRequests(app)).length === 3);
    expect(await apiRequests(app)).to.eql(['/api/file.html', '/api/me', '/api/news']);
    await app.serve(ME);
    await app.settled();
    expect([app.text, (await apiRequests(app)).length]).to.eql(['mail news', 4]);
  });

  test('is passed over while the name is null, with nothing sent, and loads once it has a value', async () => {
    const app = await openRoot(
      asMe(`Head <nav-switch>${INBOX}<nav-route>Sign in</nav-route></nav-switch>`, 'optional'),
      { at: '/inbox', files: { '/api/me': { status: 401 }, '/api/7/inbox': '"mail"' } },
    );
    expect([app.text, await apiRequests(app)]).to.eql(['Head Sign in', ['/api/me']]);
    await app.serve(ME);
    await app.navigator.refresh();
    expect(app.text).to.equal('Head mail');
    await app.serve({ '/api/me': { status: 401 } });
    await app.navigator.refresh();
    expect(app.text).to.equal('Head Sign in');
  });

  test('leaves the routes around it as they are, and is sent if a filter gives a value', async () => {
    const app = await openRoot(
      asMe(route('', `Page ${INBOX}`) + route(`fetch="/api/[[me.id | default 'guest']]"`), 'optional'),
      { at: '/inbox', files: { '/api/me': { status: 401 }, '/api/guest': '"welcome"' } },
    );
    expect(app.text).to.equal('Page welcome');
  });

  test('never shows, on Back, what it loaded for another value', async () => {
    const app = await openRoot(asMe(INBOX), { at: '/inbox', files: { ...ME, '/api/7/inbox': '"seven"' } });
    await app.go('/other');
    await app.serve({ '/api/me': json({ id: 8 }), '/api/8/inbox': '"eight"' });
    await app.navigator.refresh('/other');
    await app.go('/inbox');
    expect(app.text).to.equal('eight');
    await app.traverse(-2);
    // That screen has kept its own `me`, and so its own mail.
    expect(app.text).to.equal('seven');
    app.navigator.invalidate();
    await app.traverse(2);
    await app.traverse(-2);
    expect(app.text).to.equal('eight');
  });

  test('is not passed over when the named route has failed, whose error shows', async () => {
    const app = await openRoot(
      asMe(`<nav-switch>${INBOX}<nav-redirect to="/sign-in"></nav-redirect></nav-switch>`),
      {
        at: '/inbox',
        files: { '/api/me': { status: 503 } },
      },
    );
    expect([app.address, app.text, app.takeErrors()]).to.eql([
      '/inbox',
      'This page could not be loaded.',
      ['load-failed'],
    ]);
  });

  for (const [name, reload] of Object.entries({
    'a navigation': (app) => (app.navigator.invalidate(), app.go('/inbox?again')),
    'a refresh': (app) => app.navigator.refresh(),
  })) {
    test(`waits for a name that ${name} loads again in the background`, async () => {
      const app = await openRoot(asMe(INBOX, 'optional pending-after="20"'), {
        at: '/inbox',
        files: { ...ME, '/api/7/inbox': '"seven"', '/api/8/inbox': '"eight"' },
      });
      await until(() => app.text === 'seven');
      await app.serve({ '/api/me': { held: true } });
      await reload(app);
      await app.serve({ '/api/me': json({ id: 8 }) });
      await until(() => app.text === 'eight');
      expect(await app.requestsFor('/api/7/inbox')).to.have.length(1);
    });
  }

  test('is fetched ahead with the value that is there', async () => {
    const app = await openRoot(asMe(`<nav-link to="/inbox" prefetch>Inbox</nav-link> ${INBOX}`), {
      files: { ...ME, '/api/7/inbox': '"mail"' },
    });
    await app.hover('nav-link');
    await until(async () => (await apiRequests(app)).length > 1);
    await app.click('nav-link');
    expect([app.text, await apiRequests(app)]).to.eql(['Inbox mail', ['/api/7/inbox', '/api/me']]);
  });
});

describe("a row's names", () => {
  const list = (row, name = 'post') =>
    route('fetch="/api/posts"', `<template each="data" as="${name}" key="${name}.id">${row}</template>`);

  test('reach the routes and files inside it, but hide no field of a route', async () => {
    const files = {
      '/api/posts': json([{ id: 1 }, { id: 2 }]),
      '/api/1': '"one"',
      '/api/2': '"two"',
      '/row.html': `[[index]]:[[post.id]]:[[data]] [[other]] ${route('', '[[post.id]]')}`,
    };
    let app = await openRoot(list('<nav-route fetch="/api/[[post.id]]" html="/row.html"></nav-route>'), {
      files,
    });
    expect(app.text).to.equal('0:1:one [[other]] 1 1:2:two [[other]] 2');
    app = await openRoot(list(route('fetch="/api/1"'), 'data'), { files });
    expect(app.text).to.equal('one one');
  });

  test('are read by a fetch only once the row has its new item, and its content stays meanwhile', async () => {
    const app = await openRoot(list(route('fetch="/api/users/[[post.by]]"', '[[data]]<input>')), {
      files: {
        '/api/posts': json([
          { id: 1, by: 'a' },
          { id: 2, by: 'gone' },
        ]),
        '/api/users/a': '"Al"',
        '/api/users/b': '"Bo"',
        '/api/users/gone': '"Gone"',
      },
    });
    await app.write(app.$('input'), 'x');
    await app.serve({ '/api/posts': json([{ id: 1, by: 'b' }]) });
    await app.navigator.refresh();
    expect([app.text, app.focused.value]).to.eql(['Bo', 'x']);
    expect((await apiRequests(app)).filter((url) => url.includes('users'))).to.eql([
      '/api/users/a',
      '/api/users/b',
      '/api/users/gone',
    ]);
  });

  test('do not keep a route in the row from loading again once its data is stale', async () => {
    const files = { '/api/posts': json([{ id: 1 }]), '/api/1': '"old"' };
    const app = await openRoot(list(route('fetch="/api/[[post.id]]" query=""')), { files });
    await app.serve({ '/api/1': '"new"' });
    app.navigator.invalidate();
    await app.go('?saved');
    expect(app.text).to.equal('new');
  });

  test('from the address still never choose the origin of an action', async () => {
    const app = await openRoot(
      route(
        'query="to[]"',
        `<template each="search.to">${route('', '<form method="post" action="[[item]]"></form>')}</template>`,
      ),
      { at: '/?to=https://example.com/' },
    );
    expect([app.$('form').action, app.takeErrors()]).to.eql(['about:invalid', ['unsafe-target']]);
  });
});
