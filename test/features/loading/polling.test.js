import { expect } from '@open-wc/testing';
import { deferred, openRoot, test, until } from '../../support/app.js';
import { loaded, logLoader } from '../../support/loaders.js';
import { pages } from '../../support/pages.js';

async function refreshThrice(app) {
  const results = [];
  for (let count = 0; count < 3; count++) {
    results.push(app.navigator.refresh());
    await app.frame();
  }
  return results;
}

describe('refresh() lets a load end, and then runs once more', () => {
  for (const [name, attributes] of [
    ['behind a link', ''],
    ['behind a pending slot', 'pending-after="0"'],
  ]) {
    test(name, async () => {
      const app = await openRoot(pages(loaded('a', attributes, '<p slot="pending">Wait</p>')));
      const calls = logLoader(app, 'data');
      const going = app.go('/a');
      await until(() => !attributes || app.text === 'Wait');
      await refreshThrice(app);
      expect([calls.length, calls[0].signal.aborted]).to.eql([1, false]);
      calls[0].resolve('First');
      await until(() => calls.length === 2);
      expect([await going, app.text]).to.eql(['done', 'First']);
      calls[1].resolve('Second');
      await app.settled();
      expect([app.text, calls.length]).to.eql(['Second', 2]);
    });
  }

  test('on the page itself, and resolves with the later data on screen', async () => {
    const app = await openRoot(loaded('a'), { at: '/a', settle: false });
    const calls = logLoader(app, 'data');
    let results;
    for (const [index, text] of ['First', 'Second'].entries()) {
      await until(() => calls.length > index);
      results = await refreshThrice(app);
      calls[index].resolve(text);
      await until(() => app.text === text);
    }
    await until(() => calls.length === 3);
    calls[2].resolve('Third');
    const statuses = (await Promise.all(results)).map(({ status }) => status);
    expect([statuses, app.text, calls.length]).to.eql([['done', 'done', 'done'], 'Third', 3]);
  });

  test('behind a slow guard, whose last word counts', async () => {
    const app = await openRoot(pages('a'));
    const gates = [];
    app.$('[path=a]').guard = () => (gates.push(deferred()), gates.at(-1).promise);
    await app.settled();
    const going = app.go('/a');
    await refreshThrice(app);
    expect(gates).to.have.length(2);
    gates[1].resolve(true);
    expect(await going).to.equal('done');
    await until(() => gates.length === 3);
    gates[2].resolve('/');
    await app.settled();
    expect(app.text).to.equal('Home');
  });

  test('so that a link arrives while a page polls faster than either loads', async () => {
    const app = await openRoot(pages(loaded(':id')));
    logLoader(app, 'data', ({ to }) => new Promise((resolve) => setTimeout(resolve, 70, to.path)));
    await app.go('/a');
    app.window.setInterval(() => app.navigator.refresh(), 40);
    await until(() => app.navigator.pending);
    expect([await app.go('/b'), app.text, (await app.navigator.refresh()).status]).to.eql([
      'done',
      '/b',
      'done',
    ]);
  });
});
