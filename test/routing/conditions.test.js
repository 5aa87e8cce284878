import { expect } from '@open-wc/testing';
import { openRoot, test } from '../support/app.js';
import { pages } from '../support/pages.js';

const withRoute = (attributes, options) =>
  openRoot(pages(`<nav-route id="r" path="x/:v?" ${attributes}>X</nav-route>`), options);

describe('validators', () => {
  const cases = {
    int: { 0: 0, '-7': -7, '007': 7, 1.5: null, '1e3': null, '9007199254740993': null },
    number: { 1.5: 1.5, '-2e3': -2000, '0x10': null, '1e999': null, NaN: null },
    uuid: { '123e4567-e89b-12d3-a456-426614174000': '123e4567-e89b-12d3-a456-426614174000', 123: null },
    slug: { 'a-1': 'a-1', 'a--b': null, 'a b': null },
    date: { '2024-02-29': new Date('2024-02-29'), '2023-02-29': null, 2024: null },
  };
  for (const [name, values] of Object.entries(cases)) {
    test(`${name} converts what fits and refuses the rest`, async () => {
      const app = await withRoute(`validator="v:${name}"`);
      for (const [text, value] of Object.entries(values)) {
        await app.go(`/x/${text}`);
        expect([app.text, app.$('#r').info?.value.v ?? null], text).to.eql([
          value === null ? 'Not found' : 'X',
          value,
        ]);
      }
      await app.go('/x');
      expect(app.text, 'a missing optional parameter').to.equal('X');
    });
  }

  test('a function matches with 0 and "", and not with null, undefined or false', async () => {
    const app = await withRoute('', { at: '/x' });
    for (const [value, text] of [
      [0, 'X'],
      [null, 'Not found'],
      ['', 'X'],
      [false, 'Not found'],
      [undefined, 'Not found'],
    ]) {
      app.$('#r').validator = () => value;
      await app.settled();
      expect(app.text).to.equal(text);
    }
  });

  test('a Standard Schema gets the parameters', async () => {
    const app = await withRoute('');
    const validate = ({ v }) => (v === 'ok' ? { value: 'fine' } : { issues: [{ message: 'no' }] });
    app.$('#r').validator = Object.assign(() => true, { '~standard': { validate } });
    await app.go('/x/ok');
    expect(app.$('#r').info.value).to.equal('fine');
    await app.go('/x/no');
    expect(app.text).to.equal('Not found');
  });

  test('a name takes effect when it is defined', async () => {
    const app = await withRoute('validator="v:hex"');
    const going = app.go('/x/ff');
    app.library.defineValidator('hex', (text) => parseInt(text, 16));
    await going;
    expect(app.$('#r').info.value).to.eql({ v: 255 });
  });

  test('one that throws, gives a promise or is unreadable is reported once and does not match', async () => {
    const app = await withRoute('');
    for (const [validator, code] of [
      [() => JSON.parse('{'), 'hook-failed'],
      [async () => true, 'hook-failed'],
      ['int', 'bad-pattern'],
    ]) {
      await app.go('/');
      app.$('#r').validator = validator;
      await app.go('/x/1');
      await app.navigator.refresh();
      expect([app.text, app.takeErrors()]).to.eql(['Not found', [code]]);
    }
  });
});

describe('when', () => {
  test('takes a value or a function', async () => {
    const app = await withRoute('', { at: '/x' });
    let user = null;
    app.$('#r').when = () => user;
    await app.settled();
    expect(app.text).to.equal('Not found');
    user = 'Signed in';
    await app.navigator.refresh();
    expect(app.$('#r').info.when).to.equal('Signed in');
    app.$('#r').when = undefined;
    await app.settled();
    expect(app.text).to.equal('Not found');
  });

  for (const style of ['function', 'object']) {
    test(`follows a store whose subscription is a ${style}, and lets go of it`, async () => {
      const app = await withRoute('', { at: '/x' });
      const listeners = new Set();
      app.$('#r').when = {
        subscribe(listener) {
          listeners.add(listener);
          listener(false);
          const unsubscribe = () => listeners.delete(listener);
          return style === 'function' ? unsubscribe : { unsubscribe };
        },
      };
      await app.settled();
      expect(app.text).to.equal('Not found');
      for (const listener of listeners) listener(0);
      await app.settled();
      expect(app.text).to.equal('X');
      app.$('#r').remove();
      await app.settled();
      expect(listeners.size).to.equal(0);
    });
  }

  test('reports a store that throws, and the other routes work', async () => {
    const app = await withRoute('', { at: '/x' });
    app.$('#r').when = { subscribe: () => JSON.parse('{') };
    await app.settled();
    expect([app.text, app.takeErrors()]).to.eql(['Not found', ['hook-failed']]);
  });

  for (const name of ['when', 'guard', 'validator']) {
    test(`a bare ${name} attribute holds the route closed until its property is assigned`, async () => {
      const app = await withRoute(name, { at: '/x' });
      expect(app.text).to.not.equal('X');
      app.$('#r')[name] = undefined;
      await app.settled();
      expect(app.text).to.not.equal('X');
      app.$('#r')[name] = () => true;
      app.$('#r').setAttribute(name, '');
      await app.settled();
      expect(app.text).to.equal('X');
    });
  }

  test('a property bound just after connecting is in time', async () => {
    const app = await openRoot('');
    app.root.innerHTML = '<nav-route>Secret</nav-route>';
    app.$('nav-route').when = false;
    await app.settled();
    expect(app.events.map(({ type }) => type)).to.eql(['nav-change']);
  });
});
