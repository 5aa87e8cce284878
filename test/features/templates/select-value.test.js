import { expect } from '@open-wc/testing';
import { test, until } from '../../support/app.js';
import { withData } from '../../support/templates.js';

const select = (attributes = '') =>
  `<form><select value="[[data.chosen]]" ${attributes}>
    <template each="data.options" key="item"><option value="[[item]]">Option [[item]]</option></template>
  </select></form>`;
const selection = (app) => Array.from(app.$('select').selectedOptions, ({ value }) => value).join();
const options = [1, 2, 3];

describe('<select value>', () => {
  test('chooses its option, follows the value, and is what a reset returns to', async () => {
    const app = await withData(select(), { chosen: 2, options });
    expect(selection(app)).to.equal('2');
    await app.show({ chosen: '3', options });
    expect(selection(app)).to.equal('3');
    app.$('select').value = '1';
    app.$('form').reset();
    expect(selection(app)).to.equal('3');
    await app.show({ chosen: null, options });
    expect(selection(app)).to.equal('1');
  });

  test('chooses an option that comes later, from data or from a script', async () => {
    const app = await withData(select(), { chosen: 3, options: [1] });
    await app.show({ chosen: 3, options });
    expect(selection(app)).to.equal('3');
    await app.show({ chosen: 4, options });
    app.$('select').append(new app.window.Option('4'));
    await until(() => selection(app) === '4');
  });

  test("keeps the user's choice until the data has caught up with it, or the path changes", async () => {
    const app = await withData(select('size="4"'), { chosen: 3, options: [1, 2] });
    const choose = async () => {
      app.$('select').focus();
      await app.press('Home');
      expect(selection(app)).to.equal('1');
    };
    await choose();
    await app.show({ chosen: 3, options });
    expect(selection(app)).to.equal('1');
    await app.show({ chosen: 2, options });
    expect(selection(app)).to.equal('1');
    await app.show({ chosen: 1, options });
    await app.show({ chosen: 2, options });
    expect(selection(app)).to.equal('2');
    app.$('#page').path = ':id?';
    await choose();
    await app.go('/other');
    expect(selection(app)).to.equal('2');
  });

  test("keeps the user's choice when its options are made anew, but not after a reset", async () => {
    const app = await withData(select('size="4"').replace(' key="item"', ''), { chosen: 3, options });
    app.$('select').focus();
    await app.press('Home');
    await app.show({ chosen: 3, options: [4, 3, 1] });
    expect(selection(app)).to.equal('1');
    app.$('form').reset();
    await app.show({ chosen: 3, options });
    expect(selection(app)).to.equal('3');
  });

  test('takes an array with multiple', async () => {
    const app = await withData(select('multiple'), { chosen: [1, '3'], options });
    expect(selection(app)).to.equal('1,3');
    await app.show({ chosen: [], options });
    expect(selection(app)).to.equal('');
  });
});
