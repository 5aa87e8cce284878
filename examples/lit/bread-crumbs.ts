import { html, LitElement } from 'lit';
import { NavigatorController } from 'nav-elements/lean';

class BreadCrumbs extends LitElement {
  #navigator = new NavigatorController(this);

  render() {
    const titled = this.#navigator.value?.routes.filter(({ title }) => title) ?? [];
    return html`<nav aria-label="Breadcrumbs">
      ${titled.map(({ path, title }, index) => html`${index ? ' › ' : ''}<nav-link to=${path} exact>${title}</nav-link>`)}
    </nav>`;
  }
}

customElements.define('bread-crumbs', BreadCrumbs);
