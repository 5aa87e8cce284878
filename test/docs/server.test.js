// Uses each example of "Talking to your server" as its text describes.
import { expect } from '@open-wc/testing';
import { test, until } from '../support/app.js';
import { PAGE, redirectTo } from '../support/forms.js';
import { json } from '../support/templates.js';
import { exampleAt, openExample } from './examples.js';

/** `before` runs in the page ahead of the example's script. */
const openSection = (anchor, files, before = '') =>
  openExample(exampleAt(`server#${anchor}`), { files, head: `<script>${before}</script>` });

async function press(app, expected) {
  await app.click(app.visible('button'));
  await until(() => !app.$('nav-form:state(pending)') && app.text.includes(expected), expected);
  await app.still();
}

describe('in "Talking to your server"', () => {
  test('the fetcher sends the token', async () => {
    const files = { '/api/posts/1': json({ title: 'A post' }) };
    const app = await openSection('send-a-token', files, `localStorage.setItem('token', 'abc')`);
    localStorage.removeItem('token');
    const [{ headers }] = await app.requestsFor('/api/posts/1');
    expect([app.text, headers.authorization]).to.eql(['A post', 'Bearer abc']);
  });

  for (const [name, lapsed] of Object.entries({
    401: json({}, 401),
    redirect: redirectTo('/sign-in', 302),
  })) {
    test(`signing in after a ${name} returns to the text`, async () => {
      const app = await openSection('when-the-session-lapses', {
        '/api/notes': lapsed,
        '/api/session': json({}),
      });
      await app.write(app.$('textarea'), 'Unsent');
      await press(app, 'Password');
      expect(app.address).to.equal('/sign-in?next=%2F');
      await press(app, 'Save');
      expect([app.stack, app.visible('textarea').value]).to.eql([['/'], 'Unsent']);
    });
  }

  test('the error says what the server did', async () => {
    const app = await openSection('show-the-servers-validation-errors', {});
    for (const [answer, message] of [
      [json({ errors: { text: ['Too short.', 'Too dull.'] } }, 422), 'Too short. Too dull.'],
      [{ status: 500, body: PAGE }, 'The server answered 500.'],
      [
        { body: '{', isCut: true, headers: { 'Content-Length': '9' } },
        'No answer came, so this may not have been saved.',
      ],
    ]) {
      await app.serve({ '/api/notes': answer });
      await press(app, message);
      expect(app.text).to.equal(`Note Save ${message}`);
    }
  });

  test('a page is a failure, and a redirect is followed', async () => {
    const app = await openSection('follow-a-servers-redirects', { '/notes': PAGE });
    await press(app, 'This was not accepted');
    await app.serve({ '/notes': redirectTo('/notes/7') });
    await press(app, 'Your note');
    expect(app.address).to.equal('/notes/7');
  });

  test('the file is uploaded', async () => {
    const app = await openSection('upload-a-file', { '/api/upload': json({}) });
    const chosen = new app.window.DataTransfer();
    chosen.items.add(new app.window.File(['Pixels'], 'photo.jpg'));
    app.$('input').files = chosen.files;
    await press(app, 'Upload');
    const [{ body }] = await app.received();
    expect(body).to.match(/filename="photo.jpg".*Pixels/s);
  });

  test('the export is downloaded', async () => {
    const headers = { 'Content-Disposition': 'attachment; filename=all.csv' };
    const saved = 'HTMLAnchorElement.prototype.click = function () { window.saved = this.download; }';
    const app = await openSection('download-a-file', { '/api/export': { headers, body: 'a,b' } }, saved);
    await press(app, 'Export');
    expect(app.window.saved).to.equal('all.csv');
  });

  test('polling shows what is new', async () => {
    const app = await openSection('poll-for-new-data', { '/api/posts': json([1]) });
    expect(app.text).to.equal('1 posts');
    await app.serve({ '/api/posts': json([1, 2]) });
    await until(() => app.text === '2 posts');
  });
});
