import { expect } from '@open-wc/testing';
import { openRoot, test, until } from '../../support/app.js';
import { form, onPage, onRecord, recordForm, redirectTo, submit } from '../../support/forms.js';
import { pages } from '../../support/pages.js';
import { openStack, QUICK, screen } from '../../support/stacks.js';
import { json } from '../../support/templates.js';

const HELD = { held: true };
const NOTICE = 'Your changes may not have been saved.';
const bodies = async (app) => (await app.received()).map(({ body }) => body);
const idle = (app) => until(() => !app.$('nav-form:state(pending)'));
const arrived = (app, count) => until(async () => (await app.received()).length === count);

describe('a submit during a save', () => {
  const BOXES = ['a', 'b', 'c']
    .map((name) => `<input type="checkbox" name="${name}" onchange="form.requestSubmit()">`)
    .join('');

  for (const [name, ticks, answer, expected] of [
    ['is sent when that ends', 'ab', json({}), ['a=on', 'a=on&b=on']],
    ['is sent though that has failed', 'ab', json({}, 500), ['a=on', 'a=on&b=on']],
    ['gives way to a later one', 'abc', json({}), ['a=on', 'a=on&b=on&c=on']],
    ['is dropped if the latest would send the same', 'abb', json({}), ['a=on']],
  ]) {
    test(name, async () => {
      const app = await onPage(form('', { fields: BOXES }), HELD);
      for (const box of ticks) await app.click(`[name=${box}]`);
      expect(await bodies(app)).to.eql(['a=on']);
      await app.serve({ '/api': answer });
      await idle(app);
      expect([await bodies(app), app.$('nav-form').dirty]).to.eql([expected, answer.status > 299]);
    });
  }

  test("doesn't hide that one's failure if it goes to another action", async () => {
    const fields = '<button id="other" formaction="/other">Other</button>';
    const app = await onPage(form('', { fields }), HELD, { files: { '/other': json({}) } });
    await app.click('button');
    await app.click('#other');
    await app.serve({ '/api': json({}, 500) });
    await idle(app);
    expect([(await bodies(app)).length, app.text.includes(NOTICE), app.takeErrors()]).to.eql([
      2,
      true,
      ['load-failed'],
    ]);
  });

  test('goes to its own record, though the user has gone on to another', async () => {
    const markup = form('', {
      own: 'method="post" action="save"',
      fields: '<textarea name="text"></textarea>',
    });
    const app = await openRoot(`<nav-route path="p/:id/edit"><template>${markup}</template></nav-route>`, {
      at: '/p/1/edit',
    });
    await app.serve({ '/p/1/save': HELD });
    for (const key of 'ab') (await app.write(app.$('textarea'), key), await app.click('button'));
    await app.go('/p/2/edit');
    await app.serve({ '/p/1/save': json({}) });
    await until(() => app.$$('form').length === 1);
    expect((await app.received()).map(({ url, body }) => `${url} ${body}`)).to.eql([
      '/p/1/save text=a',
      '/p/1/save text=ab',
    ]);
  });

  test('is dropped after leaving and Back, also by a form with only a button', async () => {
    const app = await onPage(form('', { fields: '' }), HELD);
    await app.click('button');
    await app.go('/');
    await app.back();
    expect(app.$('nav-form').matches(':state(pending)')).to.equal(true);
    await app.click('button');
    await app.serve({ '/api': json({}) });
    await idle(app);
    expect(await app.received()).to.have.length(1);
  });
});

describe('a live form that is no GET', () => {
  const FIELDS = '<input name="title" value="[[data]]" minlength="2"><input type="checkbox" name="done">';
  /** The pauses end only when the test says so. */
  async function openLive(attributes) {
    const app = await openStack(
      screen('/') + screen('edit', 'presentation="sheet" fetch="/one"', form(attributes, { fields: FIELDS })),
      {
        at: '/edit',
        files: { '/one': json('ab'), '/api': json({}) },
      },
    );
    const { setTimeout, clearTimeout } = app.window;
    const paused = new Map();
    app.window.setTimeout = (run, ms) => {
      const id = setTimeout(ms >= 300 ? () => {} : run, ms);
      if (ms >= 300) paused.set(id, [ms, run]);
      return id;
    };
    app.window.clearTimeout = (id) => (paused.delete(id), clearTimeout(id));
    app.endPauses = () => [...paused].map(([id, [ms, run]]) => (paused.delete(id), run(), ms));
    await app.still();
    return app;
  }

  for (const [attributes, pause] of [
    ['live', 500],
    ['live="300"', 300],
  ]) {
    test(`with ${attributes} saves a choice at once and text after ${pause} ms, and stays open`, async () => {
      const app = await openLive(attributes);
      await app.click('[name=done]');
      await arrived(app, 1);
      await idle(app);
      await app.write(app.$('[name=title]'), 'cd');
      expect([await bodies(app), app.endPauses()]).to.eql([['title=ab&done=on'], [pause]]);
      await idle(app);
      expect([(await bodies(app))[1], app.address, app.$('nav-form').dirty]).to.eql([
        'title=abcd&done=on',
        '/edit',
        false,
      ]);
      expect([app.$('[name=title]').value, app.$('[name=done]').checked]).to.eql(['abcd', true]);
    });
  }

  test('does what a submit does at Enter, though the same is already being saved', async () => {
    const app = await openLive('live');
    await app.serve({ '/api': HELD });
    await app.write(app.$('[name=title]'), 'c');
    app.endPauses();
    await app.press('Enter');
    await app.serve({ '/api': json({}) });
    await until(() => app.address === '/');
    expect(await bodies(app)).to.eql(['title=abc']);
  });

  test('saves a reset', async () => {
    const app = await onPage(
      form('live', { fields: '<input type="checkbox" name="done"><input type="reset">' }),
      json({}),
    );
    await app.click('[name=done]');
    await arrived(app, 1);
    await idle(app);
    await app.click('[type=reset]');
    await arrived(app, 2);
    expect(await bodies(app)).to.eql(['done=on', '']);
  });

  test('leaves the text to the user until they are done, and then follows the server', async () => {
    const app = await openLive('live');
    const title = app.$('[name=title]');
    await app.write(title, 'c ');
    await app.serve({ '/one': json('abc') });
    app.endPauses();
    await idle(app);
    expect(title.value).to.equal('abc ');
    title.blur();
    await app.serve({ '/one': json('newer') });
    await app.navigator.refresh();
    expect([title.value, await bodies(app)]).to.eql(['newer', ['title=abc+']]);
  });

  test('saves the last keys though the user has left, and nothing while it is invalid', async () => {
    const app = await openLive('live');
    await app.write(app.$('[name=title]'), 'c');
    await app.press('Backspace', 'Backspace');
    expect([app.endPauses(), app.$('nav-form').dirty]).to.eql([[], true]);
    await app.press('z');
    await app.navigator.dismiss();
    app.endPauses();
    await until(() => !app.$('form'));
    expect(await bodies(app)).to.eql(['title=az']);
  });
});

describe('a confirmed save loads again what is on screen', () => {
  const list = (path, content = '') =>
    `<nav-route path="${path}" fetch="/count"><template><b>[[data]]</b>${content}</template></nav-route>`;
  const files = { '/count': json(1), '/api': HELD };
  async function confirm(app) {
    await app.serve({ '/count': json(2), '/api': json({}) });
    await until(() => app.visible('b')?.textContent === '2');
  }

  test('where its `to` is the page that it is on', async () => {
    const app = await openRoot(list('book', form('to="/book"')), { at: '/book', files });
    await app.click('button');
    await confirm(app);
  });

  test('where the user has gone back meanwhile', async () => {
    const app = await openRoot(
      pages(list('list'), `<nav-route path="new"><template>${form('to="/"')}</template></nav-route>`),
      { at: '/list', files },
    );
    await app.go('/new');
    await app.click('button');
    await app.back();
    await confirm(app);
    expect(app.address).to.equal('/list');
  });

  test('after it has popped out of tabs on a pushed screen', async () => {
    const tabs = `<nav-tabs><nav-tab name="info">${form('method="delete" to="/"')}</nav-tab></nav-tabs>`;
    const app = await openStack(
      `${list('/')}<nav-route path="item/:id/*"><template>${tabs}</template></nav-route>`,
      { files },
    );
    await app.go('/item/1/info');
    await app.still();
    await app.click('form button');
    await confirm(app);
    expect(app.stack).to.eql(['/']);
  });
});

test('a saved form under another screen is fresh when the user comes back', async () => {
  const app = await openStack(screen('/', '', form('to="/done"')) + screen('done'), {
    files: { '/api': json({}) },
  });
  await app.write(app.$('[name=title]'), 'x');
  await submit(app);
  await app.back();
  expect(app.$('[name=title]').value).to.equal('');
});

test('what is typed during a save is kept when that leads on', async () => {
  const app = await onPage(form('to="/"'), HELD);
  await app.write(app.$('input'), 'a');
  await app.press('Enter', 'b');
  await app.serve({ '/api': json({}) });
  await until(() => app.address === '/');
  await app.back();
  expect([app.$('input').value, app.$('nav-form').dirty]).to.eql(['ab', true]);
});

test('a listener that calls clear() for a confirmed save still lets it lead on', async () => {
  const app = await onPage(form('to="/posts/1"'), json({}));
  app.$('nav-form').addEventListener('nav-result', () => app.navigator.clear());
  await app.write(app.$('input'), 'x');
  await submit(app);
  expect(app.address).to.equal('/posts/1');
});

test('a form with no action posts to its own address from beside another screen', async () => {
  const routes = screen('list', '', form('', { own: 'method="post"' })) + screen('item');
  const app = await openRoot(`${QUICK}<nav-stack split="500px" style="width: 600px">${routes}</nav-stack>`, {
    at: '/list?page=2',
  });
  await until(() => app.$('nav-stack').matches(':state(_split)'));
  await app.go('/item');
  await app.still();
  await app.serve({ '/list': json({}) });
  await submit(app, 'form button');
  expect((await app.received()).map(({ url }) => url)).to.eql(['/list?page=2']);
});

describe("a redirect to the form's own address", () => {
  test('gives a fresh form, and leaves the text for Back, since the server may have refused it', async () => {
    const app = await onPage(form(''), redirectTo('/new'));
    await app.write(app.$('input'), 'x');
    await submit(app);
    const seen = [app.visible('input').value, app.asksBeforeUnload];
    await app.back();
    expect([...seen, app.address, app.visible('input').value]).to.eql(['', false, '/new', 'x']);
  });

  test('resets plain children, which exist only once', async () => {
    const app = await openRoot(`<nav-route path="new">${form('')}</nav-route>`, {
      at: '/new',
      files: { '/api': redirectTo('/new') },
    });
    await app.write(app.$('input'), 'x');
    await submit(app);
    expect([app.$('input').value, app.$('nav-form').dirty]).to.eql(['', false]);
  });
});

test('a form outside the routes is reset where a redirect leads on, unless that is to a password', async () => {
  const app = await openRoot(
    form('') + pages('done', '<nav-route path="sign-in"><input type="password"></nav-route>'),
  );
  const seen = [];
  for (const to of ['/sign-in', '/done']) {
    await app.serve({ '/api': redirectTo(to) });
    await app.write(app.$('input'), 'x');
    await submit(app);
    seen.push(app.address, app.$('input').value);
  }
  expect(seen).to.eql(['/sign-in', 'x', '/done', '']);
});

test("a form in a route's error view shows its own failure", async () => {
  const app = await openRoot(`<nav-route fetch="/data"><div slot="error">${form('')}</div></nav-route>`, {
    files: { '/data': json({}, 500), '/api': json({}, 422) },
  });
  await submit(app);
  expect([app.text, app.takeErrors()]).to.eql(['Send This was not accepted (422).', ['load-failed']]);
});

describe('a save that fails out of sight', () => {
  const editor = (attributes = '') => screen('edit', attributes, form(''));
  const inStack = (attributes) =>
    `<nav-stack>${screen('/')}${editor(attributes)}${screen('next')}${screen('sheet', 'presentation="sheet"')}</nav-stack>`;
  async function failAfter(markup, leave, answer = json({}, 500)) {
    const app = await openRoot(QUICK + markup, { files: { '/api': HELD } });
    await app.go('/edit');
    await app.still();
    await app.write(app.$('[name=title]'), 'kept');
    await app.click('form button');
    await leave(app);
    await app.still();
    await app.serve({ '/api': answer });
    await idle(app);
    return app;
  }

  for (const [name, markup, leave] of [
    ['in a switch', inStack().replaceAll('nav-stack', 'nav-switch'), (app) => app.go('/next')],
    ['under a pushed screen', inStack(), (app) => app.go('/next')],
    ['under a sheet', inStack(), (app) => app.go('/sheet')],
    ['in a sheet that was closed', inStack('presentation="sheet"'), (app) => app.navigator.dismiss()],
    [
      'in another tab',
      `<nav-tabs><nav-tab name="next"></nav-tab><nav-tab name="edit">${form('')}</nav-tab></nav-tabs>`,
      (app) => app.go('/next'),
    ],
  ]) {
    test(`${name} is told in a notice, whose link leads to the form and its error`, async () => {
      const app = await failAfter(markup, leave);
      expect([app.text.includes(NOTICE), app.$('[part~=unsaved]').role, app.takeErrors()]).to.eql([
        true,
        'alert',
        ['load-failed'],
      ]);
      await app.click('[part~=unsaved] a');
      await until(() => app.text.includes('This was not accepted (500).'));
      expect([app.address, app.visible('[name=title]').value, app.text.includes(NOTICE)]).to.eql([
        '/edit',
        'kept',
        false,
      ]);
    });
  }

  test('has a notice that outlasts a sheet, until it is closed', async () => {
    const app = await failAfter(inStack(), (app) => app.go(['/next', '/sheet']));
    await app.navigator.dismiss();
    await app.still();
    expect([app.text.includes(NOTICE), app.takeErrors()]).to.eql([true, ['load-failed']]);
    await app.click('[part~=unsaved] button');
    expect(app.text).to.not.include(NOTICE);
  });

  test('has none if the event is cancelled, or after clear()', async () => {
    const cancel = (app) => (
      app.root.addEventListener('nav-error', (event) => event.preventDefault()),
      app.go('/next')
    );
    expect((await failAfter(inStack(), cancel)).text).to.not.include(NOTICE);
    const app = await failAfter(inStack(), (app) => app.go('/next'));
    await app.navigator.clear();
    expect([app.text.includes(NOTICE), app.takeErrors()]).to.eql([false, ['load-failed']]);
  });

  test('may also be one whose form the page has hidden', async () => {
    const app = await failAfter(inStack(), (app) => (app.$('form').hidden = true));
    expect([app.text.includes(NOTICE), app.takeErrors()]).to.eql([true, ['load-failed']]);
  });

  test('may also be one whose page is about to give way to the next', async () => {
    const markup = pages(editor(), screen('next', 'fetch="/slow"'));
    const app = await openRoot(markup, { at: '/edit', files: { '/api': HELD, '/slow': HELD } });
    await app.click('form button');
    const going = app.go('/next');
    await app.serve({ '/api': json({}, 500) });
    await idle(app);
    await app.serve({ '/slow': json({}) });
    await going;
    expect([app.address, app.text.includes(NOTICE), app.takeErrors()]).to.eql([
      '/next',
      true,
      ['load-failed'],
    ]);
  });

  test('may also be one that the server has redirected', async () => {
    const app = await failAfter(inStack(), (app) => app.go('/next'), redirectTo('/sheet'));
    expect([app.address, app.text.includes(NOTICE)]).to.eql(['/next', true]);
  });

  test("is not told in the next record's form", async () => {
    const app = await onRecord(recordForm('', ''), { files: { '/api/1': HELD } });
    await app.click('button');
    await app.go('/p/2');
    await app.serve({ '/api/1': json({}, 409) });
    await until(() => app.text.includes(NOTICE));
    expect([app.text.includes('409'), app.takeErrors()]).to.eql([false, ['load-failed']]);
  });
});
