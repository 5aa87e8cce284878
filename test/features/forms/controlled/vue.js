// A form whose values are the component's state, in a route's plain children.
import 'nav-elements';
import { createApp } from 'vue';

const app = createApp({
  data: () => ({ name: 'Ann', size: 'a', news: false }),
  template: `<nav-root history="browser"><nav-route path="/">
    <nav-form><form method="post" action="/api">
      <input name="name" v-model="name">
      <select name="size" size="2" v-model="size"><option>a</option><option>b</option></select>
      <input name="news" type="checkbox" v-model="news">
      <button id="save">Save</button>
    </form></nav-form>
    <output>{{ name }} {{ size }} {{ news }}</output>
  </nav-route></nav-root>`,
});
app.config.compilerOptions.isCustomElement = (tag) => tag.startsWith('nav-');
app.mount('#app');
