import '@angular/compiler';
import { Component, CUSTOM_ELEMENTS_SCHEMA, enableProdMode, runInInjectionContext } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { injectRoute, mountComponent } from 'nav-elements/angular';
import 'nav-elements/stack';

const Editor = Component({
  selector: 'app-editor',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `<h1>Item {{ route().params.id }} {{ route().data.title }}</h1>
    <nav-form><form id="editor" method="post" [action]="'/api/save/' + route().params.id">
      <input type="hidden" name="part" [value]="route().query.get('part') ?? ''">
      <label for="title">Title</label><input id="title" name="title" [value]="route().data.title">
      <textarea name="note"></textarea><button>Save</button>
    </form></nav-form>`,
})(
  class {
    route = injectRoute();
  },
);

enableProdMode();

window.addEditor = async (place, settings) => {
  const { injector } = await createApplication();
  const mount = runInInjectionContext(injector, () => mountComponent(Editor));
  place.append(Object.assign(document.createElement('nav-route'), settings, { mount }));
};
