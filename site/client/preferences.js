const KEY = 'nav-elements-site';

function read() {
  try {
    return JSON.parse(localStorage.getItem(KEY)) ?? {};
  } catch {
    return {};
  }
}

/** The reader's theme and tab. Where storage is blocked, they last as long as the page. */
export const preferences = new Proxy(read(), {
  set(all, name, value) {
    all[name] = value;
    try {
      localStorage.setItem(KEY, JSON.stringify(all));
    } catch {
      // See above.
    }
    return true;
  },
});
