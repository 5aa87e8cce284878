import { expect } from '@open-wc/testing';
import { LEAN_SCRIPT, MAIN_SCRIPT, openRoot, test } from '../support/app.js';
import { pages } from '../support/pages.js';

const moduleOf = (feature) => `/dist/features/${feature}/index.js`;
const moduleTag = (url) => `<script type="module" src="${url}"></script>`;
const importInto = (app, feature) => app.window.eval(`import('${moduleOf(feature)}')`);

/** For each feature, a route at /a that uses it alone, and how to tell that it works. */
const FEATURES = {
  loading: {
    route: '<nav-route path="a">A</nav-route>',
    async check(app, { defineGuard, defineLoader }) {
      defineGuard('first', ({ to }) => to.query.has('ok') || '?ok');
      defineLoader('data', async () => 7);
      Object.assign(app.$('[path=a]'), { guard: 'first', loader: 'data' });
      await app.go('/a');
      expect([app.text, app.address, app.$('[path=a]').info.data]).to.eql(['A', '/a?ok', 7]);
    },
  },
  templates: {
    route: '<nav-route path="a"><template>[[query.q]]</template></nav-route>',
    async check(app) {
      await app.go('/a?q=<b>');
      expect(app.text).to.equal('<b>');
    },
  },
  lit: {
    route: '<nav-route path="a"></nav-route>',
    async check(app, { html, nothing }) {
      app.$('[path=a]').view = ({ path }) => html`<p>${path}${nothing}</p>`;
      await app.go('/a');
      expect(app.$('p').textContent).to.equal('/a');
    },
  },
  page: {
    route: '<nav-route path="a" page-title="At [[path]]"><h1>A</h1></nav-route>',
    async check(app) {
      app.document.body.style.height = '5000px';
      app.window.scrollTo(0, 300);
      await app.go('/a');
      expect([app.document.title, app.focused.localName, app.window.scrollY]).to.eql(['At /a', 'h1', 0]);
      await app.back();
      expect([app.document.title, app.window.scrollY]).to.eql(['Own title', 300]);
    },
  },
  transitions: {
    route: '<nav-route path="a" transition="fade" style="--nav-transition-duration: 100s">A</nav-route>',
    async check(app) {
      await app.go('/a');
      expect(app.$('[path=a]').getAnimations()).to.have.length(1);
    },
  },
  anchors: {
    route: '<nav-route path="a"><a href="/a?again">A</a></nav-route>',
    async check(app) {
      const { navigator } = app;
      await app.go('/a');
      await app.click('a');
      expect([navigator.query.has('again'), navigator === app.navigator]).to.eql([true, true]);
    },
  },
};

for (const [feature, { route, check }] of Object.entries(FEATURES)) {
  describe(`the ${feature} feature works`, () => {
    const heads = {
      'alone on the lean module': `<script type="module">import '/dist/lean.js'; import '${moduleOf(feature)}';</script>`,
      'as a module after the lean script': LEAN_SCRIPT + moduleTag(moduleOf(feature)),
      'before the lean module': moduleTag(moduleOf(feature)) + moduleTag('/dist/lean.js'),
      'as a second copy after the main script': MAIN_SCRIPT + moduleTag(moduleOf(feature)),
      'imported late': LEAN_SCRIPT,
    };
    for (const [name, head] of Object.entries(heads)) {
      test(name, async () => {
        const app = await openRoot(pages(route), { head });
        const exports = await importInto(app, feature);
        await app.settled();
        await check(app, exports);
      });
    }
  });
}

describe('a route that needs a missing feature', () => {
  const SECRET = '<p>Secret</p><nav-route id="inner">Inner</nav-route>';
  const NEEDS = {
    guard: ['loading', `<nav-route path="a" guard="open">${SECRET}</nav-route>`],
    loader: ['loading', `<nav-route path="a" loader="open">${SECRET}</nav-route>`],
    src: ['loading', `<nav-route path="a" src="/code.js">${SECRET}</nav-route>`],
    template: ['templates', `<nav-route path="a"><template>${SECRET}</template></nav-route>`],
  };
  const files = { '/code.js': '' };
  const reported = (app) =>
    app.errors.splice(0).map(({ code, message }) => `${code} ${/\S*features\/\w+/.exec(message)}`);

  async function supply(app, feature) {
    const { defineGuard, defineLoader } = await importInto(app, feature);
    defineGuard?.('open', () => true);
    defineLoader?.('open', () => 1);
    await app.settled();
  }

  for (const [need, [feature, route]] of Object.entries(NEEDS)) {
    const error = `missing-feature nav-elements/features/${feature}`;

    test(`for its ${need} stays closed on first load, and opens once that is imported`, async () => {
      const app = await openRoot(pages(route), { at: '/a', head: LEAN_SCRIPT, files });
      await app.navigator.refresh();
      expect([app.text, reported(app), app.events.filter(({ type }) => type === 'nav-enter')]).to.eql([
        '',
        [error],
        [],
      ]);
      await supply(app, feature);
      expect(app.text).to.equal('Secret Inner');
    });

    test(`for its ${need} fails a navigation, and the app stays where it was`, async () => {
      const app = await openRoot(pages(route), { head: LEAN_SCRIPT, files });
      expect([await app.go('/a'), app.text, app.address, reported(app)]).to.eql([
        'failed',
        'Home',
        '/',
        [error],
      ]);
      await supply(app, feature);
      expect([await app.go('/a'), app.text]).to.eql(['done', 'Secret Inner']);
    });
  }

  test('never shows its content when a guard is assigned, even one that would pass', async () => {
    const app = await openRoot(pages('a'), { at: '/a', head: LEAN_SCRIPT });
    app.$('[path=a]').guard = () => true;
    await app.settled();
    expect([app.text, app.takeErrors()]).to.eql(['', ['missing-feature']]);
  });

  test('is not reported while a later module of the page may still bring it', async () => {
    const head = LEAN_SCRIPT + moduleTag('/first.js') + moduleTag(moduleOf('templates'));
    const app = await openRoot(pages(NEEDS.template[1]), { at: '/a', head, files: { '/first.js': '' } });
    expect(app.text).to.equal('Secret Inner');
  });

  test('for a Lit template shows nothing, until that is imported', async () => {
    const app = await openRoot(pages('<nav-route path="a"></nav-route>'), { head: LEAN_SCRIPT });
    const { html } = await import('lit');
    app.$('[path=a]').view = () => html`<p>Lit</p>`;
    await app.go('/a');
    expect([app.text, reported(app)]).to.eql(['', ['missing-feature nav-elements/features/lit']]);
    await supply(app, 'lit');
    expect(app.text).to.equal('Lit');
  });
});

describe('an error from a feature in another copy', () => {
  test('keeps its code', async () => {
    const app = await openRoot(pages('a'), { head: LEAN_SCRIPT + moduleTag(moduleOf('loading')) });
    app.$('[path=a]').loader = () => JSON.parse('{');
    await app.go('/a');
    expect(app.takeErrors()).to.eql(['load-failed']);
  });
});
