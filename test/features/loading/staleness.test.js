import { expect } from '@open-wc/testing';
import { openRoot, test } from '../../support/app.js';
import { loaded, logLoader } from '../../support/loaders.js';
import { pages } from '../../support/pages.js';
import { openStack, screen } from '../../support/stacks.js';

const counting = ({ to }, count) => `${to.path} ${count}`;

describe('invalidate()', () => {
  for (const container of ['nav-switch', 'nav-stack']) {
    test(`loads nothing now, and has Back load again, once, in a ${container}`, async () => {
      const app = await openRoot(
        `<${container} transition="none"><nav-route path="/"></nav-route>${loaded(':a')}</${container}>`,
      );
      const calls = logLoader(app, 'data', counting);
      await app.go('/a');
      await app.go('/b');
      app.navigator.invalidate();
      app.$('[loader]').transition = 'none';
      await app.settled();
      expect(calls).to.have.length(2);
      const seen = [];
      for (const delta of [-1, 1, -1]) seen.push((await app.traverse(delta), app.text));
      expect(seen).to.eql(['/a 3', '/b 4', '/a 3']);
    });
  }

  test('with a path, touches only screens at and below it', async () => {
    const app = await openRoot(pages(loaded(':a/:b?')));
    logLoader(app, 'data', counting);
    for (const path of ['/post', '/posts', '/posts/1', '/end']) await app.go(path);
    app.navigator.invalidate('/Posts/');
    const seen = [];
    for (let step = 0; step < 3; step++) seen.push((await app.back(), app.text));
    expect(seen).to.eql(['/posts/1 5', '/posts 6', '/post 1']);
  });

  test('reaches a layout that stays', async () => {
    const app = await openRoot(pages(loaded('a/*', '', '<nav-route path=":n"></nav-route>')));
    logLoader(app, 'data', counting);
    await app.go('/a/1');
    await app.go('/a/2');
    app.navigator.invalidate('/a/2');
    await app.back();
    await app.go('/a/3');
    expect(app.text).to.equal('/a/1 2');
  });

  test('counts a load in flight as stale', async () => {
    const app = await openRoot(pages(loaded('a')));
    const calls = logLoader(app, 'data');
    const going = app.go('/a');
    app.navigator.invalidate();
    calls[0].resolve('Old');
    await going;
    await app.back();
    await app.forward(false);
    calls[1].resolve('New');
    await app.settled();
    expect(app.text).to.equal('New');
  });

  test('has the list under a sheet load as that closes', async () => {
    const app = await openStack(screen('/') + screen('edit', 'presentation="sheet"') + loaded('list'));
    logLoader(app, 'data', counting);
    await app.go(['/list', '/edit']);
    app.navigator.invalidate();
    await app.navigator.dismiss();
    await app.still();
    expect(app.text).to.equal('/list 2');
  });
});
