// Uses the browser's own URLPattern.
import { Router, Routes } from '@lit-labs/router';
import { html, LitElement } from 'lit';

export const shipped = [Router, Routes, LitElement, html];

export async function app({ outlet, routes, view }) {
  customElements.define(
    'x-app',
    class extends LitElement {
      router = new Router(
        this,
        routes.map((route) => ({ path: route.path, render: ({ id }) => view(route, id) })),
      );
      createRenderRoot() {
        return this;
      }
      render() {
        return html`${this.router.outlet()}`;
      }
    },
  );
  const host = outlet.appendChild(document.createElement('x-app'));
  await host.updateComplete;
  return async (url) => {
    history.pushState({}, '', url); // goto() leaves history alone; the router's click handler does the same
    await host.router.goto(url);
    await host.updateComplete;
  };
}
