// Walks through examples/conduit. Its server passes requests on to an API here, which a test can make fail.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { after, before, beforeEach, describe, it } from 'node:test';
import { createApi } from '../../examples/conduit/api.js';
import { startExampleServer } from '../support/example-server.js';
import { useExamples, visit } from '../support/examples.js';

useExamples();

let api;
/** Takes the place of the API for the requests that match, as in "GET /api/tags". */
let fault;
let conduit;
const apiServer = createServer((request, response) =>
  fault?.pattern.test(`${request.method} ${request.url}`) ? fault.answer(response) : api(request, response),
);

before(async () => {
  await once(apiServer.listen(0, '127.0.0.1'), 'listening');
  const API_URL = `http://127.0.0.1:${apiServer.address().port}/api`;
  conduit = await startExampleServer(process.execPath, 'conduit/server.js', { API_URL });
});
beforeEach(() => ([api, fault] = [createApi(), undefined]));
after(() => {
  conduit.stop();
  apiServer.close();
  apiServer.closeAllConnections();
});

const withStatus = (status) => (response) => response.writeHead(status).end('{}');
const FAULTS = {
  'The server failed (500).': withStatus(500),
  'Unable to connect to the server.': (response) => response.destroy(),
};
const VISITOR = ['Home', 'Sign in', 'Sign up'];
const LOAD_ERROR = 'This could not be loaded. Try again';
const FIRST = '/article/notes-on-forms-part-3-12';

function walk(journey) {
  return visit(conduit.origin, async ({ page, takeProblems, ...rest }) => {
    const visible = (selector) =>
      page.$$eval(selector, (all) =>
        all.filter((one) => one.checkVisibility()).map((one) => one.textContent.replace(/\s+/g, ' ').trim()),
      );
    async function eventually(read, expected) {
      for (let tries = 0; tries < 600 && JSON.stringify(await read()) !== JSON.stringify(expected); tries++)
        await page.evaluate(() => new Promise(requestAnimationFrame));
      assert.deepEqual(await read(), expected);
    }
    const idle = () => page.waitForFunction(() => !document.querySelector(':state(pending)'));
    const app = {
      page,
      takeProblems,
      sees: (selector, ...texts) => eventually(() => visible(selector), texts),
      counts: (selector, count) => eventually(async () => (await visible(selector)).length, count),
      isAt: (address) => rest.until(() => location.pathname + location.search, address),
      holds: (name, value) => eventually(() => page.$eval(`[name=${name}]`, (field) => field.value), value),
      open: (path) => page.goto(conduit.origin + path),
      token: () => page.evaluate(() => localStorage.getItem('jwtToken')),
      async click(selector, text) {
        await idle();
        await page.locator(text ? `${selector}::-p-text(${JSON.stringify(text)})` : selector).click();
      },
      async fill(fields) {
        for (const [name, value] of Object.entries(fields)) await page.locator(`[name=${name}]`).fill(value);
      },
      async signIn(name) {
        await app.open('/login');
        await app.fill({ email: `${name}@example.com`, password: 'password123' });
        await app.click('[type=submit]');
        await app.sees('.navbar .nav-link', 'Home', 'New Article', 'Settings', name);
      },
      /** Does `act` while the API fails in each way, and then once more. */
      async despiteFaults(pattern, act, check) {
        for (const [message, answer] of Object.entries(FAULTS)) {
          fault = { pattern, answer };
          await act();
          await app.sees('.error-messages li', message);
          await check?.();
        }
        fault = undefined;
        await act();
      },
    };
    try {
      await journey(app);
    } finally {
      await page.evaluate(() => localStorage.clear());
    }
  });
}

describe('Conduit', () => {
  it('has at most 40 lines of script, and none in its markup', () => {
    const folder = 'examples/conduit/public';
    const read = (type) =>
      readdirSync(folder, { recursive: true })
        .filter((name) => name.endsWith(type))
        .map((name) => readFileSync(`${folder}/${name}`, 'utf8'))
        .join('\n');
    const lines = read('.js').match(/^ *(?!\/\/)\S/gm);
    assert.ok(lines.length <= 40, `It has ${lines.length}.`);
    assert.doesNotMatch(read('.html'), /<script(?! defer src)| on\w+=/);
  });

  it('starts with an API of its own, under a policy that allows only its own code', async () => {
    const own = await startExampleServer(process.execPath, 'conduit/server.js');
    try {
      assert.match((await fetch(own.origin)).headers.get('content-security-policy'), /^default-src 'self';/);
      await visit(own.origin, ({ until }) => until('.sidebar h2', ['Popular Tags']));
    } finally {
      own.stop();
    }
  });

  it('lets a visitor page, choose a tag and read, and leads to signing in for the rest', () =>
    walk(async (app) => {
      await app.counts('.article-preview', 10);
      await app.click('.page-link', '2');
      await app.sees('.article-preview h1', 'Notes on filters, part 1', 'Notes on routes, part 1');
      await app.sees('.page-item.active', '2');
      await app.click('.sidebar a', 'forms');
      await app.sees('.feed-toggle .active', '#forms');
      await app.counts('.article-preview', 3);
      await app.click('.preview-link');
      await app.sees('.article-content strong', 'Markdown');
      await app.click('button', 'Follow janedoe');
      await app.isAt('/login');
      for (const path of ['/settings', '/editor', '/editor/notes-on-forms-part-3-12', '/?feed=following']) {
        await app.open(path);
        await app.isAt('/login');
      }
      for (const path of ['/article/none', '/profile/none']) {
        await app.open(path);
        await app.sees('[role=alert]', 'This does not exist. Try again');
      }
      await app.open('/profile/janedoe/none');
      await app.sees('h1', 'There is no such page');
    }));

  it('signs up, changes the settings, signs out and signs in', () =>
    walk(async (app) => {
      const submit = () => app.click('[type=submit]');
      await app.click('a', 'Sign up');
      await app.fill({ username: 'reader', email: 'johndoe@example.com', password: 'secret' });
      await submit();
      await app.sees('.error-messages li', 'email has already been taken');
      assert.equal(await app.page.evaluate(() => document.activeElement.name), 'email');
      await app.fill({ email: 'reader@example.com' });
      await app.despiteFaults(/^POST/, submit, () => app.holds('username', 'reader'));
      await app.isAt('/');

      await app.click('a', 'Settings');
      await app.fill({ username: 'new name', bio: 'A <b>bio</b>' });
      await app.despiteFaults(/^PUT/, submit, () => app.holds('bio', 'A <b>bio</b>'));
      await app.isAt('/profile/new%20name');
      await app.sees(
        '.user-info :is(h4, p), .navbar [href^="/profile"]',
        'new name',
        'new name',
        'A <b>bio</b>',
      );

      await app.click('a', 'Edit Profile Settings');
      await app.click('#sign-out');
      await app.sees('.navbar .nav-link', ...VISITOR);
      await app.isAt('/');
      assert.equal(await app.token(), null);

      await app.click('a', 'Sign in');
      await app.fill({ email: 'reader@example.com', password: 'wrong' });
      await submit();
      await app.sees('.error-messages li', 'email or password is invalid');
      await app.fill({ password: 'secret' });
      await app.despiteFaults(/^POST/, submit);
      await app.sees('.navbar [href^="/profile"]', 'new name');
    }));

  it('writes, edits and deletes an article', () =>
    walk(async (app) => {
      const publish = () => app.click('[type=submit]');
      await app.signIn('johndoe');
      await app.click('a', 'New Article');
      await app.fill({ title: 'Hello' });
      await publish();
      await app.sees('.error-messages li', "description can't be blank", "body can't be blank");
      await app.fill({
        description: 'About',
        body: '*Text* [link](javascript:alert(1)) <p id="sign-out"></p>',
      });
      await app.page.type('#new-tag', 'one\ntwo\none\n \nthree');
      await app.sees('.tag-pill', 'one', 'two');
      await app.despiteFaults(/^POST/, publish, () => app.holds('title', 'Hello'));
      await app.isAt('/article/hello-13');
      await app.sees('h1, .article-content em, .tag-pill', 'Hello', 'Text', 'one', 'two', 'three');
      await app.counts('.article-content :is([href], [id])', 0);

      await app.click('a', 'Edit Article');
      await app.fill({ title: 'Changed' });
      for (const left of [['two', 'three'], ['three'], []]) {
        await app.click('.tag-editor :checked ~ i');
        await app.sees('.tag-pill', ...left);
      }
      await app.despiteFaults(/^PUT/, publish);
      await app.isAt('/article/hello-13');
      await app.sees('h1, .tag-pill', 'Changed');

      await app.despiteFaults(/^DELETE/, () => app.click('button', 'Delete Article'));
      await app.isAt('/');
      await app.sees('.article-preview:first-of-type h1', 'Notes on forms, part 3');
    }));

  it('favours, follows and comments, and a draft outlives the first two', () =>
    walk(async (app) => {
      await app.signIn('johndoe');
      await app.click('a', 'Your Feed');
      await app.sees('.empty-feed-message a', 'all articles');
      await app.open(FIRST);
      await app.fill({ body: 'A draft' });
      await app.despiteFaults(/^POST/, () => app.click('.btn-outline-primary'));
      await app.sees('.banner .btn-primary:focus', '♥ Unfavorite Article 1');
      await app.despiteFaults(/^POST/, () => app.click('button', 'Follow janedoe'));
      await app.sees('button:focus', 'Unfollow janedoe');
      await app.despiteFaults(
        /^POST/,
        () => app.click('[type=submit]'),
        () => app.holds('body', 'A draft'),
      );
      await app.sees('.card-block', 'A draft');
      await app.holds('body', '');
      await app.despiteFaults(
        /^DELETE/,
        () => app.click('.ion-trash-a'),
        () => app.counts('.card-block', 1),
      );
      await app.counts('.card-block', 0);

      await app.click('a', 'Home');
      await app.click('a', 'Your Feed');
      await app.sees('.author', ...Array(6).fill('janedoe'));
      await app.click('.navbar a', 'johndoe');
      await app.click('a', 'Favorited Articles');
      await app.sees('.article-preview h1', 'Notes on forms, part 3');
      await app.click('.article-preview .btn-primary');
      await app.sees('.empty-feed-message', 'No articles are here yet.');
    }));

  it('says so when a page does not load, and tries again', () =>
    walk(async (app) => {
      await app.signIn('janedoe');
      for (const [path, pattern, content] of [
        ['/', /articles\?/, '.article-preview'],
        ['/?feed=following', /feed/, '.empty-feed-message [href="/"]'],
        [FIRST, /articles\/[^/]+$/, '.article-content'],
        [FIRST, /comments/, '.comment-form'],
        [FIRST.replace('article', 'editor'), /articles/, '[name=title]'],
        ['/profile/johndoe', /profiles/, '.user-info'],
        ['/profile/johndoe', /articles/, '.article-preview'],
      ]) {
        for (const answer of Object.values(FAULTS)) {
          fault = { pattern, answer };
          await app.open(path);
          await app.sees('[role=alert]', LOAD_ERROR);
          for (const problem of app.takeProblems()) assert.match(problem, /NavError/);
          fault = undefined;
          await app.click('[role=alert] nav-link');
          await app.sees('[role=alert]');
          await app.page.waitForSelector(content, { visible: true });
        }
      }
    }));

  it('shows the articles while the tags are broken or never come', () =>
    walk(async (app) => {
      for (const answer of [...Object.values(FAULTS), () => {}]) {
        fault = { pattern: /tags/, answer };
        await app.open(FIRST);
        await app.click('.navbar-brand');
        await app.counts('.article-preview', 10);
        await app.counts('.sidebar', 0);
      }
    }));

  it('keeps its token while the server is down, and signs out on a 401 without losing a draft', () =>
    walk(async (app) => {
      await app.signIn('johndoe');
      const token = await app.token();
      for (const answer of Object.values(FAULTS)) {
        fault = { pattern: /user/, answer };
        await app.open('/');
        await app.sees('.navbar .nav-link', 'Home', 'Connecting… Retry');
        assert.equal(await app.token(), token);
      }

      fault = undefined;
      await app.click('a', 'Retry');
      await app.sees('.navbar [href^="/profile"]', 'johndoe');

      fault = { pattern: /^POST \/api\/articles/, answer: withStatus(401) };
      for (const [name, draft] of Object.entries({ johndoe: 'Unsent', janedoe: '' })) {
        await app.open('/editor');
        await app.fill({ title: 'Unsent' });
        await app.click('[type=submit]');
        await app.isAt('/login');
        await app.sees('.navbar .nav-link', ...VISITOR);
        assert.equal(await app.token(), null);
        await app.fill({ email: `${name}@example.com`, password: 'password123' });
        await app.click('[type=submit]');
        await app.isAt('/');
        await app.page.evaluate(() => history.go(-2));
        await app.isAt('/editor');
        await app.holds('title', draft);
      }

      fault = { pattern: /user/, answer: withStatus(401) };
      await app.open('/settings');
      await app.isAt('/login');
      assert.equal(await app.token(), null);
    }));

  it('keeps an article with its tags while the writer looks around, and asks before a reload', () =>
    walk(async (app) => {
      await app.signIn('johndoe');
      await app.click('a', 'New Article');
      await app.fill({ title: 'Half' });
      await app.page.type('#new-tag', 'one\n');
      await app.click('.navbar-brand');
      await app.click('.preview-link');
      await app.click('a', 'New Article');
      await app.holds('title', 'Half');
      await app.sees('.tag-editor .tag-pill', 'one');

      const asked = new Promise((resolve) => app.page.once('dialog', resolve));
      await app.page.evaluate(() => void setTimeout(() => location.reload()));
      const dialog = await asked;
      assert.equal(dialog.type(), 'beforeunload');
      await dialog.dismiss();
      await app.holds('title', 'Half');

      await app.click('>>> [part=discard]');
      await app.holds('title', '');
      await app.counts('.tag-editor .tag-pill', 0);
    }));

  it("fits a phone's width on every page", () =>
    walk(async (app) => {
      await app.page.setViewport({ width: 320, height: 640 });
      await app.signIn('johndoe');
      for (const path of ['/', FIRST, '/profile/janedoe', '/editor', '/settings', '/register']) {
        await app.open(path);
        await app.page.waitForSelector('main :is(h1, h4)');
        assert.equal(await app.page.evaluate(() => document.documentElement.scrollWidth), 320, path);
      }
    }));
});
