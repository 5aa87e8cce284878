// The browser in which an example runs: an address bar, Back, Forward and a frame.
import { framePage } from './frame-page.js';

/** All that outlasts a reload of the frame. */
const newSession = (address) => ({
  entries: [{ state: null, url: new URL(address, location).href }],
  index: 0,
  server: {},
  storage: { localStorage: new Map(), sessionStorage: new Map() },
});

/** frame/index.js finds this on its frame, and calls the public members. */
export class Preview {
  #box;
  #example;
  #page;
  #runs = 0;

  constructor(box, example) {
    this.#box = box;
    this.#example = example;
    const move = (delta) => this.#part('iframe')?.contentWindow.history.go(delta);
    this.#part('.back').onclick = () => move(-1);
    this.#part('.forward').onclick = () => move(1);
    this.#part('.reload').onclick = this.#load;
    this.#part('.address').onkeydown = ({ key, target }) => {
      if (key === 'Enter') this.visit?.(target.value);
    };
  }

  /** Starts from the example's first address, or after an edit from where it was. */
  async run(files, framework, { keepsPlace }) {
    const run = ++this.#runs;
    try {
      const page = await framePage(files, framework);
      if (run !== this.#runs) return;
      this.#page = page;
    } catch (error) {
      if (run === this.#runs) this.#part('.problems').textContent = error.message;
      return;
    }
    if (!keepsPlace || !this.session) this.session = newSession(this.#example.at);
    this.files = Object.fromEntries(files.map(({ name, code }) => [`/${name}`, code]));
    this.#load();
  }

  /** In a task of this page's own. Called straight from the frame, loading would write a page without a URL. */
  reload = () => setTimeout(this.#load);

  #load = () => {
    if (!this.#page || !this.#box.isConnected) return;
    const frame = Object.assign(document.createElement('iframe'), {
      title: this.#example.title,
      preview: this,
    });
    this.#part('.problems').textContent = '';
    this.#part('.screen').replaceChildren(frame);
    // Writing gives the frame this page's URL, from which it may move to any path. `srcdoc` would give it none.
    frame.contentDocument.open().write(this.#page);
    frame.contentDocument.close();
    frame.contentDocument.documentElement.classList.toggle('phone', this.#example.isPhone);
    this.followTheme();
    this.onChange();
  };

  followTheme() {
    const page = this.#part('iframe')?.contentDocument.documentElement;
    page?.style.setProperty('color-scheme', getComputedStyle(this.#box).colorScheme);
  }

  onChange = () => {
    const { entries, index } = this.session;
    this.#part('.address').value = entries[index].url.slice(location.origin.length);
    // Not `disabled`, which would take the focus from a button that has just been used.
    this.#part('.back').ariaDisabled = index === 0;
    this.#part('.forward').ariaDisabled = index === entries.length - 1;
  };

  report(parts) {
    this.#part('.problems').append(`${parts.map((part) => part?.message ?? String(part)).join(' ')}\n`);
  }

  #part(selector) {
    return this.#box.querySelector(selector);
  }
}
