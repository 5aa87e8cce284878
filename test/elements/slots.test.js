import { ContextConsumer } from '@lit/context';
import { expect, fixture, nextFrame } from '@open-wc/testing';
import { html, LitElement } from 'lit';
import { NavigatorController, RouteController, routeContext } from '../../src/index.ts';
import { watchConsole } from '../support/console.js';

class FarmName extends LitElement {
  navigator = new NavigatorController(this);
  route = new RouteController(this);

  render() {
    return html`${this.route.value?.params.farm}<nav-link to="cows"></nav-link>`;
  }
}
customElements.define('farm-name', FarmName);

const FARM = html`<nav-route path="farm/:farm/*"><slot></slot></nav-route>`;

class FarmLayout extends LitElement {
  static properties = { template: {} };

  render() {
    return this.template ?? FARM;
  }
}
customElements.define('farm-layout', FarmLayout);

async function openFarm(children) {
  const root = await fixture(`<nav-root history="memory" initial-path="/farm/4/cows">${children}</nav-root>`);
  const child = root.querySelector('farm-name');
  /** The child's parameter, and whether its relative link leads to the page. */
  async function seen() {
    await nextFrame();
    await root.navigator.settled;
    return [child.shadowRoot.textContent, child.shadowRoot.querySelector('nav-link').active];
  }
  await seen();
  return { root, child, seen, layout: root.firstElementChild };
}

const INSIDE = ['4', true];
const OUTSIDE = ['', false];

describe('an element that is slotted into a layout', () => {
  watchConsole();

  it("follows the layout's route", async () => {
    const { root, seen } = await openFarm('<farm-layout><div><farm-name></farm-name></div></farm-layout>');
    expect(await seen()).to.eql(INSIDE);
    await root.navigator.navigate('/farm/5/cows');
    expect(await seen()).to.eql(['5', true]);
  });

  it('finds the route of a layout that is defined late, as do a nested route and a plain consumer', async () => {
    const { root, child, seen } = await openFarm(
      '<late-layout><farm-name></farm-name><nav-route path="cows"></nav-route></late-layout>',
    );
    const consumer = new ContextConsumer(child, { context: routeContext, subscribe: true });
    const state = async () => [await seen(), root.querySelector('nav-route').active, consumer.value?.path];
    expect(await state()).to.eql([OUTSIDE, false, undefined]);
    customElements.define('late-layout', class extends FarmLayout {});
    expect(await state()).to.eql([INSIDE, true, '/farm/4']);
  });

  it('follows its slot out of the route and back', async () => {
    const { layout, seen } = await openFarm('<farm-layout><farm-name></farm-name></farm-layout>');
    layout.template = html`<slot></slot>`;
    expect(await seen()).to.eql(OUTSIDE);
    layout.template = html`<nav-route path="farm/:farm/*" .view=${() => html`<slot></slot>`}></nav-route>`;
    expect(await seen()).to.eql(INSIDE);
  });

  it('moves to another slot', async () => {
    const { layout, child, seen } = await openFarm('<farm-layout><farm-name></farm-name></farm-layout>');
    layout.template = html`<slot name="top"></slot>${FARM}`;
    expect(await seen()).to.eql(INSIDE);
    child.slot = 'top';
    expect(await seen()).to.eql(OUTSIDE);
  });

  it('is handed on through a second layout', async () => {
    const { layout, seen } = await openFarm('<farm-layout><farm-name></farm-name></farm-layout>');
    layout.template = html`<slot></slot>`;
    await seen();
    layout.template = html`<farm-layout><slot></slot></farm-layout>`;
    expect(await seen()).to.eql(INSIDE);
  });

  it('takes the navigator of a nearer root while that is there', async () => {
    const { root, layout, child, seen } = await openFarm(
      '<farm-layout><farm-name></farm-name></farm-layout>',
    );
    layout.template = html`<nav-root initial-path="/farm/9/cows">${FARM}</nav-root>`;
    expect([await seen(), child.navigator.value.path]).to.eql([['9', true], '/farm/9/cows']);
    layout.template = FARM;
    expect([await seen(), child.navigator.value === root.navigator]).to.eql([INSIDE, true]);
  });
});
