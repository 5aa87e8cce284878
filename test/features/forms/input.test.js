// What the user has typed is never lost, leaked, or sent to another record.
import { expect } from '@open-wc/testing';
import { open, openRoot, otherOrigin, test, until } from '../../support/app.js';
import { CORS, form, onPage, onRecord, recordForm, redirectTo, submit } from '../../support/forms.js';
import { pages } from '../../support/pages.js';
import { openStack, screen } from '../../support/stacks.js';
import { json, takeMessages, withData } from '../../support/templates.js';

const TEXT = '<textarea name="text"></textarea>';
const onEdit = (fields, data) =>
  openRoot(
    pages(
      `<nav-route path="edit" fetch="/one"><template>${form('json', { fields })}</template></nav-route>`,
      'sign-in',
    ),
    { at: '/edit', files: { '/one': json(data), '/api': json({}) } },
  );
async function comeBackWith(app, data) {
  await app.go('/');
  await app.serve({ '/one': json(data) });
  app.navigator.invalidate();
  await app.back();
}
const isPending = (app) => app.$('nav-form').matches(':state(pending)');

describe('unsent input', () => {
  const FIELDS = `
    <input name="a" value="Old"><input name="a"><textarea></textarea><input type="checkbox" name="c" checked>
    <input type="radio" name="r" value="1" checked><input type="radio" name="r" value="2">
    <select name="one"><option>x<option>y</select><select name="many" multiple><option>x<option>y<option>z</select>
    <input type="password" name="secret"><input name="code" autocomplete="off">`;
  const fieldsOf = (app) =>
    [...app.document.querySelector('form').elements].filter(({ type }) => type !== 'submit');
  const read = (app) =>
    fieldsOf(app).map(({ type, value, checked, selectedOptions }) =>
      /checkbox|radio/.test(type)
        ? checked
        : selectedOptions
          ? [...selectedOptions].map(({ text }) => text).join()
          : value,
    );
  async function fill(app) {
    const [first, second, area, box, , radio, one, many, secret, code, outside] = fieldsOf(app);
    for (const field of [first, second, area, secret, code, outside]) await app.write(field, 'k');
    for (const field of [box, radio]) field.click();
    one.value = 'y';
    many.options[0].selected = many.options[2].selected = true;
  }

  test('comes back with Back, as on a native page', async () => {
    const own = 'id="f" method="post" action="/api"';
    const markup = `${form('', { own, fields: FIELDS })}<input form="f" name="outside">`;
    // Out of the back-forward cache, the browser makes the page anew and puts the input back.
    const native = await open(markup.replaceAll('nav-form', 'div'), {
      head: '<script>addEventListener("unload", () => {})</script>',
      headers: { 'Cache-Control': 'no-cache' },
    });
    await fill(native);
    await native.loading(() => native.window.location.assign('/next'));
    await native.loading(() => native.window.history.back());
    await until(() => read(native)[0] === 'Oldk');
    const expected = read(native);

    const app = await onPage(markup);
    await fill(app);
    await app.go('/');
    await app.back();
    // The browser forgets a field with autocomplete="off".
    expect(read(app))
      .to.eql(expected.with(9, 'k'))
      .and.to.eql(['Oldk', 'k', 'k', false, false, true, 'y', 'x,z', '', 'k', 'k']);
  });

  for (const [name, markup, meanwhile] of [
    ['for a GET', form('', { own: '' })],
    ['with unsent="drop"', form('unsent="drop"')],
    ['after a save', form('to="/"'), async (app) => (await submit(app), app.back())],
    [
      'after a leave hook has agreed',
      form(''),
      async (app) => {
        const stop = app.navigator.beforeLeave(() => true);
        await app.go('/');
        stop();
        await app.back();
      },
    ],
    [
      'for a password that was then shown',
      form('', { fields: '<input type="password" name="pin">' }),
      async (app) => ((app.$('input').type = 'text'), await app.go('/'), app.back()),
    ],
    [
      'after a save that ended later',
      form(''),
      async (app) => {
        await app.serve({ '/api': { held: true } });
        await app.click('button');
        const host = app.$('nav-form');
        await app.go('/');
        const answered = new Promise((resolve) => host.addEventListener('nav-result', resolve));
        await app.serve({ '/api': json({}) });
        await answered;
        await app.back();
      },
    ],
  ]) {
    test(`is not kept ${name}`, async () => {
      const app = await onPage(markup, json({}));
      await app.write(app.$('input'), 'gone');
      await (meanwhile ?? (async () => (await app.go('/'), app.back())))(app);
      expect([app.address, app.$('input').value]).to.eql(['/new', '']);
    });
  }

  test('is dropped by clear(), and is in no storage', async () => {
    const app = await openRoot(
      `<nav-route><template><template if="!query.off">${form('')}</template></template></nav-route>`,
    );
    await app.write(app.$('input'), 'private');
    await app.go('?off=1');
    await app.go('?');
    expect(app.$('input').value).to.equal('private');
    await app.go('?off=1');
    const { history, sessionStorage, localStorage } = app.window;
    expect(JSON.stringify([history.state, sessionStorage, localStorage])).to.not.include('private');
    await app.navigator.clear();
    await app.go('?');
    expect(app.$('input').value).to.equal('');
  });

  test('is there after a failure that came later, and after a load that failed on the way back', async () => {
    const app = await openRoot(
      pages(`<nav-route path="edit" fetch="/one"><template>${form('')}</template></nav-route>`),
      { at: '/edit', files: { '/one': json(1), '/api': { held: true } } },
    );
    await app.write(app.$('input'), 'kept');
    await app.click('button');
    await app.go('/');
    await app.serve({ '/api': json({}, 500), '/one': json({}, 500) });
    await until(() => app.errors.length);
    app.navigator.invalidate();
    await app.back();
    await app.serve({ '/one': json(1) });
    await app.navigator.refresh();
    expect([app.$('input').value, app.takeErrors()]).to.eql(['kept', ['load-failed', 'load-failed']]);
  });

  test('goes to its own row, and leaves the other fields to the new data', async () => {
    const fields = `<input type="hidden" name="id" value="[[item.id]]"><input type="hidden" name="_token" value="[[item.v]]">
      <input name="title" value="[[item.v]]">${TEXT}`;
    const rows = (...ids) => json(ids.map((id) => ({ id, v: ids.join('') })));
    const app = await openRoot(
      pages(
        `<nav-route path="list" fetch="/rows"><template each="data">${form('', { fields })}</template></nav-route>`,
      ),
      { at: '/list', files: { '/rows': rows(1, 2) } },
    );
    await app.write(app.$('textarea'), 'one');
    await app.go('/');
    await app.serve({ '/rows': rows(3, 2, 1) });
    app.navigator.invalidate();
    await app.back();
    expect(app.$$('textarea, [name=title]').map(({ value }) => value)).to.eql([
      '321',
      '',
      '321',
      '',
      '321',
      'one',
    ]);
  });

  for (const [markup, old, latest] of [
    ['<textarea>[[data]]</textarea>', 'old\r\ntext', 'new'],
    ['<input type="color" value="[[data]]">', '#FF0000', '#00ff00'],
    ['<input type="datetime-local" value="[[data]]">', '2024-01-01T10:00:00', '2025-02-02T11:00'],
    ['<select><option>a<option ?selected="[[data]]">b</select>', false, 'b'],
  ]) {
    test(`is not what ${markup} was given, which would hide newer data`, async () => {
      const app = await onEdit(markup, old);
      await comeBackWith(app, latest);
      expect(app.$('form').elements[0].value).to.equal(latest);
    });
  }

  for (const isCancelled of [false, true]) {
    test(`is not what was saved${isCancelled ? ', though a listener took the result' : ''}`, async () => {
      const app = await onEdit('<input value="[[data]]">', 'old');
      app.$('nav-form').addEventListener('nav-result', (event) => isCancelled && event.preventDefault());
      await app.write(app.$('input'), 'er');
      await app.serve({ '/one': json('older') });
      await submit(app);
      await comeBackWith(app, 'newest');
      expect(app.$('input').value).to.equal('newest');
    });
  }

  test('comes back with a hidden field that a script has set', async () => {
    const app = await onEdit(`<input type="hidden" name="stars">${TEXT}`, 1);
    await app.write(app.$('textarea'), 'Good');
    app.$('input').value = '4';
    await comeBackWith(app, 1);
    expect([app.$('input').value, app.$('textarea').value]).to.eql(['4', 'Good']);
  });

  for (const [typed, expected] of [
    ['', ''],
    ['!', 'sent!'],
  ]) {
    test(`that is back before its save ends is "${expected}" after "${typed}" and the success`, async () => {
      const app = await onPage(form(''), { held: true });
      await app.write(app.$('input'), 'sent');
      await app.click('button');
      await app.go('/');
      await app.back();
      expect(app.$('input').value).to.equal('sent');
      await app.write(app.$('input'), typed);
      await app.serve({ '/api': json({}) });
      await until(() => !isPending(app));
      expect(app.$('input').value).to.equal(expected);
    });
  }

  test('is not taken again from the form that was on screen during clear()', async () => {
    const app = await onPage(form(''));
    await app.write(app.$('input'), 'private');
    await app.navigator.clear();
    await app.go('/sign-in');
    await app.back();
    expect([app.address, app.$('input').value]).to.eql(['/new', '']);
  });

  for (const [isCleared, expected] of [
    [false, 'kept'],
    [true, ''],
  ]) {
    test(`is "${expected}" after a refresh has led to the sign-in page${isCleared ? ', and clear()' : ''}`, async () => {
      const app = await onEdit(TEXT, 1);
      await app.write(app.$('textarea'), 'kept');
      app.root.fetcher = () => app.library.redirect('/sign-in');
      await app.navigator.refresh();
      expect(app.address).to.equal('/sign-in');
      if (isCleared) await app.navigator.clear();
      app.root.fetcher = undefined;
      await app.go('/edit', { replace: true });
      expect(app.$('textarea').value).to.equal(expected);
    });
  }

  test('is there on Back from a redirect to its own page with another query', async () => {
    const app = await onPage(form('follow'), redirectTo('/new?error=taken'));
    await app.write(app.$('input'), 'kept');
    await submit(app);
    await app.back();
    expect([app.address, app.$('input').value]).to.eql(['/new', 'kept']);
  });

  test('comes back in a form that came late', async () => {
    const app = await openRoot(pages('<nav-route path="new"></nav-route>'));
    app.$('[path=new]').view = () => {
      const box = app.document.createElement('div');
      app.window.setTimeout(() => (box.innerHTML = form('')), 20);
      return box;
    };
    await app.go('/new');
    await until(() => app.$('input'));
    await app.write(app.$('input'), 'kept');
    await app.go('/');
    await app.back();
    expect(app.$('input').value).to.equal('kept');
  });
});

describe('a password', () => {
  const fields = '<input name="user"><input name="secret" type="password">';

  for (const [name, openApp] of Object.entries({
    'covered in a stack': (markup, options) => openStack(screen('/', '', markup) + screen('desk'), options),
    'kept alive': (markup, options) =>
      openRoot(`<nav-route path="/" keep-alive><template>${markup}</template></nav-route>`, options),
  })) {
    test(`is emptied by a success though its form is ${name}, and not by a failure`, async () => {
      const app = await openApp(form('json to="/desk"', { fields }), { files: { '/api': json({}, 401) } });
      const [user, secret] = app.$$('form input');
      await app.write(user, 'me');
      await app.write(secret, 'pw');
      await submit(app);
      expect(secret.value).to.equal('pw');
      await app.serve({ '/api': json({}) });
      await submit(app);
      expect([app.address, user.value, secret.value]).to.eql(['/desk', 'me', '']);
    });
  }

  test('is emptied though it was shown, and typed in during the save', async () => {
    const app = await onPage(form('json', { fields }), { held: true });
    const secret = app.$('[name=secret]');
    await app.write(secret, 'pw');
    secret.type = 'text';
    await app.press('Enter', 'x');
    await app.serve({ '/api': json({}) });
    await until(() => !isPending(app));
    expect(secret.value).to.equal('');
  });
});

describe('a form that comes to stand for another record', () => {
  for (const [name, markup] of [
    ['its action', recordForm()],
    ["a button's action", form('', { fields: `${TEXT}<button formaction="/api/[[params.id]]"></button>` })],
    ['a hidden field', form('', { fields: `${TEXT}<input type="hidden" name="id" value="[[params.id]]">` })],
    [
      'a hidden field in a condition',
      form('', {
        fields: `${TEXT}<template if="path"><input type="hidden" name="token_id" value="[[params.id]]"></template>`,
      }),
    ],
    ["a button's value", form('', { fields: `${TEXT}<button name="id" value="[[params.id]]"></button>` })],
    ['a relative action', form('', { own: 'method="post" action="comments"', fields: TEXT })],
    ['only its path', form('', { fields: TEXT })],
  ]) {
    test(`by ${name} is empty, and has the first one's text again on Back`, async () => {
      const app = await onRecord(markup);
      await app.write(app.$('textarea'), 'one');
      await app.navigator.refresh();
      await app.go('?tab=2');
      expect(app.$('textarea').value).to.equal('one');
      await app.go('/p/2');
      expect(app.$('textarea').value).to.equal('');
      await app.back();
      expect(app.$('textarea').value).to.equal('one');
    });
  }

  for (const [own, field] of [
    ['action="/api"', '<input type="hidden" name="id" value="[[query.id]]">'],
    ['action="/api?id=[[query.id]]"', ''],
    ['', ''],
  ]) {
    test(`by the query, in <form ${own}>${field}, is empty and is sent though the first is still being saved`, async () => {
      const app = await onRecord(form('', { own: `method="post" ${own}`, fields: TEXT + field }), {
        at: '/p/1?id=1',
      });
      await app.serve({ '/api': { held: true }, '/p/1': { held: true } });
      await app.write(app.$('textarea'), 'one');
      await app.click('button');
      await app.go('?id=2');
      await app.write(app.$('textarea'), 'two');
      await app.click('button');
      await until(async () => (await app.received()).length === 2);
      expect((await app.received()).map(({ body }) => body.split('&')[0])).to.eql(['text=one', 'text=two']);
    });
  }

  test('is the same one after a reload has changed only a version, and shows its failure', async () => {
    const fields = `${TEXT}<input type="hidden" name="version" value="[[data]]">`;
    const app = await withData(form('', { own: 'method="post" action="/api?v=[[data]]"', fields }), 1);
    await app.serve({ '/api': { held: true } });
    await app.write(app.$('textarea'), 'kept');
    await app.click('button');
    await app.show(2);
    await app.serve({ '/api': json({}, 409) });
    await until(() => app.text.includes('(409)'));
    expect(app.$('textarea').value).to.equal('kept');
  });

  test('is not reset because a script has set a hidden field', async () => {
    const app = await onRecord(recordForm('', `${TEXT}<input type="hidden" name="html">`));
    await app.write(app.$('textarea'), 'kept');
    app.$('input').value = '<b>kept</b>';
    await app.go('?tab=2');
    expect(app.$('textarea').value).to.equal('kept');
  });

  test('is not reset by a new token, nor by rows that come and go in it', async () => {
    const fields = `${TEXT}<input type="hidden" name="csrf" value="[[data.length]]">
      <template each="data"><button formaction="/api/[[item]]"></button></template>`;
    const app = await withData(form('', { fields }), [1]);
    await app.write(app.$('textarea'), 'kept');
    await app.show([2, 3]);
    expect(app.$('textarea').value).to.equal('kept');
  });

  test('is the same one with hash history and no action, though the query changes during its save', async () => {
    const markup = form('', { own: 'method="post"', fields: TEXT });
    const app = await open(
      `<nav-root><nav-route path="p/:id"><template>${markup}</template></nav-route></nav-root>`,
      { at: '/page#/p/1' },
    );
    await app.serve({ '/page': { held: true } });
    await app.write(app.$('textarea'), 'kept');
    await app.click('button');
    await app.go('?tab=2');
    expect(isPending(app)).to.equal(true);
    await app.click('button');
    await app.serve({ '/page': json({}, 409) });
    await until(() => app.text.includes('(409)'));
    expect([app.$('textarea').value, (await app.received()).length]).to.eql(['kept', 1]);
  });

  test('is sent while the last save is under way, and is not touched by its end', async () => {
    const app = await onRecord(recordForm('to="/"'), {
      files: { '/api/1': { held: true }, '/api/2': { held: true } },
    });
    const results = [];
    app.$('nav-form').addEventListener('nav-result', ({ detail }) => results.push(detail.status));
    await app.write(app.$('textarea'), 'one');
    await app.click('button');
    await app.go('/p/2');
    expect(isPending(app)).to.equal(false);
    await app.write(app.$('textarea'), 'two');
    await app.click('button');
    await app.serve({ '/api/1': json({}) });
    await until(() => results.length);
    expect([isPending(app), app.address, app.$('textarea').value]).to.eql([true, '/p/2', 'two']);
    expect((await app.received()).map(({ url, body }) => url + body)).to.eql([
      '/api/1text=one',
      '/api/2text=two',
    ]);
  });
});

describe('an action', () => {
  const ID = '/api/[[query.id]]';
  for (const [attributes, own, button, sent] of [
    ['', 'method="post"', `formmethod="delete" formaction="${ID}"`, []],
    ['', `method="post" action="${ID}"`, 'formmethod="PUT"', []],
    ['', `method="delete" action="${ID}"`, '', []],
    ['method="[[params.id]]"', `action="${ID}"`, '', []],
    ['', `method="post" action="${ID}"`, 'name="_method" value="DELETE"', []],
    ['', `method="post" action="${ID}/delete"`, '', []],
    ['', 'method="post" action="[[data.url]]"', '', []],
    ['', `method="post" action="${ID}"`, '', ['POST /api/']],
    ['method="delete"', `action="${ID}"`, 'formaction="/api/"', ['DELETE /api/']],
    ['method="put"', 'action="[[parent.path]]/api/"', '', ['PUT /api/']],
  ]) {
    test(`with no id in <nav-form ${attributes}><form ${own}><button ${button}> sends [${sent}]`, async () => {
      const app = await onRecord(form(attributes, { own, fields: `<button id="it" ${button}>It</button>` }), {
        at: '/p/delete',
        files: { '/api/': json({}) },
      });
      await submit(app, '#it');
      expect((await app.received()).map(({ method, url }) => `${method} ${url}`)).to.eql(sent);
      expect(app.takeErrors()).to.eql(sent.length ? [] : ['unsafe-target']);
    });
  }

  for (const [own, fields, valueFor] of [
    ['method="post" action="[[query.to]]"', '', (other) => `${other}/api`],
    ['method="post" action="[[search.to.0]]"', '', (other) => `${other.replace('http://', ' \\\\')}/api`],
    ['method="post" action="http://127.0.0.1:[[query.to]]/api"', '', (other) => new URL(other).port],
    [
      'method="post"',
      '<template each="search.to"><button formaction="[[item]]">It</button></template>',
      (other) => `${other}/api`,
    ],
    ['action="[[query.to]]"', '', (other) => `${other}/api`],
  ]) {
    test(`never gets its origin from the address, in <form ${own}>${fields}`, async () => {
      const app = await openRoot(
        `<nav-route query="to[]"><template>${form('', { own, fields })}</template></nav-route>`,
        { at: `/?to=${encodeURIComponent(valueFor(await otherOrigin()))}` },
      );
      await app.click(app.$('button'));
      await until(() => !isPending(app));
      expect([await app.requestsFor('/api'), app.navigator.path]).to.eql([[], '/']);
      expect(takeMessages(app))
        .to.have.length(1)
        .and.to.match(/would choose the origin/);
    });
  }

  test("may get it from data, and a path of the page's own origin from the address", async () => {
    const fields = '<template each="data"><button id="it" formaction="[[item.url]]">It</button></template>';
    const app = await withData(
      form('', { own: 'method="post" action="[[query.to]]"', fields }),
      [{ url: `${await otherOrigin()}/upload` }],
      { at: '/?to=/api', files: { '/upload': { body: '{}', headers: CORS }, '/api': json({}) } },
    );
    await submit(app, '#it');
    await submit(app);
    expect((await app.received()).map(({ url }) => url)).to.eql(['/upload', '/api']);
  });
});
