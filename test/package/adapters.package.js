// What the Teams app doesn't reach of NavRoute, in each framework that has one.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { describe, it } from 'node:test';
import { useExamples, visitApp } from '../support/examples.js';

useExamples();

const { compile } = createRequire(resolve('examples/package.json'))('svelte/compiler');

/** The names that each app's markup uses. A loader notes its start in `calls`, and waits until the test lets it end. */
const HELPERS = `
  import 'nav-elements/stack';
  import { destination, notFound } from 'nav-elements';
  const calls = (window.calls = []);
  const released = new Promise((resolve) => (window.release = resolve));
  const load = (name) => async () => (calls.push(name), await released, { name });
  const [loadA, loadB, loadC] = ['a', 'b', 'c'].map(load);
  const item = destination('/item/:id');
  const [allow, deny] = [() => true, () => false];
  const signIn = async () => (await 0, window.setUser('first'), true);
  customElements.define('admin-layout', class extends HTMLElement {
    root = (this.attachShadow({ mode: 'open' }).innerHTML = '<nav-route path="admin/*"><slot></slot></nav-route>');
  });
  const fail = () => { throw new Error('Thrown') };
  addEventListener('nav-error', (event) => (event.preventDefault(), calls.push(event.detail.error.code)), true);`;

const FRAMEWORKS = {
  React: (markup) => `${HELPERS}
    import { Component, StrictMode, useState } from 'react';
    import { createRoot } from 'react-dom/client';
    import { NavRoot, NavRoute, useRoute } from 'nav-elements/react';
    const Bomb = () => { const [isLit, light] = useState(false); return <button onClick={() => light(true)}>{isLit ? fail() : 'Light'}</button> };
    const Oops = () => <h1>{useRoute().error.cause.message}</h1>;
    const Outer = () => <h1>In {useRoute().data.name}</h1>;
    const Item = () => <h1>Item {useRoute(item).params.id}</h1>;
    const Hidden = () => <NavRoute path="x"><h1>Hidden</h1></NavRoute>;
    class Own extends Component {
      state = {};
      static getDerivedStateFromError = (error) => ({ error });
      render = () => (this.state.error ? <h1>Own {this.state.error.message}</h1> : this.props.children);
    }
    function App() {
      const [user, setUser] = useState();
      window.setUser = setUser;
      return <NavRoot history="browser"><nav-switch><NavRoute path="/"><h1>Home</h1></NavRoute>${markup}</nav-switch></NavRoot>;
    }
    createRoot(app, { onCaughtError() {} }).render(<StrictMode><App /></StrictMode>);`,
  Vue: (markup) => `${HELPERS}
    import { createApp, h, onErrorCaptured, ref } from 'vue';
    import { NavRoot, NavRoute, useRoute } from 'nav-elements/vue';
    const Bomb = { setup() { const isLit = ref(false); return () => h('button', { onClick: () => (isLit.value = true) }, isLit.value ? fail() : 'Light') } };
    const Oops = { setup() { const { message } = useRoute().value.error.cause; return () => h('h1', message) } };
    const Outer = { setup() { const route = useRoute(); return () => h('h1', 'In ' + route.value.data.name) } };
    const Hidden = () => h(NavRoute, { path: 'x' }, () => h('h1', 'Hidden'));
    const Own = { setup(_, { slots }) {
      const error = ref();
      onErrorCaptured((cause) => ((error.value = cause), false));
      return () => (error.value ? h('h1', 'Own ' + error.value.message) : slots.default());
    } };
    const vue = createApp({
      components: { NavRoot, NavRoute, Bomb, Oops, Outer, Hidden, Own },
      setup() {
        const user = ref();
        window.setUser = (name) => void (user.value = name);
        return { load, loadA, loadB, loadC, item, fail, notFound, user, setUser, signIn, allow, deny };
      },
      template: ${JSON.stringify(`<NavRoot history="browser"><nav-switch><NavRoute path="/"><h1>Home</h1></NavRoute>${markup}</nav-switch></NavRoot>`)},
    });
    vue.config.compilerOptions.isCustomElement = (tag) => tag.includes('-');
    vue.config.errorHandler = (error) => calls.push('handler ' + error.message);
    vue.mount(app);`,
  Svelte: (markup) => {
    const source = `<script module>${HELPERS}</script>
      <script>import { NavRoot, NavRoute } from 'nav-elements/svelte'; let isLit = $state(false), user = $state();
      window.setUser = (name) => void (user = name);</script>
      {#snippet bomb()}<button onclick={() => (isLit = true)}>{isLit ? fail() : 'Light'}</button>{/snippet}
      {#snippet oops(route)}<h1>{route.error.cause.message}</h1>{/snippet}
      {#snippet own(error)}<h1>Own {error.message}</h1>{/snippet}
      <NavRoot history="browser"><nav-switch><NavRoute path="/"><h1>Home</h1></NavRoute>${markup}</nav-switch></NavRoot>`;
    return `${compile(source, { name: 'App', dev: true }).js.code}\nimport { mount } from 'svelte';\nmount(App, { target: app });`;
  },
};

const svelteFiles = {
  name: 'svelte',
  setup: (build) =>
    build.onLoad({ filter: /\.svelte$/ }, ({ path }) => ({
      contents: compile(readFileSync(path, 'utf8'), { filename: path, dev: true }).js.code,
    })),
};

const options = {
  plugins: [svelteFiles],
  conditions: ['svelte', 'development'],
  alias: { vue: resolve('examples/node_modules/vue/dist/vue.esm-bundler.js') },
  define: {
    __VUE_OPTIONS_API__: 'true',
    __VUE_PROD_DEVTOOLS__: 'false',
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
  },
};

/** Runs `journey` in each framework that `markups` has routes for. */
function inEach(name, markups, journey, ownOptions) {
  describe(name, () => {
    for (const [framework, markup] of Object.entries(markups)) {
      it(framework, () =>
        visitApp(
          {
            body: '<div id="app"></div>',
            script: FRAMEWORKS[framework](markup),
            options: { ...options, ...ownOptions },
          },
          async (tools) => {
            await tools.see('Home');
            await tools.page.evaluate(() => {
              window.go = async (to) =>
                (await document.querySelector('nav-root').navigator.navigate(to)).status;
            });
            const go = (to) => tools.page.evaluate((to) => window.go(to), to);
            const calls = (expected) => tools.until(() => window.calls, expected);
            await journey({ ...tools, go, calls });
          },
        ),
      );
    }
  });
}

inEach(
  'three nested loaders run side by side and once, through fragments, plain elements, switches and stacks',
  {
    React: `<NavRoute path="a/*" loader={loadA}><><main>{[
      <nav-stack key="s"><nav-redirect from="old" to="b/c" /><NavRoute path="b/*" loader={load('b')}>
        <nav-switch><NavRoute path="c" loader={loadC}><h1>Deep</h1></NavRoute></nav-switch>
      </NavRoute></nav-stack>]}</main></></NavRoute>`,
    Vue: `<NavRoute path="a/*" :loader="loadA"><template v-for="n in 1"><main>
      <nav-stack><nav-redirect from="old" to="b/c" /><NavRoute path="b/*" :loader="load('b')">
        <nav-switch><NavRoute path="c" :loader="loadC"><h1>Deep</h1></NavRoute></nav-switch>
      </NavRoute></nav-stack></main></template></NavRoute>`,
  },
  async ({ page, see, calls }) => {
    await page.evaluate(() => void window.go('/a/b/c'));
    await calls(['a', 'b', 'c']);
    await see('Home');
    await page.evaluate('release()');
    await see('Deep');
    await calls(['a', 'b', 'c']);
  },
);

inEach(
  'a nested optional route shows its content when its data is not found',
  {
    React: `<NavRoute path="a/*"><NavRoute path="b" optional loader={notFound}><h1>Without</h1></NavRoute></NavRoute>`,
    Vue: `<NavRoute path="a/*"><NavRoute path="b" optional :loader="notFound"><h1>Without</h1></NavRoute></NavRoute>`,
  },
  async ({ go, see }) => {
    assert.equal(await go('/a/b'), 'done');
    await see('Without');
  },
);

inEach(
  'a route that a component brings is not overtaken by a later one, and a plain anchor reaches it',
  {
    React: `<NavRoute path="a/*"><nav-switch><Hidden /><nav-redirect to="/" /></nav-switch></NavRoute>`,
    Vue: `<NavRoute path="a/*"><nav-switch><Hidden /><nav-redirect to="/" /></nav-switch></NavRoute>`,
  },
  async ({ page, click }) => {
    await page.$eval('nav-root', (root) =>
      root.insertAdjacentHTML('afterbegin', '<a href="/a/x">Anchor</a>'),
    );
    await click('Anchor', 'Hidden');
    assert.equal(await page.evaluate('typeof go'), 'function');
  },
);

inEach(
  "a route that depends on its parent's data waits for that",
  {
    React: `<NavRoute path="a/*" loader={loadA}>{({ data }) => <nav-switch>
      {data.isGone && <nav-redirect to="/" />}<NavRoute loader={load('of ' + data.name)}><h1>Late</h1></NavRoute></nav-switch>}</NavRoute>`,
    Vue: `<NavRoute v-slot="{ route }" path="a/*" :loader="loadA">
      <nav-switch><nav-redirect v-if="route.data.isGone" to="/" /><NavRoute v-if="route.data.isSecret" :guard="fail" /><NavRoute /></nav-switch>
      <NavRoute :loader="load('of ' + route.data.name)"><h1>Late</h1></NavRoute></NavRoute>`,
  },
  async ({ page, go, see, calls }) => {
    await page.evaluate('release()');
    await go('/a');
    await see('Late');
    await calls(['a', 'of a']);
  },
);

inEach(
  'a guard that is chosen by the route is never guessed',
  {
    Vue: `<NavRoute v-slot="{ route }" path="a/*" :loader="() => ({ isOpen: false })">
      <h1>Layout</h1><NavRoute :guard="route.data.isOpen ? allow : deny"><h1>Secret</h1></NavRoute></NavRoute>`,
  },
  async ({ go, see }) => {
    await go('/a');
    await see('Layout');
  },
);

for (const hook of ['guard', 'loader']) {
  inEach(
    `nested routes are chosen by the state that their parent's ${hook} sets`,
    {
      React: `<NavRoute path="a/*" ${hook}={signIn}><nav-switch required>
        {user ? <NavRoute path="b" guard={() => !!user}><h1>Inside</h1></NavRoute> : <nav-redirect to="/" />}</nav-switch></NavRoute>`,
      Vue: `<NavRoute path="a/*" :${hook}="signIn"><nav-switch required>
        <NavRoute v-if="user" path="b" :guard="() => !!user"><h1>Inside</h1></NavRoute><nav-redirect v-else to="/" /></nav-switch></NavRoute>`,
    },
    async ({ go, see }) => {
      await go('/a/b');
      await see('Inside');
    },
  );
}

inEach(
  'a nested route that is made anew has nothing of the one before',
  {
    React: `<NavRoute path="a/*"><h1>Layout</h1>{user && <NavRoute loader={load(user)} load={load('code of ' + user)}><h1>Own</h1></NavRoute>}</NavRoute>`,
    Vue: `<NavRoute path="a/*"><h1>Layout</h1><NavRoute v-if="user" :loader="load(user)" :load="load('code of ' + user)"><h1>Own</h1></NavRoute></NavRoute>`,
  },
  async ({ page, go, see, calls }) => {
    await page.evaluate('release()');
    await go('/a');
    for (const user of ['one', null, 'two']) {
      await page.evaluate((user) => window.setUser(user), user);
      await see(user ? 'Layout,Own' : 'Layout');
    }
    await go('/');
    await page.evaluate(() => (window.setUser('three'), new Promise(requestAnimationFrame)));
    await go('/a');
    await calls(['one', 'two', 'three'].flatMap((user) => [`code of ${user}`, user]));
  },
);

inEach(
  "routes in a custom element are left to that element's own routes",
  {
    React: `<NavRoute path="a/*"><admin-layout><NavRoute path="b" guard={deny} /></admin-layout><NavRoute path="b"><h1>Own</h1></NavRoute></NavRoute>`,
    Vue: `<NavRoute path="a/*"><admin-layout><NavRoute path="b" :guard="deny" /></admin-layout><NavRoute path="b"><h1>Own</h1></NavRoute></NavRoute>`,
  },
  async ({ go, see }) => {
    assert.equal(await go('/a/b'), 'done');
    await see('Own');
  },
);

inEach(
  'a `when` that is undefined closes the route',
  {
    React: `<NavRoute when={user} onnav-enter={() => calls.push('entered')}><h1>Inside</h1></NavRoute><NavRoute><h1>Outside</h1></NavRoute>`,
    Vue: `<NavRoute :when="user" @nav-enter="load('entered')()"><h1>Inside</h1></NavRoute><NavRoute><h1>Outside</h1></NavRoute>`,
    Svelte: `<NavRoute when={user} onnav-enter={() => calls.push('entered')}><h1>Inside</h1></NavRoute><NavRoute><h1>Outside</h1></NavRoute>`,
  },
  async ({ page, go, see, calls }) => {
    await go('/a');
    await see('Outside');
    await calls([]);
    await page.evaluate('setUser("one")');
    await see('Inside');
    await calls(['entered']);
  },
);

inEach(
  'a screen keeps its state when its route gets an error view',
  { React: `<NavRoute path="a" error={user ? <Oops /> : undefined}><h1>For {user}</h1><input /></NavRoute>` },
  async ({ page, go, see }) => {
    await go('/a');
    await page.type('input', 'kept');
    await page.evaluate('setUser("one")');
    await see('For one');
    assert.equal(await page.$eval('input', ({ value }) => value), 'kept');
  },
);

inEach(
  'a guarded route whose validator gives a new function each time comes to rest',
  {
    React: `<NavRoute path="a" guard={allow} validator={() => (calls.push('asked') > 50 ? true : () => {})}><h1>Page</h1></NavRoute>`,
  },
  async ({ page, go, see }) => {
    await go('/a');
    await see('Page');
    assert.ok((await page.evaluate('calls.length')) < 10);
  },
);

inEach(
  'a nested notFound() gives way to the outer fallback',
  {
    React: `<NavRoute path="a/*"><h1>Layout</h1><NavRoute loader={notFound} /></NavRoute><NavRoute><h1>Lost</h1></NavRoute>`,
    Vue: `<NavRoute path="a/*"><h1>Layout</h1><NavRoute :loader="notFound" /></NavRoute><NavRoute><h1>Lost</h1></NavRoute>`,
    Svelte: `<NavRoute path="a/*"><h1>Layout</h1><NavRoute loader={notFound} /></NavRoute><NavRoute><h1>Lost</h1></NavRoute>`,
  },
  async ({ go, see }) => {
    await go('/a');
    await see('Lost');
  },
);

const LATE_THROW = {
  React: `<NavRoute path="a/*" error={<Oops />}><NavRoute path="b"><Bomb /></NavRoute></NavRoute>`,
  Vue: `<NavRoute path="a/*"><NavRoute path="b"><Bomb /></NavRoute><template #error><Oops /></template></NavRoute>`,
  Svelte: `<NavRoute path="a/*" error={oops}><NavRoute path="b">{@render bomb()}</NavRoute></NavRoute>`,
};
async function throwLate({ page, go, see, click, calls }) {
  await go('/a/b');
  await click('Light[role="button"]', 'Thrown');
  await calls(['hook-failed']);
  await page.goBack();
  await see('Home');
}
inEach("a component that throws later shows an enclosing route's error view", LATE_THROW, throwLate);
inEach('it does so in a production build too', LATE_THROW, throwLate, {
  conditions: ['svelte', 'production'],
  define: { ...options.define, 'process.env.NODE_ENV': '"production"' },
});

inEach(
  "without an error view of its own, a throw goes to the app's nearer boundary",
  {
    React: `<NavRoute path="a/*" error={<Oops />}><Own><NavRoute path="b"><Bomb /></NavRoute></Own></NavRoute>`,
    Vue: `<NavRoute path="a/*"><Own><NavRoute path="b"><Bomb /></NavRoute></Own><template #error><Oops /></template></NavRoute>`,
    Svelte: `<NavRoute path="a/*" error={oops}><svelte:boundary failed={own}><NavRoute path="b">{@render bomb()}</NavRoute></svelte:boundary></NavRoute>`,
  },
  async ({ go, click, calls }) => {
    await go('/a/b');
    await click('Light[role="button"]', 'Own Thrown');
    await calls([]);
  },
);

inEach(
  "an enclosing route's error view gets the route whose loader failed, and the layout stays",
  {
    React: `<NavRoute path="a/*" error={<Oops />}><h1>Layout</h1><NavRoute path="b" loader={fail} /></NavRoute>`,
    Vue: `<NavRoute path="a/*"><h1>Layout</h1><NavRoute path="b" :loader="fail" /><template #error><Oops /></template></NavRoute>`,
    Svelte: `<NavRoute path="a/*" error={oops}><h1>Layout</h1><NavRoute path="b" loader={fail} /></NavRoute>`,
  },
  async ({ go, see }) => {
    await go('/a/b');
    await see('Layout,Thrown');
    await go('/a');
    await see('Layout');
  },
);

inEach(
  "a listener that throws goes to the app's handler, and the screen stays",
  {
    Vue: `<NavRoute path="a"><h1>Page</h1><button @click="fail">Throw</button><template #error><Oops /></template></NavRoute>`,
  },
  async ({ go, see, click, calls }) => {
    await go('/a');
    await click('Throw');
    await calls(['handler Thrown']);
    await see('Page');
  },
);

inEach(
  "a pending view reads the enclosing route's data",
  {
    React: `<NavRoute path="a/*" loader={() => ({ name: 'A' })}><NavRoute loader={loadB} pendingAfter={0} pending={<Outer />}><h1>B</h1></NavRoute></NavRoute>`,
    Vue: `<NavRoute path="a/*" :loader="() => ({ name: 'A' })"><NavRoute :loader="loadB" pending-after="0"><h1>B</h1><template #pending><Outer /></template></NavRoute></NavRoute>`,
  },
  async ({ page, see }) => {
    await page.evaluate(() => void window.go('/a'));
    await see('In A');
    await page.evaluate('release()');
    await see('B');
  },
);

inEach(
  'a path may be a destination, and a title a function',
  {
    React: `<NavRoute path={item} pageTitle={({ path }) => path}>{({ params }) => <h1>Item {params.id}</h1>}</NavRoute>`,
    Vue: `<NavRoute v-slot="{ route }" :path="item" :page-title="({ path }) => path"><h1>Item {{ route.params.id }}</h1></NavRoute>`,
    Svelte: `<NavRoute path={item} pageTitle={({ path }) => path}>{#snippet children({ params })}<h1>Item {params.id}</h1>{/snippet}</NavRoute>`,
  },
  async ({ go, see, until }) => {
    await go('/item/1');
    await go('/item/2');
    await see('Item 2');
    await until(() => document.title, '/item/2');
  },
);

inEach(
  "useRoute() throws for a destination whose parameters the route doesn't have",
  { React: `<NavRoute path="a/:name" error={<Oops />}><Item /></NavRoute>` },
  async ({ page, go }) => {
    await go('/a/1');
    assert.match(
      await page.$eval('h1', (heading) => heading.textContent),
      /"\/item\/:id", which is not active/,
    );
  },
);

inEach(
  'a load that gives no component says so',
  {
    React: `<NavRoute path="a" load={async () => ({ named: Bomb })} />`,
    Vue: `<NavRoute path="a" :load="async () => ({ named: fail })" />`,
    Svelte: `<NavRoute path="a" load={async () => ({ named: fail })} />`,
  },
  async ({ go, takeProblems }) => {
    await go('/a');
    assert.deepEqual([...new Set(takeProblems().map((text) => /gave no component/.test(text)))], [true]);
  },
);

describe('mountComponent() in Angular', () => {
  const app = (field) => ({
    body: '<app-root></app-root>',
    script: `import '@angular/compiler';
      import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
      import { bootstrapApplication } from '@angular/platform-browser';
      import { mountComponent } from 'nav-elements/angular';
      const page = (name) => Component({ selector: 'page-' + name, template: '<h1>' + name + '</h1>' })(class {});
      const template = '<nav-root><nav-route [mount]="mount()"><h1 slot="error">Failed</h1></nav-route></nav-root>';
      addEventListener('nav-error', (event) => (event.preventDefault(), (window.message = event.detail.error.message)), true);
      bootstrapApplication(Component({ selector: 'app-root', schemas: [CUSTOM_ELEMENTS_SCHEMA], template })(class { ${field} }));`,
  });

  it('shows the component of a lazy mount that takes the place of another, after a failed import too', () =>
    visitApp(
      app(`mount = (window.mount = signal(mountComponent(async () => ({ default: page('one') }))));
        other = (window.other = mountComponent(async () => (window.isOnline ? page('two') : Promise.reject(new Error('Offline')))));`),
      async ({ page, see }) => {
        await see('one');
        await page.evaluate('mount.set(other)');
        await see('Failed');
        await page.evaluate(
          () => ((window.isOnline = true), document.querySelector('nav-root').navigator.refresh()),
        );
        await see('two');
      },
    ));

  it('says what to export if a module has several components', () =>
    visitApp(
      app(`mount = signal(mountComponent(async () => ({ One: page('one'), Two: page('two') })));`),
      async ({ page, see }) => {
        await see('Failed');
        assert.match(await page.evaluate('message'), /Export one as the default/);
      },
    ));
});
