import { ContextConsumer, ContextProvider, ContextRoot } from '@lit/context';
import { expect, fixture } from '@open-wc/testing';
import { html, LitElement } from 'lit';
import {
  getNavigator,
  getRoute,
  NavigatorController,
  navigatorContext,
  RouteController,
  routeContext,
} from '../../src/index.ts';
import { createTestNavigator } from '../../src/testing.ts';
import { openRoot, test } from '../support/app.js';
import { watchConsole } from '../support/console.js';

class WhereAmI extends LitElement {
  navigator = new NavigatorController(this);
  route = new RouteController(this);

  render() {
    return `${this.navigator.value?.path} ${this.navigator.value?.canGoBack} ${this.route.value?.params.id}`;
  }
}
customElements.define('where-am-i', WhereAmI);

class AppShell extends LitElement {
  render() {
    return html`<nav-root history="memory" initial-path="/u/1"
      ><nav-switch><slot></slot></nav-switch
    ></nav-root>`;
  }
}
customElements.define('app-shell', AppShell);

async function mount() {
  const root = await fixture(
    '<nav-root history="memory" initial-path="/u/1"><nav-route path="u/:id"><where-am-i></where-am-i></nav-route></nav-root>',
  );
  await root.navigator.settled;
  const element = root.querySelector('where-am-i');
  const text = async () => (await element.updateComplete) && element.shadowRoot.textContent;
  return { root, element, text };
}

describe('a nested element', () => {
  watchConsole();

  it('gets the navigator and its route by asking', async () => {
    const { root, element } = await mount();
    expect([getNavigator(element) === root.navigator, getRoute(element).params, getRoute(root)]).to.eql([
      true,
      { id: '1' },
      null,
    ]);
  });

  it('renders again through its controllers', async () => {
    const { root, text } = await mount();
    expect(await text()).to.equal('/u/1 false 1');
    await root.navigator.navigate('/u/2');
    expect(await text()).to.equal('/u/2 true 2');
    await root.navigator.navigate('/');
    expect(await text()).to.equal('/ true undefined');
  });

  it('follows the root to another navigator', async () => {
    const { root, text } = await mount();
    root.navigator = createTestNavigator({ initialPath: '/u/9' });
    await root.navigator.settled;
    expect(await text()).to.equal('/u/9 false 9');
  });

  it('is served by the context protocol', async () => {
    const { root, element } = await mount();
    const navigator = new ContextConsumer(element, { context: navigatorContext });
    const route = new ContextConsumer(element, { context: routeContext, subscribe: true });
    await navigator.value.navigate('/u/3');
    expect([navigator.value === root.navigator, route.value.params.id]).to.eql([true, '3']);
  });

  it('takes a navigator from any provider', async () => {
    const parent = await fixture('<div><p></p></div>');
    const initialValue = createTestNavigator();
    new ContextProvider(parent, { context: navigatorContext, initialValue });
    expect(getNavigator(parent.firstChild)).to.equal(initialValue);
  });

  it('finds a root that its parent renders later, through a slot', async () => {
    const shell = await fixture(
      '<app-shell><nav-route path="u/:id"><where-am-i></where-am-i></nav-route><nav-route></nav-route></app-shell>',
    );
    await shell.shadowRoot.querySelector('nav-root').navigator.settled;
    const element = shell.querySelector('where-am-i');
    await element.updateComplete;
    expect([element.shadowRoot.textContent, shell.lastChild.active]).to.eql(['/u/1 false 1', false]);
  });
});

describe('an element that subscribes as it is connected with its route', () => {
  test('follows that route, in the built script too', async () => {
    const app = await openRoot('', {
      at: '/u/1',
      setup: ({ routeContext: context }) => {
        const root = document.querySelector('nav-root');
        root.innerHTML = '<nav-route path="u/:id"><p></p></nav-route>';
        const child = root.querySelector('p');
        const request = new Event('context-request', { bubbles: true, composed: true });
        const callback = (route) => (child.textContent = route?.params.id);
        child.dispatchEvent(Object.assign(request, { context, callback, subscribe: true }));
      },
    });
    await app.go('/u/2');
    expect(app.text).to.equal('2');
  });
});

describe('a ContextRoot', () => {
  watchConsole();

  it('has a request served by a root that comes later', async () => {
    const parent = await fixture('<div><section></section></div>');
    new ContextRoot().attach(parent);
    const element = parent.firstChild.appendChild(new WhereAmI());
    const consumer = new ContextConsumer(element, { context: navigatorContext, subscribe: true });
    parent.firstChild.attachShadow({ mode: 'open' }).innerHTML =
      '<nav-root history="memory" initial-path="/late"><slot></slot></nav-root>';
    expect(consumer.value.path).to.equal('/late');
  });
});
