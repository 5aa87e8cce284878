import { expect } from '@open-wc/testing';
import { openRoot, test } from '../../support/app.js';
import { takeMessages, withData } from '../../support/templates.js';

const records = (ids) => Array.from(ids, (id) => ({ id, name: `n${id}` }));
const KEYED =
  '<ul><template each="data" key="item.id"><li>[[item.id]]<input aria-label="Note"></li></template></ul>';

describe('each', () => {
  test('repeats, counts and nests, with the outer names in reach', async () => {
    const app = await withData(
      '<template each="data.groups" as="group">[[index]]:<template each="group.tags">([[group.name]] [[item]] [[index]] [[data.unit]])</template>;</template>',
      { unit: 'u', groups: [{ name: 'a', tags: ['x', 'y'] }, { name: 'b' }] },
    );
    expect(app.text).to.equal('0:(a x 0 u)(a y 1 u);1:;');
  });

  test('works in a table, a select and SVG, and leaves no template for selectors to count', async () => {
    const app = await withData(
      '<table><tbody><template each="data"><tr><td>[[item]]</td></tr></template></tbody></table><select><template each="data"><option>[[item]]</option></template></select><svg><template each="data"><circle r="[[item]]"></circle></template></svg>',
      [1, 2],
    );
    expect([
      app.$('tr:first-child').textContent,
      app.$('select').length,
      app.$$('circle').map(({ r }) => r.baseVal.value),
    ]).to.eql(['1', 2, [1, 2]]);
  });

  test('may stand directly in a route, and goes with it', async () => {
    const app = await openRoot(
      '<nav-route path="a"><template each="state">[[item]]</template> <template else>None</template></nav-route>',
      { at: '/a' },
    );
    expect(app.text).to.equal('None');
    await app.go('/a', { state: ['x', 'y'] });
    expect([app.text, await app.go('/b'), app.$('nav-route').textContent.trim()]).to.eql(['xy', 'done', '']);
  });

  test('with a key, keeps the nodes of each row through any change', async () => {
    const app = await withData(KEYED, []);
    let before = new Map();
    for (const ids of ['abcdef', 'fedcba', 'edcbaf', 'aedcbf', 'xaycbz', 'cb', 'bqc', '', 'ab']) {
      await app.show(records(ids));
      const rows = new Map(app.$$('li').map((row) => [row.textContent, row]));
      expect([...rows.keys()].join('')).to.equal(ids);
      expect([...rows].filter(([id, row]) => before.has(id) && before.get(id) !== row)).to.eql([]);
      before = rows;
    }
  });

  test('with a key, keeps focus, input and caret in a row that moves', async () => {
    const app = await withData(KEYED, records('abc'));
    const field = app.$('input');
    await app.write(field, 'hi');
    await app.show(records('bca'));
    await app.press('!');
    expect([app.text, app.$$('input')[2] === field, field.value]).to.eql(['b c a', true, 'hi!']);
  });

  test('without a key, never shows what was typed under another item', async () => {
    const app = await withData(KEYED.replace('key="item.id"', ''), records('ab'));
    for (const field of app.$$('input')) await app.write(field, 'x');
    await app.show(records('ac'));
    expect(app.$$('input').map(({ value }) => value)).to.eql(['x', '']);
  });

  test('keeps every value as data', async () => {
    const markup = '"><img src=x> [[item.url]]';
    const app = await withData(
      '<template each="data" as="path"><p title="[[path.text]]" onclick="[[path.text]]" ?onfocus="[[path]]">[[path.text]]</p><a id="whole" href="[[path.url]]"></a><a id="part" href="/x/[[path.url]]"></a></template>',
      [{ text: markup, url: 'javascript:1/2' }],
    );
    const p = app.$('p');
    expect([
      p.textContent,
      p.title,
      p.getAttribute('onclick'),
      p.hasAttribute('onfocus'),
      app.$('img'),
    ]).to.eql([markup, markup, '[[path.text]]', false, null]);
    expect([app.$('#whole').href, app.$('#part').pathname, app.takeErrors()]).to.eql([
      '',
      '/x/javascript%3A1%2F2',
      ['unsafe-target'],
    ]);
  });

  test('lists the routes, in a layout that itself stays the same', async () => {
    const app = await openRoot(
      `<nav-route page-title="Top"><template><template each="routes" key="item.title">/[[item.title]]</template></template></nav-route>
       <nav-route path="a/*" page-title="A"><nav-route path=":id" page-title="[[params.id]]"></nav-route></nav-route>`,
      { at: '/a/1' },
    );
    expect(app.text).to.equal('/Top/A/1');
    await app.go('/a/2');
    expect(app.text).to.equal('/Top/A/2');
  });
});

describe('a condition', () => {
  test('is false for nothing, false, 0, "" and an empty array', async () => {
    const app = await withData(
      '<template if="data.v">if</template><!-- or --><template else>else</template> <template if="!data.v">not</template><b ?hidden="[[data.v]]"></b>',
      {},
    );
    for (const [values, text] of [
      [[null, undefined, false, 0, '', []], 'else not'],
      [['0', 1, [0], {}], 'if'],
    ]) {
      for (const v of values) {
        await app.show({ v });
        expect([app.text, app.$('b').hidden], String(v)).to.eql([text, text === 'if']);
      }
    }
  });

  test('chains with else', async () => {
    const app = await withData(
      '<template each="data.list">[[item]]</template><template else if="data.q">No match</template><template else>Empty</template>',
      { list: [1], q: 'q' },
    );
    const texts = [app.text];
    for (const data of [{ list: [], q: 'q' }, null, { list: [2] }])
      texts.push(await app.show(data).then(() => app.text));
    expect(texts).to.eql(['1', 'No match', 'Empty', '2']);
  });

  test('follows its value in a checkbox that the user has changed', async () => {
    const app = await withData('<input type="checkbox" ?checked="[[data]]">', false);
    await app.click('input');
    await app.show(0);
    expect(app.$('input').checked).to.equal(true);
    await app.show(true);
    await app.show(false);
    expect(app.$('input').checked).to.equal(false);
  });

  test("leaves a select's choice alone when another option's label changes", async () => {
    const app = await withData('<select><option>a<option>b<option>Other ([[data]])</select>', 1);
    app.$('select').value = 'b';
    app.$('select').dispatchEvent(new app.window.Event('change'));
    await app.show(2);
    expect(app.$('select').value).to.equal('b');
  });

  test('brings the routes in it', async () => {
    const app = await withData('<template if="data"><nav-route path="/">Inner</nav-route></template>', false);
    await app.show(true);
    await app.settled();
    expect(app.text).to.equal('Inner');
  });
});

describe('a mistake in a template is told once, with its fix, and the rest shows', () => {
  for (const [template, data, message, text = ''] of [
    ['<template each="data">x</template>', { items: [] }, /no array.*"data\.items"/],
    ['<template each="data">x</template>', 'text', /no array.*string/],
    ['<template each="data" key="item.id">[[item.id]]</template>', records('aab'), /key "a" twice/, 'aab'],
    ['<template each="posts">x</template>', [], /each="posts" is no name.*data/],
    ['<template each="data" as="post">[[psot.id]]</template>', [1], /psot.*Start with post/, '[[psot.id]]'],
    ['<template if="data.n > 1">x</template>', {}, /no operators/],
    ['<b ?hidden="[[nope]]"></b>', {}, /\?hidden=/],
    ['<template if="data"></template><hr><template else>x</template>', 0, /else> follows no/],
  ]) {
    test(`${template} with ${JSON.stringify(data)}`, async () => {
      const app = await withData(`${template} rest`, data);
      await app.show(structuredClone(data));
      expect(takeMessages(app)).to.have.length(1).and.to.match(message);
      expect(app.text).to.equal(`${text} rest`.trim());
    });
  }
});
