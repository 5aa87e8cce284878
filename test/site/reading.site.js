// What a reader does on the site, other than using the examples as they are.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { axeFindings, BASE, useSite, visit } from '../support/site.js';

useSite();

const heading = (page, text) =>
  page.waitForFunction((wanted) => document.querySelector('h1')?.innerText === wanted, {}, text);
const pathOf = (page) => page.evaluate(() => location.pathname + location.search + location.hash);
const frameReads = (page, text) =>
  page.waitForFunction(
    (wanted) => document.querySelector('iframe')?.contentDocument.body?.innerText.includes(wanted),
    { polling: 50 },
    text,
  );
const addressIs = (page, text) =>
  page.waitForFunction(
    (wanted) => document.querySelector('.address').value === wanted,
    { polling: 50 },
    text,
  );
const clickInFrame = async (page, selector) =>
  (await (await page.$('iframe')).contentFrame()).click(selector);

/** Selects `from` in the first example's code, and types `to` over it. */
async function edit(page, from, to) {
  await page.$$eval(
    'textarea',
    (fields, text) => {
      const field = fields.find((one) => one.checkVisibility());
      const start = field.value.indexOf(text);
      field.focus();
      field.setSelectionRange(start, start + text.length);
    },
    from,
  );
  await page.keyboard.type(to);
}

describe('moving about', () => {
  it('links and Back load no page, and an anchor is scrolled to', () =>
    visit('/sign-in', {}, async (page) => {
      await page.evaluate(() => (window.isSamePage = true));
      await page.click('article a[href$="server#send-a-token"]');
      await heading(page, 'Talking to your server');
      await page.waitForFunction(
        () => Math.abs(document.querySelector('#send-a-token').getBoundingClientRect().top - 68) < 20,
      );
      await page.click('#contents [to="/guards"]');
      await heading(page, 'Guards');
      assert.deepEqual([await pathOf(page), await page.title()], [`${BASE}/guards`, 'Guards – nav-elements']);
      await page.goBack();
      await heading(page, 'Talking to your server');
      assert.equal(await page.evaluate(() => window.isSamePage), true);
    }));

  it('an unknown address says so', () =>
    visit('/nothing/here', {}, async (page, { takeProblems }) => {
      await heading(page, 'Not found');
      assert.match(takeProblems().join(), /^Failed to load resource.*404[^,]*$/);
    }));

  for (const hasScript of [true, false]) {
    it(`on a phone the menu opens, and closes at a choice, ${hasScript ? 'with' : 'without'} script`, () =>
      visit('/', { width: 360, hasScript }, async (page) => {
        const isOpen = () => page.$eval('#contents', (menu) => menu.checkVisibility());
        assert.equal(await isOpen(), false);
        await page.click('.menu');
        if (hasScript) assert.deepEqual(await axeFindings(page), []);
        await Promise.all([page.waitForNavigation(), page.click('#contents [to="/links"]')]);
        assert.deepEqual([await page.title(), await isOpen()], ['Links – nav-elements', false]);
      }));
  }

  it('the theme changes, in examples too, and is remembered', () =>
    visit('/', {}, async (page) => {
      const schemes = async () => {
        await frameReads(page, 'Home');
        return page.$eval('iframe', (frame) =>
          [document, frame.contentDocument].map(
            ({ documentElement }) => getComputedStyle(documentElement).colorScheme,
          ),
        );
      };
      assert.deepEqual(await schemes(), ['light dark', 'light dark']);
      await page.click('#theme');
      assert.deepEqual(await schemes(), ['dark', 'dark']);
      await page.reload();
      assert.deepEqual(await schemes(), ['dark', 'dark']);
    }));
});

describe('search', () => {
  const results = (page) => page.$$eval('.results nav-link', (links) => links.map(({ to }) => to));

  it('opens with the slash key, works offline, and leads to the section', () =>
    visit('/', {}, async (page) => {
      await page.waitForFunction(() =>
        performance.getEntriesByType('resource').some(({ name }) => name.endsWith('sections.json')),
      );
      await page.setOfflineMode(true);
      await page.keyboard.press('/');
      await page.waitForSelector('[name=q]:focus');
      await page.keyboard.type('swipe back');
      await page.waitForSelector('.results li:first-child [to="/stacks#swipe-back"]');
      await page.waitForFunction(() => location.search === '?q=swipe+back');
      await page.setOfflineMode(false);
      await page.click('.results nav-link');
      await heading(page, 'Stacks');
      await page.goBack();
      await page.waitForSelector('.results li');
      await page.goBack();
      await heading(page, 'nav-elements');
    }));

  const QUESTIONS = {
    'sign in': '/sign-in',
    login: '/sign-in',
    modal: '/sheets',
    404: '/routes#show-a-404-page',
    'form in a sheet': '/sheets#put-a-form-in-a-sheet',
    'react form': '/frameworks/react#save-a-form',
    'keep-alive': '/elements/nav-route#keep-alive',
    'unknown-name': '/errors#unknown-name',
    csrf: '/server#send-a-csrf-token',
    breadcumbs: '/recipes#show-breadcrumbs',
  };
  for (const [words, path] of Object.entries(QUESTIONS)) {
    it(`"${words}" has ${path} among its first three`, () =>
      visit(`/search?q=${encodeURIComponent(words)}`, {}, async (page) => {
        await page.waitForSelector('.results li');
        const first = (await results(page)).slice(0, 3);
        assert.ok(
          first.some((found) => found.startsWith(path)),
          first.join(),
        );
      }));
  }

  it('takes markup and patterns as plain words', () =>
    visit(`/search?q=${encodeURIComponent('<img src=x> (zzzzqq[')}`, {}, async (page) => {
      await page.waitForSelector('.results li');
      assert.equal(await page.$('main img'), null);
    }));

  it('says so when it finds nothing', () =>
    visit('/search?q=zzzzqq', {}, (page) => page.waitForSelector('::-p-text(Nothing was found)')));
});

describe('an example', () => {
  it("has Back, Forward and an address of its own, and leaves the page's history alone", () =>
    visit('/', {}, async (page) => {
      const entries = await page.evaluate(() => history.length);
      await frameReads(page, 'Home');
      await clickInFrame(page, '[to="/user/7"]');
      await addressIs(page, '/#/user/7');
      await page.click('.back');
      await addressIs(page, '/');
      await page.click('.forward');
      await addressIs(page, '/#/user/7');
      await page.click('.address', { count: 3 });
      await page.keyboard.type('/#/user/12');
      await page.keyboard.press('Enter');
      await frameReads(page, 'User 12');
      await page.click('.reload');
      await frameReads(page, 'User 12');
      await page.click('.back');
      await addressIs(page, '/#/user/7');
      assert.deepEqual(
        [await pathOf(page), await page.evaluate(() => history.length)],
        [`${BASE}/`, entries],
      );
    }));

  it('runs an edit where it was, colours it, copies it, and can be reset', () =>
    visit('/', {}, async (page) => {
      await frameReads(page, 'Home');
      await clickInFrame(page, '[to="/user/7"]');
      await edit(page, '<h1>User', '<h1><em>Member</em>');
      await frameReads(page, 'Member 7');
      await page.waitForSelector('code .tag::-p-text(em)');
      await page
        .browserContext()
        .overridePermissions(new URL(page.url()).origin, ['clipboard-read', 'clipboard-sanitized-write']);
      await page.click('.copy');
      await page.waitForSelector('::-p-text(Copied)');
      assert.match(
        await page.evaluate(() => navigator.clipboard.readText()),
        /^<!doctype.*<em>Member<\/em> \[\[params.id\]\]/s,
      );
      await page.click('.reset');
      await page.waitForFunction(
        () =>
          document.querySelector('iframe').contentDocument.querySelector('[path^=user] h1')?.innerText ===
          'User 7',
        { polling: 50 },
      );
    }));

  it("shows the library's message for a mistake", () =>
    visit('/', {}, async (page) => {
      await frameReads(page, 'Home');
      await edit(page, 'user/:id', 'user/:user-id');
      await page.waitForSelector('.problems::-p-text(user-id)');
    }));

  it('keeps a link that leaves the app inside the frame', () =>
    visit('/', {}, async (page) => {
      await frameReads(page, 'Home');
      await edit(page, '<nav>', '<nav><a id="out" href="/report.pdf">Out</a>');
      await frameReads(page, 'Out');
      await clickInFrame(page, '#out');
      await page.waitForFunction(
        () => document.querySelector('iframe').contentWindow.location.pathname === '/report.pdf',
        { polling: 50 },
      );
      await addressIs(page, '/report.pdf');
    }));

  it('compiles an edit in a framework, says what does not compile, and remembers the tab', () =>
    visit('/routes', {}, async (page) => {
      await page.click('[value=React]');
      await page.waitForSelector('[data-framework=react] textarea');
      await edit(page, 'Welcome', 'Hello {1 + 1}');
      await frameReads(page, 'Hello 2');
      await edit(page, '1 + 1', '1 +');
      await page.waitForSelector('.problems::-p-text(Unexpected)');
      await page.click('#contents [to="/guards"]');
      await heading(page, 'Guards');
      await page.waitForSelector('[value=React]:checked');
    }));

  it('has tabs that work without script, and no frame then', () =>
    visit('/guards', { hasScript: false }, async (page) => {
      const shown = () => page.$eval('code-example', ({ innerText }) => innerText);
      assert.match(await shown(), /const \{ defineGuard \} = NavElements/);
      await page.click('[value=Bundler]');
      assert.match(await shown(), /import \{ defineGuard \} from 'nav-elements'/);
      assert.doesNotMatch(await shown(), /NavElements|Copy|←/);
    }));
});
