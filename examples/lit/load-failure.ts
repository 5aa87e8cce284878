import { html, LitElement } from 'lit';
import { NavigatorController } from 'nav-elements/lean';

class LoadFailure extends LitElement {
  #navigator = new NavigatorController(this);

  render() {
    const navigator = this.#navigator.value;
    const status = navigator?.routes.find(({ error }) => error)?.error?.status;
    return html`
      <h1>${status ? `The server failed (${status})` : 'No connection'}</h1>
      <button @click=${() => navigator?.refresh()}>Try again</button>
    `;
  }
}

customElements.define('load-failure', LoadFailure);
