import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { openRoot, test, until } from '../support/app.js';
import { pages } from '../support/pages.js';

describe('<nav-route>', () => {
  test('shows and hides plain children, and adds no attribute', async () => {
    const app = await openRoot(
      '<nav-route path="a"><p>A</p></nav-route><nav-route path="a/*">Also</nav-route>',
    );
    const [route, before] = [app.$('nav-route'), app.root.innerHTML];
    expect([app.text, route.active, route.info, route.getClientRects().length]).to.eql(['', false, null, 0]);
    await app.go('/a');
    expect([app.text, route.active, route.matches(':state(active)')]).to.eql(['A Also', true, true]);
    await app.go('/b');
    expect([app.text, app.root.innerHTML]).to.eql(['', before]);
  });

  test('makes a template on entry, updates it in place and removes it on leaving', async () => {
    const app = await openRoot(
      '<nav-route path="user/:id"><template><p title="[[params.id]]">[[params.id]] [[query.q]]</p></template></nav-route>',
    );
    await app.go('/user/1?q=x');
    const made = app.$('nav-route > p');
    expect([app.text, made.title]).to.eql(['1 x', '1']);
    await app.go('/user/2');
    expect([app.text, made.title, made.isConnected]).to.eql(['2', '2', true]);
    await app.go('/');
    expect(app.$('nav-route').childNodes).to.have.length(1);
  });

  test('makes an element and gives it the route, even if it is defined later', async () => {
    const app = await openRoot('<nav-route path="u/:id" element="user-page"></nav-route>', { at: '/u/1' });
    const page = app.$('user-page');
    app.window.customElements.define(
      'user-page',
      class extends app.window.HTMLElement {
        set route({ params }) {
          this.textContent = params.id;
        }
      },
    );
    await until(() => app.text === '1');
    await app.go('/u/2');
    expect([app.text, page.isConnected]).to.eql(['2', true]);
    await app.go('/');
    expect(page.isConnected).to.equal(false);
  });

  test('renders a view that gives a Lit template or a node', async () => {
    const app = await openRoot('<nav-route path="u/:id"></nav-route>', { at: '/u/1' });
    const route = app.$('nav-route');
    route.view = ({ params }) => html`<p>${params.id}</p>`;
    await app.settled();
    const made = app.$('p');
    await app.go('/u/2');
    expect([app.text, made.isConnected]).to.eql(['2', true]);
    route.view = ({ path }) => app.document.createTextNode(path);
    await app.settled();
    expect(app.text).to.equal('/u/2');
    await app.go('/');
    expect(route.childNodes).to.have.length(0);
  });

  test('shows an error for a view that throws, and goes on', async () => {
    const app = await openRoot(pages('<nav-route id="r" path="a"></nav-route>'));
    app.$('#r').view = () => JSON.parse('{');
    await app.go('/a');
    expect([app.text, app.takeErrors()]).to.eql(['This page could not be loaded.', ['hook-failed']]);
    await app.go('/');
    expect(app.text).to.equal('Home');
  });

  test('with keep-alive, hides made content and what is nested in it', async () => {
    const app = await openRoot(
      '<nav-route path="a/*" keep-alive><template><nav-route id="in" path="b"><template><input></template></nav-route></template></nav-route>',
      { at: '/a/b' },
    );
    app.$('input').value = 'kept';
    await app.go('/');
    expect([app.visible('input'), app.$('#in').active]).to.eql([undefined, false]);
    await app.back();
    expect([app.visible('input').value, app.$('#in').active]).to.eql(['kept', true]);
  });

  test('nests relative, absolute and index routes, with the parameters of their ancestors', async () => {
    const app = await openRoot(
      `
      <nav-route path="list/*">
        <nav-route path="">Index</nav-route>
        <nav-route id="item" path=":id/*"><nav-route id="tab" path=":tab/*"><template>[[params.id]] [[params.tab]] [[path]] [[rest]]</template></nav-route></nav-route>
        <nav-route path="/list/1">Absolute</nav-route>
      </nav-route>`,
      { at: '/list/7/info/a%20b/c' },
    );
    expect(app.text).to.equal('7 info /list/7/info a b/c');
    await app.go('/list');
    await app.go('/list/1');
    expect(app.text).to.equal('Absolute');
    await app.back();
    expect([app.text, app.$('#item').active, app.$('nav-route').info.params]).to.eql(['Index', false, {}]);
  });

  test('tells everything about the match in its info', async () => {
    const app = await openRoot('<nav-route path="a/:id/*" validator="id:int" when="yes"></nav-route>');
    const props = { done() {} };
    await app.go('/a/1/b?x=1#h', { state: { n: 1 }, props });
    const { query, screen, ...rest } = app.$('nav-route').info;
    expect(rest).to.eql({
      path: '/a/1',
      rest: 'b',
      params: { id: '1' },
      hash: '#h',
      state: { n: 1 },
      value: { id: 1 },
      when: 'yes',
      data: undefined,
      error: undefined,
      title: undefined,
      search: {},
      parent: null,
      props,
    });
    expect([query.get('x'), screen]).to.eql(['1', app.navigator.stack[1]]);
  });

  test("warns where a nested route lacks its parent's *", async () => {
    const app = await openRoot(
      '<nav-route path="a"><nav-switch><nav-route path="b"></nav-route><nav-route path=""></nav-route></nav-switch></nav-route>',
    );
    expect(app.takeWarnings())
      .to.have.length(1)
      .and.to.match(/"a\/\*"/);
  });

  test('warns of a template that a framework filled with children', async () => {
    const app = await openRoot('<nav-route path="a"><template></template></nav-route>');
    app.$('template').append('child');
    await app.go('/a');
    expect(app.takeWarnings()).to.match(/element or view/);
  });

  test('takes a template that arrives after it was entered', async () => {
    const app = await openRoot('<nav-route></nav-route>');
    app.$('nav-route').innerHTML = '<template>Late</template>';
    await until(() => app.text === 'Late');
  });

  test('takes a template that arrives after its element attribute went', async () => {
    const app = await openRoot('<nav-route element="hr"></nav-route>');
    const route = app.$('nav-route');
    route.removeAttribute('element');
    await app.settled();
    route.innerHTML = '<template>Late</template>';
    await until(() => app.text === 'Late');
  });

  test('reports a bad pattern while the other routes go on working', async () => {
    const app = await openRoot(pages(':user-id', 'a'), { at: '/a' });
    expect([app.text, app.takeErrors()]).to.eql(['A', ['bad-pattern']]);
  });

  test('follows a change of its path, by attribute or property', async () => {
    const app = await openRoot('<nav-route path="a">Here</nav-route>');
    app.$('nav-route').setAttribute('path', '/');
    await app.settled();
    expect(app.text).to.equal('Here');
    app.$('nav-route').path = 'b';
    await app.settled();
    expect(app.text).to.equal('');
  });

  test('matches by case only under a case-sensitive root', async () => {
    const app = await openRoot(pages('Doc', 'Page/:n(\\d)'), { at: '/doc' });
    expect(app.text).to.equal('DOC');
    app.root.caseSensitive = true;
    await app.settled();
    expect(app.text).to.equal('Not found');
    await app.go('/page/1');
    expect(app.text).to.equal('Not found');
    await app.go('/Doc');
    expect(app.text).to.equal('DOC');
  });

  test('raises nav-leave for a nested route before its parent removes it', async () => {
    const app = await openRoot(
      '<nav-route path="a"><template><nav-route id="in"></nav-route></template></nav-route>',
      { at: '/a' },
    );
    await app.go('/');
    expect(app.events.filter(({ target }) => target.id === 'in').map(({ type }) => type)).to.eql([
      'nav-enter',
      'nav-leave',
    ]);
  });

  test('raises events that do not bubble: leave, enter, then change', async () => {
    const app = await openRoot(
      '<nav-route id="a" path="a/*"><nav-route id="b" path="b"></nav-route></nav-route><nav-route id="c" path="c"></nav-route>',
    );
    let bubbled = 0;
    app.$('#a').addEventListener('nav-enter', () => bubbled++);
    for (const path of ['/a/b', '/c', '/a']) await app.go(path);
    expect(
      app.events.map(
        ({ type, target, detail }) => `${type} ${detail.action ?? `${target.id} ${detail.first}`}`,
      ),
    ).to.eql([
      'nav-change load',
      ...['nav-enter a true', 'nav-enter b true', 'nav-change push'],
      ...['nav-leave b true', 'nav-leave a true', 'nav-enter c true', 'nav-change push'],
      ...['nav-leave c true', 'nav-enter a false', 'nav-change push'],
    ]);
    expect(bubbled).to.equal(2);
  });
});
