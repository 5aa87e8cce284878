import { expect } from '@open-wc/testing';
import { openRoot, test } from '../support/app.js';
import { pages } from '../support/pages.js';

describe('beforeLeave', () => {
  test("covers the browser's buttons, and loses no entry", async () => {
    const app = await openRoot(pages('a', 'b'));
    await app.go('/a');
    await app.go('/b');
    let answer = false;
    app.navigator.beforeLeave(async () => answer);
    await app.back();
    expect([app.text, app.address]).to.eql(['B', '/b']);
    answer = true;
    await app.back();
    expect([app.text, app.address]).to.eql(['A', '/a']);
    await app.forward();
    expect([app.text, app.window.history.length]).to.eql(['B', 3]);
  });

  test("asks for the browser's prompt on closing, unless it gives true at once", async () => {
    const app = await openRoot('');
    const prompts = () =>
      !app.window.dispatchEvent(new app.window.Event('beforeunload', { cancelable: true }));
    for (const [hook, expected] of [
      [({ to }) => to === null, false],
      [async () => true, true],
      [() => false, true],
    ]) {
      const remove = app.navigator.beforeLeave(hook);
      expect(prompts()).to.equal(expected);
      remove();
      expect(prompts()).to.equal(false);
    }
  });

  test('is not asked about a navigation of its own', async () => {
    const app = await openRoot(pages('a', 'confirm'));
    const remove = app.navigator.beforeLeave(() => void app.go('/confirm'));
    await app.go('/a');
    await app.settled();
    remove();
    expect(app.text).to.equal('CONFIRM');
  });

  test('is asked when a change of query is redirected away', async () => {
    const app = await openRoot(pages('a', 'b'), { at: '/a' });
    app.$('[path=a]').guard = ({ to }) => !to.query.has('tab') || '/b';
    const remove = app.navigator.beforeLeave(() => false);
    expect(await app.go('?tab=2')).to.equal('blocked');
    remove();
  });

  test('that throws refuses', async () => {
    const app = await openRoot('');
    const remove = app.navigator.beforeLeave(() => JSON.parse('{'));
    expect([await app.go('/a'), app.takeErrors()]).to.eql(['blocked', ['hook-failed']]);
    remove();
  });
});
