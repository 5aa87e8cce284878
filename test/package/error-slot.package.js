import { it } from 'node:test';
import { useExamples, visitApp } from '../support/examples.js';

useExamples();

const LOADER = `const loader = ({ route }) => { throw new Response('', { status: route.search.status }); };`;
const APPS = {
  React: `
    import { createRoot } from 'react-dom/client';
    import { NavRoot, NavRoute, useRoute } from 'nav-elements/react';
    ${LOADER}
    const Failure = () => <h1>Status {useRoute()?.error?.status}</h1>;
    createRoot(app).render(
      <NavRoot history="browser" onnav-error={(event) => event.preventDefault()}>
        <NavRoute query="status:int=500" loader={loader} error={<Failure />} />
        <nav-link to="?status=503">Other</nav-link>
      </NavRoot>,
    );`,
  Vue: `
    import { createApp, h } from 'vue/dist/vue.runtime.esm-bundler.js';
    import { NavRoot, NavRoute } from 'nav-elements/vue';
    ${LOADER}
    Object.assign(window, { __VUE_OPTIONS_API__: false, __VUE_PROD_DEVTOOLS__: false, __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false });
    const error = ({ route }) => h('h1', 'Status ' + route?.error?.status);
    createApp(() =>
      h(NavRoot, { history: 'browser', 'on:nav-error': (event) => event.preventDefault() }, () => [
        h(NavRoute, { query: 'status:int=500', loader }, { error }),
        h('nav-link', { to: '?status=503' }, 'Other'),
      ]),
    ).mount(app);`,
};

for (const [framework, script] of Object.entries(APPS)) {
  it(`an error view in ${framework} gets the error of a loader with a typed query`, () =>
    visitApp({ body: '<div id="app"></div>', script }, async ({ see, click }) => {
      await see('Status 500');
      await click('Other', 'Status 503');
    }));
}
