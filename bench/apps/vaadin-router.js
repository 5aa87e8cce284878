// It has no loaders, so only its first view is timed.
import { Router } from '@vaadin/router';

window.Vaadin = { developmentMode: false };
new Router(document.querySelector('main')).setRoutes([
  {
    path: '/',
    action: () => Object.assign(document.createElement('p'), { innerHTML: '<a id="go" href="/a">Go</a>' }),
  },
]);
