// One app, written in each framework, built from the packed tarball, and held to the same tests.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { createRequire } from 'node:module';
import { after, before, beforeEach, describe, it } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { installTarball, useExamples, visit } from '../support/examples.js';
import { run } from '../support/package.js';

const FRAMEWORKS = ['react', 'vue', 'svelte', 'angular', 'solid', 'preact', 'lit'];
const TEAM = '/api/teams/red.json';
const MEMBERS = '/api/teams/red/members.json';
/** Development builds, in which frameworks warn and React's StrictMode runs effects twice. */
const DEVELOPMENT = { NODE_ENV: 'development' };

const express = createRequire(resolve('examples/package.json'))('express');
let server, kitServer;
let holds = [];
let requested = [];

/** Keeps back the answers for matching paths. `asked` resolves at the first such request. */
function hold(pattern) {
  const gate = { pattern };
  gate.asked = new Promise((resolve) => (gate.noteAsked = resolve));
  gate.released = new Promise((resolve) => (gate.release = resolve));
  holds.push(gate);
  return gate;
}

async function serve(folder) {
  const app = express();
  app.use(async ({ path }, response, next) => {
    requested.push(path);
    response.set('Cache-Control', 'no-store');
    const gate = holds.find(({ pattern }) => path.match(pattern));
    gate?.noteAsked();
    await gate?.released;
    next();
  });
  app.use(express.static(folder));
  const listening = app.listen(0, '127.0.0.1');
  await once(listening, 'listening');
  return listening;
}

useExamples();
before(async () => {
  installTarball();
  run('examples', ['npm', 'run', 'build:teams'], DEVELOPMENT);
  run(
    'examples',
    ['npx', 'vite', 'build', '--ssr', '--config', 'teams/vite.config.js', '--mode', 'development'],
    DEVELOPMENT,
  );
  server = await serve('examples/dist/teams');
});
beforeEach(() => ([holds, requested] = [[], []]));
after(() => [server, kitServer].forEach((one) => one?.close().closeAllConnections()));

const navigatorIn = (page) => page.$eval('>>> nav-root', (root) => void (window.nav = root.navigator));
const count = (page, selector) => page.$$eval(`>>> ${selector}`, (all) => all.length);
const address = (page) => new URL(page.url()).hash.slice(1) || '/';
const apiCalls = () => requested.filter((path) => path.startsWith('/api')).sort();

for (const framework of FRAMEWORKS) {
  describe(`the Teams app in ${framework}`, () => {
    const open = (path, journey) =>
      visit(`http://127.0.0.1:${server.address().port}/${framework}-teams/#${path}`, async (tools) => {
        await tools.page.waitForSelector('>>> nav-root');
        await navigatorIn(tools.page);
        await journey(tools);
      });

    it('runs nested loaders side by side, once each, with a pending view only while they wait', () =>
      open('/', async ({ page, see, click, until }) => {
        await see('Home');
        assert.equal(await count(page, '[role=status]'), 0);
        const [team, members] = [hold(TEAM), hold(MEMBERS)];
        await click('Red');
        await Promise.all([team.asked, members.asked]);
        await see('Home');
        team.release();
        await see('Team Red');
        await until('p[role=status]', ['Loading…']);
        members.release();
        await until('h2', ['Goalkeeper, Striker']);
        assert.deepEqual([await count(page, 'p[role=status]'), apiCalls()], [0, [TEAM, MEMBERS]]);
      }));

    it('runs them side by side for a deep link too, and shows the page again on Back', async () => {
      const [team, members] = [hold(TEAM), hold(MEMBERS)];
      void Promise.all([team.asked, members.asked]).then(() => [team.release(), members.release()]);
      await open('/team/red/members', async ({ page, see, click, until }) => {
        await until('h2', ['Goalkeeper, Striker']);
        assert.deepEqual(apiCalls(), [TEAM, MEMBERS]);
        await click('Home[role="link"]', 'Home');
        await page.goBack();
        await see('Team Red');
        await until('h2', ['Goalkeeper, Striker']);
      });
    });

    it('stays where it is when a nested guard refuses', () =>
      open('/', async ({ page, see, click, until }) => {
        await see('Home');
        const result = await page.evaluate(() => window.nav.navigate('/team/red/settings'));
        assert.deepEqual([result, address(page), apiCalls()], [{ status: 'blocked' }, '/', []]);
        await page.evaluate(() => (sessionStorage.role = 'admin'));
        await click('Settings', 'Team Red');
        await until('h2', ['Settings']);
      }));

    it('keeps the old view until a lazy screen has come', () =>
      open('/', async ({ page, see, click }) => {
        await see('Home');
        const code = hold(/\.js$/);
        await click('Report');
        await code.asked;
        await see('Home');
        assert.equal(address(page), '/');
        code.release();
        await see('Report');
        await click('Home[role="link"]', 'Home');
        await click('Report', 'Report');
      }));

    for (const [what, link, message] of [
      ['a loader that fails', 'Blue', /status 404/],
      ['a screen that throws', 'Broken', /Out of order/],
    ]) {
      it(`has an error view for ${what}, only while that shows, and Back works`, () =>
        open('/', async ({ page, see, click, takeProblems }) => {
          await page.evaluate(() => {
            window.errors = [];
            const take = (event) => (event.preventDefault(), window.errors.push(event.detail.error.message));
            document.addEventListener('nav-error', take, true);
          });
          for (const visits of [1, 2]) {
            await see('Home');
            assert.equal(await count(page, '[role=alert]'), 0);
            await click(link);
            const alert = await page.waitForSelector('>>> [role=alert]', { visible: true });
            assert.match(await alert.evaluate((element) => element.textContent), message);
            const errors = await page.evaluate(() => window.nav.settled.then(() => window.errors));
            assert.deepEqual(
              errors.map((text) => message.test(text)),
              Array(visits).fill(true),
            );
            await page.goBack();
          }
          await see('Home');
          // A framework may itself log what a boundary has caught.
          assert.deepEqual(
            takeProblems().filter((text) => !message.test(text)),
            [],
          );
        }));
    }

    it("gives each screen its own state and the app's context, through a change of query", () =>
      open('/notes/1', async ({ page, see, click, until }) => {
        const texts = () => page.$$eval('>>> input', (all) => all.map(({ value }) => value));
        await see('Note 1');
        await until('h2', ['By Guest, in no colour']);
        await page.type('>>> input', 'first');
        await page.evaluate(() => window.nav.navigate('?wide=1'));
        await click('Next', 'Note 2');
        await until('output', ['2']);
        assert.deepEqual(await texts(), ['first', '']);
        await page.goBack();
        await see('Note 1');
        await until('output', ['1']);
        assert.deepEqual(await texts(), ['first']);
      }));

    it('opens a sheet, which has a name and the focus, and gets its result', () =>
      open('/notes/1', async ({ page, see, click, until }) => {
        await see('Note 1');
        await click('Colour', 'Colours,Note 1');
        await until(':focus:is(h1)', ['Colours']);
        assert.equal(await page.$eval('>>> dialog', (dialog) => dialog.ariaLabel), 'Colours');
        await click('Green', 'Note 1');
        await until('h2', ['By Guest, in green colour']);
      }));

    it('warns before a note is left, and not after it has gone', () =>
      open('/notes/1', async ({ page, see, click }) => {
        const answers = ['dismiss', 'accept'];
        page.on('dialog', (dialog) => dialog[answers.shift()]());
        await see('Note 1');
        await page.type('>>> input', 'unsaved');
        await click('Home[role="link"]');
        await page.evaluate(() => window.nav.settled);
        assert.deepEqual([address(page), answers], ['/notes/1', ['accept']]);
        await click('Home[role="link"]', 'Home');
        await click('Report', 'Report');
        assert.deepEqual(answers, []);
      }));

    it('leaves no instance behind after 200 pushes and pops', () =>
      open('/', async ({ page, see, click, until }) => {
        await see('Home');
        await click('Open notes', 'Notes');
        const root = await page.$('>>> nav-root');
        const openCounts = await root.evaluate(async (root) => {
          // In memory, since a browser would limit so many history writes.
          Object.assign(root, { initialPath: '/notes', history: 'memory' });
          await window.nav.settled;
          window.fields = [];
          const counts = new Set();
          const output = document.querySelector('output');
          // Preact runs an effect only after a frame.
          const countAfter = async (before) => {
            for (let tries = 0; tries < 10 && output.value === before; tries++)
              await new Promise(requestAnimationFrame);
            return output.value;
          };
          for (let id = 1; id <= 200; id++) {
            await window.nav.navigate(`/notes/${id}`);
            const screen = root.querySelector('note-page')?.shadowRoot ?? root;
            window.fields.push(new WeakRef(screen.querySelector('input')));
            counts.add(await countAfter('0'));
            await window.nav.pop();
            await countAfter('1');
          }
          return [...counts];
        });
        await click('Home[role="link"]', 'Home');
        const session = await page.createCDPSession();
        const alive = () => page.evaluate(() => window.fields.filter((field) => field.deref()).length);
        // Preact leaves what it first rendered from the app's JSX on that JSX, and with it the first and last screen's nodes.
        const allowed = framework === 'preact' ? 2 : 0;
        // For its first seconds, a development build of Vue keeps every component for devtools that may yet come.
        for (let tries = 0; tries < 100 && (await alive()) > allowed; tries++) {
          await session.send('HeapProfiler.collectGarbage');
          await setTimeout(100);
        }
        await until('output', ['0']);
        assert.deepEqual([openCounts, await count(page, 'input')], [['1'], 0]);
        assert.ok((await alive()) <= allowed, `${await alive()} fields are still in memory.`);
      }));

    it('renders on a server', async () => {
      const file = pathToFileURL(resolve(`examples/dist/teams-server/${framework}.js`));
      // In a process of its own, since a server renderer may add globals.
      const script = `console.warn = console.error = (text) => { throw new Error(text) }; console.log(await (await import('${file}')).render())`;
      const markup = run('examples', ['node', '--input-type=module', '--eval', script]);
      assert.match(markup, /<nav-root.*<nav-route[^>]* path="report"/s);
      assert.doesNotMatch(markup, /=>|\[object|<input/);
    });
  });
}

it('a component that navigates passes its unit test in each framework', () => {
  const output = run('examples', ['npx', 'vitest', 'run', '--config', 'teams/vite.config.js'], {
    NO_COLOR: '1',
  });
  assert.match(output, new RegExp(`Tests +${FRAMEWORKS.length} passed \\(${FRAMEWORKS.length}\\)`));
});

it("SvelteKit's server pass renders a root, which the browser then takes over", async () => {
  run('examples/svelte-kit', ['npx', 'vite', 'build', '--configLoader', 'native']);
  kitServer = await serve('examples/dist/svelte-kit');
  const url = `http://127.0.0.1:${kitServer.address().port}/`;
  assert.match(await (await fetch(url)).text(), /At \/one.*path="two"[^>]* guard=""/s);
  await visit(url, async ({ page, see, click, until }) => {
    await see('Step one');
    await click('Next', 'Step one');
    await page.click('input');
    await click('Next', 'Step two');
    await until('h2', ['At /two']);
    await click('Back', 'Step one');
    await click('Next', 'Step two');
    assert.equal(page.url(), url);
  });
});
