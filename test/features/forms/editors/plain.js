// The editor in each kind of view that needs no framework. Each function gives `route` its content.
import { html, LitElement } from 'lit';
import { RouteController } from 'nav-elements';
import 'nav-elements/stack';

const MARKUP = `<h1>Item [[params.id]] [[data.title]]</h1>
  <nav-form><form id="editor" method="post" action="/api/save/[[params.id]]">
    <input type="hidden" name="part" value="[[query.part]]">
    <label for="title">Title</label><input id="title" name="title" value="[[data.title]]">
    <textarea name="note"></textarea><button>Save</button>
  </form></nav-form>`;

const litEditor = ({ params, data, query }) =>
  html`<h1>Item ${params.id} ${data.title}</h1>
    <nav-form>
      <form id="editor" method="post" action="/api/save/${params.id}">
        <input type="hidden" name="part" .value=${query.get('part') ?? ''} />
        <label for="title">Title</label><input id="title" name="title" .value=${data.title} />
        <textarea name="note"></textarea><button>Save</button>
      </form>
    </nav-form>`;

function fill(box, { params, data, query }) {
  if (!box.firstChild) box.innerHTML = MARKUP;
  const form = box.querySelector('form');
  box.querySelector('h1').textContent = `Item ${params.id} ${data.title}`;
  form.action = `/api/save/${params.id}`;
  form.elements.part.value = query.get('part') ?? '';
  form.elements.title.defaultValue = data.title;
  return box;
}

customElements.define(
  'plain-editor',
  class extends HTMLElement {
    set route(route) {
      fill(this, route);
    }
  },
);

customElements.define(
  'lit-editor',
  class extends LitElement {
    #route = new RouteController(this);
    createRenderRoot = () => this;
    render = () => this.#route.value && litEditor(this.#route.value);
  },
);

const KINDS = {
  template: (route) => (route.innerHTML = `<template>${MARKUP}</template>`),
  html: (route) => (route.html = '/editor.html'),
  element: (route) => (route.element = 'plain-editor'),
  'Lit element': (route) => (route.element = 'lit-editor'),
  'Lit view': (route) => (route.view = litEditor),
  'node view': (route) => (route.view = (info) => fill(document.createElement('div'), info)),
};

window.editorMarkup = MARKUP;
window.addEditor = (place, settings, kind) => {
  const route = Object.assign(document.createElement('nav-route'), settings);
  KINDS[kind](route);
  place.append(route);
};
