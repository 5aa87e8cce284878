import { expect } from '@open-wc/testing';
import { test } from '../support/app.js';
import { openStack, screen, TABS } from '../support/stacks.js';
import { ADDRESS, STATE } from './format-1.js';

const APP = `${screen('sheet')}<nav-route>${TABS}</nav-route>`;

describe('stored state of format 1', () => {
  test('opens whole', async () => {
    const app = await openStack(APP, { at: '/a' });
    app.window.history.replaceState(STATE, '', ADDRESS);
    await app.reload();
    const [, named, cover] = app.navigator.stack;
    expect([app.stack, app.navigator.canGoBack, app.dialogs.length]).to.eql([
      ['/a', '/a/1', '/sheet'],
      true,
      1,
    ]);
    expect([named.id, +named.state.opened, cover.presentation, cover.query.get('draft'), cover.hash]).to.eql([
      'first',
      0,
      'cover',
      '1',
      '#top',
    ]);
    await app.$('nav-tabs').select('b');
    expect(app.stack).to.eql(['/b', '/b/2']);
  });

  test('is what this version writes', async () => {
    const app = await openStack(APP, { at: '/b' });
    await app.go('/b/2');
    await app.go('/a');
    await app.go('/a/1', { id: 'first', state: { opened: new Date(0) } });
    app.navigator.present(ADDRESS, { presentation: 'cover' });
    await app.settled();

    const written = structuredClone(app.window.history.state);
    const { stack, tabs } = written['nav-elements'];
    const keys = [...stack, ...tabs[0][1]].map(([key]) => key);
    const renamed = JSON.stringify(written, (_, value) =>
      keys.includes(value) ? `k${keys.indexOf(value)}` : value,
    );
    expect(JSON.parse(renamed)).to.eql(JSON.parse(JSON.stringify(STATE)));
  });
});
