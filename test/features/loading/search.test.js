import { expect } from '@open-wc/testing';
import { openRoot, test } from '../../support/app.js';
import { loaded, logLoader } from '../../support/loaders.js';
import { pages } from '../../support/pages.js';

const plain = (value) => JSON.parse(JSON.stringify(value));

describe('a declared query', () => {
  const CASES = [
    ['page:int=1 sort tag[]', '', { page: 1, tag: [] }],
    [
      'page:int=1 sort tag[]',
      '?page=0&sort=a&sort=b&tag=x&tag=y&other=1',
      { page: 0, sort: 'a', tag: ['x', 'y'] },
    ],
    ['page:int=1 size:int', '?page=two&size=big', { page: 1 }],
    ['id:int[] n[]:int=5', '?id=1&id=x&id=3', { id: [1, 3], n: [5] }],
    ['q=all, filter[name]', '?q=&filter[name]=x', { q: 'all', 'filter[name]': 'x' }],
  ];
  for (const [query, search, expected] of CASES) {
    test(`"${query}" reads "${search}"`, async () => {
      const app = await openRoot(`<nav-route query="${query}"></nav-route>`, { at: `/${search}` });
      expect(plain(app.$('nav-route').info.search)).to.eql(expected);
    });
  }

  test('has the loader run again only when its keys change', async () => {
    const app = await openRoot(pages(loaded('a', 'query="page:int=1"'), loaded('b', 'query=""')));
    const calls = logLoader(app, 'data', () => '');
    for (const to of ['/a', '?page=1', '?page=x&other=1', '?page=2', '/b', '?page=2']) await app.go(to);
    expect(plain(calls.map(({ route }) => route.search))).to.eql([{ page: 1 }, { page: 2 }, {}]);
  });

  test('may be a schema, whose refusal passes the route over', async () => {
    const app = await openRoot(pages('<nav-route path="a"><template>[[search.tags]]</template></nav-route>'));
    const validate = ({ tag }) => (tag ? { value: { tags: [tag].flat().length } } : { issues: [{}] });
    app.$('[path=a]').query = { '~standard': { validate } };
    expect([(await app.go('/a?tag=1&tag=2'), app.text), (await app.go('/a'), app.text)]).to.eql([
      '2',
      'Not found',
    ]);
  });

  test('waits for a validator that is defined late, and reports one that cannot be read', async () => {
    const app = await openRoot(
      pages(
        '<nav-route path="a" query="n:twice"><template>[[search.n]]</template></nav-route>',
        '<nav-route path="b" query=":int"></nav-route>',
      ),
    );
    const going = app.go('/a?n=2');
    app.library.defineValidator('twice', (text) => text * 2);
    expect([await going, app.text]).to.eql(['done', '4']);
    await app.go('/b');
    expect([app.text, app.takeErrors()]).to.eql(['Not found', ['bad-pattern']]);
  });
});

describe('keepQuery', () => {
  test('loses neither of two quick filters', async () => {
    const app = await openRoot(pages(loaded('a')), { at: '/?sort=up' });
    const calls = logLoader(app, 'data');
    app.go('/a', { keepQuery: true });
    app.go('/a?tag=x', { keepQuery: true });
    const going = app.go('/a', { keepQuery: true, query: { q: 'y', sort: null } });
    calls.at(-1).resolve();
    expect([await going, app.address]).to.eql(['done', '/a?tag=x&q=y']);
  });

  test('on a link shows in its href and its state, and an empty value drops the key', async () => {
    const app = await openRoot(
      '<nav-link keep-query to="?tag=x">X</nav-link><nav-link keep-query to="/?tag=">All</nav-link>',
      { at: '/?q=1' },
    );
    const links = () => app.$$('a').map((anchor) => [anchor.getAttribute('href'), anchor.ariaCurrent]);
    expect(links()).to.eql([
      ['/?q=1&tag=x', null],
      ['/?q=1', 'page'],
    ]);
    await app.go('?q=2');
    await app.click(app.$('nav-link'));
    expect(links()).to.eql([
      ['/?q=2&tag=x', 'page'],
      ['/?q=2', null],
    ]);
    await app.click('nav-link');
    expect(app.address).to.equal('/?q=2');
  });
});
