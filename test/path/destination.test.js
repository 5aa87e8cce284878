import { expect } from '@open-wc/testing';
import { destination, NavError } from '../../src/core.ts';

describe('destination', () => {
  const user = destination('/user/:id?');

  it('builds and matches addresses', () => {
    expect(user.pattern).to.equal('/user/:id?');
    expect(user.to()).to.equal('/user');
    expect(user.to({ id: 7 }, { query: { tab: 'a&b', tag: [1, 2], gone: null }, hash: 'top' })).to.equal(
      '/user/7?tab=a%26b&tag=1&tag=2#top',
    );
    expect(user.match(user.to({ id: 'a/b ?#%' })).params).to.eql({ id: 'a/b ?#%' });
  });

  it('fills URLPattern syntax and a last *', () => {
    expect(destination('/f/:name.:ext').to({ name: 'a b', ext: 'txt' })).to.equal('/f/a%20b.txt');
    expect(destination('/n/:id(\\d+){/page/:page}?').to({ id: 1 })).to.equal('/n/1');
    expect(destination('/n/:id(\\d+){/page/:page}?').to({ id: 1, page: 2 })).to.equal('/n/1/page/2');
    expect(destination('/d/:path+').to({ path: 'a/b' })).to.equal('/d/a/b');
    expect(destination('/c\\+\\+').to()).to.equal('/c++');
    expect(destination('/files/*').to({}, { rest: 'a b/c' })).to.equal('/files/a%20b/c');
  });

  const refused = [
    ['/:id', { id: '..' }],
    ['/:id', { id: '' }],
    ['/:id', { id: '\ud800' }],
    ['/:id', {}],
    ['/:a?/:b?', { b: 1 }],
    ['/:id(\\d+)', { id: 'x' }],
  ];
  for (const [pattern, params] of refused) {
    it(`refuses ${JSON.stringify(params)} for ${pattern}`, () => {
      expect(() => destination(pattern).to(params))
        .to.throw(NavError)
        .with.property('code', 'unsafe-target');
    });
  }
});

describe('the values for a destination', () => {
  it('leave out the gaps of a list, and keep zero', () => {
    const options = { query: { a: [1, undefined, null, 3], b: [null], c: 0 }, rest: 0, hash: 0 };
    expect(destination('/files/*').to({}, options)).to.equal('/files/0?a=1&a=3&c=0#0');
  });

  it('may hold more than its parameters, but not fewer', () => {
    expect(destination('/user/:id{/:tab}?').to({ lang: 'en', id: 7, tab: 'a' })).to.equal('/user/7/a');
    expect(() => destination('/user/:id').to({ lang: 'en' })).to.throw(NavError);
  });
});
