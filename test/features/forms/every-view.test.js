// Unsent input is kept in the same way in every kind of view, in every container.
import { expect } from '@open-wc/testing';
import { openRoot, test, until } from '../../support/app.js';
import { ENGINE } from '../../support/engines.js';
import { KEPT } from '../../support/forms.js';
import { QUICK } from '../../support/stacks.js';
import { json } from '../../support/templates.js';

/** Each with the file in editors/ that makes it. */
const KINDS = {
  template: 'plain.js',
  html: 'plain.js',
  element: 'plain.js',
  'Lit element': 'plain.js',
  'Lit view': 'plain.js',
  'node view': 'plain.js',
  React: 'react.jsx',
  Vue: 'vue.js',
  Svelte: 'svelte.js',
  Angular: 'angular.js',
  Preact: 'preact.jsx',
  Solid: 'solid.jsx',
};

const HOME = '<nav-route path="/">Home</nav-route>';
const HELP = '<nav-route path="help">Help</nav-route>';
const PLACE = '<div id="place"></div>';
const ROUTES = HOME + HELP + PLACE;

/** Each with the settings of the editor's route. */
const CONTAINERS = {
  switch: [`<nav-switch>${ROUTES}</nav-switch>`],
  stack: [`<nav-stack>${ROUTES}</nav-stack>`],
  'split view': [`<nav-stack split="100px">${ROUTES}</nav-stack>`],
  sheet: [`<nav-stack>${ROUTES}</nav-stack>`, { presentation: 'sheet' }],
  tabs: [
    `<nav-tabs bar="none">
      <nav-tab name="home" path="">Home</nav-tab><nav-tab name="help">Help</nav-tab>
      <nav-tab name="edit"><nav-stack><nav-route path="">List</nav-route>${PLACE}</nav-stack></nav-tab>
    </nav-tabs>`,
    { path: ':id' },
  ],
};

async function openEditor(kind, [markup, settings]) {
  const app = await openRoot(QUICK + markup, {
    head: '<script src="/app.js"></script>',
    files: {
      '/app.js': { bundle: `test/features/forms/editors/${KINDS[kind]}` },
      '/api/items/1': json({ title: 'One' }),
      '/api/items/2': json({ title: 'Two' }),
      '/api/save/1': { held: true },
      '/api/save/2': { held: true },
    },
  });
  await app.serve({ '/editor.html': app.window.editorMarkup });
  await app.window.addEditor(
    app.$('#place'),
    { path: 'edit/:id', fetch: '/api/items/[[params.id]]', ...settings },
    kind,
  );
  await app.settled();
  return app;
}

/** Each pair runs in one engine, and each engine gets every kind and every container. */
const ENGINES = ['Chromium', 'Firefox', 'Chromium', 'WebKit', 'Chromium'];
const kindsFor = (place) =>
  Object.keys(KINDS).filter((_, index) => ENGINES[(index + place) % ENGINES.length] === ENGINE);

for (const [place, [container, setting]] of Object.entries(CONTAINERS).entries()) {
  describe(`in a ${container}, input is kept and goes to its own record from a`, () => {
    for (const kind of kindsFor(place)) {
      test(kind, async () => {
        const app = await openEditor(kind, setting);
        const form = () => app.visible('form');
        const host = () => form().parentNode;
        const shown = () => [
          form().elements.title.value,
          form().elements.note.value,
          app.text.includes(KEPT),
        ];
        /** Nothing is left under the new screen, so a view is there only if it is kept. */
        const jumpTo = async (address) => {
          await app.navigator.popToRoot();
          await app.go(address);
          await app.still();
        };

        await jumpTo('/edit/1');
        const { title, note } = form().elements;
        await app.write(title, 'A');
        await app.write(note, 'n');
        await app.serve({ '/api/items/1': json({ title: 'Uno' }) });
        await app.navigator.refresh();
        expect([...shown(), host().dirty], 'after new data').to.eql(['OneA', 'n', false, true]);

        await app.go('/edit/2', { replace: true });
        await app.still();
        expect([...shown(), host().dirty], 'at another record').to.eql(['Two', '', false, false]);
        expect(app.$$('#editor, #title').length, 'the ids').to.equal(2);
        await app.click('label');
        await app.press('End', 'B');

        await jumpTo('/help');
        const requests = (await app.requests()).length;
        await app.navigator.refresh();
        expect([app.visible('form'), await app.requests().then(({ length }) => length)], 'away').to.eql([
          undefined,
          requests,
        ]);

        await jumpTo('/edit/1');
        expect([...shown(), form().elements.title === title], 'by a link').to.eql(['OneA', 'n', true, true]);

        await app.go('?part=2');
        await app.still();
        expect(shown(), 'at a query for another record').to.eql(['Uno', '', false]);
        await app.go('?');
        await app.still();
        expect(shown(), 'at the first query').to.eql(['OneA', 'n', true]);

        await app.click(form().querySelector('button'));
        await app.go('/help');
        await app.back();
        await app.still();
        expect([...shown().slice(0, 2), host().matches(':state(pending)')], 'while it is saved').to.eql([
          'OneA',
          'n',
          true,
        ]);
        const saved = host();
        await app.serve({ '/api/items/1': json({ title: 'OneA.' }), '/api/save/1': json({}) });
        await until(() => !saved.matches(':state(pending)'));
        await jumpTo('/help');
        await jumpTo('/edit/1');
        expect([...shown(), host().dirty], 'once it is saved').to.eql(['OneA.', '', false, false]);
        expect((await app.received()).map(({ url, body }) => `${url} ${body}`)).to.eql([
          '/api/save/1 part=&title=OneA&note=n',
        ]);

        await jumpTo('/edit/2');
        expect(shown(), 'the other record').to.eql(['TwoB', '', true]);
        await app.click('[part=discard]');
        expect([...shown(), host().dirty], 'discarded').to.eql(['Two', '', false, false]);

        await app.write(form().elements.title, 'C');
        const second = form();
        await app.click(second.querySelector('button'));
        await app.go('/edit/1', { replace: true });
        await app.still();
        await app.write(form().elements.title, 'D');
        await app.serve({ '/api/save/2': json({}) });
        await until(() => !second.isConnected);
        await app.still();
        expect(shown(), "after another record's save").to.eql(['OneA.D', '', false]);

        await app.write(form().elements.note, 'private');
        await jumpTo('/help');
        await app.navigator.clear();
        await until(() => !app.$('form'), 'clear() drops every kept view');
      });
    }
  });
}
