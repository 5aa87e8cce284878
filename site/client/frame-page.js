// Makes the page that a live example's frame shows, from the example's files.
/* global VENDOR_MODULES */
import { asset } from './asset.js';

/** How each framework starts an app, for the examples that show no `main` file of their own. */
const STARTS = {
  react: `import { createElement } from 'react'; import { createRoot } from 'react-dom/client'; import { App } from './App';
    createRoot(app).render(createElement(App));`,
  preact: `import { h, render } from 'preact'; import { App } from './App'; render(h(App), app);`,
  solid: `import { render } from '@solidjs/web'; import { App } from './App'; render(() => <App />, app);`,
  vue: `import { createApp } from 'vue'; import App from './App.vue'; createApp(App).mount(app);`,
  svelte: `import { mount } from 'svelte'; import App from './App.svelte'; mount(App, { target: app });`,
  angular: `import { bootstrapApplication } from '@angular/platform-browser'; import { App } from './app';
    bootstrapApplication(App);`,
  lit: `import './app.js';`,
};
const HOSTS = { angular: '<app-root></app-root>' };

const isMarkup = ({ name }) => name.endsWith('.html');
const isMain = ({ name }) => name.startsWith('main.');
const asModule = (code) => `data:text/javascript;charset=utf-8,${encodeURIComponent(code)}`;
/** A module at a `data:` URL can't import by a relative path, so those become names in the import map. */
const withBareImports = (code) => code.replace(/((?:from|import)\s*\(?['"])\.\//g, '$1example/');

export async function framePage(files, framework) {
  const sources = files.filter((file) => !isMarkup(file));
  if (framework && !files.some(isMain)) sources.push({ name: 'main.tsx', code: STARTS[framework] });

  const imports = Object.fromEntries(VENDOR_MODULES.map((name) => [name, asset(`vendor/${name}.js`)]));
  imports['example/adapter'] = imports[`${framework}-adapter`];
  for (const { name, code } of sources) {
    const compiled = framework
      ? await (await import('../examples/compile.js')).compile(code, name, framework)
      : code;
    const url = asModule(withBareImports(compiled));
    for (const key of [`example/${name}`, `example/${name.split('.')[0]}`, `${location.origin}/${name}`])
      imports[key] = url;
  }

  // Angular's templates are compiled in the frame, by a module that has to run first.
  const first = framework === 'angular' ? `import '@angular/compiler';` : '';
  const start = `<script type="module">${first} import 'example/main';</script>`;
  const own = files.find(({ name }) => name === 'index.html')?.code;
  const body = (own ?? (HOSTS[framework] ?? '<div id="app"></div>') + start)
    .replace(/<script type="module" src="\/main.js"><\/script>/, start)
    .replace(/(?<=<script src=")\/?(nav-elements.*?)(?=")/g, (_, name) => asset(`../${name}`));
  return `<!doctype html><html lang="en"><link rel="stylesheet" href="${asset('look.css')}">
    <script src="${asset('frame.js')}"></script><script type="importmap">${JSON.stringify({ imports })}</script>${body}`;
}
