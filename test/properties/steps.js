// Random steps. Each does one thing to the app and to the model, and gives both results.
import fc from 'fast-check';
import { once, until } from '../support/app.js';
import { ENGINE } from '../support/engines.js';
import { drag } from '../support/finger.js';
import { markStale } from './network.js';

export const number = fc.integer({ min: 1, max: 3 });
const pathIn = (...kinds) => fc.tuple(fc.constantFrom(...kinds), number).map(([kind, n]) => `/${kind}/${n}`);
export const path = pathIn('page', 'page', 'slow', 'extra', 'data', 'broken', 'edit');
const address = fc
  .tuple(pathIn('page', 'slow', 'extra', 'sheet', 'data', 'broken', 'edit'), fc.constantFrom('', '', '?q=1'))
  .map((parts) => parts.join(''));
const tab = fc.constantFrom('a', 'b', 'c');
const at = (model, pick) => pick % model.stack.length;
const idAt = (app, model, pick) => app.navigator.stack[at(model, pick)].id;
const isModal = (screen) => screen.isModal;

export function step(name, inputs, run) {
  return fc
    .tuple(...inputs)
    .map((args) => ({ run: (app, model) => run(app, model, ...args), toString: () => `${name}(${args})` }));
}

/** The page reads the width back after a reload. */
async function resize(app, isWide) {
  app.window.sessionStorage.width = app.$('nav-stack').style.width = isWide ? '600px' : '400px';
  await until(() => app.$('nav-stack').matches(':state(_split)') === isWide);
}

const dismissFrom = (model, index) => (index < 0 ? 'same' : model.keep(index));

/** What frames, other scripts and other pages do to the browser's history. The app takes it in at its next call. */
const outside = (name, inputs, run) =>
  step(name, inputs, (app, model, ...args) => {
    const done = app.root.history !== 'memory' && run(app, model, ...args);
    return done ? [Promise.resolve(done).then(() => app.navigator.refresh()), 'done'] : [];
  });

const OUTSIDE = [
  outside('outsidePush', [fc.boolean()], (app, model, copiesState) => {
    const { history, navigation } = app.window;
    // Without the Navigation API, a push that leaves the length as it was can't be told from a replace.
    if (!navigation && (model.isCrowded || model.index < model.entries.length - 1 || copiesState))
      return false;
    history.pushState(copiesState ? history.state : null, '');
    model.forgetAhead().entries[++model.index] = model.entries.at(-1);
    return true;
  }),
  outside('outsideReplace', [fc.constantFrom('', '?q=2')], (app, model, search) => {
    const { path } = model.stack.at(-1);
    app.window.history.replaceState(null, '', (app.root.history === 'hash' ? '#' : '') + path + search);
    return model.tidy(search);
  }),
  outside('frame', [], (app, model) => {
    // Elsewhere a move past a frame's entry becomes a replace, which has tests of its own.
    if (!app.window.navigation || model.index < model.entries.length - 1 || model.isCrowded) return false;
    const frame = app.$('iframe');
    model.hasFrameEntries = model.isCrowded = true;
    frame.contentWindow.location.hash += 'x';
    return once(frame.contentWindow, 'hashchange');
  }),
  step('reloadByTrip', [number], (app, model, n) => {
    if (app.root.history === 'memory' || n > 1 || !model.mayReload) return [];
    model.forgetAhead().isCrowded = true;
    return [app.loading(() => app.window.location.assign('/elsewhere'))];
  }),
];

export const MOVES_IN_EITHER = [
  step('goBack', [number], (app, model, n) => [app.navigator.goBack(n), model.go(-n)]),
  step('goForward', [number], (app, model, n) => [app.navigator.goForward(n), model.go(n)]),
  step('pop', [number], (app, model, n) => [app.navigator.pop(n), model.keep(model.stack.length - n)]),
  step('popToRoot', [], (app, model) => [app.navigator.popToRoot(), model.keep(1)]),
  step('popTo', [fc.nat(), fc.boolean()], (app, model, pick, inclusive) => [
    app.navigator.popTo(idAt(app, model, pick), { inclusive }),
    model.keep(at(model, pick) + !inclusive),
  ]),
];

const EITHER = [
  fc.oneof(...OUTSIDE),
  fc.oneof(...OUTSIDE),
  ...MOVES_IN_EITHER,
  step('invalidate', [], (app) => (markStale(app), [app.navigator.invalidate()])),
  step('refresh', [], (app) => [app.navigator.refresh(), 'done']),
  step('browser', [fc.constantFrom(-1, -1, -2, 1, 1)], (app, model, delta) => {
    const index = model.index + delta;
    if (app.root.history === 'memory' || index < model.first || index >= model.entries.length) return [];
    model.go(delta);
    if (!model.hasFrameEntries) return [app.traverse(delta)];
    // As from the browser's menu of entries, since a frame's make the count unknown.
    const { navigation } = app.window;
    const landed = once(app.window, 'popstate');
    navigation
      .traverseTo(navigation.entries()[navigation.currentEntry.index + delta].key)
      .finished.catch(() => {});
    // No event tells when the frame has followed.
    return [landed.then(() => new Promise((resolve) => setTimeout(resolve, 100))).then(() => app.settled())];
  }),
  step('reload', [number], (app, model, n) =>
    app.root.history === 'memory' || n > 1 || !model.mayReload ? [] : [app.reload()],
  ),
];

/** The calls that take over from a navigation that is still waiting. */
export const STACK_MOVES = [
  ...Array(3).fill(
    step(
      'navigate',
      [fc.oneof(address, pathIn('old', 'refused', 'moved', 'missing', 'late'))],
      (app, model, to) => [app.navigator.navigate(to), model.navigate([to])],
    ),
  ),
  step('navigateMany', [path, path], (app, model, ...to) => [app.navigator.navigate(to), model.navigate(to)]),
  step('navigateOn', [path, fc.nat()], (app, model, to, pick) => [
    app.navigator.navigate(to, { on: idAt(app, model, pick) }),
    model.navigate([to], { on: at(model, pick) }),
  ]),
  step('navigateBehind', [path], (app, model, to) => [
    app.navigator.navigate(to, { behind: true }),
    model.navigate([to], { behind: true }),
  ]),
  step('replace', [address], (app, model, to) => [
    app.navigator.navigate(to, { replace: true }),
    model.replace(to),
  ]),
  step('supersede', [path], (app, model, to) => {
    app.promises.push(
      app.navigator.navigate('/endless/1'),
      app.navigator.present('/page/9', { delay: 60_000 }),
    );
    return [app.navigator.navigate(to), model.navigate([to])];
  }),
  step('popToOrPush', [path], (app, model, to) => {
    const index = model.stack.findLastIndex((screen) => screen.path === to);
    return [app.navigator.popToOrPush(to), index < 0 ? model.navigate([to]) : model.keep(index + 1)];
  }),
  step('remove', [fc.nat()], (app, model, pick) => [
    app.navigator.remove(idAt(app, model, pick)),
    model.stack.length > 1 ? model.edit(model.stack.toSpliced(at(model, pick), 1)) : 'same',
  ]),
  step('setStack', [fc.array(path, { minLength: 1, maxLength: 3 })], (app, model, paths) => [
    app.navigator.setStack(paths),
    model.setStack(paths),
  ]),
  step('present', [path], (app, model, to) => {
    app.promises.push(app.navigator.present(to));
    model.present(to);
    return [];
  }),
  step('dismiss', [], (app, model) => [
    app.navigator.dismiss(),
    dismissFrom(model, model.stack.findLastIndex(isModal)),
  ]),
  step('dismissAll', [], (app, model) => [
    app.navigator.dismissAll(),
    dismissFrom(model, model.stack.findIndex(isModal)),
  ]),
];

export const STACK_STEPS = [
  ...EITHER,
  ...STACK_MOVES,
  step('clear', [number], (app, model, n) => (n > 1 ? [] : [app.navigator.clear(), model.clear()])),
  step('resize', [], (app, model) => [resize(app, (model.isSplit = !model.isSplit))]),
  step('swipe', [fc.boolean()], (app, model, isFar) => {
    const { stack, isSplit } = model;
    if (ENGINE !== 'Chromium' || stack.slice(1).some(isModal)) return [];
    if (isFar && stack.length > (isSplit ? 2 : 1)) model.keep(stack.length - 1);
    const { left, top } = app.$('nav-stack').getBoundingClientRect();
    return [drag(app, [left + (isSplit ? 325 : 5), top + 100], [isFar ? 225 : 50, 0])];
  }),
  step('toggleRoute', [], (app) => {
    const route = app.$('#extra');
    if (route) route.remove();
    else
      app
        .$('nav-stack')
        .insertAdjacentHTML(
          'afterbegin',
          '<nav-route id="extra" path="extra/:n"><template>[[screen.path]]!</template></nav-route>',
        );
    return [];
  }),
];

export const TAB_MOVES = [
  ...Array(3).fill(
    step('navigate', [tab, fc.constantFrom('', '/1', '/2', '/3')], (app, model, name, rest) => [
      app.navigator.navigate(`/${name}${rest}`),
      model.navigate([`/${name}${rest}`]),
    ]),
  ),
  ...Array(2).fill(
    step('select', [tab], (app, model, name) => [app.$('nav-tabs').select(name), model.select(name)]),
  ),
];

export const TAB_STEPS = [
  ...EITHER,
  ...TAB_MOVES,
  step('pushInTab', [tab, number], (app, model, name, n) => [
    app.$('nav-tabs').navigatorFor(name).navigate(`/${name}/${n}`),
    model.pushInTab(name, `/${name}/${n}`),
  ]),
];
