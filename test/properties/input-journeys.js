// Random journeys of a user who types, saves, wanders off and loses their session, while the server's data changes.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { open, until } from '../support/app.js';
import { InputModel, recordOfWord, wordsIn } from './input-model.js';
import { isOnScreen } from './network-steps.js';
import { step } from './steps.js';

/** A record is known by the address of its page, and a row by that and its id. */
const ADDRESSES = ['/x/doc/1', '/x/doc/2', '/y/part?id=1', '/y/part?id=2', '/y/sheet/1', '/y/sheet/2'];
const addressOf = (record) => record.split('~')[0];
const pathOf = (record) => addressOf(record).split('?')[0];

const formFor = (record, settings, action = record) => `
  <nav-form json ${settings}><form method="post" action="/api/save${action}" data-record="${record}">
    <input type="hidden" name="id" value="[[query.id]]">
    <input name="title" value="v[[data.version]]"><textarea name="note"></textarea>
  </form></nav-form>`;
const page = (path, content, attributes = '') =>
  `<nav-route path="${path}" fetch="/api/data" ${attributes}><template><h1 data-version="[[data.version]]">[[path]]</h1>${content}</template></nav-route>`;
const SIGN_IN = `<nav-route path="sign-in"><template><nav-form replace to="[[query.next]]">
  <form id="sign-in" method="post" action="/api/session"><input name="user"><input type="password" name="secret"></form>
  </nav-form></template></nav-route>`;

const routesOf = (settings) => ({
  x:
    page('', '') +
    page(
      'doc/:n',
      `${formFor('[[path]]', settings)}<template each="data.rows">${formFor('[[path]]~[[item.id]]', settings)}</template>`,
    ),
  y:
    page('', '') +
    page('part', formFor('[[path]]?id=[[query.id]]', settings, '[[path]]')) +
    page('sheet/:n', formFor('[[path]]', settings), 'presentation="sheet"'),
});
const flat = (routes) =>
  Object.entries(routes)
    .map(([name, own]) => own.replaceAll('path="', `path="${name}/`))
    .join('');
const nested = (routes, tag, inner) =>
  Object.entries(routes)
    .map(
      ([name, own]) =>
        `<${tag} name="${name}" path="${name}/*"><template><${inner} transition="none">${own}</${inner}></template></${tag}>`,
    )
    .join('');

export const INPUT_APPS = {
  'a switch': (routes) => `<nav-switch>${SIGN_IN}${flat(routes)}</nav-switch>`,
  layouts: (routes) => `<nav-switch>${SIGN_IN}${nested(routes, 'nav-route', 'nav-switch')}</nav-switch>`,
  'a stack': (routes) => `<nav-stack transition="none" keep="3">${SIGN_IN}${flat(routes)}</nav-stack>`,
  tabs: (routes) =>
    `<nav-switch>${SIGN_IN}<nav-route><template><nav-tabs bar="none">${nested(routes, 'nav-tab', 'nav-stack')}</nav-tabs></template></nav-route></nav-switch>`,
};

/** Runs in the page. A save waits until a step chooses the server's answer. */
function setup({ defineFetcher, redirect }) {
  const network = (window.network = { sent: [], open: [], busy: 0, isLapsed: false });
  const { navigator } = document.querySelector('nav-root');
  defineFetcher('session', async (request, send) => {
    const { pathname } = new URL(request.url);
    if (pathname.startsWith('/api/save')) {
      network.busy++;
      const { id, title, note } = await request.clone().json();
      network.sent.push(
        `${decodeURIComponent(pathname.slice('/api/save'.length))}${id && `?id=${id}`} ${title} ${note}`,
      );
      network.busy--;
      const status = await new Promise((resolve) => network.open.push(resolve));
      if (!status) throw new TypeError('Offline');
      request = new Request(`/api/status/${status}`, { method: 'POST' });
    }
    const response = await send(
      network.isLapsed && pathname !== '/api/session' ? '/api/status/401' : request,
    );
    if (response.status !== 401) return response;
    throw redirect(
      `/sign-in?next=${encodeURIComponent((navigator.pendingTo ?? navigator.stack.at(-1)).address)}`,
    );
  });
  // These failures are meant. Cancelling their event would hide the notice too.
  const { error } = console;
  console.error = (thrown) =>
    thrown.code === 'load-failed' || thrown.cause?.message === 'Offline' || error(thrown);
}

const shownForms = (app) => app.$$('form[data-record]').filter(isOnScreen);
const shownPaths = (app) =>
  app
    .$$('h1')
    .filter(isOnScreen)
    .map(({ textContent }) => textContent);
const textOf = ({ elements: { title, note } }) => `${title.value} ${note.value}`;
const serveData = (app, rows = app.rows) =>
  app.serve({
    '/api/data': JSON.stringify({ version: ++app.version, rows: (app.rows = rows).map((id) => ({ id })) }),
  });

/** Waits until every save that the model expects has left, and no other form is acting on an answer. */
async function rest(app, model) {
  const { network } = app.window;
  await until(() => !network.busy && network.sent.length >= model.sent.length, 'the next save');
  await app.settled();
  await until(
    () =>
      shownForms(app).every(
        ({ dataset, parentNode }) =>
          parentNode.matches(':state(pending)') === model.isPending(dataset.record),
      ),
    'the right forms are pending',
  );
  await app.still();
}

const inForm = (name, inputs, run) =>
  step(name, [fc.nat(), ...inputs], (app, model, pick, ...args) => {
    const forms = shownForms(app);
    return forms.length && run(app, model, forms[pick % forms.length], ...args);
  });

function submit(model, form) {
  model.submit(form.dataset.record, textOf(form));
  form.requestSubmit();
}

async function answer(app, model, pick, status) {
  const { network } = app.window;
  await rest(app, model);
  if (!model.open.length) return;
  const index = pick % model.open.length;
  const isConfirmed = status === 200 && !network.isLapsed;
  const mustTell = model.answer(index, isConfirmed);
  if (isConfirmed) await serveData(app);
  const answered = new Promise((resolve) => app.answered.push(resolve));
  network.open.splice(index, 1)[0](status);
  await answered;
  await new Promise((resolve) => setTimeout(resolve));
  await rest(app, model);
  const versions = app
    .$$('h1')
    .filter(isOnScreen)
    .map(({ dataset }) => +dataset.version);
  if (isConfirmed)
    expect(
      versions.filter((version) => version !== app.version),
      `old data after a save at ${app.stack}, in ${shownPaths(app)}`,
    ).to.eql([]);
  else if (mustTell && app.navigator.path !== '/sign-in')
    expect(app.text, 'the failure').to.match(/not accepted|may have arrived|may not have been saved/);
}

async function signIn(app, model, user) {
  const isOther = (model.user ?? user) !== user;
  const isSpared = (path) => shownPaths(app).includes(path) || model.leftFor.get(path) === '/sign-in';
  model.user = user;
  model.discard((record) => isOther || !isSpared(pathOf(record)), { revokes: true });
  const form = app.visible('form[action$=session]');
  form.elements.user.value = form.elements.secret.value = user;
  app.window.network.isLapsed = false;
  form.requestSubmit();
  await until(() => !form.parentNode.matches(':state(pending)'));
}

const status = fc.constantFrom(200, 200, 200, 422, 500, 0);
const typing = inForm('type', [fc.constantFrom('title', 'note')], (app, model, form, name) => {
  form.elements[name].value += model.type(form.dataset.record);
  form.elements[name].dispatchEvent(new app.window.InputEvent('input', { bubbles: true, composed: true }));
});
const link = step('link', [fc.constantFrom('/x', ...ADDRESSES), fc.boolean()], (app, model, to, replace) => {
  // Under a sheet a record could show twice, which the other journeys try.
  const hasSheet =
    to.includes('sheet') || app.navigator.stack.some(({ presentation }) => presentation !== 'push');
  const isUnderSheet = hasSheet && app.stack.slice(0, -1).includes(pathOf(to));
  return isUnderSheet || app.go(to, { replace });
});

const STEPS = [
  ...Array(5).fill(typing),
  ...Array(5).fill(link),
  ...Array(2).fill(
    step(
      'traverse',
      [fc.constantFrom('goBack', 'goBack', 'goForward', 'pop', 'popToRoot')],
      (app, model, call) => app.navigator[call](),
    ),
  ),
  step('refresh', [], (app) => app.navigator.refresh()),
  step('changeRows', [fc.shuffledSubarray([1, 2, 3]), fc.boolean()], async (app, model, rows, isNow) => {
    await serveData(app, rows);
    return isNow ? app.navigator.refresh() : app.navigator.invalidate();
  }),
  ...Array(2).fill(inForm('saveSlowly', [], (app, model, form) => submit(model, form))),
  inForm(
    'save',
    [status],
    (app, model, form, code) => (submit(model, form), answer(app, model, model.open.length - 1, code)),
  ),
  ...Array(2).fill(step('answer', [fc.nat(), status], answer)),
  inForm('discard', [], (app, model, form) => {
    const button = form.parentNode.shadowRoot.querySelector('[part=discard]');
    if (button) model.discard((record) => record === form.dataset.record);
    button?.click();
  }),
  step('closeNotice', [fc.constantFrom('a', 'button')], (app, model, control) =>
    app.$(`[part~=unsaved] ${control}`)?.click(),
  ),
  step('lapse', [fc.nat(2)], (app, model, n) => (app.window.network.isLapsed ||= !n)),
  ...Array(2).fill(
    step(
      'signIn',
      [fc.constantFrom('ann', 'ann', 'ann', 'bo')],
      (app, model, user) => app.navigator.path === '/sign-in' && signIn(app, model, user),
    ),
  ),
  step('clear', [fc.nat(5)], (app, model, n) => {
    if (n) return undefined;
    const shown = shownForms(app).map(({ dataset }) => dataset.record);
    model.discard(() => true, {
      revokes: true,
      state: (record) => (shown.includes(record) ? 'released' : 'discarded'),
    });
    return app.navigator.clear();
  }),
];

function expectPromise(app, model) {
  const { sent } = app.window.network;
  expect(sent, 'the saves').to.eql(model.sent);
  for (const request of sent)
    for (const word of wordsIn(request)) expect(recordOfWord(word), request).to.equal(request.split(' ')[0]);

  for (const form of shownForms(app)) {
    const { record } = form.dataset;
    const words = wordsIn(textOf(form));
    const unsent = model.unsent((other) => other === record);
    expect(words, `the unsent input at ${record}`).to.include.members(unsent);
    expect(
      words.filter((word) => recordOfWord(word) !== record || model.words.get(word) === 'discarded'),
      record,
    ).to.eql([]);
    expect(form.parentNode.dirty, `whether ${record} is dirty`).to.equal(unsent.length > 0);
    for (const field of [form.elements.title, form.elements.note]) {
      const isClean =
        !model.isPending(record) && wordsIn(field.value).every((word) => model.words.get(word) === 'saved');
      if (isClean) expect(field.value, `a clean field at ${record}`).to.equal(field.defaultValue);
    }
  }
  // A row may be out of the document. The end of the journey looks for those.
  const inDocument = wordsIn(app.$$('form[data-record]').map(textOf).join());
  expect(inDocument, 'the unsent input').to.include.members(model.unsent((record) => !record.includes('~')));
}

export function inputJourneys(name, mode, maxLength, settings = '') {
  return fc.asyncProperty(fc.array(fc.oneof(...STEPS), { maxLength, size: 'max' }), async (journey) => {
    const files = {
      '/api/data': JSON.stringify({ version: 0, rows: [{ id: 1 }, { id: 2 }] }),
      '/api/session': '{}',
      ...Object.fromEntries(
        [200, 401, 422, 500].map((code) => [`/api/status/${code}`, { status: code, body: '{}' }]),
      ),
    };
    const app = await open(
      `<nav-root style="--nav-transition-duration: 0s" history="${mode}" initial-path="/x/doc/1" fetcher="session">${INPUT_APPS[name](routesOf(settings))}</nav-root>`,
      { at: '/x/doc/1', setup, files },
    );
    const model = new InputModel();
    Object.assign(app, { version: 0, rows: [1, 2], answered: [] });
    app.window.sessionStorage.clear();
    // A form that has been removed still gets its answer.
    const onResult = () => app.answered.shift()?.();
    app.document.addEventListener(
      'submit',
      ({ target }) => target.parentNode.addEventListener('nav-result', onResult),
      true,
    );

    async function take(run) {
      const before = shownPaths(app);
      await run(app, model);
      await rest(app, model);
      const after = shownPaths(app);
      for (const path of before) if (!after.includes(path)) model.leftFor.set(path, app.navigator.path);
      for (const path of after) model.leftFor.delete(path);
      expectPromise(app, model);
    }
    for (const { run } of journey) {
      await take(run);
      inputJourneys.steps++;
    }

    app.window.network.isLapsed = false;
    await serveData(app, [1, 2, 3]);
    for (const address of new Set(model.unsent().map((word) => addressOf(recordOfWord(word))))) {
      app.navigator.invalidate();
      await take(() => app.navigator.setStack(['/x']));
      await take(() => app.go(address));
      const shown = wordsIn(shownForms(app).map(textOf).join());
      expect(shown, 'the unsent input at the end').to.include.members(
        model.unsent((record) => addressOf(record) === address),
      );
    }
  });
}
inputJourneys.steps = 0;
