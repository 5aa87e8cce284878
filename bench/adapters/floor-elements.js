// No router, but what the browser has to do for routes that are elements: one for each route, which gets a
// shadow root when it first shows, two custom states, and three events in a navigation.
const sheet = new CSSStyleSheet();
sheet.replaceSync(':host(:not(:state(visible))) { display: none }');

function emit(target, type) {
  target.dispatchEvent(new CustomEvent(type, { composed: true }));
}

customElements.define(
  'bare-route',
  class extends HTMLElement {
    #states;

    enter(content) {
      if (!this.#states) {
        this.#states = this.attachInternals().states;
        const shadow = this.attachShadow({ mode: 'open' });
        shadow.adoptedStyleSheets = [sheet];
        shadow.append(document.createElement('slot'));
      }
      this.#states.add('active');
      this.#states.add('visible');
      this.append(content);
      emit(this, 'enter');
    }

    leave() {
      this.#states.delete('active');
      this.#states.delete('visible');
      this.lastChild.remove();
      emit(this, 'leave');
    }
  },
);

export const isTimedInCpu = true;

export function app({ outlet, routes, view, entry }) {
  const elements = routes.map(() => document.createElement('bare-route'));
  outlet.append(...elements);
  let shown;
  function show({ index, params }) {
    shown?.leave();
    (shown = elements[index]).enter(view(routes[index], params.id));
    emit(outlet, 'change');
  }
  show(entry);
  return (url, visit) => {
    history.pushState(null, '', url);
    show(visit);
  };
}
