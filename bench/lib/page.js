// Runs in the browser. All timing and all correctness checks live here, not in adapters.
import { makeEntry, makeLookups, makeRoutes, makeVisits } from './workload.js';

/* global adapter */

const now = () => performance.now();
const outlet = document.querySelector('main');

function assert(condition, message) {
  if (!condition) throw new Error(message);
}

const afterNextFrame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** The view: shows "<route index>:<id parameter>". */
customElements.define(
  'x-view',
  class extends HTMLElement {
    set label(text) {
      this.textContent = text;
    }
  },
);

let latestView;

function view(route, id) {
  latestView = document.createElement('x-view');
  latestView.label = `${route.index}:${id}`;
  return latestView;
}

// Keeps Vaadin out of development mode, and so keeps its usage statistics off.
window.Vaadin = { developmentMode: false };

// History writes are slow and noisy, so their share of each navigation is timed separately.
let historyMs, historyWrites;
for (const method of ['pushState', 'replaceState']) {
  const native = History.prototype[method];
  History.prototype[method] = function (...args) {
    const begin = now();
    native.apply(this, args);
    historyMs += now() - begin;
    historyWrites++;
  };
}

let routes, find, navigate, visits, entry, shown, hasLinks;
let cursor = 0;
let urls, checksum, msPerLookup;

/** Fetches, compiles and runs an adapter's script, which defines `adapter`. Returns ms. */
export async function load(src) {
  assert(crossOriginIsolated, 'not cross-origin isolated: the clock would be too coarse');
  const start = now();
  await new Promise((onload, onerror) =>
    document.head.append(Object.assign(document.createElement('script'), { src, onload, onerror })),
  );
  return now() - start;
}

/** Cold table build plus one miss, which forces lazily compiled tables. Returns ms. */
export function build(count) {
  routes = makeRoutes(count);
  const start = now();
  find = adapter.match(routes);
  find('/missing');
  return now() - start;
}

/** Checks routes and parameters, warms the JIT and sizes the later samples. */
export function verify(budgetMs) {
  const start = now();
  let checked = 0;
  do {
    for (const { url, index, params } of makeLookups(routes, 10, 1e6 + checked)) {
      const found = find(url);
      assert((found?.index ?? -1) === index, `${url}: expected route ${index}, got ${found?.index}`);
      for (const name in params) assert(found.params[name] === params[name], `${url}: wrong :${name}`);
      checked++;
    }
  } while (now() - start < budgetMs);
  msPerLookup = (now() - start) / checked;
  if (msPerLookup * 10 < budgetMs) {
    prepareLookups({ budgetMs, seed: 999 });
    lookups();
  }
}

/** Makes never-seen URLs for the next sample. Returns how many. */
export function prepareLookups({ budgetMs, seed }) {
  const stream = makeLookups(routes, Math.min(50_000, budgetMs / msPerLookup), seed);
  urls = JSON.parse(JSON.stringify(stream.map(({ url }) => url))); // flat, fresh strings
  checksum = stream.reduce((sum, { index, params }) => sum + index + (params.id?.length ?? 0), 0);
  return urls.length;
}

/** Looks up the prepared URLs. Returns ms. */
export function lookups() {
  let sum = 0;
  const start = now();
  for (let i = 0; i < urls.length; i++) {
    const found = find(urls[i]);
    sum += found ? found.index + (found.params?.id?.length ?? 0) : -1;
  }
  const elapsed = now() - start;
  assert(sum === checksum, 'checksum of the timed lookups is wrong');
  msPerLookup = elapsed / urls.length;
  return elapsed;
}

function assertShown({ url, index, params }) {
  const views = outlet.querySelectorAll('x-view');
  assert(views.length === 1, `${url}: ${views.length} views in the DOM`);
  assert(views[0] !== shown, `${url}: the view element was not replaced`);
  assert(views[0].textContent === `${index}:${params.id}`, `${url}: view shows "${views[0].textContent}"`);
  assert(location.pathname === url, `${url}: address is ${location.pathname}`);
  shown = views[0];
}

/** The anchors in the outlet, those inside a <nav-link> included. */
const anchors = () =>
  [...outlet.querySelectorAll('a, nav-link')].map((link) => link.shadowRoot?.querySelector('a') ?? link);

function assertActiveLink({ url }) {
  const active = anchors().filter((anchor) => anchor.ariaCurrent === 'page');
  assert(active.length === 1 && active[0].pathname === url, `${url}: wrong active link`);
}

/** Makes the input. It is a step of its own so that collecting its garbage isn't charged to a contestant. */
export function prepareApp({ count, links = 0 }) {
  routes = makeRoutes(count);
  visits = makeVisits(routes, links || 5000, 1);
  hasLinks = links > 0;
  entry = makeEntry(routes);
  cursor = entry.index === visits[0].index ? 1 : 0; // the first navigation must change route too
  History.prototype.replaceState.call(history, null, '', entry.url);
}

/** Starts the app on a deep link. Returns ms until the first view is in the DOM. */
export async function start() {
  const options = { outlet, routes, view, entry, links: hasLinks ? visits.map(({ url }) => url) : [] };
  const begin = now();
  navigate = await adapter.app(options);
  const elapsed = now() - begin;
  assertShown(entry);
  assert(anchors().length === options.links.length, 'wrong number of links');
  return elapsed;
}

/**
 * Makes `count` navigations, back to back or one in each frame, for the caller to take their CPU time.
 * The checks are part of that time, so only the last is a thorough one.
 */
export async function navigateMany({ count, oneEachFrame }) {
  let visit;
  while (count--) {
    visit = visits[cursor++ % visits.length];
    await navigate(visit.url, visit);
    const isShown = latestView.isConnected && latestView.textContent === `${visit.index}:${visit.params.id}`;
    assert(isShown, `${visit.url}: wrong view`);
    if (oneEachFrame) await afterNextFrame();
  }
  assertShown(visit);
  await afterNextFrame();
}

/** Navigates back to back, until `max` or the time budget. Returns µs for each. */
export async function navigations({ max, budgetMs }) {
  const samples = [];
  await afterNextFrame();
  const deadline = now() + budgetMs;
  while (samples.length < max && (samples.length < 3 || now() < deadline)) {
    const visit = visits[cursor++ % visits.length];
    historyMs = historyWrites = 0;
    const begin = now();
    await navigate(visit.url, visit);
    const elapsed = now() - begin;
    samples.push({ total: elapsed * 1000, own: (elapsed - historyMs) * 1000, historyWrites });
    assertShown(visit);
    if (hasLinks) assertActiveLink(visit);
  }
  await afterNextFrame(); // leave no rendering to spill into the next contestant's turn
  return samples;
}

/** Pushes `depth` screens, then pushes and pops one more, `rounds` times. Returns µs for each, less history writes. */
export async function stackMoves({ count, depth, rounds }) {
  routes = makeRoutes(count);
  visits = makeVisits(routes, depth + rounds + 1, 1);
  History.prototype.replaceState.call(history, null, '', visits.pop().url);
  const { push, pop } = await adapter.stack({ outlet, routes, view });
  const below = visits.splice(0, depth);
  for (const { url } of below) await push(url);

  async function time(move, { url, index, params }) {
    historyMs = 0;
    const begin = now();
    await move(url);
    const elapsed = now() - begin - historyMs;
    const views = [...outlet.querySelectorAll('x-view')].filter((one) =>
      one.checkVisibility({ visibilityProperty: true }),
    );
    assert(views.length === 1 && views[0].textContent === `${index}:${params.id}`, `${url}: wrong view`);
    assert(location.pathname === url, `${url}: address is ${location.pathname}`);
    return elapsed * 1000;
  }
  const samples = [];
  for (const visit of visits)
    samples.push({ push: await time(push, visit), pop: await time(pop, below.at(-1)) });
  return samples;
}
