// Kept input outlasts a lapsed session, and never reaches the next user.
import { expect } from '@open-wc/testing';
import { openRoot, test, until } from '../../support/app.js';
import { form, KEPT, recordForm, redirectTo, submit } from '../../support/forms.js';
import { QUICK } from '../../support/stacks.js';
import { json } from '../../support/templates.js';

const route = (path, content) => `<nav-route path="${path}"><template>${content}</template></nav-route>`;
const SIGN_IN = form('replace to="[[query.next]]"', {
  own: 'method="post" action="/session"',
  fields: '<input name="user"><input name="secret" type="password">',
});
const SIGN_OUT =
  '<nav-form to="/sign-in?next=/"><form method="post" action="/out"><button id="out"></button></form></nav-form>';

async function openApp(container = 'nav-switch') {
  const routes = route('/', 'Home') + route('p/:id', SIGN_OUT + recordForm()) + route('sign-in/*', SIGN_IN);
  const app = await openRoot(`${QUICK}<${container}>${routes}</${container}>`, {
    at: '/sign-in?next=/',
    files: { '/session': json({}), '/out': json({}), '/api/2': json({}, 401) },
  });
  await signIn(app, 'ann');
  return app;
}

async function signIn(app, user) {
  await app.write(app.visible('[name=user]'), user);
  await app.write(app.visible('[name=secret]'), 'p');
  await submit(app, 'form button');
}

/** Leaves text at /p/1 and at /p/2, where the user then is. */
async function typeTwice(app) {
  app.root.fetcher = async (request, send) => {
    const response = await send(request);
    return response.status === 401 ? app.library.redirect('/sign-in?next=/p/2') : response;
  };
  for (const id of '12') {
    await app.go(`/p/${id}`);
    await app.still();
    await app.write(app.visible('textarea'), id);
  }
}

const texts = (app) =>
  app
    .$$('textarea')
    .map(({ value }) => value)
    .join('');

for (const container of ['nav-switch', 'nav-stack']) {
  describe(`in a ${container}, signing in`, () => {
    for (const [name, answers] of Object.entries({
      'a fetcher has led there': {},
      'the server has redirected there': { '/api/2': redirectTo('/sign-in?next=/p/2') },
      'the server has redirected there and back': {
        '/api/2': redirectTo('/sign-in?next=/p/2'),
        '/session': redirectTo('/p/2'),
      },
    })) {
      test(`returns to the text that was being saved, and drops the rest, after ${name}`, async () => {
        const app = await openApp(container);
        await typeTwice(app);
        await app.serve(answers);
        await submit(app, 'form button');
        await signIn(app, 'Ann');
        expect([app.address, app.visible('textarea').value, texts(app), app.text.includes(KEPT)]).to.eql([
          '/p/2',
          '2',
          '2',
          true,
        ]);
      });
    }

    test('on a second page, below the first, still returns to the text', async () => {
      const app = await openApp(container);
      await typeTwice(app);
      await submit(app, 'form button');
      await app.go('/sign-in/password?next=/p/2');
      await app.still();
      await signIn(app, 'ann');
      expect([app.address, texts(app)]).to.eql(['/p/2', '2']);
    });

    test('drops all if another name signs in, though the page has been loaded again since the last', async () => {
      const app = await openApp(container);
      await app.reload();
      await typeTwice(app);
      await submit(app, 'form button');
      await signIn(app, 'bo');
      expect([app.address, texts(app)]).to.eql(['/p/2', '']);
      expect(JSON.stringify(app.window.sessionStorage)).to.not.match(/ann|"bo"/);
    });

    test('drops all if a save has led there', async () => {
      const app = await openApp(container);
      await typeTwice(app);
      app
        .$$('#out')
        .find((button) => button.checkVisibility({ visibilityProperty: true }))
        .click();
      await until(() => app.visible('[name=user]'));
      await app.still();
      await signIn(app, 'ann');
      expect([app.address, texts(app)]).to.eql(['/', '']);
    });

    test('drops nothing while it is refused', async () => {
      const app = await openApp(container);
      await typeTwice(app);
      await app.go('/sign-in');
      await app.still();
      await app.serve({ '/session': json({}, 422) });
      await signIn(app, 'bo');
      expect([...texts(app)].sort()).to.eql(['1', '2']);
    });
  });
}

test('signing in by a sheet leaves the text of the form beneath it', async () => {
  const sheet = `<nav-route path="sign-in" presentation="sheet"><template>${form('', { fields: '<input name="user"><input name="secret" type="password">' })}</template></nav-route>`;
  const app = await openRoot(`${QUICK}<nav-stack>${route('p/:id', recordForm())}${sheet}</nav-stack>`, {
    at: '/p/1',
    files: { '/api': json({}) },
  });
  await app.write(app.$('textarea'), '1');
  await app.go('/sign-in');
  await app.still();
  await signIn(app, 'ann');
  expect([app.address, texts(app)]).to.eql(['/p/1', '1']);
});

for (const replace of [false, true]) {
  test(`signing in outside the stack returns to the sheet that was being saved${replace ? ' as the only screen' : ''}, and opens no second one`, async () => {
    const sheet = `<nav-route path="p/:id" presentation="sheet"><template>${recordForm()}</template></nav-route>`;
    const stack = route('*', `<nav-stack>${route('/', 'Home')}${sheet}</nav-stack>`);
    const app = await openRoot(`${QUICK}<nav-switch>${route('sign-in', SIGN_IN)}${stack}</nav-switch>`, {
      files: { '/session': json({}), '/api/2': redirectTo('/sign-in?next=/p/2') },
    });
    await app.go('/p/2', { replace });
    await app.still();
    await app.write(app.$('textarea'), '2');
    await submit(app, 'form button');
    await signIn(app, 'ann');
    expect([app.stack, app.dialogs.length, app.visible('textarea').value]).to.eql([['/', '/p/2'], 1, '2']);
  });
}

test('signing in outside the stack returns to a screen under a sheet, and shows no second copy', async () => {
  const sheet = '<nav-route path="help" presentation="sheet"><template>Help</template></nav-route>';
  const stack = route(
    '*',
    `<nav-stack>${route('/', 'Home')}${route('p/:id', recordForm())}${sheet}</nav-stack>`,
  );
  const app = await openRoot(`${QUICK}<nav-switch>${route('sign-in', SIGN_IN)}${stack}</nav-switch>`, {
    files: { '/session': json({}) },
  });
  await app.go('/p/2');
  await app.still();
  await app.write(app.$('textarea'), '2');
  await app.go('/help');
  await app.go('/sign-in?next=/p/2');
  await app.still();
  await signIn(app, 'ann');
  expect([app.stack, app.dialogs.length, app.visible('textarea').value]).to.eql([['/', '/p/2'], 0, '2']);
});
