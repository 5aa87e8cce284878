// An example's tabs are radio buttons, and work without this. It remembers the choice, and brings the example to life.
import { makeEditable } from './editor.js';
import { preferences } from './preferences.js';
import { Preview } from './preview.js';

const EDIT_PAUSE = 500;

class CodeExample extends HTMLElement {
  #preview;
  #timer;
  #watcher = new IntersectionObserver((changes) => changes.at(-1).isIntersecting && this.#start(), {
    rootMargin: '300px',
  });

  constructor() {
    super();
    this.addEventListener('change', ({ target }) => {
      if (target.type !== 'radio') return;
      preferences.tab = target.value;
      this.#run();
    });
  }

  connectedCallback() {
    const preferred = [...this.querySelectorAll('.tabs input')].find(
      ({ value }) => value === preferences.tab,
    );
    if (preferred) preferred.checked = true;
    if (this.querySelector('.preview')) this.#watcher.observe(this);
  }

  disconnectedCallback() {
    this.#watcher.disconnect();
    clearTimeout(this.#timer);
  }

  followTheme() {
    this.#preview?.followTheme();
  }

  #start() {
    this.#watcher.disconnect();
    const { at, title } = this.dataset;
    const isPhone = this.classList.contains('phone');
    this.#preview = new Preview(this.querySelector('.preview'), { at, title, isPhone });
    this.#run();
  }

  #run(keepsPlace = false) {
    if (!this.#preview) return;
    const chosen = [...this.querySelectorAll('.tabs input')].findIndex(({ checked }) => checked);
    const panel = this.querySelectorAll('.panel')[Math.max(chosen, 0)];
    const files = Array.from(panel.querySelectorAll('.file'), (file) => {
      if (!file.querySelector('textarea')) makeEditable(file, this.#onEdit);
      return { name: file.dataset.name, code: file.querySelector('code').textContent };
    });
    this.#preview.run(files, panel.dataset.framework, { keepsPlace });
  }

  #onEdit = () => {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#run(true), EDIT_PAUSE);
  };
}

customElements.define('code-example', CodeExample);
