// A field is dirty or it is not.
import { expect } from '@open-wc/testing';
import { open, openRoot, test, until } from '../../support/app.js';
import { form, KEPT, onPage, submit } from '../../support/forms.js';
import { pages } from '../../support/pages.js';
import { json, withData } from '../../support/templates.js';

const states = (app) => [app.$('nav-form').dirty, app.$('nav-form').matches(':state(dirty)')];
const nextTask = (app) => new Promise((resolve) => app.window.setTimeout(resolve));
const sent = async (app) => (await app.received()).map(({ body }) => decodeURIComponent(body));

describe('a form is dirty', () => {
  test('from an edit until a save or a reset', async () => {
    const app = await onPage(form('', { fields: '<input name="a"><input type="reset">' }), json({}));
    const seen = [states(app)];
    for (const clean of [() => submit(app), () => app.click('[type=reset]')]) {
      await app.write(app.$('input'), 'x');
      seen.push(states(app));
      await clean();
      await nextTask(app);
      seen.push(states(app));
    }
    expect(seen.map(String)).to.eql(['false,false', 'true,true', 'false,false', 'true,true', 'false,false']);
  });

  for (const [name, fields, edit] of [
    [
      'a custom field that raises only change',
      '<x-stars></x-stars>',
      (app) => app.$('x-stars').dispatchEvent(new Event('change', { bubbles: true })),
    ],
    [
      'a custom field whose form property is a name',
      '<x-stars></x-stars>',
      (app) =>
        Object.assign(app.$('x-stars'), { form: 'f' }).dispatchEvent(new Event('input', { bubbles: true })),
    ],
    ['a field that stands outside it', '', (app) => app.write(app.$('[form=f]'), 'x')],
    [
      'an editor that stops its events',
      '<p contenteditable oninput="event.stopPropagation()">Text</p>',
      async (app) => (await app.click('[contenteditable]'), app.press('x')),
    ],
    [
      'a script that sets a value at a click',
      `<input name="day"><b onclick="previousSibling.value = 'Monday'">Pick</b>`,
      (app) => app.click('b'),
    ],
    [
      'a script that adds a row',
      `<b onclick="this.after(document.createElement('input'))">Add</b>`,
      (app) => app.click('b'),
    ],
  ]) {
    test(`after an edit by ${name}, and comes back as it was`, async () => {
      const app = await onPage(
        `${form('', { own: 'id="f" method="post"', fields })}<input form="f" name="out">`,
      );
      const own = app.$('form');
      await edit(app);
      await until(() => app.$('nav-form').dirty);
      const markup = own.outerHTML;
      await app.go('/');
      await app.back();
      expect([app.$('form') === own, own.outerHTML.replace(' tabindex="-1"', '')]).to.eql([true, markup]);
    });
  }

  test('not by a click that changes nothing, and never as a GET', async () => {
    const app = await onPage(form('', { fields: '<input name="a"><b>Text</b>' }) + form('', { own: '' }));
    await app.click('b');
    await app.write(app.visible('input'), 'x');
    await nextTask(app);
    expect(app.$$('nav-form').map(({ dirty }) => dirty)).to.eql([false, false]);
  });
});

describe('new data', () => {
  const options = (more = '') =>
    ['a', 'b', 'c'].map((one) => `<option ${more.replace('%', one)}>${one}</option>`).join('');
  const radios = ['a', 'b', 'c']
    .map((one) => `<input type="radio" name="x" value="${one}" ?checked="data | is '${one}'">`)
    .join('');
  const type = (app) => app.write(app.$('[name=x]'), '!');
  const chooseNext = async (app) => (app.$('[name=x]').focus(), app.press('ArrowDown'));
  const read = (app) => new app.window.FormData(app.$('form')).get('x');

  for (const [field, edit, edited] of [
    ['<input name="x" value="[[data]]">', type, 'a!'],
    ['<textarea name="x">[[data]]</textarea>', type, 'a!'],
    [radios, chooseNext, 'b'],
    [`<select name="x" size="3" value="[[data]]">${options()}</select>`, chooseNext, 'b'],
    [`<select name="x" size="3">${options(`?selected="data | is '%'"`)}</select>`, chooseNext, 'b'],
  ]) {
    test(`reaches ${field.slice(0, 60)} only while that is clean`, async () => {
      const app = await withData(form('', { fields: `${field}<input name="other" value="[[data]]">` }), 'c');
      await app.show('a');
      await edit(app);
      await app.show('c');
      expect([read(app), app.$('[name=other]').value]).to.eql([edited, 'c']);

      // Another field is edited during the save, so the form as a whole can't be reset.
      await app.serve({ '/api': { held: true } });
      await app.click('button');
      await app.write(app.$('[name=other]'), '?');
      await app.serve({ '/api': json({}) });
      await until(() => !app.$(':state(pending)'));
      const seen = [read(app)];
      for (const data of ['a', 'b']) seen.push((await app.show(data), read(app)));
      expect([seen, app.$('[name=other]').value]).to.eql([['c', 'a', 'b'], 'c?']);
    });
  }

  test('leaves the caret and the text to a user who is typing, as a native default does', async () => {
    const fields = '<input name="x" value="[[data]]">';
    const app = await withData(`${form('', { fields })}<input id="native" value="old">${fields}`, 'old');
    const seen = [];
    for (const [index, field] of app.$$('input').entries()) {
      await app.show('old');
      await app.write(field, 'er');
      await app.press('ArrowLeft');
      if (index === 1) field.defaultValue = 'new';
      else await app.show('new');
      await app.press('X');
      seen.push(field.value);
    }
    expect(seen).to.eql(Array(3).fill('oldeXr'));
  });

  test('is what an untouched form sends after Back, beside a nested route', async () => {
    const markup = `${form('', { fields: '<input name="title" value="[[data]]">' })}<nav-route path="more">More</nav-route>`;
    const app = await openRoot(
      pages(`<nav-route path="edit/*" fetch="/one"><template>${markup}</template></nav-route>`),
      {
        at: '/edit/more',
        files: { '/one': json('old'), '/api': json({}) },
      },
    );
    await app.go('/');
    await app.serve({ '/one': json('new') });
    app.navigator.invalidate();
    await app.back();
    await submit(app);
    expect(await sent(app)).to.eql(['title=new']);
  });

  test('shows in a field that a change of path has reset, outside any <nav-form>', async () => {
    const app = await withData('<input value="[[data]]">', 'one');
    app.$('#page').path = ':id?';
    await app.write(app.$('input'), '!');
    await app.show('two');
    const seen = [app.$('input').value];
    await app.go('/other');
    seen.push(app.$('input').value);
    await app.show('three');
    expect([...seen, app.$('input').value]).to.eql(['one!', 'two', 'three']);
  });

  test('for another record resets a form that is no <nav-form>', async () => {
    const markup = '<form method="post" action="/api?id=[[query.id]]"><textarea></textarea></form>';
    const app = await openRoot(`<nav-route path=":id?"><template>${markup}</template></nav-route>`);
    const seen = [];
    for (const to of ['?tab=2', '?id=2', '/other?id=2']) {
      await app.write(app.$('textarea'), 'x');
      await app.go(to);
      seen.push(app.$('textarea').value);
    }
    expect(seen).to.eql(['x', '', '']);
  });
});

describe('a row', () => {
  const rows = (...ids) => json(ids.map((id) => ({ id, n: id, at: ids.join('') })));
  const openList = (markup, list = rows(1, 2, 3)) =>
    openRoot(pages(`<nav-route path="list/*" fetch="/rows"><template>${markup}</template></nav-route>`), {
      at: '/list',
      files: { '/rows': list, '/api': json({}) },
    });
  const change = async (app, list) => (await app.serve({ '/rows': list }), app.navigator.refresh());
  const values = (app) =>
    app
      .$$('input')
      .map(({ value }) => value)
      .join();

  for (const key of ['key="item.id"', '']) {
    test(`with ${key || 'only an id'} keeps its input, though its index changes while the user is away`, async () => {
      const fields = `<template each="data" ${key}><input name="l[[[index]]][n]" value="[[item.n]]"></template>`;
      const app = await openList(form('', { fields }));
      await app.write(app.$$('input')[1], '99');
      await app.go('/');
      await app.serve({ '/rows': rows(2, 3) });
      app.navigator.invalidate();
      await app.back();
      await submit(app);
      expect(await sent(app)).to.eql(['l[0][n]=299&l[1][n]=3']);
    });
  }

  test('with neither follows its item', async () => {
    const app = await openList(
      `<template each="data">${form('', { fields: '<input value="[[item]]">' })}</template>`,
      json(['a', 'b']),
    );
    await app.write(app.$('input'), '!');
    await change(app, json(['z', 'b', 'a']));
    expect(values(app)).to.equal('z,b,a!');
  });

  test('keeps its radio buttons, though their names shift', async () => {
    const radio = (value, more = '') =>
      `<input type="radio" name="l[[[index]]]" value="${value}[[item.id]]" ${more}>`;
    const app = await openList(
      form('', { fields: `<template each="data">${radio('a', 'checked')}${radio('b')}</template>` }),
    );
    await app.click(app.$('[value=b2]'));
    await change(app, rows(4, 1, 2, 3));
    await submit(app);
    expect(await sent(app)).to.eql(['l[0]=a4&l[1]=a1&l[2]=b2&l[3]=a3']);
  });

  test('that leaves the list with input comes back with its item, also after the page was left', async () => {
    const app = await openList(
      `<template each="data">${form('', { fields: '<input value="[[item.n]]">' })}</template>`,
    );
    await app.write(app.$('input'), '!');
    await change(app, rows(4, 5));
    expect(values(app)).to.equal('4,5');
    await app.go('/');
    await app.back();
    await change(app, rows(2, 1));
    expect(values(app)).to.equal('2,1!');
  });

  test('that is off its list during a save is not counted as saved', async () => {
    const fields = '<template each="data"><input name="n[[item.id]]" value="[[item.n]]"></template>';
    const app = await openList(form('', { fields }));
    await app.write(app.$('input'), '!');
    await change(app, rows(2));
    await submit(app);
    await change(app, rows(1, 2));
    expect([await sent(app), values(app), app.$('nav-form').dirty]).to.eql([['n2=2'], '1!,2', true]);
  });

  test('among 101 beside a nested route has its input on Back', async () => {
    const ids = Array.from({ length: 101 }, (_, id) => id);
    const app = await openList(
      `<template each="data">${form('')}</template><nav-route path="more">More</nav-route>`,
      rows(...ids),
    );
    await app.write(app.$('input'), 'first');
    await app.go('/');
    await app.back();
    expect([values(app), app.text.includes(KEPT)]).to.eql([`first${','.repeat(100)}`, false]);
  });
});

describe("a script's text that began empty", () => {
  for (const [name, data, expected] of [
    ['stays after a save if the record now has it', { user: { bio: 'x' } }, 'x'],
    ['is emptied after a save if it has become an item of a list', { comments: ['x'] }, ''],
  ]) {
    test(name, async () => {
      const app = await openRoot(`<nav-route fetch="/data">${form('')}</nav-route>`, {
        files: { '/data': json({}), '/api': json({}) },
      });
      app.$('input').state = 'held by a script';
      await app.write(app.$('input'), 'x');
      await app.serve({ '/data': json(data) });
      await submit(app);
      expect([app.$('input').value, app.$('nav-form').dirty]).to.eql([expected, false]);
    });
  }
});

describe('a field that a framework controls', () => {
  for (const framework of ['react.jsx', 'vue.js']) {
    async function openSettings() {
      const app = await open('<div id="app"></div><script src="/app.js"></script>', {
        head: '',
        files: { '/app.js': { bundle: `test/features/forms/controlled/${framework}` }, '/api': json({}) },
      });
      await until(() => app.$('select'));
      await app.settled();
      await app.write(app.$('[name=name]'), 'ie');
      await app.click('[type=checkbox]');
      app.$('select').focus();
      await app.press('ArrowDown');
      return app;
    }
    const both = (app) => [
      `${new app.window.URLSearchParams(new app.window.FormData(app.$('form')))}`,
      app.$('output').textContent,
    ];

    test(`in ${framework} keeps its choice through two saves`, async () => {
      const app = await openSettings();
      await submit(app, '#save');
      await submit(app, '#save');
      expect([await sent(app), both(app)]).to.eql([
        Array(2).fill('name=Annie&size=b&news=on'),
        ['name=Annie&size=b&news=on', 'Annie b true'],
      ]);
    });

    test(`in ${framework} is discarded together with its state`, async () => {
      const app = await openSettings();
      await app.go('/other');
      await app.go('/');
      await app.click('[part=discard]');
      expect([both(app), app.$('nav-form').dirty]).to.eql([['name=Ann&size=a', 'Ann a false'], false]);
    });
  }
});
