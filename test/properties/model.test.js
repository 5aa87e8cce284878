import { chai, expect } from '@open-wc/testing';
import fc from 'fast-check';
import { open, test } from '../support/app.js';
import { COME_BACK } from '../support/pages.js';
import { runs } from '../support/properties.js';
import { INPUT_APPS, inputJourneys } from './input-journeys.js';
import { Model } from './model.js';
import { isOnScreen, STACK_NETWORK_STEPS, TAB_NETWORK_STEPS, topForm } from './network-steps.js';
import { API, setUpNetwork } from './network.js';
import { STACK_STEPS, TAB_STEPS } from './steps.js';

// fast-check reports only an error's message, so that has to hold both values in full.
chai.config.truncateThreshold = 0;

/** In the browser's history, short enough to stay within its rate limit and its 50 entries. */
const LENGTHS = { memory: 200, browser: 30, hash: 30 };

const route = (path, attributes = '') =>
  `<nav-route path="${path}" ${attributes}><template>[[screen.path]]</template></nav-route>`;
const tab = (name, routes = route(':n?', 'guard="slow"')) =>
  `<nav-tab name="${name}"><template><nav-stack transition="none">${routes}</nav-stack></template></nav-tab>`;
// Without a bar in the error slot, a sheet would add one that has words of its own.
const fetching = (path, folder) =>
  `<nav-route path="${path}" fetch="/api/${folder}/[[params.n]]"><template>[[screen.path]]</template>
    <template slot="error"><div hidden><nav-bar></nav-bar></div>[[screen.path]]</template></nav-route>`;
const FORM = `<nav-route path="edit/:n"><template>[[screen.path]]<nav-form json to="/data/:n">
  <form method="post" action="/api/save/[[params.n]]" data-screen="[[screen.id]]">
    <input name="note"><button name="save"></button><button name="invalid" formaction="/api/invalid"></button>
  </form><p slot="error"></p></nav-form></template></nav-route>`;

const APPS = {
  stack: {
    start: '/',
    steps: [...STACK_STEPS, ...STACK_NETWORK_STEPS],
    body: `<script>document.documentElement.style.setProperty('--width', sessionStorage.width ?? '400px')</script>
    <nav-stack transition="none" split="500px" swipe-back style="width: var(--width); height: 300px">
      ${route('sheet/:n', 'presentation="sheet"')}
      ${['slow', 'refused', 'endless'].map((name) => route(`${name}/:n`, `guard="${name}"`)).join('')}
      ${['moved', 'missing'].map((name) => route(`${name}/:n`, `loader="${name}"`)).join('')}
      <nav-route path="late/:n" loader="late" pending-after="0"><template>[[screen.path]]</template><p slot="pending">Wait</p></nav-route>
      ${fetching('data/:n', 'data')}${fetching('broken/:n', 'broken')}${FORM}
      <nav-redirect from="old/:n" to="/page/:n"></nav-redirect>
      ${route(':kind?/:n?')}
    </nav-stack>`,
  },
  tabs: {
    start: '/a',
    steps: [...TAB_STEPS, ...TAB_NETWORK_STEPS],
    body: `<nav-tabs bar="none">${tab('a')}${tab('b')}${tab('c', fetching(':n', 'data') + route(''))}</nav-tabs>`,
  },
};

function setup({ defineGuard, defineLabels, defineLoader, notFound, redirect }) {
  // The page's text is to be only the paths that show.
  defineLabels('en', { changesKept: '', discard: '', notSaved: '', showForm: '', close: '' });
  defineLoader('moved', async ({ route }) => redirect(`/page/${route.params.n}`));
  defineLoader('missing', () => Promise.reject(notFound()));
  defineLoader('late', () => new Promise((resolve) => setTimeout(resolve, 5)));
  defineGuard('slow', () => new Promise((resolve) => setTimeout(resolve, 0, true)));
  defineGuard('refused', async () => false);
  defineGuard('endless', () => new Promise(() => {}));
}

function expectAgreement(app, model, mode) {
  const { navigator } = app;
  const mark = (path) => (path.startsWith('/extra') && app.$('#extra') ? `${path}!` : path);
  expect({
    address: { browser: app.address, hash: app.window.location.hash.slice(1), memory: model.address }[mode],
    path: navigator.path,
    stack: app.stack,
    reach: [navigator.canGoBack, navigator.canGoForward, navigator.pending],
    visible: app.text.split(' ').sort(),
    dialogs: app.dialogs.length,
    inertOnScreen: app.visible('[inert]'),
  }).to.eql({
    address: model.address,
    path: model.stack.at(-1).path,
    stack: model.stack.map(({ path }) => path),
    reach: [model.index > model.first, model.index < model.entries.length - 1, false],
    visible: model.readable.map(({ path }) => mark(path)).sort(),
    dialogs: model.stack.slice(1).filter(({ isModal }) => isModal).length,
    inertOnScreen: undefined,
  });
}

/** The top screen has its own data, which a navigation has brought up to date, and its own unsent input. */
function expectOwnContent(app, { top, inputs, leftovers }, hasMoved) {
  const [, kind, n] = top.path.split('/');
  if (kind === 'edit') {
    const own = topForm(app);
    const others = app.$$(`form[action="/api/save/${n}"]`).filter((form) => form !== own && isOnScreen(form));
    const texts = inputs.get(top.path) ?? [];
    const mayBeFresh = texts.length <= others.length;
    expect(own.elements.note.value, 'the input').to.be.oneOf([
      ...texts,
      ...(mayBeFresh ? ['', ...leftovers] : []),
    ]);
  }
  if (!n || (kind !== 'data' && kind !== 'c')) return;
  const { data, error } = app.navigator.routes.at(-1);
  expect([data?.n, error], 'the data').to.eql([Number(n), undefined]);
  if (hasMoved) expect(data.askedAt, 'the age of the data').to.be.at.least(app.window.network.staleBefore);
}

function journeys(name, mode, fault = '') {
  const { start, steps, body } = APPS[name];
  const isHeld = fc.nat(7).map((n) => n === 7);
  return fc.asyncProperty(
    fc.array(fc.tuple(fc.oneof(...steps), isHeld), { maxLength: LENGTHS[mode], size: 'max' }),
    async (journey) => {
      const at = { browser: start, hash: `/#${start}`, memory: '/' }[mode];
      const app = await open(
        `<nav-root history="${mode}" initial-path="${start}" fetcher="network">${body}</nav-root>
          <script>(${setUpNetwork})(NavElements)</script><iframe src="/frame"></iframe>${fault}`,
        { at, setup, files: { ...API, '/frame': '', '/elsewhere': COME_BACK } },
      );
      const model = new Model(start);
      app.promises = [];
      for (const [step, held] of journey) {
        // A reload would raise the browser's prompt, and ends the page that made the promises.
        const isReload = String(step).startsWith('reload');
        if (isReload) app.promises = [];
        model.isHeld = held && !isReload;
        const release = model.isHeld && app.navigator.beforeLeave(async () => false);
        const before = { id: model.top.id, network: app.window.network };
        const [result, status] = await step.run(app, model);
        expect((await result)?.status, String(step)).to.equal(
          status === 'done' && model.isFailing ? 'failed' : status,
        );
        await app.settled();
        if (release) release();
        if (app.window.network !== before.network) model.forgetInputs();
        expectAgreement(app, model, mode);
        expectOwnContent(app, model, model.top.id !== before.id);
        journeys.steps++;
      }
      await app.navigator.clear();
      await Promise.all(app.promises);
    },
  );
}
journeys.steps = 0;

describe('random journeys', function () {
  this.timeout(120_000 * runs(1).numRuns);
  after(
    () =>
      runs(1).numRuns > 1 && console.log(`${journeys.steps} steps, and ${inputJourneys.steps} with input`),
  );

  for (const name of Object.keys(APPS)) {
    for (const mode of ['memory', 'browser', 'hash']) {
      test(`through the ${name} app agree with the model, in ${mode} history`, () =>
        fc.assert(journeys(name, mode), runs(2)));
    }
  }

  for (const name of Object.keys(INPUT_APPS)) {
    for (const mode of ['memory', 'browser']) {
      test(`through forms in ${name} lose no input and no save, in ${mode} history`, () =>
        fc.assert(inputJourneys(name, mode, LENGTHS[mode]), runs(2)));
    }
  }

  test('find that input is lost when keeping is switched off', async () => {
    const { failed, errorInstance } = await fc.check(
      inputJourneys('a switch', 'memory', 200, 'unsent="drop"'),
      {
        seed: 1,
        numRuns: 50,
        endOnFailure: true,
      },
    );
    expect(failed && errorInstance.message).to.include('the unsent input');
  });

  test('find a fault that is put in on purpose', async () => {
    const fault =
      '<script>NavElements.Navigator.prototype.goBack = NavElements.Navigator.prototype.pop</script>';
    const { failed, errorInstance } = await fc.check(journeys('tabs', 'memory', fault), {
      seed: 1,
      numRuns: 50,
      endOnFailure: true,
    });
    expect([failed, errorInstance.name]).to.eql([true, 'AssertionError']);
  });
});
