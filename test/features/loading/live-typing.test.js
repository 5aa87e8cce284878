import { expect } from '@open-wc/testing';
import { openRoot, test, until } from '../../support/app.js';
import { pages } from '../../support/pages.js';
import { openStack } from '../../support/stacks.js';
import { json } from '../../support/templates.js';

const search = (attributes = '', path = 'find') => `
  <nav-route path="${path}" query="q" fetch="/api?q=[[search.q]]" pending-after="0" page-title="Found [[data]]">
    <template>
      <div style="height: 1500px"></div>
      <nav-form live replace ${attributes}><form><input name="q" value="[[query.q]]"></form></nav-form>
      [[data]]
      <div style="height: 1500px"></div>
    </template>
    <p slot="pending">Wait</p>
    <p slot="error">Failed [[error.status]]</p>
  </nav-route>`;
const OPTIONS = { at: '/find', files: { '/api': json('All') } };

describe('the user types on in a live form', () => {
  for (const [where, openApp] of Object.entries({
    switch: () => openRoot(pages(search()), OPTIONS),
    stack: () => openStack(search(), OPTIONS),
  })) {
    for (const status of [500, 404]) {
      test(`in a ${where}, past a slow ${status}, which shows on screen`, async () => {
        const app = await openApp();
        const field = app.$('input');
        await app.click(field);
        const { top } = field.getBoundingClientRect();
        await app.serve({ '/api': { held: true } });
        await app.press('a');
        await until(async () => (await app.requestsFor('/api')).length === 2);
        await app.frame();
        expect(app.text).to.equal('All');
        await app.serve({ '/api': json({}, status) });
        await until(() => app.errors.length);
        expect([app.text, app.address, app.takeErrors()]).to.eql([
          `All Failed ${status}`,
          '/find?q=a',
          ['load-failed'],
        ]);
        expect(app.document.title).to.equal('Found All');
        expect(app.$('[slot=error]').getBoundingClientRect().bottom).to.be.within(0, app.window.innerHeight);

        await app.serve({ '/api': json('Some') });
        await app.press('b');
        await until(() => app.text === 'Some');
        expect([app.focused.value, app.address, field.getBoundingClientRect().top]).to.eql([
          'ab',
          '/find?q=ab',
          top,
        ]);
      });
    }
  }

  test('that leads to another path of its route', async () => {
    const app = await openRoot(pages(search('to="/find/all"', 'find/:kind?')), OPTIONS);
    await app.serve({ '/api': { held: true } });
    await app.write(app.$('input'), 'ab');
    await app.serve({ '/api': json('Some') });
    await until(() => app.text === 'Some');
    expect([app.focused.value, app.address]).to.eql(['ab', '/find/all?q=ab']);
  });

  test('past a refresh that fails, but a link that fails hides the content', async () => {
    const app = await openRoot(pages(search()), OPTIONS);
    await app.write(app.$('input'), 'a');
    await app.settled();
    await app.serve({ '/api': json({}, 500) });
    await app.navigator.refresh();
    expect([app.text, app.focused.value]).to.eql(['All Failed 500', 'a']);
    await app.go('?q=other');
    expect([app.text, app.takeErrors()]).to.eql(['Failed 500', ['load-failed', 'load-failed']]);
  });
});
