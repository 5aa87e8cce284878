// The kernel has no loaders, so only its first view is timed.
import 'nav-elements/lean';

document.querySelector('main').innerHTML = `
  <nav-root history="browser"><nav-switch><nav-route path="/"></nav-route></nav-switch></nav-root>`;
document.querySelector('nav-route').view = () =>
  Object.assign(document.createElement('nav-link'), { to: '/a/b/c', innerHTML: '<a id="go">Go</a>' });
