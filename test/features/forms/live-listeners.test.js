import { expect } from '@open-wc/testing';
import { openRoot, test, until } from '../../support/app.js';

const SEARCH = '<search><nav-form live replace><form><input name="q"></form></nav-form></search>';

describe('a live form under a listener for its keys', () => {
  // React's listener is such a one, and undoes a key that it hears only after a rendering.
  test('navigates after the listener has heard each', async () => {
    const app = await openRoot(SEARCH);
    const heard = [];
    const { navigator } = app.$('nav-root');
    navigator.subscribe(() => heard.push(`navigator: ${navigator.query.get('q')}`));
    app.$('search').addEventListener('input', ({ target }) => heard.push(`listener: ${target.value}`));
    await app.click(app.$('input'));
    await app.press('a');
    await until(() => heard.includes('navigator: a'));
    expect(heard.slice(0, 2)).to.eql(['navigator: null', 'listener: a']);
  });

  test('navigates even if the listener stops the event', async () => {
    const app = await openRoot(SEARCH);
    app.$('search').addEventListener('input', (event) => event.stopPropagation());
    await app.click(app.$('input'));
    await app.press('a');
    await until(() => app.address !== '/');
    expect(app.address).to.equal('/?q=a');
  });
});
