import { expect } from '@open-wc/testing';
import { open, openRoot, test } from '../../support/app.js';
import { pages } from '../../support/pages.js';

const anchorOf = (link) => link.shadowRoot.querySelector('[part=anchor]');

describe('<nav-link>', () => {
  test('is a real link that the mouse and the keyboard follow', async () => {
    const app = await openRoot(`<nav-link to="/a?x=1">To A</nav-link>${pages('a')}`);
    expect(anchorOf(app.$('nav-link')).getAttribute('href')).to.equal('/a?x=1');
    await app.press('Tab', 'Enter');
    await app.settled();
    expect(app.text).to.equal('To A A');
    await app.back();
    await app.click('nav-link');
    expect([app.address, app.events.filter(({ detail }) => detail.action === 'load').length]).to.eql([
      '/a?x=1',
      1,
    ]);
  });

  test('adds one entry for three clicks', async () => {
    const app = await openRoot(`<nav-link to="/a">To A</nav-link>${pages('a')}`);
    for (let click = 0; click < 3; click++) await app.click('nav-link');
    await app.back();
    expect(app.address).to.equal('/');
  });

  test('replaces when asked, and answers click()', async () => {
    const app = await openRoot(`<nav-link to="/a" replace>To A</nav-link>${pages('a')}`);
    app.$('nav-link').click();
    await app.settled();
    expect([app.address, app.window.history.length]).to.eql(['/a', 1]);
  });

  test('is active at its path and below, by whole segments', async () => {
    const links = ['to="/"', 'to="/team"', 'to="/team" exact', 'to="/team?tab=a"', 'to="/café"'];
    const app = await openRoot(links.map((link) => `<nav-link ${link}></nav-link>`).join(''));
    const expected = {
      '/': 'page - - - -',
      '/team': '- page page - -',
      '/TEAM/7': '- true - - -',
      '/team?x=1&tab=a': '- page page page -',
      '/team-settings': '- - - - -',
      '/caf%C3%A9': '- - - - page',
    };
    for (const [path, currents] of Object.entries(expected)) {
      await app.go(path);
      expect(
        app
          .$$('nav-link')
          .map((link) => anchorOf(link).getAttribute('aria-current') ?? '-')
          .join(' '),
        path,
      ).to.equal(currents);
    }
    await app.reload();
    expect(app.$$('nav-link').map((link) => link.active && link.matches(':state(active)'))).to.eql([
      false,
      false,
      false,
      false,
      true,
    ]);
  });

  test('is marked afresh when its target, its exactness or its kind changes', async () => {
    const app = await openRoot('<nav-link to="/a"></nav-link>', { at: '/a/1' });
    const link = app.$('nav-link');
    const seen = [];
    for (const change of [{}, { exact: true }, { to: '/a/1' }, { action: 'back' }, { action: undefined }]) {
      Object.assign(link, change);
      await app.settled();
      seen.push([link.active, link.shadowRoot.querySelector('[part]').getAttribute('aria-current')]);
    }
    expect(seen).to.eql([
      [true, 'true'],
      [false, null],
      [true, 'page'],
      [false, null],
      [true, 'page'],
    ]);
  });

  test('has the right href after the root changed its history while the link was hidden', async () => {
    const links = '<nav-link to="/"></nav-link><nav-link to="/z"></nav-link>';
    const app = await openRoot(`<nav-route path="a" keep-alive>${links}</nav-route>`, { at: '/a' });
    await app.go('/');
    app.root.history = 'hash';
    await app.settled();
    await app.go('/a');
    expect(app.$$('a').map((anchor) => anchor.getAttribute('href'))).to.eql(['#/', '#/z']);
  });

  test('resolves against the matched part of its route, and a lone query against the current path', async () => {
    const app = await openRoot(
      '<nav-route path="u/:id/*"><nav-link to="posts"></nav-link><nav-link to=".."></nav-link><nav-link to="?p=2"></nav-link></nav-route>',
      { at: '/u/1/a/b' },
    );
    const hrefs = () => app.$$('a').map((anchor) => anchor.getAttribute('href'));
    expect(hrefs()).to.eql(['/u/1/posts', '/u', '/u/1/a/b?p=2']);
    await app.go('/u/1/c');
    expect(hrefs()).to.eql(['/u/1/posts', '/u', '/u/1/c?p=2']);
    await app.go('/u/2');
    expect(hrefs()).to.eql(['/u/2/posts', '/u', '/u/2?p=2']);
  });

  test('leaves outside targets and special links to the browser', async () => {
    const links = [
      'to="https://host.example/"',
      'to="mailto:a@host.example"',
      'to="/a" target="_blank"',
      'to="/a" download',
      'to="/a" rel="external"',
    ];
    const app = await openRoot(links.map((link) => `<nav-link ${link}>Link</nav-link> `).join(''));
    for (const anchor of app.$$('a'))
      expect([anchor.hasAttribute('href'), await app.isLeftToBrowser(anchor)]).to.eql([true, true]);
    expect(app.address).to.equal('/');
  });

  test('in hash mode, leaves a Ctrl-click to open #/about in a new tab', async () => {
    const app = await open('<nav-root><nav-link to="/about">About</nav-link></nav-root>', {
      at: '/page.html?x',
    });
    expect(await app.isLeftToBrowser('a', { hold: 'Control' })).to.equal(true);
    expect([app.$('a').href, app.navigator.path]).to.eql([`${location.origin}/page.html?x#/about`, '/']);
  });

  test('never makes an href of a script or data URL', async () => {
    const app = await openRoot('<nav-link to="/a">Link</nav-link>');
    for (const to of ['javascript:alert(1)', '\u0001Java\nScript:alert(1)', 'data:text/html,x']) {
      app.$('nav-link').to = to;
      await app.settled();
      expect([app.$('a').hasAttribute('href'), app.takeErrors()]).to.eql([false, ['unsafe-target']]);
    }
  });

  test('heeds a listener that prevents the click, and works past one that stops it', async () => {
    const app = await openRoot('<p><nav-link to="/a">Link</nav-link></p>');
    app.document.addEventListener('click', (event) => event.preventDefault(), { once: true });
    await app.click('nav-link');
    expect(app.address).to.equal('/');
    app.$('p').addEventListener('click', (event) => event.stopPropagation());
    await app.click('nav-link');
    expect(app.navigator.lastAction.action).to.equal('push');
  });

  test('works in a menu that goes away on the same click', async () => {
    const app = await openRoot('<p onclick="this.remove()"><nav-link to="/a">Link</nav-link></p>');
    await app.click('nav-link');
    expect(app.address).to.equal('/a');
  });

  test('in hash mode, points a download at the server', async () => {
    const app = await open('<nav-root><nav-link to="/report.pdf" download>Report</nav-link></nav-root>');
    expect(app.$('a').getAttribute('href')).to.equal('/report.pdf');
  });

  for (const link of ['<nav-link id="go" to="#far">Go</nav-link>', '<a id="go" href="#far">Go</a>']) {
    test(`like ${link}, scrolls again on a second click, and adds no entry`, async () => {
      const app = await open(`<nav-root>${link}<p id="far" style="margin: 2000px 0">Far</p></nav-root>`, {
        at: '/#/a',
      });
      await app.click('#go');
      await app.click('#go');
      expect([app.window.scrollY > 1000, app.window.history.length]).to.eql([true, 2]);
    });
  }

  test('with an action, is a button that is disabled when there is nowhere to go', async () => {
    const app = await openRoot(
      `<nav-link id="back" action="back">B</nav-link> <nav-link id="forward" action="forward">F</nav-link> <nav-link action="pop">P</nav-link> <nav-link action="dismiss">D</nav-link>`,
    );
    const enabled = () => app.$$('button').map((button) => !button.disabled);
    expect(enabled()).to.eql([false, false, false, false]);
    await app.go('/a');
    expect(enabled()).to.eql([true, false, true, false]);
    await app.click('#back');
    expect([app.address, enabled(), app.$('#back').matches(':state(disabled)')]).to.eql([
      '/',
      [false, true, false, false],
      true,
    ]);
    await app.click('#forward');
    expect(app.address).to.equal('/a');
  });

  test('with an action, follows its to when there is nowhere to go', async () => {
    const app = await openRoot('<nav-link action="back" to="/list">Back</nav-link>', { at: '/list/1' });
    await app.click('nav-link');
    expect([app.address, app.navigator.canGoBack]).to.eql(['/list', false]);
  });
});
