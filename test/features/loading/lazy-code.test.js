import { expect } from '@open-wc/testing';
import { open, openRoot, test, until } from '../../support/app.js';
import { pages } from '../../support/pages.js';

const MODULE = `customElements.define('lazy-page', class extends HTMLElement { connectedCallback() { this.textContent = 'Lazy'; } });`;
const lazy = (attributes) =>
  `<nav-route id="lazy" path="lazy/*" element="lazy-page" ${attributes}></nav-route>`;
const fetched = async (app) => (await app.requests()).filter((url) => url.includes('lazy.js'));

describe('lazy code', () => {
  test('is fetched on first entry, from beside the base', async () => {
    const app = await open(`<nav-root base="/app">${pages(lazy('src="./lazy.js"'))}</nav-root>`, {
      at: '/app/x/y',
      files: { '/app/lazy.js': MODULE },
    });
    expect(await fetched(app)).to.eql([]);
    await app.go('/lazy/deep/down');
    expect([app.text, await fetched(app)]).to.eql(['Lazy', ['/app/lazy.js']]);
  });

  test('is fetched by a memory root from beside the page as it was opened', async () => {
    const app = await open(`<nav-root history="memory">${pages(lazy('src="./lazy.js"'))}</nav-root>`, {
      files: { '/lazy.js': MODULE },
    });
    app.window.history.pushState(null, '', '/users/7');
    await app.go('/lazy');
    expect(await fetched(app)).to.eql(['/lazy.js']);
  });

  const forms = {
    src: () => void (document.querySelector('#lazy').src = '/lazy.js'),
    load: () => void (document.querySelector('#lazy').load = () => import(`${location.origin}/lazy.js`)),
  };
  for (const [form, setup] of Object.entries(forms)) {
    test(`by ${form}, shows an error while its file is gone, and loads once it is back`, async () => {
      const app = await openRoot(pages(lazy('')), { setup });
      await app.go('/lazy');
      await app.navigator.refresh();
      expect([app.address, app.text, app.takeErrors()]).to.eql([
        '/lazy',
        'This page could not be loaded.',
        ['load-failed', 'load-failed'],
      ]);
      await app.serve({ '/lazy.js': MODULE });
      await app.navigator.refresh();
      expect(app.text).to.equal('Lazy');
    });
  }

  test('fails if it does not define the element', async () => {
    const app = await openRoot(pages(lazy('src="/lazy.js"')), { files: { '/lazy.js': '' } });
    const { error } = await app.navigator.navigate('/lazy');
    expect([error.message.includes('define <lazy-page>'), app.takeErrors()]).to.eql([true, ['load-failed']]);
  });

  for (const way of ['hover', 'focus']) {
    test(`is preloaded by a link on ${way}`, async () => {
      const app = await openRoot(
        `<p style="margin: 99px"><nav-link to="/lazy" preload>Link</nav-link></p>${pages(lazy('src="/lazy.js"'))}`,
        { files: { '/lazy.js': MODULE } },
      );
      await (way === 'hover' ? app.hover('nav-link') : app.press('Tab'));
      await until(() => app.window.customElements.get('lazy-page'));
      expect(app.text).to.equal('Link Home');
    });
  }

  test('is not fetched behind a guard that has not passed', async () => {
    const app = await openRoot(
      `<nav-link to="/lazy" preload>Link</nav-link>${pages(lazy('src="/lazy.js"'))}`,
      { files: { '/lazy.js': MODULE } },
    );
    app.$('#lazy').guard = () => false;
    await app.click('nav-link');
    expect(await fetched(app)).to.eql([]);
  });
});

describe('a module whose dependency failed', () => {
  for (const [history, address] of Object.entries({ browser: '/a', hash: '/#/a' })) {
    test(`loads after a click on the manual's Reload button, with ${history} history`, async () => {
      const error = '<p slot="error"><button onclick="location.reload()">Reload</button></p>';
      const app = await open(
        `<nav-root history="${history}"><nav-route path="a" src="/page.js">Page${error}</nav-route></nav-root>`,
        { files: { '/page.js': 'import "./part.js";' } },
      );
      await app.go('/a');
      expect(app.takeErrors()).to.eql(['load-failed']);
      await app.serve({ '/part.js': '' });
      await app.loading(() => app.$('button').click());
      expect([app.address, app.text]).to.eql([address, 'Page']);
    });
  }
});
