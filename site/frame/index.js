// Runs first in the frame of a live example, and stands in for the server, and for the browser's history and storage.
import { keepHistoryIn } from './history.js';
import { createSampleApi } from './sample-api.js';
import { requestsFor } from './sample-files.js';

const { preview } = frameElement;
const visit = keepHistoryIn(preview.session, preview);
window.fetch = createSampleApi(preview.files, preview.session.server);
window.XMLHttpRequest = requestsFor(preview.files);
preview.visit = visit;

// The real storage is the site's, and every other example's.
for (const [name, items] of Object.entries(preview.session.storage)) {
  const value = {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, item) => void items.set(key, String(item)),
    removeItem: (key) => void items.delete(key),
    clear: () => items.clear(),
  };
  Object.defineProperty(window, name, { value });
}

for (const level of ['error', 'warn']) console[level] = (...parts) => preview.report(parts);
addEventListener(
  'error',
  (event) => (event.preventDefault(), preview.report([event.error ?? event.message])),
);
addEventListener('unhandledrejection', (event) => (event.preventDefault(), preview.report([event.reason])));
// An example's unsaved text is no reason to hold the reader on the page.
addEventListener('beforeunload', (event) => event.stopImmediatePropagation());

/** What the example leaves to the browser would load an address of the real host. */
function takeDefault(type, addressOf) {
  const last = (event) => {
    const address = event.defaultPrevented ? undefined : addressOf(event);
    if (address === undefined) return;
    event.preventDefault();
    visit(address);
  };
  // Added at the last moment, so that it runs after the library's listener, which is also added on the way.
  document.addEventListener(type, () => addEventListener(type, last, { once: true }));
}
takeDefault('click', (event) => event.composedPath().find((node) => node.matches?.('a[href]'))?.href);
takeDefault('submit', ({ target }) => (target.method === 'dialog' ? undefined : target.action));
