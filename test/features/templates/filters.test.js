import { expect } from '@open-wc/testing';
import { openRoot, test, until } from '../../support/app.js';
import { notIn } from '../../support/engines.js';
import { json, takeMessages, withData } from '../../support/templates.js';

/** What each expression gives for `data`. */
async function results(expressions, data, attributes = '') {
  const items = expressions.map((expression) => `<li>[[${expression}]]</li>`);
  const app = await withData(`<ul ${attributes}>${items.join('')}</ul>`, data);
  return app.$$('li').map(({ textContent }) => textContent);
}

async function expectResults(table, data, attributes) {
  const given = await results(Object.keys(table), data, attributes);
  expect(Object.fromEntries(Object.keys(table).map((key, index) => [key, given[index]]))).to.eql(table);
}

const DATA = { zero: 0, no: false, none: null, empty: '', list: [], seven: 7, text: '7', name: 'Al' };

describe('a filter', () => {
  test('default takes the place of null, undefined and empty text alone', () =>
    expectResults(
      {
        "data.none | default 'a b'": 'a b',
        'data.missing | default -1.5': '-1.5',
        'data.empty | default data.name': 'Al',
        'data.zero | default 1': '0',
        'data.no | default 1': 'false',
        [`data.none | default "it's | ]] fine"`]: "it's | ]] fine",
        "data.none | default '[[data.name]]'": '[[data.name]]',
      },
      DATA,
    ));

  test('is compares as text, and is false without a value', () =>
    expectResults(
      {
        'data.seven | is data.text': 'true',
        'data.text | is 7': 'true',
        "data.name | is 'al'": 'false',
        'data.none | is data.none': 'false',
        "data.missing | is ''": 'false',
        '!data.seven | is 8': 'true',
        '!data.list': 'true',
      },
      DATA,
    ));

  test('then chooses by the rule of if, and filters follow one another', () =>
    expectResults(
      {
        "data.name | then 'a' 'b'": 'a',
        "data.list | then 'a' 'b'": 'b',
        "data.zero | then 'a'": '',
        "data.seven | is 7 | then data.none 'b' | default 'c'": 'c',
        "data.seven\n  | then 'on a second line'": 'on a second line',
      },
      DATA,
    ));

  test('date, time, number and currency give what Intl gives', async () => {
    const at = '2024-03-05T14:30:00Z';
    const format = (options) => new Intl.DateTimeFormat('de', options).format(new Date(at));
    await expectResults(
      {
        'data.at | date': format({ dateStyle: 'medium' }),
        "data.ms | date 'full'": format({ dateStyle: 'full' }),
        'data.header | date data.style': format({ dateStyle: 'long' }),
        'data.at | time': format({ timeStyle: 'short' }),
        'data.amount | number': '1.234,5',
        'data.long | number': '1.234.567.890.123.456.789',
        "data.amount | currency 'EUR'": '1.234,50\u00a0€',
        'data.amount | currency data.code': '1.234,50\u00a0$',
      },
      {
        at,
        ms: Date.parse(at),
        header: new Date(at).toUTCString(),
        style: 'long',
        amount: 1234.5,
        long: '1234567890123456789',
        code: 'usd',
      },
      'lang="de"',
    );
  });

  test('gives nothing for a bad value', async () => {
    const bad = [null, '', ' ', 'Room 12', true, {}, [], NaN, Infinity, '2024-02-30', '2024-13-01'];
    const expressions = bad.flatMap((_, index) =>
      ['date', 'time', 'number', "currency 'EUR'"].map((filter) => `data.${index} | ${filter}`),
    );
    expressions.push(
      'data.length | currency data.3',
      'data.length | currency data.0',
      'data.length | date data.3',
    );
    expect((await results(expressions, bad)).join('')).to.equal('');
  });

  const inAnyZone = notIn('Firefox and WebKit', 'a test can choose the time zone only in Chromium');
  inAnyZone('keeps a date without a time on its day in every zone', async () => {
    for (const [zone, day] of Object.entries({ 'America/Los_Angeles': 4, 'Pacific/Kiritimati': 5 })) {
      const app = await openRoot(
        `<nav-route query="day:date"><template>[[query.day | date]]; [[search.day | date]]; [[query.at | date]]</template></nav-route>`,
      );
      await app.setTimeZone(zone);
      await app.go('/?day=2024-03-05&at=2024-03-05T00:00:00Z');
      expect(app.text).to.equal(`Mar 5, 2024; Mar 5, 2024; Mar ${day}, 2024`);
    }
  });

  test('writes in the language of the nearest lang', async () => {
    const app = await withData(
      `<p>[[data.n | number]]</p>
      <p lang="en_US!">[[data.n | number]]</p>
      <div lang="[[data.lang]]"><template each="data.list"><p>[[item | number]]</p></template></div>
      <template each="data.languages"><div lang="[[item]]"><template each="data.list"><p>[[item | number]]</p></template></div></template>
      <div lang="de"><nav-route><template><p>[[parent.data.n | number]]</p></template></nav-route></div>`,
      { n: 1.5, lang: 'de', list: [2.5], languages: ['fr', 'en'] },
    );
    const texts = () => app.$$('p').map(({ textContent }) => textContent);
    expect(texts()).to.eql(['1.5', new Intl.NumberFormat().format(1.5), '2,5', '2,5', '2.5', '1,5']);
    app.document.documentElement.lang = 'de';
    await app.navigator.refresh();
    expect(texts()[0]).to.equal('1,5');
  });

  test('entries lists an object, a Map or the query', async () => {
    const list = (name) => `<template each="${name} | entries">[[item.key]]=[[item.value]] </template>`;
    const app = await withData(
      ['data.object', 'data.map', 'query', 'data.none'].map(list).join(''),
      {},
      {
        at: '/?q=1',
      },
    );
    await app.show({ object: { a: 1, get: 2 }, map: new Map([['b', 3]]) });
    expect(app.text).to.equal('a=1 get=2 b=3 q=1');
  });

  test('path keeps slashes, encodes each segment once, and never climbs or names a host', async () => {
    const app = await withData(
      '<a href="/files/[[data | path]]?of=[[data | path]]"></a><a href="[[data | path]]"></a>',
      'a b/c&d?/50%',
    );
    const links = () => app.$$('a').map((link) => link.getAttribute('href'));
    const encoded = 'a%20b/c%26d%3F/50%25';
    expect(links()).to.eql([`/files/${encoded}?of=${encoded}`, encoded]);
    for (const [value, href] of [
      ['//example.com/a', '/example.com/a'],
      ['/\\example.com', '/%5Cexample.com'],
      ['javascript:alert(1)', 'javascript%3Aalert(1)'],
      ['%2e%2e/a', '%252e%252e/a'],
    ]) {
      await app.show(value);
      expect(links()[1]).to.equal(href);
    }
    await app.show('a/../../admin');
    expect([links(), app.takeErrors()]).to.eql([
      [null, null],
      ['unsafe-target', 'unsafe-target'],
    ]);
  });

  test('works in fetch, a title, key, srcset and a ?attribute', async () => {
    const app = await openRoot(
      `<nav-route path="wiki/*" fetch="/api/[[rest | path]]?n=[[query.n | default 1]]" page-title="[[data.title | default 'Untitled']]"><template>
        <img srcset="[[data.a | default '/a, b.png']] 1x, [[data.b | default '/c.png']] [[data.x | default 2]]x" loading="lazy" hidden>
        <button ?disabled="[[!data.list.length | is 2]]"></button>
        <template each="data.list" key="item.id | default index">[[index]]</template>
      </template></nav-route>`,
      { at: '/wiki/a/b c', files: { '/api/a/b%20c': json({ list: [{}, {}] }) } },
    );
    expect(await app.requests()).to.include('/api/a/b%20c?n=1');
    expect([app.document.title, app.$('img').srcset, app.$('button').disabled, app.text]).to.eql([
      'Untitled',
      '/a,%20b.png 1x, /c.png 2x',
      false,
      '01',
    ]);
  });

  test('gives data, never markup, code or an origin from the address', async () => {
    const app = await openRoot(
      `<nav-route><template>[[query.a | same]]<a href="[[query.b | same]]"></a>
        <form method="post" action="[[data.url | default query.c]]"></form>
        <form method="post" action="https://example[[query.d | path]]"></form>
      </template></nav-route>`,
      {
        at: '/?a=<b>[[path]]</b>&b=javascript:1&c=https://example.com/&d=.com/',
        head: '<script src="/dist/nav-elements.min.js"></script><script src="/filter.js"></script>',
        files: { '/filter.js': "NavElements.defineFilter('same', (value) => value)" },
        headers: { 'Content-Security-Policy': "default-src 'self'" },
      },
    );
    expect([app.text, app.$('a').getAttribute('href'), app.$$('form').map(({ action }) => action)]).to.eql([
      '<b>[[path]]</b>',
      null,
      ['about:invalid', 'about:invalid'],
    ]);
    expect(app.takeErrors()).to.eql(Array(3).fill('unsafe-target'));
  });
});

describe("a filter of the app's own", () => {
  test('stays as written, asks for nothing, and fills once it is defined', async () => {
    const app = await openRoot(
      `<nav-route page-title="[[query.a | times 3]]"><template>
        [[query.a | times 2]] <template if="query.a | times 1">shown</template> <img src="/[[query.a | times 1]].png">
        <nav-route fetch="/api/[[query.a | times 5]]"><template>[[data]]</template></nav-route>
      </template></nav-route>`,
      { at: '/?a=2', files: { '/api/10': '"loaded"' } },
    );
    await until(() => app.warnings.length === 4);
    expect(app.takeWarnings().join()).to.include("defineFilter('times'");
    const requests = (await app.requests()).filter((url) => url.startsWith('/api'));
    expect([app.text, app.$('img').getAttribute('src'), requests]).to.eql([
      '[[query.a | times 2]]',
      null,
      [],
    ]);
    app.library.defineFilter('times', (value, factor) => value * factor);
    await app.settled();
    expect([app.text, app.document.title, app.$('img').getAttribute('src')]).to.eql([
      '4 shown loaded',
      '6',
      '/2.png',
    ]);
  });

  test('takes the place of a built-in one', async () => {
    const app = await withData('[[data | number]]', 1000);
    app.library.defineFilter('number', (value) => `#${value}`);
    await app.settled();
    expect(app.text).to.equal('#1000');
  });

  test('is reported once if it throws in a title', async () => {
    const app = await openRoot('<nav-route page-title="A[[path | bad]]"></nav-route>');
    app.library.defineFilter('bad', (value) => value.missing.deep);
    await app.settled();
    await app.go('/next');
    expect([app.document.title, app.takeErrors()]).to.eql(['A', ['hook-failed']]);
  });

  for (const [name, filter, message] of [
    ['throws', (value) => value.missing.deep, /A filter in "\[\[item \| bad]]" failed: TypeError/],
    ['is asynchronous', async () => 1, /gave a promise/],
  ]) {
    test(`is reported once if it ${name}, and the rest shows`, async () => {
      const app = await withData('<template each="data">([[item | bad]][[item]])</template>', []);
      app.library.defineFilter('bad', filter);
      await app.show([1, 2]);
      expect(app.text).to.equal('(1)(2)');
      await app.show([3]);
      expect(takeMessages(app)).to.have.length(1).and.to.match(message);
    });
  }
});

test('text in brackets that starts with no name stays as it is, without a message', async () => {
  const text = '[[a | b]] [[Main page | the start]]';
  const app = await withData(`${text} [[me]] <template each="data">${text}</template>`, [1]);
  // Longer than the library waits for a filter to be defined.
  await new Promise((resolve) => setTimeout(resolve, 1300));
  expect(app.text).to.equal(`${text} [[me]] ${text}`);
});
