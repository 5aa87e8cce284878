import { html, LitElement, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { NavigatorController, RouteController } from 'nav-elements/stack';

class HistoryButtons extends LitElement {
  #navigator = new NavigatorController(this);

  render() {
    const navigator = this.#navigator.value;
    return html`
      <button ?disabled=${!navigator?.canGoBack} @click=${() => navigator.goBack()}>Back</button>
      <button ?disabled=${!navigator?.canGoForward} @click=${() => navigator.goForward()}>Forward</button>
    `;
  }
}

class UserPage extends LitElement {
  #route = new RouteController(this);

  render() {
    return html`
      <h1>User ${this.#route.value?.value}</h1>
    `;
  }
}

const userNumber = ({ params }) => /^\d+$/.test(params.id) && Number(params.id);

class ExampleApp extends LitElement {
  static properties = { extras: { state: true }, hasMail: { state: true } };

  constructor() {
    super();
    this.extras = [];
    this.hasMail = true;
  }

  get navigator() {
    return this.renderRoot.querySelector('nav-root').navigator;
  }

  render() {
    return html`
      <nav-root>
        <nav-link to="/user/7">User 7</nav-link>
        <nav-link to="/user/8">User 8</nav-link>
        <button @click=${() => this.navigator.navigate('/user/x')}>User x</button>
        <nav-link to="/extra">Extra</nav-link>
        <nav-link to="/mail">Mail</nav-link>
        <history-buttons></history-buttons>
        <button @click=${() => (this.extras = ['One', 'Two'])}>Add</button>
        <button @click=${() => (this.extras = this.extras.toReversed())}>Reverse</button>
        <button @click=${() => (this.extras = [])}>Remove</button>

        <nav-switch>
          <nav-route path="/"><h1>Home</h1></nav-route>
          <nav-route path="user/:id" .validator=${userNumber} element="user-page"></nav-route>
          ${repeat(
            this.extras,
            String,
            (name) => html`
              <nav-route path="extra"><h1>${name}</h1></nav-route>
            `,
          )}
          ${this.hasMail ? this.#mail() : nothing}
          <nav-route><h1>Not found</h1></nav-route>
        </nav-switch>
      </nav-root>
    `;
  }

  #mail() {
    const message = ({ params }) => html`
      <h1>Message ${params.id}</h1>
      <nav-link to="../new">Write</nav-link>
    `;
    return html`
      <nav-route path="mail/*">
        <nav-stack transition="none">
          <nav-route path="">
            <h1>Inbox</h1>
            <input aria-label="Search" />
            <nav-link to="1">Open</nav-link>
          </nav-route>
          <nav-route path="new" presentation="sheet">
            <h1>New message</h1>
            <button @click=${() => (this.hasMail = false)}>Unmount</button>
          </nav-route>
          <nav-route path=":id" .view=${message}></nav-route>
        </nav-stack>
      </nav-route>
    `;
  }
}

customElements.define('history-buttons', HistoryButtons);
customElements.define('user-page', UserPage);
customElements.define('example-app', ExampleApp);
