// Opens a page in a window of its own, which gives a test its own address, history and rate limit.
import { expect } from '@open-wc/testing';
import { executeServerCommand as command } from '@web/test-runner-commands';
import { deepQueryAll, visibleText } from './dom.js';

export const PROBE = '<script src="/test/support/probe.js"></script>';
export const FULL_SCRIPT = '<script src="/dist/nav-elements.full.min.js"></script>';
export const MAIN_SCRIPT = '<script src="/dist/nav-elements.min.js"></script>';
export const LEAN_SCRIPT = '<script src="/dist/nav-elements.lean.min.js"></script>';

let current;
window.probe = (...args) => current?.hear(...args);
window.isAppWindow = (other) => other === current?.window;

// A test that timed out has left its window open, which would take the next file's clicks and keys.
after(() => current?.window.close());

export function closeApp() {
  const app = current;
  current = undefined;
  app?.window.close();
  expect(app?.takeErrors() ?? [], 'unexpected errors').to.eql([]);
  expect(app?.takeWarnings() ?? [], 'unexpected warnings').to.eql([]);
}

function copyable(value) {
  try {
    return structuredClone(value);
  } catch {
    return Array.isArray(value) ? value.map(copyable) : String(value.outerHTML ?? value);
  }
}

/** Wraps `it`, so that a stray error or warning fails the test that caused it and no other. */
export const test = (name, run) =>
  it(name, async function () {
    try {
      await run.call(this);
    } catch (error) {
      const logged = [...(current?.errors ?? []), ...(current?.warnings ?? [])];
      if (logged.length) error.message += `\nThe page logged: ${logged.join('; ')}`;
      // The runner hangs on a failure that holds a node, or anything else that it can't copy.
      for (const side of ['actual', 'expected']) error[side] = copyable(error[side]);
      current?.takeErrors();
      current?.takeWarnings();
      throw error;
    } finally {
      closeApp();
    }
  });

/**
 * Serves `body` at every address, opens it at `at`, and waits until it has settled.
 * `setup` runs in the page after the markup, with the library's exports.
 */
export async function open(
  body,
  { at = '/', head = FULL_SCRIPT, setup, files = {}, headers, settle = true, size } = {},
) {
  if (setup) files = { ...files, '/setup.js': `(${setup})(window.NavElements);` };
  const script = setup ? '<script src="/setup.js"></script>' : '';
  const page = `<!doctype html><html lang="en"><head><title>Own title</title>${PROBE}${head}</head><body>${body}${script}</body></html>`;
  const app = await startLoading({ page, files, headers }, { at, settle, size });
  await app.loaded;
  return app;
}

/** Serves a site and opens it. The app's `loaded` resolves when the page has loaded. */
export async function startLoading(site, { at, settle, size }) {
  closeApp();
  await command('site', site);
  const app = (current = new App());
  // A tab is cheaper to open than a window, but has no size of its own.
  const features = size && `width=${size[0]},height=${size[1]}`;
  app.loaded = app.loading(() => (app.window = window.open(at, '_blank', features)), settle);
  return app;
}

/** The same, with `body` inside a root that uses browser history. */
export const openRoot = (body, options) =>
  open(`<nav-root history="browser" ${options?.attributes ?? ''}>${body}</nav-root>`, options);

/** The origin of a second server, which has the same files. */
export const otherOrigin = () => command('otherOrigin', {});

/** Waits for what no event announces. */
export async function until(condition, what = String(condition), limit = 15_000) {
  for (const deadline = Date.now() + limit; !(await condition());) {
    if (Date.now() > deadline) throw new Error(`Never happened: ${what}`);
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
}

export const once = (target, type) =>
  new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));

/** A promise with its resolve and reject, for a hook that a test holds open. */
export function deferred() {
  const gate = {};
  gate.promise = new Promise((resolve, reject) => Object.assign(gate, { resolve, reject }));
  return gate;
}

class App {
  errors = [];
  warnings = [];
  infos = [];
  events = [];
  #onLoad;

  hear(kind, value, source) {
    if (source !== this.window) return;
    if (kind === 'load') this.#onLoad?.();
    else this[`${kind}s`].push(value);
  }

  /** The codes of the errors logged so far, which the test thereby expects. */
  takeErrors() {
    return this.errors.splice(0).map((error) => error?.code ?? String(error));
  }

  takeWarnings() {
    return this.warnings.splice(0);
  }

  get document() {
    return this.window.document;
  }

  get library() {
    return this.window.NavElements;
  }

  get root() {
    return this.$('nav-root');
  }

  get navigator() {
    return this.root.navigator;
  }

  get address() {
    const { pathname, search, hash } = this.window.location;
    return pathname + search + hash;
  }

  /** The paths of the stack, bottom first. */
  get stack() {
    return Array.from(this.navigator.stack, ({ path }) => path);
  }

  /** What a user can read. */
  get text() {
    return visibleText(this.document.body);
  }

  get focused() {
    let element = this.document.activeElement;
    while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
    return element;
  }

  get dialogs() {
    return this.$$('dialog').filter((dialog) => dialog.open);
  }

  $(selector) {
    return this.$$(selector)[0] ?? null;
  }

  /** Looks into open shadow roots too. */
  $$(selector) {
    return deepQueryAll(this.document, selector);
  }

  /** The last match that is on screen. */
  visible(selector, text) {
    const isMatch = (element) =>
      element.checkVisibility({ visibilityProperty: true }) && (!text || visibleText(element).includes(text));
    return this.$$(selector).findLast(isMatch);
  }

  async settled() {
    for (const root of this.$$('nav-root')) await root.navigator?.settled;
  }

  frame() {
    return new Promise((resolve) => this.window.requestAnimationFrame(resolve));
  }

  get animations() {
    const roots = [this.document, ...this.$$('*').flatMap((element) => element.shadowRoot ?? [])];
    return [...new Set(roots.flatMap((root) => root.getAnimations()))];
  }

  /** Waits until the app has settled and its transitions are over. */
  async still() {
    await this.settled();
    // One in a covered screen may stand still until that is shown again.
    await until(
      () =>
        !this.animations.some(({ effect }) => effect.target.checkVisibility({ visibilityProperty: true })),
    );
  }

  /** Navigates, and gives the status. */
  async go(to, options) {
    return (await this.navigator.navigate(to, options)).status;
  }

  async loading(start, settle = true) {
    await new Promise((resolve) => {
      this.#onLoad = resolve;
      start();
    });
    // A navigation made during the load event would replace its entry.
    await new Promise((resolve) => setTimeout(resolve));
    if (settle) await this.settled();
  }

  /** Whether the browser would ask before it leaves the page. */
  get asksBeforeUnload() {
    return !this.window.dispatchEvent(new this.window.Event('beforeunload', { cancelable: true }));
  }

  /** Answers each `confirm()` with `answer`, and gives the list that collects the questions. */
  answerQuestions(answer) {
    const questions = [];
    this.window.confirm = (question) => (questions.push(question), answer);
    return questions;
  }

  reload(settle) {
    return this.loading(() => this.window.location.reload(), settle);
  }

  /** The browser's own buttons. */
  async traverse(delta, settle = true) {
    const landed = once(this.window, 'popstate');
    this.window.history.go(delta);
    await landed;
    if (settle) await this.settled();
  }

  back(settle) {
    return this.traverse(-1, settle);
  }

  forward(settle) {
    return this.traverse(1, settle);
  }

  /** Types a fragment into the address bar. */
  async type(hash) {
    const landed = once(this.window, 'hashchange');
    this.window.location.hash = hash;
    await landed;
    await this.settled();
  }

  #pointAt(target) {
    if (Array.isArray(target)) return target;
    const element = typeof target === 'string' ? this.visible(target) : target;
    if (!element) throw new Error(`Nothing on screen matches ${target}`);
    element.scrollIntoView({ block: 'nearest' });
    const { left, top, width, height } = element.getClientRects()[0];
    return [Math.round(left + width / 2), Math.round(top + height / 2)];
  }

  hover(target) {
    return command('input', [['mouse', 'move', ...this.#pointAt(target)]]);
  }

  /** A real click on a selector, an element or a point. */
  async click(target, { hold, settle = true, to } = {}) {
    const drag = to ? [['mouse', 'move', ...to]] : [];
    const steps = [['mouse', 'move', ...this.#pointAt(target)], ['mouse', 'down'], ...drag, ['mouse', 'up']];
    await command('input', hold ? [['keyboard', 'down', hold], ...steps, ['keyboard', 'up', hold]] : steps);
    if (settle) await this.still();
  }

  async doubleClick(target) {
    await command('input', [['mouse', 'click', ...this.#pointAt(target), { count: 2, delay: 50 }]]);
    await this.still();
  }

  wheel(target, deltaY) {
    return command('input', [
      ['mouse', 'move', ...this.#pointAt(target)],
      ['mouse', 'wheel', { deltaY }],
    ]);
  }

  /** Types into a field, after what it holds. */
  async write(field, text) {
    field.focus();
    field.setSelectionRange(field.value.length, field.value.length);
    await this.press(...text);
  }

  /** Real key presses. */
  async press(...keys) {
    await command(
      'input',
      keys.flatMap((key) => [
        ['keyboard', 'down', key],
        ['keyboard', 'up', key],
      ]),
    );
  }

  /** The same, with a key such as Shift held down, if one is given. */
  async pressWith(hold, key) {
    const steps = [
      ['keyboard', 'down', key],
      ['keyboard', 'up', key],
    ];
    await command('input', hold ? [['keyboard', 'down', hold], ...steps, ['keyboard', 'up', hold]] : steps);
  }

  /** Clicks, and tells whether the library left the click to the browser, which is then kept from acting on it. */
  async isLeftToBrowser(target, options) {
    let isLeft;
    const last = (event) => {
      isLeft = !event.defaultPrevented;
      event.preventDefault();
    };
    // Added while the click is under way, so that it runs after the library's own listener.
    const element = typeof target === 'string' ? this.visible(target) : target;
    element.addEventListener('click', () => this.window.addEventListener('click', last, { once: true }), {
      once: true,
    });
    await this.click(element, options);
    return isLeft;
  }

  /** Chromium only. */
  emulate(features) {
    return command('emulate', features);
  }

  /** Chromium only. */
  setTimeZone(zone) {
    return command('timeZone', { zone });
  }

  /** Collects garbage, and counts the DOM nodes and listeners that are left. Chromium only. */
  leftovers() {
    return command('leftovers', {});
  }

  /** How many pages it takes to print. Chromium only. */
  printedPages() {
    return command('printedPages', {});
  }

  serve(files) {
    return command('files', files);
  }

  /** What the server has been sent, other than GETs. */
  received() {
    return command('received', {});
  }

  requests() {
    return command('requests', {});
  }

  /** The requests for a path, each as `{ method, url, headers }`. */
  async requestsFor(path) {
    return (await command('log', {})).filter(({ url }) => url.split('?')[0] === path);
  }
}
