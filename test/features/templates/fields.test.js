import { expect } from '@open-wc/testing';
import { deferred, openRoot, test } from '../../support/app.js';

async function openUser(fields, names = { 1: 'Ann', 2: 'Bo' }) {
  const app = await openRoot(`<nav-route path="user/:id"><template>${fields}</template></nav-route>`);
  app.$('nav-route').loader = ({ route }) => ({ name: names[route.params.id] });
  await app.go('/user/1');
  return app;
}

describe('a field with a placeholder', () => {
  for (const field of ['<input value="[[data.name]]">', '<textarea>[[data.name]]</textarea>']) {
    test(`${field} shows the next record, not the edit of the last`, async () => {
      const app = await openUser(field);
      const element = app.$('input, textarea');
      await app.write(element, 'ie');
      await app.go('?tab=2');
      await app.navigator.refresh();
      expect(element.value).to.equal('Annie');
      await app.go('/user/2');
      expect(element.value).to.equal('Bo');
    });
  }

  test('drops the edit though both records have the same value', async () => {
    const app = await openUser(
      '<input id="text" value="[[data.name]]"><input type="checkbox" value="[[data.name]]"><select><option>[[data.name]]<option>Other</select>',
      { 1: 'Ann', 2: 'Ann' },
    );
    await app.write(app.$('#text'), 'ie');
    app.$('[type=checkbox]').click();
    app.$('select').value = 'Other';
    await app.go('/user/2');
    expect([app.$('#text').value, app.$('[type=checkbox]').checked, app.$('select').value]).to.eql([
      'Ann',
      false,
      'Ann',
    ]);
  });

  test('keeps the keys that are ahead of the address, and follows Back', async () => {
    const app = await openRoot('<nav-route><template><input value="[[query.q]]"></template></nav-route>');
    const gate = deferred();
    const input = app.$('input');
    app.$('nav-route').loader = ({ to }) => to.query.has('q') && gate.promise;
    await app.write(input, 'g');
    const going = app.go('?q=g');
    await app.write(input, 'r');
    gate.resolve();
    await going;
    expect(input.value).to.equal('gr');
    await app.back();
    expect(input.value).to.equal('');
  });
});
