import { expect } from '@open-wc/testing';
import { openRoot, test, until } from '../../support/app.js';
import { form, onPage, submit } from '../../support/forms.js';
import { json, takeMessages } from '../../support/templates.js';

describe('[[result]] in to', () => {
  const ANSWER = json({ id: 1, post: { slug: 'a/b :id [[path]]' }, token: 'secret' });
  const SLUG = 'a%2Fb%20%3Aid%20%5B%5Bpath%5D%5D';

  test('is the answer, as one component, beside the other names and :name', async () => {
    const to = '/posts/[[result.post.slug]]?from=[[query.from]]&n=[[result.n | default 2]]&id=:id';
    const app = await onPage(form(`json to="${to}"`), ANSWER, { at: '/new?from=[[result.token]]' });
    await submit(app);
    expect(app.address).to.equal(`/posts/${SLUG}?from=%5B%5Bresult.token%5D%5D&n=2&id=1`);
  });

  test('works outside a template', async () => {
    const app = await openRoot(form('json to="/posts/[[result.post.slug]]"'), { files: { '/api': ANSWER } });
    await submit(app);
    expect(app.address).to.equal(`/posts/${SLUG}`);
  });

  test('is not read in a value that fills the whole of to', async () => {
    const app = await onPage(form('json to="[[query.next]]"'), ANSWER, {
      at: '/new?next=/posts/[[result.token]]',
    });
    await submit(app);
    expect(decodeURI(app.address)).to.equal('/posts/[[result.token]]');
  });

  test("has a row's names in reach, and gives way to a row named result", async () => {
    for (const [name, address] of Object.entries({ row: '/posts/1?of=k', result: '/posts/?of=k' })) {
      const row = form(`json to="/posts/[[result.id]]?of=[[${name}.key]]"`);
      const app = await onPage(`<template each="query | entries" as="${name}">${row}</template>`, ANSWER, {
        at: '/new?k',
      });
      await submit(app);
      expect(app.address.replace('/?', '?')).to.equal(address.replace('/?', '?'));
    }
  });

  for (const [to, message] of Object.entries({
    '/posts/[[result.slug]]': /has no value for "result.slug"/,
    '/posts/[[result.post]]': /"result.post" is an object/,
    '[[result.url]]': /example.com/,
  })) {
    test(`leads nowhere for ${to}, says why, and does not leave the saved input to be sent again`, async () => {
      const app = await onPage(form(`json to="${to}"`), json({ post: {}, url: 'https://example.com/' }));
      await app.write(app.$('input'), 'x');
      await submit(app);
      expect([app.address, app.$('input').value]).to.eql(['/new', '']);
      expect(takeMessages(app)).to.have.length(1).and.to.match(message);
    });
  }

  test('gets a warning in a GET', async () => {
    const app = await onPage(form('to="/posts/[[result.id]]"', { own: '' }));
    await app.click('button');
    expect([app.address, app.takeWarnings().length]).to.eql(['/new', 1]);
  });
});

describe('[[error]] in a form', () => {
  const field = (name, more = '') =>
    `<input name="${name}" aria-invalid="[[error.body.${name} | then 'true' 'false']]" ${more}>
    <template each="error.body.${name}"><small>[[item]]</small></template>`;
  const FORM = form('json', {
    fields: field('a') + field('hidden', 'hidden') + field('b') + field('c'),
    error: '<p slot="error">Not saved</p>',
  });
  const REFUSAL = json({ c: ['<b>long</b>'], b: ['short', 'rude'], hidden: ['odd'] }, 422);
  const messages = (app) => app.$$('small').map(({ textContent }) => textContent);

  for (const [where, openForm] of Object.entries({
    'in a template': () => onPage(FORM, REFUSAL),
    "in the page's own markup": () =>
      openRoot(`<nav-route>${FORM}</nav-route>`, { files: { '/api': REFUSAL } }),
  })) {
    test(`stands beside its field ${where}, and the first invalid field gets the focus`, async () => {
      const app = await openForm();
      expect([app.text, app.$('[name=b]').getAttribute('aria-invalid')]).to.eql(['Send', 'false']);
      await app.write(app.$('[name=a]'), 'typed');
      await submit(app);
      expect([messages(app), app.focused.name, app.$('[name=a]').value]).to.eql([
        ['odd', 'short', 'rude', '<b>long</b>'],
        'b',
        'typed',
      ]);
      await app.navigator.refresh();
      expect(messages(app)).to.have.length(4);
      await app.serve({ '/api': '{}' });
      await submit(app);
      expect([app.text, app.$$('[aria-invalid=true]').length]).to.eql(['Send', 0]);
    });
  }

  describe('with a field that a script marks a little later, as frameworks do', () => {
    async function refuseThen(later) {
      const app = await onPage(form('json', { fields: '<input name="a"><input name="b">' }), REFUSAL);
      const [a, b] = app.$$('input');
      const nextFrame = () => new Promise(app.window.requestAnimationFrame);
      const marked = new Promise((resolve) =>
        app.$('nav-form').addEventListener('nav-result', async () => {
          await nextFrame();
          b.setAttribute('aria-invalid', 'true');
          resolve(later?.(a));
        }),
      );
      await submit(app);
      await marked;
      await nextFrame();
      await new Promise((resolve) => app.window.setTimeout(resolve));
      return app.focused.name;
    }

    test('the field gets the focus', async () => expect(await refuseThen()).to.equal('b'));

    test('the focus stays if it was moved meanwhile', async () =>
      expect(await refuseThen((field) => field.focus())).to.equal('a'));
  });

  test('may show a field, which is sent with the next submit', async () => {
    const fields = '<template if="error.body.more"><input name="code"></template>';
    const app = await onPage(form('structured', { fields }), json({ more: true }, 422));
    await submit(app);
    await app.write(app.$('input'), '123');
    await submit(app);
    expect((await app.received()).map(({ body }) => body)).to.eql(['{}', '{"code":"123"}']);
  });

  test("is the route's until the form has its own, and is no other form's", async () => {
    const own = form('json', { fields: '<i>[[error.status]]</i>' });
    const app = await openRoot(
      `<nav-route fetch="/data" optional><template>${own}${own}<i>[[error.status]]</i></template></nav-route>`,
      { files: { '/data': { status: 503 }, '/api': REFUSAL } },
    );
    await submit(app);
    expect(app.$$('i').map(({ textContent }) => textContent)).to.eql(['503', '422', '503']);
  });

  test("is left alone in a plain form's values, and in a form that a script has rendered", async () => {
    const fields =
      '[[error.status]]<input name="a" value="[[error.status]]"><textarea name="b">[[error.status]]</textarea>';
    const app = await openRoot(`${form('json', { fields })}<nav-route></nav-route>`);
    app.$('nav-route').view = () =>
      app.library.html`<nav-form><form><i>${'[[error.status]]'}</i></form></nav-form>`;
    await app.settled();
    expect([app.$('input').value, app.$('textarea').value, app.$('i').textContent]).to.eql(
      Array(3).fill('[[error.status]]'),
    );
  });
});

test('a like button keeps the focus when it toggles, and a draft beside it stays', async () => {
  const app = await openRoot(
    `<nav-route fetch="/post"><template>
      <nav-form json><form method="post" action="/comments"><textarea name="body"></textarea></form></nav-form>
      <nav-form json method="[[data.liked | then 'delete' 'post']]">
        <form action="/like"><button>[[data.likes | number]]</button></form>
      </nav-form>
    </template></nav-route>`,
    { files: { '/post': json({ likes: 999 }), '/like': '{}' } },
  );
  await app.write(app.$('textarea'), 'draft');
  app.$('button').focus();
  for (const post of [{ liked: true, likes: 1000 }, { likes: 999 }]) {
    await app.serve({ '/post': json(post) });
    await app.press('Enter');
    await until(() => app.text.endsWith(post.likes.toLocaleString('en')) && !app.$(':state(pending)'));
    expect([app.focused.localName, app.$('textarea').value]).to.eql(['button', 'draft']);
  }
  expect((await app.received()).map(({ method }) => method)).to.eql(['POST', 'DELETE']);
});
