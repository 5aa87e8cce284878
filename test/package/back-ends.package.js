// Drives examples/back-ends against real Django and real Express.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { startExampleServer } from '../support/example-server.js';
import { useExamples, visit } from '../support/examples.js';
import { FAULTS, startGateway } from '../support/gateway.js';
import { scratch } from '../support/package.js';

useExamples();

function pythonWithDjango() {
  const hasDjango = (python) => spawnSync(python, ['-c', 'import django']).status === 0;
  const python = ['/usr/bin/python3', 'python3'].find(hasDjango);
  assert.ok(python, 'These tests need Django. On Debian: apt-get install python3-django');
  return python;
}

const SERVERS = {
  Django: {
    findCommand: pythonWithDjango,
    file: 'back-ends/django_server.py',
    session: 'sessionid',
    token: 'csrftoken',
  },
  Express: {
    findCommand: () => process.execPath,
    file: 'back-ends/express-server.js',
    session: 'connect.sid',
    token: 'XSRF-TOKEN',
  },
};
const APP = readFileSync('examples/back-ends/index.html', 'utf8');
const withSwitch = (markup) => markup.replaceAll('nav-stack', 'nav-switch');
const withoutFetcher = (markup) => markup.replace(' fetcher="session"', '');
const NO_ANSWER = 'No answer came, so this may not have been saved.';
const MAY_HAVE_ARRIVED = 'This got no answer, but it may have arrived.';

const address = () => location.pathname + location.search;

/** Adds what a user of this app does to the tools of `visit`. */
function userOf(tools, gateway, cookies) {
  const { page, click, until, see } = tools;
  const field = (label) => page.waitForSelector(`::-p-aria(${label}[role="textbox"])`);
  const user = {
    ...tools,
    gateway,
    press: (name, heading) => click(`${name}[role="button"]`, heading),
    valueOf: async (label) => (await field(label)).evaluate(({ value }) => value),
    async type(label, text) {
      await (await field(label)).evaluate((input) => (input.focus(), input.select()));
      await page.keyboard.sendCharacter(text);
    },
    async signIn(heading) {
      await see('Sign in');
      await user.type('Name', 'guest');
      await user.type('Password', 'open sesame');
      await user.press('Sign in', heading);
    },
    async add(text) {
      await user.type('New note', text);
      await user.press('Add');
      await page.waitForSelector(`::-p-aria(${text}[role="link"])`);
      await user.idle();
    },
    async openNote(text) {
      await user.add(text);
      await click(text, 'Edit');
    },
    /** Opens the upload form in `markup`, a variant of the app, and types in it before the session lapses. */
    async lapseBeforeUpload(markup) {
      gateway.files['/upload'] = markup;
      await page.goto(`${gateway.origin}/upload`);
      await user.type('Heading', 'Unsent');
      await user.forget('session');
    },
    async findsUploadOnBack() {
      await page.goBack();
      await see('Upload');
      assert.equal(await user.valueOf('Heading'), 'Unsent');
    },
    idle: () => page.waitForFunction(() => !document.querySelector('nav-form:state(pending)')),
    async failsWith(message) {
      await until(':is([slot=error], [part=error])', [message]);
      await user.idle();
    },
    /** What the server holds, asked past the app. */
    stored: () =>
      page.evaluate(async () => (await (await fetch('/api/notes')).json()).map(({ text }) => text)),
    async forget(cookie) {
      const all = await page.browser().cookies();
      await page.browser().deleteCookie(all.find(({ name }) => name === cookies[cookie]));
    },
  };
  return user;
}

for (const [name, { findCommand, file, ...cookies }] of Object.entries(SERVERS)) {
  let command;
  /** Each test has a server of its own, and begins at `path` with no cookie. */
  const signedOut = (title, path, journey) =>
    it(title, { timeout: 90_000 }, async (context) => {
      const server = await startExampleServer((command ??= findCommand()), file);
      const gateway = await startGateway(server.port);
      context.after(() => (gateway.close(), server.stop()));
      await visit('about:blank', async (tools) => {
        const browser = tools.page.browser();
        await browser.deleteCookie(...(await browser.cookies()));
        await tools.page.goto(gateway.origin + path);
        await journey(userOf(tools, gateway, cookies), context);
      });
    });

  const signedIn = (title, journey) =>
    signedOut(title, '/', async (user, context) => {
      await user.signIn('Notes');
      user.gateway.writes.length = 0;
      await journey(user, context);
    });

  describe(`with ${name}, the app`, () => {
    signedOut('signs in, and returns to the address that was asked for', '/notes?x=1', async (user) => {
      await user.until(address, '/sign-in?next=%2Fnotes%3Fx%3D1');
      await user.type('Name', 'guest');
      await user.type('Password', 'wrong');
      await user.press('Sign in');
      await user.failsWith('You are not signed in. Try “guest” and “open sesame”.');
      assert.deepEqual([await user.valueOf('Name'), await user.valueOf('Password')], ['guest', 'wrong']);

      await user.signIn('Notes');
      await user.until(address, '/notes?x=1');
      assert.deepEqual(user.gateway.writes, ['POST /sign-in', 'POST /sign-in']);
    });

    signedIn('adds, lists, changes and deletes', async (user) => {
      await user.add('Grüße');
      assert.equal(await user.valueOf('New note'), '');
      await user.openNote('Second');
      await user.type('Text', 'Changed');
      await user.press('Save', 'Notes');
      await user.until('li', ['Grüße', 'Changed']);
      await user.click('Grüße', 'Edit');
      await user.press('Delete', 'Notes');
      await user.until('li', ['Changed']);
      assert.deepEqual(user.gateway.writes, [
        'POST /api/notes',
        'POST /api/notes',
        'PUT /api/notes/2',
        'DELETE /api/notes/1',
      ]);
    });

    signedIn("shows the server's reason for refusing", async (user) => {
      await user.openNote('First');
      await user.type('Text', '  ');
      await user.press('Save');
      await user.failsWith('This field is required.');
      assert.deepEqual([await user.valueOf('Text'), await user.stored()], ['  ', ['First']]);
    });

    signedIn('is refused without its CSRF token, and keeps the text', async (user) => {
      await user.openNote('First');
      await user.type('Text', 'Changed');
      await user.forget('token');
      await user.press('Save');
      await user.failsWith('The server answered 403.');
      assert.deepEqual([await user.valueOf('Text'), await user.stored()], ['Changed', ['First']]);
    });

    signedIn('outlives a session that lapses before a save', async (user) => {
      await user.openNote('First');
      await user.type('Text', 'A long text');
      await user.forget('session');
      await user.press('Save');
      await user.signIn('Edit');
      assert.deepEqual([await user.valueOf('Text'), await user.stored()], ['A long text', ['First']]);
      await user.press('Save', 'Notes');
      await user.until('li', ['A long text']);
      assert.equal(user.gateway.writes.filter((write) => write === 'PUT /api/notes/1').length, 2);
      assert.deepEqual(
        await user.page.$$eval('[type=password]', (all) => all.filter(({ value }) => value).length),
        0,
      );
    });

    signedIn('outlives a session that lapses before a link is followed', async (user) => {
      await user.add('First');
      await user.type('New note', 'Unsent');
      await user.forget('session');
      await user.click('First');
      await user.signIn('Edit');
      await user.page.goBack();
      await user.see('Notes');
      assert.equal(await user.valueOf('New note'), 'Unsent');
    });

    signedIn('has the text again on Back from the sign-in page, with a switch too', async (user) => {
      await user.lapseBeforeUpload(withSwitch(APP));
      await user.press('Upload', 'Sign in');
      assert.equal(await user.page.$eval('[type=file]', (field) => field.checkVisibility()), false);
      await user.findsUploadOnBack();
    });

    signedIn('uploads a file, which stays chosen while the form is refused', async (user, context) => {
      const folder = scratch();
      context.after(() => rmSync(folder, { recursive: true }));
      writeFileSync(join(folder, 'größe.txt'), 'Größe');
      await user.click('Upload a note', 'Upload');
      await (await user.page.$('[type=file]')).uploadFile(join(folder, 'größe.txt'));
      await user.press('Upload');
      // Django sends its page back with the status 200.
      await user.failsWith(`This was not accepted (${name === 'Django' ? 200 : 422}).`);
      await user.type('Heading', 'File');
      await user.press('Upload', 'Notes');
      await user.until('li', ['File: Größe']);
    });

    signedIn('downloads what a native form does, under the same name', async (user, context) => {
      const { page, gateway } = user;
      const folder = scratch();
      context.after(() => rmSync(folder, { recursive: true }));
      const session = await page.browser().target().createCDPSession();
      async function saved(into, act) {
        const downloadPath = join(folder, into);
        await session.send('Browser.setDownloadBehavior', {
          behavior: 'allow',
          downloadPath,
          eventsEnabled: true,
        });
        const finished = new Promise((resolve) =>
          session.on('Browser.downloadProgress', ({ state }) => state === 'completed' && resolve()),
        );
        await act();
        await finished;
        return readdirSync(downloadPath).map((file) => [
          file,
          readFileSync(join(downloadPath, file), 'utf8'),
        ]);
      }
      await user.add('Grüße');
      await page.evaluate(() => {
        const token = /csrftoken=(\w+)/.exec(document.cookie)?.[1] ?? '';
        const field = Object.assign(document.createElement('input'), {
          type: 'hidden',
          name: 'csrfmiddlewaretoken',
          value: token,
        });
        document.querySelector('[action="/api/export"]').append(field);
      });
      // Express reads the token from a header, which a native form can't send.
      const { value } = (await page.browser().cookies()).find((cookie) => cookie.name === cookies.token);
      const names = ['notes.txt', 'a "b"; c.csv', 'Größe.txt', '日本語 100%.txt', 'page.html'];
      for (const [index, fileName] of names.entries()) {
        await user.type('File name', fileName);
        await page.setExtraHTTPHeaders({ 'X-XSRF-TOKEN': value });
        const native = await saved(`native-${index}`, () =>
          page.$eval('[action="/api/export"]', (form) => form.submit()),
        );
        await page.setExtraHTTPHeaders({});
        const ours = await saved(`ours-${index}`, () => user.press('Download all'));
        await user.idle();
        assert.deepEqual([ours, ours[0][1]], [native, 'Grüße']);
      }
      assert.equal(gateway.writes.length, 1 + 2 * names.length);
    });

    for (const [when, fault, arrives] of [
      ['before the server has the request', FAULTS.cutBefore, false],
      ['after the server has saved it', FAULTS.cutAfter, true],
      ['in the middle of the answer', FAULTS.cutInAnswer, true],
    ]) {
      signedIn(`keeps the text and sends it once when the connection is cut ${when}`, async (user) => {
        await user.type('New note', 'Once');
        user.gateway.next = fault;
        await user.press('Add');
        await user.failsWith(MAY_HAVE_ARRIVED);
        assert.deepEqual(
          [await user.valueOf('New note'), await user.stored(), user.gateway.writes],
          ['Once', arrives ? ['Once'] : [], ['POST /api/notes']],
        );
      });
    }

    signedIn('keeps the text through each refusal, and saves when the user asks again', async (user) => {
      await user.openNote('First');
      await user.type('Text', 'Changed');
      const statuses = [403, 413, 422, 429, 500];
      for (const status of statuses) {
        user.gateway.next = FAULTS.status(status);
        await user.press('Save');
        await user.failsWith(`The server answered ${status}.`);
      }
      user.gateway.next = FAULTS.cutBefore;
      await user.press('Save');
      await user.failsWith(NO_ANSWER);
      user.gateway.next = FAULTS.status(401);
      await user.press('Save');
      await user.signIn('Edit');
      assert.deepEqual([await user.valueOf('Text'), await user.stored()], ['Changed', ['First']]);
      await user.press('Save', 'Notes');
      await user.until('li', ['Changed']);
      assert.equal(
        user.gateway.writes.filter((write) => write.startsWith('PUT')).length,
        statuses.length + 3,
      );
    });

    signedIn('is refused a body that is over the limit, and keeps it', async (user) => {
      const text = 'x'.repeat(name === 'Django' ? 2_700_000 : 110_000);
      await user.openNote('First');
      // Hidden, since to lay out so long a text takes seconds.
      await user.page.$eval(
        'textarea',
        (area, value) => Object.assign(area, { hidden: true, value }) && 0,
        text,
      );
      await user.press('Save');
      await user.failsWith(`The server answered ${name === 'Django' ? 400 : 413}.`);
      assert.equal(await user.page.$eval('textarea', ({ value }) => value.length), text.length);
    });

    signedIn('sends nothing while offline, nor by itself on coming back', async (user) => {
      await user.type('New note', 'Later');
      await user.page.setOfflineMode(true);
      await user.press('Add');
      await user.failsWith('This could not be sent.');
      await user.page.setOfflineMode(false);
      assert.deepEqual([await user.stored(), user.gateway.writes], [[], []]);
      await user.press('Add');
      await user.until('li', ['Later']);
      assert.deepEqual(user.gateway.writes, ['POST /api/notes']);
    });

    if (name !== 'Django') return;

    signedIn(
      'is repeated by the browser on a used connection that breaks, as a native form is',
      async (user) => {
        const { page, gateway } = user;
        async function writesOf(submit) {
          // This leaves a connection open.
          gateway.keepsAlive = true;
          await user.stored();
          gateway.next = FAULTS.cutBefore;
          await submit();
          return gateway.writes.splice(0);
        }
        const ours = await writesOf(() => user.add('Once'));
        const native = await writesOf(() =>
          Promise.all([
            page.waitForNavigation(),
            page.$eval('[action="/api/notes"]', (form) => form.submit()),
          ]),
        );
        assert.deepEqual([ours, native.length], [native, 2]);
      },
    );

    signedIn(
      "follows Django's redirect to the sign-in page with no fetcher, and has the text on Back",
      async (user) => {
        await user.lapseBeforeUpload(withoutFetcher(withSwitch(APP)));
        await user.press('Upload', 'Sign in');
        await user.until(address, '/sign-in?next=/api/upload');
        await user.findsUploadOnBack();
      },
    );

    signedIn("has the text on Back from a sign-in page that is the server's own", async (user) => {
      const { page, gateway } = user;
      gateway.files['/sign-in?next=/api/upload'] = '<!doctype html><h1>Server</h1>';
      await user.lapseBeforeUpload(withoutFetcher(APP.replace('path="sign-in"', 'path="unused"')));
      await Promise.all([page.waitForNavigation(), user.press('Upload')]);
      await user.see('Server');
      await user.findsUploadOnBack();
    });
  });
}
