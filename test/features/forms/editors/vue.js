import 'nav-elements/stack';
import { NavRoute } from 'nav-elements/vue';
import { createApp } from 'vue';

const template = `<NavRoute v-bind="settings" v-slot="{ route: { params, data, query } }">
  <h1>Item {{ params.id }} {{ data.title }}</h1>
  <nav-form><form id="editor" method="post" :action="'/api/save/' + params.id">
    <input type="hidden" name="part" :value="query.get('part')">
    <label for="title">Title</label><input id="title" name="title" :value="data.title">
    <textarea name="note"></textarea><button>Save</button>
  </form></nav-form>
</NavRoute>`;

window.addEditor = (place, settings) => {
  const app = createApp({ components: { NavRoute }, setup: () => ({ settings }), template });
  app.config.compilerOptions.isCustomElement = (tag) => tag.startsWith('nav-');
  app.mount(place);
};
