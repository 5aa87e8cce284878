// Where input can't be kept, or the form says so, the user is asked.
import { expect } from '@open-wc/testing';
import { openRoot, test, until } from '../../support/app.js';
import { form, onPage, onRecord, recordForm, redirectTo, submit } from '../../support/forms.js';
import { pages } from '../../support/pages.js';
import { openStack, QUICK, screen } from '../../support/stacks.js';
import { json } from '../../support/templates.js';

const QUESTION = 'Discard your changes?';

describe('before the page is unloaded', () => {
  test('the browser asks, and is listened to, only while a form in the stack is dirty', async () => {
    const app = await openRoot(
      pages(`<nav-route path="new"><template>${form('')}</template></nav-route>`, 'next'),
      { files: { '/api': json({}) } },
    );
    const listeners = new Set();
    for (const [method, change] of [
      ['addEventListener', 'add'],
      ['removeEventListener', 'delete'],
    ]) {
      const original = app.window[method];
      app.window[method] = (type, ...rest) => (
        type === 'beforeunload' && listeners[change](rest[0]),
        original.call(app.window, type, ...rest)
      );
    }
    const seen = [];
    for (const step of [
      () => app.go('/new'),
      () => app.write(app.$('input'), 'x'),
      () => app.go('/next'),
      () => app.traverse(-2),
      () => app.forward(),
      () => submit(app),
    ]) {
      await step();
      seen.push(`${app.asksBeforeUnload} ${listeners.size}`);
    }
    expect(seen).to.eql(['false 0', 'true 1', 'true 1', 'false 0', 'true 1', 'false 0']);
  });

  test('it asks for a form in a hidden tab', async () => {
    const app = await openRoot(
      `${QUICK}<nav-tabs><nav-tab name="a">${form('')}</nav-tab><nav-tab name="b"></nav-tab></nav-tabs>`,
    );
    await app.write(app.$('input'), 'x');
    await app.go('/b');
    expect(app.asksBeforeUnload).to.equal(true);
  });

  for (const [name, markup, then] of [
    ['with a password field', form('', { fields: '<input name="user"><input type="password">' })],
    ['with unsent="drop"', form('unsent="drop"')],
    ['that a script has removed', form(''), (app) => app.$('nav-form').remove()],
  ]) {
    test(`it doesn't for a form ${name}`, async () => {
      const app = await onPage(markup);
      await app.write(app.$('input'), 'x');
      await then?.(app);
      expect(app.asksBeforeUnload).to.equal(false);
    });
  }
});

describe('plain children', () => {
  const route = (fields) => `<nav-route path="p/:id">${form('', { fields })}</nav-route>`;

  for (const [name, openApp] of Object.entries({
    'a switch': (options) => openRoot(pages(route()), options),
    'a stack': (options) => openStack(screen('/') + route(), options),
    'a template': (options) =>
      openRoot(`<nav-route><template>${pages(route())}</template></nav-route>`, options),
  })) {
    test(`in ${name} go on to another record only if the user agrees`, async () => {
      const app = await openApp({ at: '/p/1' });
      const input = app.$('[name=title]');
      await app.write(input, 'one');
      const refused = app.answerQuestions(false);
      const statuses = [
        await app.go('?tab=2'),
        await app.go('/p/2'),
        await app.go('/'),
        await app.go('/p/2'),
        await app.go('/p/1'),
      ];
      expect([statuses, refused, input.value]).to.eql([
        ['done', 'blocked', 'done', 'blocked', 'done'],
        [QUESTION, QUESTION],
        'one',
      ]);
      const agreed = app.answerQuestions(true);
      expect([await app.go('/p/2'), agreed, input.value, app.$('nav-form').dirty]).to.eql([
        'done',
        [QUESTION],
        '',
        false,
      ]);
    });
  }

  test('ask before the query leads on from the record that their form names', async () => {
    const app = await openRoot(route('<input><input type="hidden" name="id" value="7">'), {
      at: '/p/1?id=7',
    });
    await app.write(app.$('input'), 'x');
    const questions = app.answerQuestions(false);
    expect([await app.go('?id=7&tab=2'), await app.go('?id=8'), questions]).to.eql([
      'done',
      'blocked',
      [QUESTION],
    ]);
  });

  test('leave what a script renders for the next record as it is', async () => {
    const app = await openRoot(route(), { at: '/p/1' });
    const input = app.$('input');
    input.state = 'held by a script';
    input.value = 'one';
    app.root.addEventListener('nav-change', () => (input.value = 'two'));
    await app.write(input, '!');
    app.answerQuestions(true);
    await app.go('/p/2');
    await app.frame();
    expect([input.value, app.$('nav-form').dirty]).to.eql(['two', false]);
  });

  test('with a password field go on unasked, and empty', async () => {
    const app = await openRoot(route('<input name="user"><input type="password">'), { at: '/p/1' });
    await app.write(app.$('input'), 'me');
    await app.go('/p/2');
    expect(app.$('input').value).to.equal('');
  });
});

describe('unsent="ask"', () => {
  const openAsking = (container, options) =>
    openRoot(
      `${QUICK}<${container}>${screen('/')}${screen('p/:id', '', form('unsent="ask" to="/"'))}${screen('sheet', 'presentation="sheet"')}${screen('sign-in')}</${container}>`,
      options,
    );
  const input = (app) => app.visible('[name=title]');

  for (const container of ['nav-switch', 'nav-stack']) {
    for (const [way, leave] of Object.entries({
      'a link': (app) => app.go('/'),
      'another record': (app) => app.go('/p/2'),
      Back: (app) => app.navigator.goBack(),
    })) {
      test(`in a ${container} asks on leaving by ${way}`, async () => {
        const app = await openAsking(container);
        await app.go('/p/1');
        await app.still();
        await app.write(input(app), 'x');
        const questions = app.answerQuestions(false);
        await app.go('#part', { replace: true });
        await leave(app);
        expect([questions, app.navigator.path, input(app).value]).to.eql([[QUESTION], '/p/1', 'x']);
        app.answerQuestions(true);
        await leave(app);
        await app.go('/p/1');
        await app.still();
        expect(input(app).value).to.equal('');
      });
    }
  }

  test("puts the browser's Back button back if the user says no", async () => {
    const app = await openAsking('nav-switch');
    await app.go('/p/1');
    await app.write(input(app), 'x');
    app.answerQuestions(false);
    await app.back();
    await until(() => app.address === '/p/1');
    expect(input(app).value).to.equal('x');
  });

  for (const [name, answer, address, kept] of [
    ['after a save', json({}), '/', ''],
    ['on the way to a sign-in that a fetcher demands', json({}, 401), '/sign-in', 'x'],
    ['on the way to a sign-in that the server redirects to', redirectTo('/sign-in'), '/sign-in', 'x'],
  ]) {
    test(`doesn't ask ${name}`, async () => {
      const app = await openAsking('nav-switch', { at: '/p/1', files: { '/api': answer } });
      app.root.fetcher = async (request, send) => {
        const response = await send(request);
        return response.status === 401 ? app.library.redirect('/sign-in') : response;
      };
      await app.write(input(app), 'x');
      await submit(app);
      expect(app.address).to.equal(address);
      await app.back();
      expect(input(app).value).to.equal(kept);
    });
  }

  test("doesn't ask for a sheet that opens over the form", async () => {
    const app = await openAsking('nav-stack', { at: '/p/1' });
    await app.write(input(app), 'x');
    expect([await app.go('/sheet'), input(app).value]).to.eql(['done', 'x']);
  });
});

describe('unsent="drop" neither keeps nor asks', () => {
  const markup = form('unsent="drop"', { own: 'method="post" action="/api?[[query.id]]"' });
  for (const content of [markup, `<template>${markup}</template>`]) {
    test(`in ${content.slice(0, 10)}`, async () => {
      const app = await openRoot(pages(`<nav-route path="p/:id">${content}</nav-route>`), { at: '/p/1' });
      const seen = [];
      for (const address of ['/', '/p/2', ...(content === markup ? [] : ['?id=2'])]) {
        await app.write(app.$('input'), 'x');
        await app.go(address);
        seen.push(app.visible('input')?.value ?? '');
        await app.back();
        seen.push(app.$('input').value);
      }
      expect(seen.join('')).to.equal('');
    });
  }
});

for (const unsent of ['ask', 'drop']) {
  test(`with unsent="${unsent}", the next record has none of a script's rows`, async () => {
    const fields = `<b onclick="this.after(Object.assign(document.createElement('input'), { value: 'one' }))">Add</b>`;
    const app = await onRecord(recordForm(`unsent="${unsent}"`, fields));
    await app.click('b');
    await until(() => app.$('nav-form').dirty);
    app.answerQuestions(true);
    await app.go('/p/2');
    expect([app.$$('input').length, app.$('form').getAttribute('action')]).to.eql([0, '/api/2']);
  });
}

test("confirm asks before a submit, and a button's data-confirm takes its place", async () => {
  const fields = '<button id="delete" formmethod="delete" data-confirm="Delete it?">Delete</button>';
  const app = await onPage(form('confirm="Publish it?"', { fields }), json({}));
  const refused = app.answerQuestions(false);
  await app.click('#delete');
  await app.click('button');
  expect([refused, await app.received(), app.address]).to.eql([['Delete it?', 'Publish it?'], [], '/new']);
  app.answerQuestions(true);
  await submit(app, '#delete');
  expect((await app.received()).map(({ method }) => method)).to.eql(['DELETE']);
});
