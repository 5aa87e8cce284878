const { defineGuard, getNavigator } = NavElements;

/** The smallest store that `when` can follow. */
const session = {
  isSignedIn: false,
  listeners: new Set(),
  subscribe(listener) {
    this.listeners.add(listener);
    listener(this.isSignedIn);
    return () => this.listeners.delete(listener);
  },
  set(isSignedIn) {
    this.isSignedIn = isSignedIn;
    for (const listener of this.listeners) listener(isSignedIn);
  },
};

document.querySelector('#signed-in').when = session;
defineGuard('signed-in', () => session.isSignedIn || '/sign-in');

const ACTIONS = {
  'sign-in': () => session.set(true),
  'sign-out': (navigator) => {
    session.set(false);
    navigator.refresh();
  },
  retry: (navigator) => navigator.refresh(),
};

document.addEventListener('click', ({ target }) => ACTIONS[target.dataset.does]?.(getNavigator(target)));

customElements.define(
  'letter-form',
  class extends HTMLElement {
    connectedCallback() {
      const form = this.querySelector('form');
      const navigator = getNavigator(this);
      this.stopAsking = navigator.beforeLeave(
        ({ to }) => !form.text.value || (to !== null && confirm('Discard your letter?')),
      );
      form.onsubmit = (event) => {
        event.preventDefault();
        form.reset();
        navigator.navigate('/');
      };
    }

    disconnectedCallback() {
      this.stopAsking();
    }
  },
);
