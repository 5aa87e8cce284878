// A frame's real entries would join the page's, and the browser's Back button would then step through every example.
// So the frame keeps its own list, and only ever replaces its real entry. `location` and `history.state` stay real.

/** `session` is `{ entries, index }`. It belongs to the page, so that it outlasts a reload of the frame. */
export function keepHistoryIn(session, { onChange, reload }) {
  const replace = history.replaceState.bind(history);
  const current = () => session.entries[session.index];
  const note = () => {
    session.entries[session.index] = { state: history.state, url: location.href };
    onChange();
  };
  const add = (entry) => session.entries.splice(++session.index, Infinity, entry);
  const arrive = () => {
    replace(current().state, '', current().url);
    onChange();
    dispatchEvent(new PopStateEvent('popstate', { state: history.state }));
  };

  replace(current().state, '', current().url);
  Object.defineProperty(window, 'navigation', { value: undefined });
  Object.defineProperty(history, 'length', { get: () => session.entries.length });
  Object.assign(history, {
    replaceState: (...args) => (replace(...args), note()),
    pushState: (...args) => (replace(...args), add(), note()),
    back: () => history.go(-1),
    forward: () => history.go(1),
    go: (delta) =>
      setTimeout(() => {
        if (!session.entries[session.index + delta]) return;
        session.index += delta;
        arrive();
      }),
  });

  /** Does what the browser does with an address: moves to a fragment of this page, or loads the page anew. */
  return function visit(address) {
    const url = new URL(address, location.href);
    if (url.origin !== location.origin) return void open(url, '_blank', 'noopener');
    const isFragment = url.hash && url.pathname + url.search === location.pathname + location.search;
    if (url.href === location.href) return reload();
    add({ state: null, url: url.href });
    if (isFragment) arrive();
    else reload();
  };
}
