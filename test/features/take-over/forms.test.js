import { expect } from '@open-wc/testing';
import { test, until } from '../../support/app.js';
import { json, openPrerendered, WITH_FETCHER } from '../../support/prerendered.js';

const FIELDS = '<input name="name" value="Ann"><button>Send</button>';
const PASSWORD = '<input name="secret" type="password" value="hunter2">';
const form = (attributes, own, fields = FIELDS) =>
  `<nav-form ${attributes}><form ${own}>${fields}</form></nav-form>`;
const openForm = (content, options) =>
  openPrerendered(`<nav-route path="/">${content}</nav-route>`, { later: { '/api': json({}) }, ...options });

describe('before the script, a form that the browser sends as the library would', () => {
  test('posts its fields to its action', async () => {
    const app = await openForm(form('', 'action="/api" method="post"'));
    await app.click('button', { settle: false });
    await until(async () => (await app.received()).length);
    const type = 'application/x-www-form-urlencoded';
    expect(await app.received()).to.eql([{ method: 'POST', url: '/api', type, body: 'name=Ann' }]);
  });

  test('posts if only its <nav-form> says so, and keeps a password out of the address', async () => {
    const app = await openForm(form('method="post"', 'action="/api"', PASSWORD + FIELDS));
    await app.click('button', { settle: false });
    await until(async () => (await app.received()).length);
    const [{ url, body }] = await app.received();
    expect([url, body]).to.eql(['/api', 'secret=hunter2&name=Ann']);
  });

  test('searches at the path of its `to`', async () => {
    const app = await openForm(form('to="/search"', ''));
    await app.click('button', { settle: false });
    await until(() => app.address === '/search?name=Ann');
  });
});

describe('before the script, a submit does nothing, and afterwards it works, for a form', () => {
  const FORMS = {
    'with JSON': [form('json', 'action="/api" method="post"'), 'POST {"name":"Ann"}'],
    'with PUT': [form('method="put"', 'action="/api"'), 'PUT name=Ann'],
    'with a password and PATCH': [
      form('method="patch"', 'action="/api"', PASSWORD + FIELDS),
      'PATCH secret=hunter2&name=Ann',
    ],
    'whose button has another method': [
      form(
        '',
        'action="/api" method="post"',
        '<input name="name" value="Ann"><button formmethod="put">Send</button>',
      ),
      'PUT name=Ann',
    ],
    'in a shadow root': [
      `<template><div><template shadowrootmode="open">${form('method="put"', 'action="/api"', PASSWORD + FIELDS)}</template></div></template>`,
      'PUT secret=hunter2&name=Ann',
    ],
    'that a fetcher signs': [form('', 'action="/api" method="post"'), 'POST name=Ann', WITH_FETCHER],
    'with a password, that a script of the app sends': [
      `<form>${PASSWORD}${FIELDS}</form>`,
      'POST own',
      {
        setup: () =>
          addEventListener('submit', (event) => {
            event.preventDefault();
            fetch('/api', { method: 'POST', body: 'own' });
          }),
      },
    ],
  };
  for (const [name, [content, sent, options]] of Object.entries(FORMS)) {
    test(name, async () => {
      const app = await openForm(content, options);
      const before = await app.requests();
      await app.click('button', { settle: false });
      app.$('[name=name]').focus();
      await app.press('Enter');
      await app.takeOver();
      const since = (await app.requests()).slice(before.length);
      expect([app.address, since.filter((url) => !/\.(js|ico)$/.test(url))]).to.eql(['/', []]);
      await app.click('button');
      await until(async () => (await app.received()).length);
      expect((await app.received()).map(({ method, body }) => `${method} ${body}`)).to.eql([sent]);
    });
  }
});

describe('a prerendered form', () => {
  test("shows no placeholder before the script, and the server's error after it", async () => {
    const fields = `${FIELDS}<p title="[[error.message]]">[[error.body.name]]</p><template if="error"><b>Try again</b></template>`;
    const later = { '/api': json({ name: 'Taken' }, 422) };
    const app = await openForm(form('json', 'action="/api" method="post"', fields), { later });
    expect([app.text, app.$('p').title]).to.eql(['Send', '']);
    await app.takeOver();
    await app.click('button');
    await until(() => app.text !== 'Send');
    app.takeErrors();
    expect(app.text).to.include('Send Taken Try again');
  });

  test('that searches as the user types catches up with what was typed', async () => {
    const app = await openForm('<nav-form live><form><input name="q"></form></nav-form>');
    await app.write(app.$('input'), 'ab');
    await app.takeOver();
    await until(() => app.address === '/?q=ab');
  });

  test('is hidden in 404.html until the library can send it', async () => {
    const app = await openPrerendered(
      `${form('json', 'action="/api"', PASSWORD + FIELDS)}<nav-route></nav-route>`,
      {
        at: '/other',
        paths: ['/'],
      },
    );
    expect(app.text).to.equal('');
    await app.takeOver();
    expect(app.text).to.equal('Send');
  });
});
