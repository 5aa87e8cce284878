import { expect } from '@open-wc/testing';
import { FULL_SCRIPT, once, open, openRoot, test, until } from '../support/app.js';
import { ECHO, EXAMPLE, pages } from '../support/pages.js';

describe('<nav-root>', () => {
  test('keeps the path in the hash by default, and follows the address bar', async () => {
    const app = await open(EXAMPLE, { at: '/page.html?x=1' });
    expect(app.address).to.equal('/page.html?x=1');
    await app.click('#user');
    expect([app.address, app.visible('h1').textContent]).to.eql(['/page.html?x=1#/user/7', 'User 7']);
    await app.type('#/people/3');
    expect([app.address, app.document.title]).to.eql(['/page.html?x=1#/user/3', 'User 3']);
    await app.click('#back');
    expect([app.address, app.navigator.canGoForward]).to.eql(['/page.html?x=1#/user/7', true]);
  });

  test('in hash mode, stays on its page whatever <base> says', async () => {
    const app = await open(EXAMPLE, { at: '/page.html', head: `<base href="/elsewhere/">${FULL_SCRIPT}` });
    await app.click('#user');
    expect(app.address).to.equal('/page.html#/user/7');
  });

  for (const [name, attributes, head] of [
    ['its base', 'base="/shop/"', ''],
    ['<base href>', 'history="browser"', '<base href="/shop/">'],
  ]) {
    test(`puts the path under ${name}`, async () => {
      const app = await open(`<nav-root ${attributes}>${ECHO}</nav-root>`, {
        at: '/shop/index.html',
        head: head + FULL_SCRIPT,
      });
      expect([app.text, app.address]).to.eql(['/', '/shop/index.html']);
      await app.go('/cart');
      expect(app.address).to.equal('/shop/cart');
      await app.go('../../../x');
      expect(app.address).to.equal('/shop/x');
    });
  }

  test('lets its base match in any case, unless it is case-sensitive', async () => {
    const app = await open(`<nav-root base="/store">${ECHO}</nav-root>`, { at: '/Store/cart' });
    expect(app.text).to.equal('/cart');
    await app.go('/pay');
    await app.back();
    expect(app.text).to.equal('/cart');
    const strict = await open(`<nav-root base="/store" case-sensitive>${ECHO}</nav-root>`, {
      at: '/Store/cart',
    });
    expect(strict.takeWarnings().join()).to.contain('outside the base');
  });

  test('warns when the address is outside its base', async () => {
    const app = await open(`<nav-root base="/app">${ECHO}</nav-root>`, { at: '/apple' });
    expect([app.address, app.takeWarnings().length]).to.eql(['/apple', 1]);
  });

  test('in memory, leaves the address and title alone', async () => {
    const app = await open(
      '<nav-root history="memory" initial-path="/a"><nav-route path=":x" page-title="No"><template>[[path]]</template></nav-route></nav-root>',
    );
    expect(app.text).to.equal('/a');
    await app.go('/b');
    expect([app.text, app.address, app.document.title, app.window.history.state]).to.eql([
      '/b',
      '/',
      'Own title',
      null,
    ]);
  });

  test('inside another root, is in memory and knows its parent', async () => {
    const app = await openRoot(`${ECHO}<nav-root id="in"><nav-link to="/x">Go</nav-link>${ECHO}</nav-root>`, {
      at: '/outer',
    });
    await app.click('nav-link');
    expect([app.text, app.address]).to.eql(['/outer Go /x', '/outer']);
    expect([app.$('#in').navigator.parent === app.navigator, app.navigator.parent]).to.eql([true, undefined]);
  });

  test('gives a second root memory and a warning, and a successor the address', async () => {
    const app = await open(`<nav-root>${ECHO}</nav-root><nav-root id="two">${ECHO}</nav-root>`, {
      at: '/#/a',
    });
    expect([app.text, app.takeWarnings().length]).to.eql(['/a /', 1]);
    await app.go('/b');
    app.document.body.innerHTML = `<nav-root>${ECHO}</nav-root>`;
    await app.settled();
    await app.navigator.goBack();
    expect([app.text, app.address]).to.eql(['/a', '/#/a']);
  });

  test('takes a history that is set just after connecting', async () => {
    const app = await open('', { at: '/a' });
    app.document.body.innerHTML = `<nav-root>${ECHO}</nav-root>`;
    app.root.history = 'browser';
    expect(app.navigator.path).to.equal('/a');
    await app.settled();
    expect([app.text, app.address]).to.eql(['/a', '/a']);
    app.root.setAttribute('initial-path', '/m');
    app.root.history = 'memory';
    await app.settled();
    expect([app.text, app.address]).to.eql(['/m', '/a']);
  });

  test('falls back on memory where the address cannot be written', async () => {
    const app = await open('<iframe></iframe>');
    const frame = app.$('iframe');
    frame.srcdoc = `${FULL_SCRIPT}<nav-root>${ECHO}</nav-root>`;
    await once(frame, 'load');
    await frame.contentDocument.querySelector('nav-root').navigator.navigate('/a');
    expect([frame.contentDocument.body.textContent, frame.contentWindow.location.href]).to.eql([
      '/a',
      'about:srcdoc',
    ]);
  });

  test('runs on a navigator that it is given', async () => {
    const app = await open(`<nav-root>${ECHO}</nav-root>`);
    const own = new app.library.Navigator({ initialPath: '/own' });
    app.root.navigator = own;
    await own.settled;
    expect(app.text).to.equal('/own');
    await own.navigate('/next');
    expect([app.text, app.address]).to.eql(['/next', '/']);
    app.root.history = 'hash';
    await own.navigate('/seen');
    expect([app.text, app.address]).to.eql(['/seen', '/#/seen']);
  });

  test('takes over the navigator of a root that it replaces', async () => {
    const app = await open(`<nav-root history="memory">${ECHO}</nav-root>`);
    const { navigator } = app;
    const root = Object.assign(app.document.createElement('nav-root'), {
      navigator,
      history: 'hash',
      innerHTML: ECHO,
    });
    app.document.body.replaceChildren(root);
    await navigator.navigate('/b');
    expect([app.text, app.address]).to.eql(['/b', '/#/b']);
  });

  test('logs an error unless its event is cancelled', async () => {
    const app = await openRoot('');
    const heard = [];
    app.root.addEventListener('nav-error', (event) => {
      heard.push(event.detail.error.code);
      event.preventDefault();
    });
    await app.go('/a', { state: app.root });
    expect([heard, app.takeErrors(), app.address]).to.eql([['bad-state'], [], '/']);
  });

  test('with debug, logs calls, changes and the fate of each candidate', async () => {
    const app = await openRoot(pages('<nav-route path=":id" validator="id:int"></nav-route>', 'a'), {
      attributes: 'debug',
    });
    app.infos.length = 0;
    await app.go('/a');
    expect(app.infos.map((line) => line.replace('[nav-elements] ', ''))).to.eql([
      'navigate(/a)',
      '<nav-route> ":id": passed over, its validator refused',
      '<nav-route> "a": taken',
      '<nav-route> "*": passed over, an earlier one was taken',
      'push: / → /a',
    ]);
  });

  test('is missed by the elements outside it', async () => {
    const app = await open(
      `<nav-link to="/a">Link</nav-link><nav-route>Hidden</nav-route><nav-root>${ECHO}</nav-root>`,
    );
    await until(() => app.errors.length === 2);
    expect([app.takeErrors(), app.text]).to.eql([['no-root', 'no-root'], 'Link /']);
    expect(() => app.library.getNavigator(app.document.body))
      .to.throw()
      .with.property('code', 'no-root');
  });
});
