import { expect } from '@open-wc/testing';
import { open, openRoot, test } from '../../support/app.js';
import { json, takeMessages, withData } from '../../support/templates.js';

const define = (id, content) => `<template id="${id}">${content}</template>`;
const use = (id, value) => `<template use="${id}"${value ? ` with="${value}"` : ''}></template>`;
const TREE = define(
  'node',
  `[[item.name]]<template each="item.children" as="child">(${use('node', 'child')})</template>`,
);
const chain = (length) => (length ? { name: '', children: [chain(length - 1)].filter(Boolean) } : undefined);

describe('<template use>', () => {
  test('shows a fragment with its value as item and the outer names in reach, and keeps its nodes', async () => {
    const app = await withData(
      `${define('by', '<b>[[item.name]] [[post.id]] [[index]] [[data.site]]</b>')}
      <template each="data.posts" as="post" key="post.id">${use('by', 'post.author | default data.nobody')}</template>`,
      { site: 's', nobody: { name: 'nobody' }, posts: [{ id: 1, author: { name: 'Al' } }, { id: 2 }] },
    );
    expect(app.text).to.equal('Al 1 0 snobody 2 1 s');
    const first = app.$('b');
    await app.show({ site: 't', posts: [{ id: 1, author: { name: 'Bo' } }] });
    expect([app.text, app.$('b') === first]).to.eql(['Bo 1 0 t', true]);
  });

  test('may share its tag with each, if or else, stand in a table, and be all that a route holds', async () => {
    const app = await openRoot(
      `${define('row', '<tr><td>[[item]]</td></tr>')}${define('path', '[[path]]')}
      <nav-route fetch="/api"><template><table><tbody>
        <template each="data" use="row"></template>
        <template if="query.no" use="row" with="path"></template><template else use="row" with="data.length"></template>
      </tbody></table></template></nav-route>
      <nav-route>${use('path')}</nav-route>`,
      { files: { '/api': json(['a', 'b']) } },
    );
    expect([app.$$('tbody > tr').map(({ textContent }) => textContent), app.text.at(-1)]).to.eql([
      ['a', 'b', '2'],
      '/',
    ]);
  });

  test('looks in its own file, from a nested route too, and then in the page', async () => {
    const app = await open(
      `<nav-root history="browser"><nav-route html="/outer.html"></nav-route></nav-root>
      ${define('a', 'page-a')}${define('b', `page-b ${use('a')}`)}`,
      {
        files: {
          '/outer.html': `<!doctype html>${define('a', 'file-a')}<p>${use('a')} ${use('b')}</p>
            <nav-route><template>${use('a')}</template></nav-route><nav-route html="/inner.html"></nav-route>`,
          '/inner.html': use('a'),
        },
      },
    );
    expect(app.text).to.equal('file-a page-b page-a file-a page-a');
  });

  test('fills an error slot and a pending slot', async () => {
    const app = await openRoot(
      `${define('sorry', 'Sorry [[item]]')}${define('wait', 'Wait for [[path]]')}
      <nav-route fetch="/bad"><template slot="error" use="sorry" with="error.status"></template></nav-route>
      <nav-route fetch="/bad"><div slot="error">${use('sorry', 'error.status')}</div></nav-route>
      <nav-route guard><template slot="pending" use="wait"></template></nav-route>`,
      { files: { '/bad': { status: 503 } } },
    );
    expect([app.text, app.takeErrors().length]).to.eql(['Sorry 503 Sorry 503 Wait for /', 2]);
  });

  test('shows a tree, of 100 levels too', async () => {
    const app = await withData(TREE + use('node', 'data'), {
      name: 'a',
      children: [{ name: 'b', children: [{ name: 'c' }] }, { name: 'd' }],
    });
    expect(app.text).to.equal('a(b(c))(d)');
    await app.show(chain(100));
    expect(app.text).to.equal('('.repeat(99) + ')'.repeat(99));
  });

  test('does not take a long list for too many copies', async () => {
    const app = await withData(
      `${define('row', '<i></i>')}${define('list', '<template each="item" use="row"></template>')}<div hidden>${use('list', 'data')}</div>`,
      Array(21_000).fill(0),
    );
    expect(app.$('div[hidden]').childElementCount).to.equal(21_000);
  });

  test('stops at a tree that is too deep, and shows the next one', async () => {
    const app = await withData(TREE + use('node', 'data'), chain(101));
    expect(takeMessages(app))
      .to.have.length(1)
      .and.to.match(/use="node"> is over 100 levels deep. Put it in/);
    await app.show({ name: 'a', children: [{ name: 'b' }] });
    expect(app.text).to.equal('a(b)');
  });

  test('never lets the address choose the origin of an action, whatever its keys are called', async () => {
    const app = await withData(
      define('f', '<form method="post" action="[[item.data]]"></form>') + use('f', 'query'),
      {},
      { at: '/?data=https://example.com/' },
    );
    expect([app.$('form').action, app.takeErrors()[0]]).to.eql(['about:invalid', 'unsafe-target']);
  });

  const doubling = Array.from({ length: 40 }, (_, level) =>
    define(`a${level}`, use(`a${level + 1}`).repeat(2)),
  );
  for (const [name, fragments] of Object.entries({
    'uses itself': define('a0', use('a0')),
    'uses itself twice': define('a0', use('a0', 'item').repeat(2)),
    'is used by one that it uses': define('a0', use('b')) + define('b', use('a0')),
    'holds a route that uses it': define('a0', `<nav-route>${use('a0')}</nav-route>`),
    'holds a route that uses it twice': define(
      'a0',
      `<nav-route><template>${use('a0').repeat(2)}</template></nav-route>`,
    ),
    'doubles at each of 40 levels': doubling.join('') + define('a40', '<i></i>'),
  })) {
    test(`gives one error for a fragment that ${name}, and the app goes on`, async () => {
      const app = await openRoot(
        `${fragments}<nav-route path="bad"><template><div>${use('a0', 'path')}</div>Rest</template></nav-route><nav-route path="good">Good</nav-route>`,
      );
      await app.go('/bad');
      expect([app.text, app.takeErrors()]).to.eql(['Rest', ['too-long']]);
      await app.go('/good');
      expect(app.text).to.equal('Good');
    });
  }
});
