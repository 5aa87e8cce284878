// A value fills its place in a URL, and nothing else.
import { expect } from '@open-wc/testing';
import { openRoot, test, until } from '../../support/app.js';
import { form, onPage, submit } from '../../support/forms.js';
import { ECHO, pages } from '../../support/pages.js';
import { json, withData } from '../../support/templates.js';

describe('a path in a query', () => {
  test('is one value, with nothing escaped twice', async () => {
    const app = await openRoot(
      `<nav-route path="wiki/:page" fetch="/api?page=[[path]]&v=1">
        <template><a href="#[[path]]"></a><a href="#/in?next=[[path]]"></a></template>
      </nav-route>`,
      { at: '/wiki/Q&A+more%20é&draft=1', files: { '/api': json(1) } },
    );
    const [{ url }] = await app.requestsFor('/api');
    expect([...new URL(url, location).searchParams]).to.eql([
      ['page', '/wiki/Q&A+more é&draft=1'],
      ['v', '1'],
    ]);
    expect(app.$$('a').map((link) => link.getAttribute('href'))).to.eql([
      '#/wiki/Q&A+more%20%C3%A9&draft=1',
      '#/in?next=/wiki/Q%26A%2Bmore%20%C3%A9%26draft=1',
    ]);
  });
});

describe('a value is no part of the pattern', () => {
  for (const [to, value, address] of [
    ['/u/[[query.v]]', '*', '/u/*'],
    ['/u/a[[query.v]]', '*', '/u/a*'],
    ['/u/[[query.v]]/:id', ':id', '/u/%3Aid/7'],
    ['[[query.v]]', '/u/:id/*', '/u/:id/*'],
    ['[[query.v]]', '/u/:other', '/u/:other'],
  ]) {
    test(`in <nav-redirect to="${to}"> with ${value}`, async () => {
      const app = await openRoot(
        pages(
          `<nav-route path="go/:id"><template><nav-redirect to="${to}"></nav-redirect></template></nav-route>`,
        ),
      );
      await app.go('/go/7', { query: { v: value } });
      await app.settled();
      expect(app.navigator.path).to.equal(address);
    });
  }

  test("in a form's to", async () => {
    const app = await onPage(form('json to="[[query.next]]"'), json({ id: 7 }), {
      at: '/new?next=/wiki/:id',
    });
    await submit(app);
    expect(app.address).to.equal('/wiki/:id');
  });
});

describe('an attribute', () => {
  const DATA = {
    a: '/i/a b.png',
    b: 'https://host.example/w_1,h_2/b.png?x=1',
    list: '/a.png 1x, /b.png 2x',
    name: 'a,b/c',
    width: 640,
    mail: 'a+b@host.example',
    more: 'a@host.example,b@host.example?bcc=c',
    phone: '+1 555',
    host: 'host.example:8080',
    cut: 'x\ud83d',
    empty: '',
    none: null,
  };
  for (const [name, written, expected] of [
    [
      'srcset',
      '[[data.a]] 1x, [[ data.b ]] 2x',
      '/i/a%20b.png 1x, https://host.example/w_1,h_2/b.png?x=1 2x',
    ],
    ['srcset', '[[data.none]] 1x,[[data.a]] [[data.width]]w', '/i/a%20b.png 640w'],
    [
      'srcset',
      '/s.png?v=[[data.name]], /[[data.none]]/[[data.name]] 2x',
      '/s.png?v=a%2Cb%2Fc, /a%2Cb%2Fc 2x',
    ],
    ['srcset', '[[data.list]]', DATA.list],
    ['srcset', '[[data.none]]', null],
    ['ping', '[[data.a]] /p/[[data.name]]', '/i/a%20b.png /p/a%2Cb%2Fc'],
    ['href', 'mailto:[[data.mail]]?subject=[[data.phone]]', 'mailto:a+b@host.example?subject=%2B1%20555'],
    ['href', 'mailto:[[data.more]]', 'mailto:a@host.example%2Cb@host.example%3Fbcc%3Dc'],
    ['href', 'tel:[[data.phone]]', 'tel:+1%20555'],
    ['href', 'https://[[data.host]]/[[data.mail]]', 'https://host.example:8080/a%2Bb%40host.example'],
    ['href', '?q=[[data.cut]]', '?q=x%EF%BF%BD'],
    ['href', '[[data.none]]', null],
    ['href', '[[data.empty]]', null],
    ['src', '[[data.missing]]', null],
    ['to', '[[data.none]]', null],
    ['to', '[[data.empty]]', ''],
  ]) {
    test(`${name}="${written}" is ${expected}`, async () => {
      const app = await withData(`<b ${name}="${written}"></b>`, DATA);
      expect(app.$('b').getAttribute(name)).to.equal(expected);
    });
  }

  test('srcset gives the browser the picture that it names', async () => {
    const files = { '/i/a%20b.png': { body: '', status: 204 } };
    const app = await withData('<img alt="" srcset="[[data.a]] 1x, [[data.a]] 2x">', DATA, { files });
    await until(async () => (await app.requests()).includes('/i/a%20b.png'));
  });

  for (const [written, value] of [
    ['srcset="/a.png 1x, [[data]] 2x"', 'javascript:1'],
    ['href="#/u/[[data]]"', '..'],
  ]) {
    test(`${written} refuses ${value}`, async () => {
      const app = await withData(`<b ${written}></b>${ECHO}`, value);
      expect([app.$('b').attributes.length, app.takeErrors()]).to.eql([0, ['unsafe-target']]);
    });
  }
});
