import { expect } from '@open-wc/testing';
import { matchPath, NavError, RouteTable } from '../../src/core.ts';

describe('matchPath', () => {
  const cases = [
    [':page', '/guide%', { page: 'guide%' }],
    [':page', '/a%20b%zz', { page: 'a b%zz' }],
    ['find/:q', '/find/50%25', { q: '50%' }],
    ['find/:q', '/find/%2525', { q: '%25' }],
    ['file/:name', '/file/a%2Fb', { name: 'a/b' }],
    ['tag/:t', '/tag/c++', { t: 'c++' }],
    ['order/:id', '/order/007', { id: '007' }],
    ['user/:id?', '/user', {}],
    ['user/:id?', '/user/', {}],
    ['user/:id?', '/USER/Ab', { id: 'Ab' }],
    [':a?/:b?/end', '/x/end', { a: 'x' }],
    ['user/:id', '/user', null],
    ['user', '/user/7', null],
    ['movie/*', '/movies', null],
    ['café', '/caf%C3%A9', {}],
    ['café', '/cafe%CC%81', {}],
    ['caf%C3%A9', '/CAFÉ', {}],
    ['', '/', {}],
    ['', '/a', null],
    ['constructor', '/constructor', {}],
    ['a', '/__proto__', null],
    [':id(\\d+)', '/12', { id: '12' }],
    [':id(\\d+)', '/x', null],
    ['docs/:rest+', '/Docs/a/b%20c', { rest: 'a/b c' }],
    [':rest*', '/', {}],
    [':name.:ext', '/a.tar', { name: 'a', ext: 'tar' }],
    [':from-:to', '/1-2', { from: '1', to: '2' }],
    ['book{/x}?', '/book', {}],
    ['book{/x}?', '/book/x', {}],
    ['{/x}?', '/', {}],
    ['c\\+\\+', '/c++', {}],
  ];
  for (const [pattern, path, params] of cases) {
    it(`"${pattern}" at ${path} gives ${JSON.stringify(params)}`, () => {
      expect(matchPath(pattern, path)?.params ?? null).to.eql(params);
    });
  }

  it('tells what * took from the matched part', () => {
    expect(matchPath('news/*', '/news')).to.eql({ path: '/news', rest: '', params: {} });
    expect(matchPath('news/*', '/news/a%20b/c')).to.eql({ path: '/news', rest: 'a b/c', params: {} });
    expect(matchPath('*', '/a')).to.eql({ path: '/', rest: 'a', params: {} });
    expect(matchPath(':id(\\d+)/*', '/7/a%20b/c')).to.eql({ path: '/7', rest: 'a b/c', params: { id: '7' } });
    expect(matchPath(':id(\\d+)/*', '/7')).to.eql({ path: '/7', rest: '', params: { id: '7' } });
  });

  const slips = {
    ':user-id': ':userId',
    'user/{id}': ':name',
    'user/[id]': ':name',
    'a/*rest': '*',
    'a?b=1': 'query',
    ':a/:a': 'own',
    ':__proto__': 'own',
    '../a': 'dot',
    'a/(': 'bracket',
    'c++': '\\',
  };
  for (const [pattern, fix] of Object.entries(slips)) {
    it(`names the fix for "${pattern}"`, () => {
      expect(() => matchPath(pattern, '/'))
        .to.throw(NavError, fix)
        .with.property('code', 'bad-pattern');
    });
  }

  it('answers for 30 optional segments', () => {
    const pattern = `${Array.from({ length: 30 }, (_, index) => `:p${index}?`).join('/')}/end`;
    expect(matchPath(pattern, '/x'.repeat(15))).to.equal(null);
    expect(Object.keys(matchPath(pattern, `${'/x'.repeat(15)}/end`).params)).to.have.length(15);
  });

  it('answers for a path of a million characters', () => {
    expect(matchPath('x/*', '/x'.repeat(500_000)).rest).to.have.length(999_997);
    expect(matchPath(':a', `/${'%'.repeat(1e6)}`).params.a).to.have.length(1e6);
    expect(matchPath(':a+/:b+/:c+/end', '/x'.repeat(500_000))).to.equal(null);
  });
});

describe('RouteTable', () => {
  it('lets the first added win, whatever its form', () => {
    const table = new RouteTable().add('a/:x(\\d)', 1).add('a/:x', 2).add('a/b', 3).add('*', 4);
    expect(['/a/1', '/a/b', '/z'].map((path) => table.match(path).value)).to.eql([1, 2, 4]);
  });

  it('gives each route its own parameter names', () => {
    const table = new RouteTable().add(':user/posts', 'posts').add(':team/members', 'members');
    expect(table.match('/x/members')).to.eql({
      value: 'members',
      path: '/x/members',
      rest: '',
      params: { team: 'x' },
    });
    expect(table.match('/x')).to.equal(null);
  });

  it('tells apart segments with the same hash', () => {
    const table = new RouteTable().add('an', 1).add('c0', 2);
    expect(['/an', '/c0'].map((path) => table.match(path).value)).to.eql([1, 2]);
    expect(new RouteTable().add('an', 1).match('/c0')).to.equal(null);
  });

  it('goes on working after a bad pattern', () => {
    const table = new RouteTable().add('a', 1);
    expect(() => table.add('(', 2)).to.throw(NavError);
    expect(table.match('/a').value).to.equal(1);
  });
});

describe('a pattern from elsewhere', () => {
  const CASES = [
    [':slug([a-z0-9-]+)', '/my-post-7', '/my_post'],
    [':name([\\w-.]+)', '/a-b.c', '/a,b'],
    [':name([^/|]+)', '/a-b', '/a/b'],
    [':name([-a-c&&]+)', '/a&-', '/d'],
    [':tag([a-z#=]+)/:n((?:x|y)+)', '/a=b/xy', '/a/z'],
    ['/foo/**', '/foo', '/food'],
    ['/a/**/z', '/a/b/c/z', '/a/b'],
  ];
  for (const [pattern, hit, miss] of CASES) {
    it(`${pattern} matches ${hit} and not ${miss}`, () => {
      expect([matchPath(pattern, hit)?.path, matchPath(pattern, miss)]).to.eql([hit, null]);
    });
  }

  it('/foo/** gives the rest as /foo/* does', () => {
    expect(matchPath('/foo/**', '/foo/a/b')).to.eql(matchPath('/foo/*', '/foo/a/b'));
  });
});
