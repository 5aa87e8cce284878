import { expect } from '@open-wc/testing';
import { FULL_SCRIPT, open, openRoot, test, until } from '../support/app.js';
import { ENGINE, notIn } from '../support/engines.js';
import { pages } from '../support/pages.js';
import { openStack, screen } from '../support/stacks.js';

/** Every name that a form inherits, and the short ones that the build gives to the library's own members. */
function hostileNames() {
  const names = new Set([
    ...'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ',
    'host',
    'innerScope',
    'renderRoot',
  ]);
  for (const name in HTMLFormElement.prototype) names.add(name);
  return [...names, 'constructor', 'toString'];
}

const FIELDS = hostileNames()
  .map((name) => `<input type="hidden" name="${name}">`)
  .join('');
const FORM = `<form title="[[path]]">${FIELDS}<h1>Form</h1><nav-link id="link" to="/">Home</nav-link> <a id="plain" href="/">Plain</a><nav-route><b id="far">In</b></nav-route></form>`;

/** The test's own helpers would trip over the fields too, so this looks with nothing but selectors. */
const shows = (app, selector) =>
  !!app.document.querySelector(selector)?.checkVisibility({ visibilityProperty: true });

describe("a form, whatever its fields' names", () => {
  const CONTENTS = {
    'plain children': `<nav-route path="form">${FORM}<p>After</p></nav-route>`,
    'a template': `<nav-route path="form" transition="slide"><template>${FORM}</template></nav-route>`,
    'a view that gives it': '<nav-route path="form" id="node"></nav-route>',
    'a Lit view': '<nav-route path="form" id="lit"></nav-route>',
  };
  for (const [name, route] of Object.entries(CONTENTS)) {
    test(`is a page like any other as ${name}`, async () => {
      const app = await openRoot(`<style>* { --nav-transition-duration: 0s }</style>${pages(route)}`);
      const { document, navigator, library } = app;
      const form = () => document.createRange().createContextualFragment(FORM).firstChild;
      Object.assign(document.querySelector('#node') ?? {}, { view: form });
      const kept = form();
      Object.assign(document.querySelector('#lit') ?? {}, { view: () => library.html`${kept}` });
      for (const link of ['#link', '#plain']) {
        expect((await navigator.navigate('/form')).status).to.equal('done');
        expect([shows(app, '#far'), document.activeElement.localName]).to.eql([true, 'h1']);
        await navigator.navigate('#far');
        expect(library.getNavigator(document.querySelector('form'))).to.equal(navigator);
        document.querySelector(link).click();
        await until(() => !shows(app, 'h1'));
        expect(navigator.lastAction).to.include({ action: 'push', currentPath: '/' });
      }
    });
  }

  test('leaves Escape to its sheet', async () => {
    const app = await openStack(
      `${screen('/')}<nav-route path="form" presentation="sheet">${FORM}</nav-route>`,
    );
    const { navigator } = app;
    await navigator.navigate('/form');
    await app.press('Escape');
    await until(() => navigator.path === '/');
  });

  test("leaves the title and focus working when it hides the document's members", async () => {
    const forms = ['title', 'body', 'activeElement', 'documentElement'].map(
      (name) => `<form name="${name}"></form>`,
    );
    const app = await openRoot(
      forms.join('') + pages('<nav-route path="a" page-title="A"><h1>A</h1></nav-route>'),
    );
    await app.go('/a');
    expect([app.$('title').text, app.$('h1').getAttribute('tabindex')]).to.eql(['A', '-1']);
  });
});

describe('a view inside a Lit template', () => {
  async function mount(children, container = 'nav-switch') {
    const app = await open('<main></main>');
    const { html, LitElement, nothing } = await app.window.eval(`import('/node_modules/lit/index.js')`);
    app.window.customElements.define(
      'lit-app',
      class extends LitElement {
        static properties = { on: {} };
        add() {
          this.added = true;
        }
        view = () => html`<button @click=${this.add}>View</button>`;
        render() {
          const route = html`<nav-route .view=${this.view}>${this.on ? children(html) : nothing}</nav-route>`;
          return container === 'nav-stack'
            ? html`<nav-root><nav-stack>${route}</nav-stack></nav-root>`
            : html`<nav-root>${route}</nav-root>`;
        }
      },
    );
    const host = app
      .$('main')
      .appendChild(Object.assign(app.document.createElement('lit-app'), { on: true }));
    const settle = async () => (await host.updateComplete, await app.frame(), app.settled());
    await settle();
    return { app, host, settle };
  }

  for (const container of ['nav-switch', 'nav-stack']) {
    test(`stays when an expression beside it empties, in a ${container}`, async () => {
      const { app, host, settle } = await mount((html) => html`<p slot="pending">Wait</p>`, container);
      const button = app.$('button');
      host.on = false;
      await settle();
      expect(app.visible('button')).to.equal(button);
    });
  }

  test('follows visible children, and is there after those have gone', async () => {
    const { app, host, settle } = await mount((html) => html`<p>Before</p>`);
    expect(app.text).to.equal('Before View');
    host.on = false;
    await settle();
    expect(app.text).to.equal('View');
  });

  test('has the element that rendered it as `this` in its listeners', async () => {
    const { app, host } = await mount(() => '');
    await app.click('button');
    expect(host.added).to.equal(true);
  });
});

describe('a translated page', () => {
  function translate(app) {
    const texts = app
      .$$('nav-route, nav-route *')
      .flatMap((element) => [...element.childNodes].filter((node) => node.nodeType === 3));
    for (const text of texts)
      text.replaceWith(
        Object.assign(app.document.createElement('font'), { textContent: text.data.toUpperCase() }),
      );
  }

  test('shows new values, and leaves nothing behind', async () => {
    const template =
      '[[params.name]] <h1>In [[params.name]]<b>!</b>[[params.name]]</h1><p>Fixed</p>[[params.name]]';
    const app = await openRoot(`<nav-route path="city/:name"><template>${template}</template></nav-route>`, {
      at: '/city/oslo',
    });
    for (const name of ['lima', 'rome']) {
      translate(app);
      await app.go(`/city/${name}`);
      expect(app.text).to.equal(`${name} In ${name}!${name} FIXED ${name}`);
    }
    translate(app);
    await app.go('/');
    expect(app.$('font')).to.equal(null);
  });
});

describe('a root that is moved into another document', () => {
  test('keeps idle routes hidden, and goes on routing', async () => {
    const app = await open(
      `<iframe></iframe><nav-root history="memory"><nav-route path="z">Loose</nav-route>${pages('a', '<nav-route path="b"><template><nav-link to="/a">To A</nav-link></template></nav-route>')}</nav-root>`,
    );
    const { root } = app;
    const { body } = app.$('iframe').contentDocument;
    const { visibleText } = await import('../support/dom.js');
    body.append(root);
    await root.navigator.settled;
    expect(visibleText(body)).to.equal('Home');
    await root.navigator.navigate('/b');
    expect(visibleText(body)).to.equal('To A');
    // WebKit upgrades no element for a document that doesn't define it.
    if (ENGINE === 'WebKit') return;
    body.querySelector('nav-link').click();
    await root.navigator.settled;
    expect(visibleText(body)).to.equal('A');
  });
});

function hasScopedRegistries() {
  try {
    return !!new CustomElementRegistry();
  } catch {
    return false;
  }
}

describe('a scoped registry', () => {
  notIn(hasScopedRegistries() ? '' : ENGINE, 'it has none')(
    'defines the elements of a route inside it',
    async () => {
      const app = await open('<main></main>', { head: FULL_SCRIPT });
      const { CustomElementRegistry, HTMLElement } = app.window;
      const customElementRegistry = new CustomElementRegistry();
      customElementRegistry.define('nav-root', app.library.NavRootElement);
      customElementRegistry.define('nav-route', app.library.NavRouteElement);
      customElementRegistry.define(
        'x-page',
        class extends HTMLElement {
          connectedCallback() {
            this.textContent = 'Page ';
          }
        },
      );
      app.$('main').attachShadow({ mode: 'open', customElementRegistry }).innerHTML =
        '<nav-root><nav-route element="x-page"></nav-route><nav-route><template><x-page></x-page></template></nav-route></nav-root>';
      await app.settled();
      expect(app.text).to.equal('Page Page');
    },
  );
});
