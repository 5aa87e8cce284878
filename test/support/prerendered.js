// Prerenders a test's page, and opens it with the library's script held back.
import { executeServerCommand as command } from '@web/test-runner-commands';
import { PROBE, startLoading, until } from './app.js';

const LIBRARY = '/nav-elements.full.min.js';
export const HELD_SCRIPT = `<script src="${LIBRARY}"></script>`;

export const json = (value, status = 200) => ({
  status,
  body: JSON.stringify(value),
  headers: { 'Content-Type': 'application/json' },
});
export const css = (body) => ({ body, headers: { 'Content-Type': 'text/css' } });

/** With these options, take-over has to wait for the app's script, and frames pass with the elements defined. */
export const WITH_FETCHER = {
  attributes: 'fetcher="plain"',
  hooks: () => ({ fetchers: { plain: (request, send) => send(request) } }),
};

/** Runs in the page. */
function defineHooks(library, hooks) {
  for (const [kind, named] of Object.entries(hooks(library)))
    for (const [name, hook] of Object.entries(named))
      library[`define${kind[0].toUpperCase()}${kind.slice(1, -1)}`](name, hook);
}

/**
 * If WebKit has laid out a short page before the end of parsing, it draws nothing and takes no input until the next
 * layout, which a held script never brings.
 */
function draw(app) {
  const { documentElement } = app.document;
  documentElement.style.paddingBottom = '1px';
  documentElement.getBoundingClientRect();
  documentElement.removeAttribute('style');
  return app.frame();
}

/**
 * `routes` stand in a root with browser history. `files` are there while the site is made, and `later` take their
 * place for the visit. `hooks` gives the named functions of both, unless the browser has its own `setup`.
 */
export async function openPrerendered(routes, options = {}) {
  const { at = '/', paths = [at], files = {}, later, hooks, setup, headers, size, attributes = '' } = options;
  const { head = '', script = `${HELD_SCRIPT}<script src="/setup.js" defer></script>`, end = '' } = options;
  const body = `<nav-root history="browser" ${attributes}>${routes}</nav-root>${end}`;
  const html = `<!doctype html><html lang="en"><head><title>Own title</title>${head}${PROBE}${script}</head><body>${body}</body></html>`;
  const pages = await command('prerender', {
    html,
    origin: location.origin,
    paths,
    files,
    hooks: hooks && `${hooks}`,
  });
  const setupScript = setup
    ? `(${setup})(NavElements)`
    : hooks
      ? `(${defineHooks})(NavElements, ${hooks})`
      : '';
  const served = {
    ...files,
    ...pages,
    ...(typeof later === 'function' ? later(pages) : later),
    '/setup.js': { held: true },
    [LIBRARY]: { held: true },
  };
  const site = { page: pages['/404.html'], files: served, headers: await headers?.(pages) };
  const app = await startLoading(site, { at, size, settle: false });

  /** Waits until the page of `path` is parsed, styled and drawn. */
  app.served = async (path) => {
    await until(() => {
      const { location, document } = app.window;
      const sheets = [...document.querySelectorAll('link[rel=stylesheet]')];
      const isParsed = document.readyState !== 'loading' || options.isBlocking;
      return (
        location.href !== 'about:blank' &&
        location.pathname === path &&
        isParsed &&
        sheets.every(({ sheet }) => sheet)
      );
    });
    if (!options.isBlocking) await draw(app);
  };
  /** Lets the library come, and then the app's script. */
  app.release = async () => {
    await app.serve({ [LIBRARY]: { status: 302, headers: { Location: `/dist${LIBRARY}` } } });
    await until(() => app.library);
    for (let frames = options.isBlocking ? 0 : 2; frames--;) await app.frame();
    await app.serve({ '/setup.js': setupScript });
    await app.loaded;
  };
  /** The same, and waits until the data has been loaded once more. */
  app.takeOver = async () => {
    await app.release();
    await app.settled();
    await app.frame();
  };
  app.pages = pages;
  await app.served(at.split(/[?#]/)[0]);
  return app;
}

/** Gives what lists the served elements and texts under `selector` that have since left the page. */
export function watchNodes(app, selector = 'nav-root') {
  const walker = app.document.createTreeWalker(
    app.$(selector),
    NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT,
  );
  const nodes = [];
  while (walker.nextNode())
    if (!walker.currentNode.hasAttribute?.('data-nav-wrapper')) nodes.push(walker.currentNode);
  return () => nodes.filter(({ isConnected }) => !isConnected).map((node) => node.localName ?? node.data);
}

/** Gives what lists the values that `read` has had in the frames since, without repeats. */
export function watchFrames(app, read = () => app.text) {
  const values = [read()];
  // An observer runs after all callbacks of a frame, and so sees what is painted.
  const painted = () =>
    new Promise((resolve) => {
      const observer = new app.window.ResizeObserver(() => resolve(observer.disconnect()));
      observer.observe(app.document.documentElement);
    });
  let looked;
  app.window.requestAnimationFrame(function look() {
    looked = painted().then(() => read() === values.at(-1) || values.push(read()));
    app.window.requestAnimationFrame(look);
  });
  return async () => {
    await app.frame();
    await looked;
    return values;
  };
}
