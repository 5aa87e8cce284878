import { expect } from '@open-wc/testing';
import { once, open, openRoot, test, until } from '../../support/app.js';
import { form, onPage, submit } from '../../support/forms.js';
import { ECHO, pages } from '../../support/pages.js';
import { openStack, QUICK, screen } from '../../support/stacks.js';
import { json, takeMessages } from '../../support/templates.js';

const FIELDS = `
  <input name="action" value="é &"><input name="elements" type="checkbox" value="1" checked><input name="elements" type="checkbox" value="2" checked>
  <input name="off" disabled value="x"><textarea name="text">a\nb</textarea><input name="file" type="file">
  <select name="pick" multiple><option selected>x</option><option>y</option></select>`;

describe('a form sends what a native one does', () => {
  for (const [own, button] of [
    ['method="post" action="/api"', ''],
    ['method="POST" action="api?x=1" enctype="multipart/form-data"', 'name="by" value="me"'],
    ['method="post" enctype="text/plain"', 'name="by" formaction="/api"'],
    ['action="/other"', 'formmethod="post" formaction="/api" formenctype="multipart/form-data"'],
  ]) {
    test(`<form ${own}> with <button ${button}>`, async () => {
      const markup = (id, more) =>
        `<form ${own} ${more}>${FIELDS}<button id="${id}" ${button}>Send</button></form>`;
      const app = await openRoot(
        `<iframe name="frame"></iframe>${markup('native', 'target="frame"')}<nav-form>${markup('ours', '')}</nav-form>${ECHO}`,
        { files: { '/api': json({}) } },
      );
      for (const [index, id] of ['native', 'ours'].entries()) {
        const { files, items } = new app.window.DataTransfer();
        items.add(new app.window.File(['content'], 'a.txt', { type: 'text/plain' }));
        app.$$('[type=file]')[index].files = files;
        await app.click(`#${id}`);
        await until(async () => (await app.received()).length > index);
      }
      const [native, ours] = (await app.received()).map(({ type, body, ...rest }) => ({
        ...rest,
        type: type.split(';')[0],
        body: body.replaceAll(type.split('boundary=')[1] ?? '\0', ''),
      }));
      expect(ours).to.eql(native);
    });
  }

  test('and nothing while it is invalid or a listener has prevented it', async () => {
    const app = await onPage(form('', { fields: '<input name="title" required>' }), json({}));
    await app.click('button');
    await app.write(app.$('input'), 'a');
    app.document.addEventListener('submit', (event) => event.preventDefault(), { once: true });
    await app.press('Enter');
    await submit(app);
    expect(await app.received()).to.have.length(1);
  });

  test('or JSON, with a list for each name that may repeat', async () => {
    const app = await onPage(form('json method="patch"', { fields: FIELDS }), json({}));
    await submit(app);
    const [{ method, type, body }] = await app.received();
    expect([method, type, JSON.parse(body)]).to.eql([
      'PATCH',
      'application/json',
      { action: 'é &', elements: ['1', '2'], text: 'a\nb', file: '', pick: ['x'] },
    ]);
  });
});

for (const attributes of ['json', 'structured']) {
  test(`<nav-form ${attributes}> sends nothing with a chosen file, and says why`, async () => {
    const app = await onPage(form(attributes, { fields: '<input name="photo" type="file">' }), json({}));
    const { files, items } = new app.window.DataTransfer();
    items.add(new app.window.File(['content'], 'a.txt'));
    app.$('input').files = files;
    await submit(app);
    expect([app.text, app.$('input').files.length, await app.received()]).to.eql([
      'Send This could not be sent.',
      1,
      [],
    ]);
    expect(takeMessages(app)).to.match(/file in "photo".*multipart/);
  });
}

describe('a sent form', () => {
  test('is pending, ignores a second submit, and goes to the address in the answer', async () => {
    const app = await onPage(form('to="/posts/:id"'), { held: true });
    await app.doubleClick('button');
    expect(app.$('nav-form').matches(':state(pending)')).to.equal(true);
    await app.serve({ '/api': json({ id: 'a/b' }, 201) });
    await until(() => app.address === '/posts/a%2Fb');
    expect(await app.received()).to.have.length(1);
  });

  test('without a target, loads its page again and starts afresh', async () => {
    const app = await openRoot(
      `<nav-route fetch="/count"><template>[[data]] ${form('')}</template></nav-route>`,
      { files: { '/count': json(1), '/api': { status: 204 } } },
    );
    await app.write(app.$('input'), 'a');
    await app.serve({ '/count': json(2) });
    const { headers, ...result } = await submit(app);
    expect([result, headers.has('Date'), app.text, app.$('input').value]).to.eql([
      { ok: true, status: 204, body: null, url: `${location.origin}/api`, redirected: false },
      true,
      '2 Send',
      '',
    ]);
  });

  test('closes its sheet with the answer', async () => {
    const app = await openStack(screen('/') + screen('new', '', form('')), {
      files: { '/api': json({ id: 7 }) },
    });
    const result = app.navigator.present('/new');
    await app.still();
    await submit(app);
    expect([await result, app.stack]).to.eql([{ id: 7 }, ['/']]);
  });

  for (const [to, stack] of [
    ['/posts/:id', ['/', '/posts/7']],
    ['/', ['/']],
    ['done', ['/', '/new', '/new/done']],
  ]) {
    test(`in a sheet, with to="${to}", leaves the stack as ${stack}`, async () => {
      const app = await openStack(
        screen('/') + screen('new', 'presentation="sheet"', form(`to="${to}"`)) + screen(':a/:b'),
        { files: { '/api': json({ id: 7 }) }, at: '/new' },
      );
      await submit(app);
      expect(app.stack).to.eql(stack);
    });
  }

  for (const [container, to, stack] of [
    ['nav-stack', '/', ['/']],
    ['nav-stack', '/other/1', ['/', '/new', '/other/1']],
    ['nav-switch', '/', ['/', '/new', '/']],
  ]) {
    test(`on a page of a ${container}, with to="${to}", leaves the stack as ${stack}`, async () => {
      const routes = screen('/') + screen('new', '', form(`to="${to}"`)) + screen(':a/:b');
      const app = await openRoot(`${QUICK}<${container}>${routes}</${container}>`, {
        files: { '/api': json({ id: 7 }) },
      });
      await app.go('/new');
      await app.still();
      await submit(app);
      expect(app.stack).to.eql(stack);
    });
  }

  test('scrolls to a refusal that is below the fold', async () => {
    const markup = form('', { error: '<div style="height: 3000px"></div><p slot="error">Refused</p>' });
    const app = await onPage(markup, { status: 422, body: '' });
    await submit(app);
    const { top } = app.$('[slot=error]').getBoundingClientRect();
    expect(top).to.be.within(0, app.window.innerHeight);
  });

  test('only makes data stale if the user has left', async () => {
    const app = await openRoot(
      pages(
        `<nav-route path="new">${form('to="/posts"')}</nav-route>`,
        '<nav-route path="n" fetch="/count"><template>[[data]]</template></nav-route>',
      ),
      { at: '/n', files: { '/api': { held: true }, '/count': json(1) } },
    );
    await app.go('/new');
    await app.click('button');
    await app.go('/');
    const answered = once(app.$('nav-form'), 'nav-result');
    await app.serve({ '/api': json({}), '/count': json(2) });
    await answered;
    expect(app.address).to.equal('/');
    await app.traverse(-2);
    expect(app.text).to.equal('2');
  });

  for (const error of [
    '<p slot="error">[[error.status]] [[error.body.why]] at [[path]]</p>',
    '<template slot="error">[[error.status]] [[error.body.why]] at [[path]]</template>',
  ]) {
    test(`keeps its input when refused, and announces ${error}`, async () => {
      const app = await onPage(form('to="/"', { error }), json({ why: '<b>[[path]]' }, 422));
      await app.write(app.$('input'), 'kept');
      expect(app.text).to.equal('Send');
      await submit(app);
      expect([app.text, app.$('input').value, app.address]).to.eql([
        'Send 422 <b>[[path]] at /new',
        'kept',
        '/new',
      ]);
      expect(app.$('[slot=error]:not(template)').assignedSlot.parentNode.role).to.equal('alert');
      await app.serve({ '/api': json({ why: 'Other' }, 409) });
      await submit(app);
      expect(app.text).to.equal('Send 409 Other at /new');
    });
  }

  test("in a row has that row's names in its error", async () => {
    const app = await openRoot(
      `<nav-route fetch="/list"><template each="data">${form('', { error: '<p slot="error">[[item]]: [[error.status]]</p>' })}</template></nav-route>`,
      { files: { '/list': json(['a', 'b']), '/api': json({}, 500) } },
    );
    await submit(app);
    expect(app.text).to.equal('Send Send b: 500');
  });

  test('says so when it could not be sent', async () => {
    const app = await onPage(form(''), json({}), {
      headers: { 'Content-Security-Policy': "connect-src 'none'" },
    });
    await app.write(app.$('input'), 'kept');
    const { ok, status, body } = await submit(app);
    expect([{ ok, status, body }, app.text, app.$('input').value]).to.eql([
      { ok: false, status: 0, body: null },
      'Send This could not be sent.',
      'kept',
    ]);
    expect(app.takeErrors()).to.eql(['connect-src was violated']);
  });

  test('shows its error though another screen has come meanwhile', async () => {
    const app = await openRoot(form('', { error: '<p slot="error">Refused</p>' }) + ECHO, {
      files: { '/api': { held: true } },
    });
    await app.click('button');
    await app.go('/other');
    await app.serve({ '/api': json({}, 422) });
    await until(() => app.text.includes('Refused'));
    expect(app.text).to.equal('Send Refused /other');
  });

  test('keeps what is typed while it is saved, though its data changes', async () => {
    const fields = '<input name="title" value="[[data]]">';
    const app = await openRoot(
      `<nav-route fetch="/title"><template>${form('', { fields })}</template></nav-route>`,
      { files: { '/title': json('a'), '/api': { held: true } } },
    );
    await app.write(app.$('input'), 'b');
    await app.press('Enter', 'c');
    await app.serve({ '/title': json('ab'), '/api': json({}) });
    await until(() => !app.$('nav-form').matches(':state(pending)'));
    expect([app.$('input').value, app.$('input').defaultValue]).to.eql(['abc', 'ab']);
  });

  test('keeps a box that is unticked while it is saved as ticked', async () => {
    const fields = '<input type="checkbox" name="done" ?checked="[[data]]">';
    const app = await openRoot(
      `<nav-route fetch="/done"><template>${form('', { fields })}</template></nav-route>`,
      { files: { '/done': json(false), '/api': { held: true } } },
    );
    for (const target of ['input', 'button', 'input']) await app.click(target);
    await app.serve({ '/done': json(true), '/api': json({}) });
    await until(() => !app.$('nav-form').matches(':state(pending)'));
    expect([app.$('input').checked, app.$('input').defaultChecked]).to.eql([false, true]);
  });

  test('reports a failure that comes after the user has left', async () => {
    const app = await onPage(form(''), { held: true });
    await app.click('button');
    await app.go('/');
    await app.serve({ '/api': json({ why: 'Taken' }, 422) });
    await until(() => app.errors.length);
    expect([app.errors[0].cause.body.why, app.takeErrors(), app.address]).to.eql([
      'Taken',
      ['load-failed'],
      '/',
    ]);
  });

  test('is reset where it stays in sight after it has led on', async () => {
    const app = await openRoot(`<nav-route><template>${form('to="/next"')}</template></nav-route>`, {
      files: { '/api': json({}) },
    });
    await app.write(app.$('input'), 'a');
    await submit(app);
    expect([app.address, app.$('input').value]).to.eql(['/next', '']);
  });

  for (const id of [null, '..']) {
    test(`deletes nothing for the id ${id}`, async () => {
      const app = await openRoot(
        `<nav-route fetch="/one"><template>${form('method="delete"', { own: 'action="/api/[[data.id]]"' })}</template></nav-route>`,
        { files: { '/one': json({ id }) } },
      );
      expect([(await submit(app)).ok, await app.received(), app.takeErrors()]).to.eql([
        false,
        [],
        ['unsafe-target'],
      ]);
    });
  }

  test('never reads data as a placeholder in an error that has a condition', async () => {
    const error = '<template if="data"><p slot="error">[[data]] / [[error.status]]</p></template>';
    const app = await openRoot(
      `<nav-route fetch="/text"><template>${form('', { error })}</template></nav-route>`,
      { files: { '/text': json('[[error.status]]'), '/api': json({}, 422) } },
    );
    await submit(app);
    expect(app.text).to.equal('Send [[error.status]] / 422');
  });

  test('takes a web page for a failure, where it wanted JSON', async () => {
    const app = await onPage(form('json to="/"'), undefined);
    expect([(await submit(app)).ok, app.address]).to.eql([false, '/new']);
    expect(takeMessages(app)).to.match(/instead of JSON/);
  });

  test('reports a name that the answer lacks', async () => {
    const app = await onPage(form('to="/posts/:id"'), json({}));
    await submit(app);
    expect([app.takeErrors(), app.address]).to.eql([['unknown-name'], '/new']);
  });

  test('leaves the rest to a listener that cancels its result', async () => {
    const app = await onPage(form('to="/"'), json({}));
    app.$('nav-form').addEventListener('nav-result', (event) => event.preventDefault());
    await submit(app);
    expect(app.address).to.equal('/new');
  });
});

describe('a GET form', () => {
  const get = (attributes, fields, own = '') => form(attributes, { own, fields });

  for (const history of ['browser', 'hash', 'memory']) {
    test(`navigates in ${history} history, without its empty fields`, async () => {
      const app = await open(
        `<nav-root history="${history}">${get('to="/find"', '<input name="q" value="a b"><input name="none"><input name="t" value="1"><input name="t" value="2">')}${ECHO}</nav-root>`,
      );
      await app.click('button');
      expect(app.navigator.stack.at(-1).address).to.equal('/find?q=a+b&t=1&t=2');
    });
  }

  test('follows its action and its submitter', async () => {
    const app = await openRoot(
      get('', '<button id="other" name="by" value="me" formaction="/b?lost=1"></button>', 'action="/a"') +
        ECHO,
    );
    await app.click('button');
    expect(app.address).to.equal('/a');
    await app.click('#other');
    expect(app.address).to.equal('/b?by=me');
  });

  test('with keep-query drops only the keys of its own empty fields', async () => {
    const app = await openRoot(
      get('keep-query replace', '<input name="q"><input name="done" type="checkbox">') + ECHO,
      { at: '/x?q=1&done=on&sort=up' },
    );
    await app.click('button');
    expect([app.address, app.navigator.canGoBack]).to.eql(['/x?sort=up', false]);
  });

  test('that is live loses no key and no focus to a slow loader', async () => {
    const app = await openRoot(
      `<nav-route query="q" loader="slow"><template>${get('live replace', '<input name="q" value="[[search.q]]">')}[[data]]</template></nav-route>`,
      {
        setup: ({ defineLoader }) =>
          defineLoader(
            'slow',
            ({ route }) => new Promise((resolve) => setTimeout(resolve, 30, route.search.q)),
          ),
      },
    );
    app.$('input').focus();
    for (const [index, key] of [...'gr een'].entries()) {
      await app.press(key);
      if (index % 2) await app.settled();
    }
    expect([app.focused.value, app.address, app.text]).to.eql(['gr een', '/?q=gr+een', 'Send gr een']);
  });

  for (const [way, to, comeBack, address] of [
    ['a sheet', '/sheet', (app) => app.navigator.dismiss(), '/?q=s'],
    ['a push, and Back', '/item', (app) => app.back(), '/?q=s'],
    ['another query, which wins', '?q=other', () => {}, '/?q=other'],
  ]) {
    test(`that is live agrees with its results after it was cut short by ${way}`, async () => {
      const list = `${get('live replace', '<input name="q" value="[[search.q]]">')}<b>[[data]]</b>`;
      const app = await openStack(
        screen('/', 'query="q" loader="stuckOnce"', list) +
          screen('item') +
          screen('sheet', 'presentation="sheet"'),
        {
          setup: ({ defineLoader }) => {
            let searches = 0;
            defineLoader('stuckOnce', ({ route: { search } }) =>
              search.q && !searches++ ? new Promise(() => {}) : search.q,
            );
          },
        },
      );
      const field = app.$('[name=q]');
      await app.write(field, 's');
      await app.go(to);
      await app.still();
      await comeBack(app);
      await until(() => app.address === address && app.$('b').textContent === field.value);
      expect(app.stack).to.eql(['/']);
    });
  }

  test('that is live keeps the focus as it leads to another page', async () => {
    const app = await openRoot(
      get('live to="/a"', '<input name="q">') + pages('<nav-route path="a"><h1>A</h1></nav-route>'),
    );
    await app.write(app.$('input'), 'ab');
    expect([app.address, app.focused.name]).to.eql(['/a?q=ab', 'q']);
  });

  test('is left to the browser outside a <nav-form>, or with a target', async () => {
    const app = await openRoot(
      `<iframe name="frame"></iframe><form target="frame" action="/one"><button id="one"></button></form>${get('', '', 'target="frame" action="/two"')}${ECHO}`,
      { files: { '/one': '1', '/two': '2' } },
    );
    for (const button of ['#one', 'nav-form button']) await app.click(button);
    await until(async () => (await app.requests()).some((url) => url.startsWith('/two')));
    expect(app.address).to.equal('/');
  });
});
