// Chromium only: no other driver can collect garbage and count what is left.
import { expect } from '@open-wc/testing';
import { open, test } from '../support/app.js';
import { recordForm } from '../support/forms.js';
import { openStack, screen } from '../support/stacks.js';

describe('node and listener counts stay level', function () {
  this.timeout(120_000);
  const PAGE = `<nav-link to="/u/1">One</nav-link><nav-switch><nav-route path="u/:id"><template><nav-link action="back">[[params.id]]</nav-link><nav-route></nav-route></template></nav-route><nav-route></nav-route></nav-switch>`;

  async function expectLevel(app, count, round) {
    const after = async (rounds) => {
      for (let n = 0; n < rounds; n++) await round(n);
      await app.still();
      app.events.length = 0;
      await app.frame();
      return app.leftovers();
    };
    const [first, second] = [await after(20), await after(count)];
    expect(second.nodes - first.nodes).to.be.below(50);
    expect(second.jsEventListeners - first.jsEventListeners).to.be.below(10);
  }

  test('over 10,000 navigations', async () => {
    const app = await open(`<nav-root history="memory">${PAGE}</nav-root>`);
    const { navigator } = app;
    await expectLevel(app, 10_000, (n) => navigator.navigate(n % 2 ? `/u/${n}` : '/other'));
  });

  test('over 1,000 mounts of a root', async () => {
    const app = await open('', { at: '/#/u/1' });
    await expectLevel(app, 1000, () => {
      app.document.body.innerHTML = `<nav-root>${PAGE}</nav-root>`;
      return app.document.body.firstChild.navigator.settled;
    });
  });

  for (const container of ['nav-switch', 'nav-stack']) {
    test(`over twenty kept views in a ${container}, dropped by clear()`, async () => {
      const routes = `<nav-route path="p/:id"><template>${recordForm()}</template></nav-route><nav-route></nav-route>`;
      const app = await open(
        `<nav-root history="memory"><${container} transition="none">${routes}</${container}></nav-root>`,
      );
      const keepAndClear = async (count) => {
        for (let id = 0; id < count; id++) {
          await app.go(`/p/${id}`, { replace: true });
          const field = app.visible('textarea');
          field.value = 'x';
          field.dispatchEvent(new app.window.Event('input', { bubbles: true }));
        }
        await app.go('/', { replace: true });
        expect(app.$$('form')).to.have.length(count);
        await app.navigator.clear();
        app.events.length = 0;
        await app.frame();
        return app.leftovers();
      };
      const [first, second] = [await keepAndClear(1), await keepAndClear(20)];
      expect([second.nodes - first.nodes, second.jsEventListeners - first.jsEventListeners]).to.eql([0, 0]);
    });
  }

  test('over 500 pushes and pops, half of them sheets', async () => {
    const app = await openStack(
      screen(
        ':id?',
        '',
        '<nav-bar></nav-bar><nav-link to="/a">A</nav-link><nav-link action="back">B</nav-link>',
      ),
    );
    app.root.history = 'memory';
    const { navigator } = app;
    await expectLevel(app, 500, async (n) => {
      navigator[n % 2 ? 'navigate' : 'present'](`/${n}`);
      await navigator.settled;
      await navigator.pop();
    });
  });
});
