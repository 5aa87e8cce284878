import { defineLoader } from 'nav-elements';
import { load } from './api.js';

for (const name of 'abc') defineLoader(name, ({ signal }) => load(name, signal));

const level = (name, path, inner) =>
  `<nav-route path="${path}" loader="${name}"><template><p id="${name}">[[data]]</p>${inner}</template></nav-route>`;

document.querySelector('main').innerHTML = `
  <nav-root history="browser" ${location.search ? 'prefetch' : ''}>
    <nav-switch>
      <nav-route path="/"><template><nav-link to="/a/b/c"><a id="go">Go</a></nav-link></template></nav-route>
      ${level('a', 'a/*', level('b', 'b/*', level('c', 'c', '')))}
    </nav-switch>
  </nav-root>`;
