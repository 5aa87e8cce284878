// The real libraries, as they really behave.
import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { describe, it } from 'node:test';
import { useExamples, visitApp } from '../support/examples.js';
import { run } from '../support/package.js';

useExamples();

const GATE = `<nav-root><nav-switch>
  <nav-route id="gate" when><h1>Open</h1></nav-route><nav-route><h1>Closed</h1></nav-route>
</nav-switch></nav-root>`;

describe('`when`', () => {
  const STORES = {
    Redux: `import { legacy_createStore } from 'redux';
      const store = legacy_createStore((state = true, { value }) => value ?? state);
      window.set = (value) => store.dispatch({ type: 'set', value });`,
    Zustand: `import { createStore } from 'zustand/vanilla';
      const store = createStore(() => true);
      window.set = (value) => store.setState(value, true);`,
    'TanStack Store': `import { Store } from '@tanstack/store';
      const store = new Store(true);
      window.set = (value) => store.setState(() => value);`,
    RxJS: `import { BehaviorSubject } from 'rxjs';
      const store = new BehaviorSubject(true);
      window.set = (value) => store.next(value);`,
    Svelte: `import { writable } from 'svelte/store';
      const store = writable(true);
      window.set = store.set;`,
  };
  for (const [name, store] of Object.entries(STORES)) {
    it(`follows a store of ${name}`, () =>
      visitApp(
        { body: GATE, script: `import 'nav-elements'; ${store} gate.when = store;` },
        async ({ page, see }) => {
          await see('Open');
          await page.evaluate('set(false)');
          await see('Closed');
          await page.evaluate('set(true)');
          await see('Open');
        },
      ));
  }

  const BOXES = {
    'a ref of Vue': `import { ref } from 'vue'; const box = ref(false);`,
    'a computed value of Vue': `import { computed } from 'vue'; const box = computed(() => false);`,
    'a box of MobX': `import { observable } from 'mobx'; const box = observable.box(false);`,
    'a function that gives a box': `import { computed } from 'mobx'; const box = () => computed(() => false);`,
  };
  for (const [name, box] of Object.entries(BOXES)) {
    it(`stays closed for ${name}, and says what to give instead`, () =>
      visitApp(
        {
          body: GATE,
          script: `import 'nav-elements'; ${box} gate.when = box;
            addEventListener('nav-error', (event) => (event.preventDefault(), (window.message = event.detail.error.message)), true);`,
        },
        async ({ see, until }) => {
          await until(() => /Give its value/.test(window.message), true);
          await see('Closed');
        },
      ));
  }
});

describe('Vue', () => {
  const app = (template) => ({
    body: '<main></main>',
    script: `import { createApp, ref } from 'vue/dist/vue.esm-bundler.js';
      import { NavRoot, NavRoute } from 'nav-elements/vue';
      Object.assign(window, { __VUE_OPTIONS_API__: true, __VUE_PROD_DEVTOOLS__: false, __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false });
      const app = createApp({ components: { NavRoot, NavRoute }, template: ${JSON.stringify(template)}, setup: () => ({ held: (window.held = { open: ref(false) }) }) });
      app.config.compilerOptions.isCustomElement = (tag) => tag.startsWith('nav-');
      app.mount('main');`,
  });

  it('has NavRoute follow a ref', () =>
    visitApp(
      app(
        '<NavRoot><nav-switch><NavRoute :when="held.open"><h1>Open</h1></NavRoute><NavRoute><h1>Closed</h1></NavRoute></nav-switch></NavRoot>',
      ),
      async ({ page, see }) => {
        await see('Closed');
        await page.evaluate('held.open.value = true');
        await see('Open');
      },
    ));

  it('turns a flag off with a bound false', () =>
    visitApp(
      app(
        '<NavRoot><nav-route :keep-alive="false" /><NavRoute :keep-alive="false" /><nav-route :keep-alive="true" /></NavRoot>',
      ),
      ({ until }) =>
        until(
          () => Array.from(document.querySelectorAll('nav-route'), (route) => route.keepAlive),
          [false, false, true],
        ),
    ));
});

describe('React', () => {
  it('calls onnav-change after hydration, once for each change', () =>
    visitApp(
      {
        body: '<main></main>',
        script: `import { hydrateRoot } from 'react-dom/client';
          import { renderToString } from 'react-dom/server.browser';
          import { NavRoot } from 'nav-elements/react';
          window.paths = [];
          const app = <NavRoot onnav-change={({ detail }) => paths.push(detail.currentPath)}><nav-link to="/a">A</nav-link></NavRoot>;
          const main = document.querySelector('main');
          main.innerHTML = renderToString(app);
          hydrateRoot(main, app);`,
      },
      async ({ page, click, until }) => {
        await until(() => window.paths.length > 0, true);
        await page.evaluate('paths.length = 0');
        await click('A');
        await until(() => window.paths, ['/a']);
      },
    ));

  it('gives the focus to the heading of a lazy page under Suspense', () =>
    visitApp(
      {
        body: '<main></main>',
        script: `import { lazy, Suspense } from 'react';
          import { createRoot } from 'react-dom/client';
          import { NavRoot, NavRoute } from 'nav-elements/react';
          const Page = lazy(() => new Promise((resolve) => (window.arrive = () => resolve({ default: () => <h1>Lazy</h1> }))));
          createRoot(document.querySelector('main')).render(
            <NavRoot><nav-link to="/a">A</nav-link><NavRoute path="a"><Suspense fallback={<p>Wait</p>}><Page /></Suspense></NavRoute></NavRoot>,
          );`,
      },
      async ({ page, click, until }) => {
        await click('A');
        await until('p', ['Wait']);
        await page.evaluate('arrive()');
        await until(() => document.activeElement.localName, 'h1');
      },
    ));
});

it('single-spa, started after the root, leaves history in order', () =>
  visitApp(
    {
      body: '<nav-root history="browser"><nav-route><template><h1>[[screen.path]]</h1></template></nav-route></nav-root>',
      script: `import 'nav-elements'; import { start } from 'single-spa';
        window.app = document.querySelector('nav-root').navigator;
        await app.settled;
        start({ urlRerouteOnly: false });
        window.isStarted = true;`,
    },
    async ({ page, see, until }) => {
      await until(() => window.isStarted, true);
      for (const call of ['navigate("/a")', 'navigate("/b")', 'pop()']) await page.evaluate(`app.${call}`);
      await see('/a');
      await page.evaluate('history.back()');
      await see('/');
      await until(() => [location.pathname, window.app.canGoBack], ['/', false]);
    },
  ));

it('a zod transform that throws gets a message that fits, with its cause', () =>
  visitApp(
    {
      body: GATE.replace('when', 'validator'),
      script: `import 'nav-elements'; import { z } from 'zod';
        addEventListener('nav-error', (event) => (event.preventDefault(), (window.error = event.detail.error)), true);
        gate.validator = z.object({}).transform(() => JSON.parse('{'));`,
    },
    async ({ see, until }) => {
      await until(
        () => [/schema threw/.test(window.error?.message), window.error?.cause?.name],
        [true, 'SyntaxError'],
      );
      await see('Closed');
    },
  ));

for (const environment of ['jsdom', 'happy-dom']) {
  it(`switches, stacks and tabs route in Vitest with ${environment}`, () => {
    cpSync('test/package/unit-dom.spec.js', 'examples/dist/unit/unit-dom.spec.js');
    const output = run(
      'examples',
      ['npx', 'vitest', 'run', '--root=dist/unit', `--environment=${environment}`],
      { NO_COLOR: '1' },
    );
    assert.match(output, /Tests +5 passed \(5\)/);
  });

  it(`apps that are still mounted throw nothing when Vitest closes ${environment}`, () => {
    cpSync('test/package/close-dom.js', 'examples/dist/unit/close-dom.mjs');
    assert.match(run('examples', ['node', 'dist/unit/close-dom.mjs', environment]), /Closed with 3 apps/);
  });
}
