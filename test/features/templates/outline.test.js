import { expect } from '@open-wc/testing';
import { openRoot, test } from '../../support/app.js';
import { loaded, logLoader } from '../../support/loaders.js';
import { pages } from '../../support/pages.js';

const layout = (inner, attributes = '') =>
  `<nav-route path="a/*" ${attributes}><template>${inner}</template></nav-route>`;
const nested = (container) =>
  `<${container} transition="none"><nav-route path="/">Home</nav-route>${layout(
    `[[data]] <${container} transition="none"><nav-route path="b/*" loader="data" guard="open"><template>[[data]] <div>${loaded('c')}</div></template></nav-route></${container}>`,
    'loader="data"',
  )}</${container}>`;

describe('routes in nested templates', () => {
  for (const container of ['nav-switch', 'nav-stack']) {
    for (const at of ['/', '/a/b/c']) {
      test(`load side by side, each once, in a ${container} opened at ${at}`, async () => {
        const app = await openRoot(nested(container), { at, settle: false });
        let asked = 0;
        app.library.defineGuard('open', async () => ++asked > 0);
        const calls = logLoader(app, 'data');
        app.go('/a/b/c');
        await app.frame();
        expect(calls.map(({ route }) => route.path)).to.eql(['/a', '/a/b', '/a/b/c']);
        for (const call of calls) (call.resolve(call.route.path), await app.frame());
        await app.settled();
        expect([app.text, calls.length, asked]).to.eql(['/a /a/b /a/b/c', 3, 1]);
      });
    }
  }

  test('refuse before the address changes', async () => {
    const app = await openRoot(nested('nav-switch'));
    app.library.defineGuard('open', () => false);
    const calls = logLoader(app, 'data');
    expect([await app.go('/a/b/c'), app.address, app.text, calls]).to.eql(['blocked', '/', 'Home', []]);
  });

  test('report a failure once', async () => {
    const app = await openRoot(pages(layout(loaded('b'))));
    logLoader(app, 'data', () => Promise.reject(new Error()));
    expect([await app.go('/a/b'), app.takeErrors()]).to.eql(['failed', ['load-failed']]);
  });

  test('are not judged beforehand past one that waits for a property', async () => {
    const app = await openRoot(
      pages(
        layout(
          '<nav-switch><nav-route when><sets-when></sets-when>Open</nav-route><nav-redirect to="/"></nav-redirect></nav-switch>',
        ),
      ),
      {
        setup: () =>
          customElements.define(
            'sets-when',
            class extends HTMLElement {
              connectedCallback() {
                this.parentNode.when = true;
              }
            },
          ),
      },
    );
    await app.go('/a');
    expect(app.text).to.equal('Open');
  });
});
