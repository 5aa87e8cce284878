// A GET form follows the address, except in the field that is being typed in.
import { expect } from '@open-wc/testing';
import { openRoot, test, until } from '../../support/app.js';
import { form } from '../../support/forms.js';
import { json } from '../../support/templates.js';

const openSearch = (attributes, fields, at = '/') =>
  openRoot(
    `<nav-route query="q on" fetch="/find[[search.on]]"><template>${form(attributes, { own: '', fields })}<nav-link to="?">Clear</nav-link></template></nav-route>`,
    { at, files: { '/find': json(0), '/find1': { held: true } } },
  );

for (const bound of ['', '?checked="search.on"']) {
  for (const at of ['/', '/?q=a']) {
    test(`a link wins over a live filter's search from ${at}, and <input ${bound}> follows it`, async () => {
      const app = await openSearch(
        'live replace',
        `<input type="checkbox" name="on" value="1" ${bound}>`,
        at,
      );
      await app.click('input', { settle: false });
      await until(async () => (await app.requests()).includes('/find1'));
      await app.click('a');
      await app.serve({ '/find1': json(1) });
      await until(() => !app.$('input').checked);
      await app.settled();
      expect([app.address, (await app.requestsFor('/find1')).length]).to.eql(['/', 1]);
    });
  }
}

test('a link wins over a search that waits for a pause', async () => {
  const app = await openSearch('live="60000" replace', '<input name="q">');
  await app.write(app.$('input'), 'a');
  await app.click('a');
  await until(() => !app.$('input').value);
  expect(app.address).to.equal('/');
});

test('fields without placeholders follow Back and Forward', async () => {
  const app = await openSearch(
    '',
    '<input name="q"><select name="by" size="2"><option selected>new<option>old</select>',
  );
  const read = () => `${app.$('input').value} ${app.$('select').value}`;
  app.$('select').focus();
  await app.press('ArrowDown');
  await app.write(app.$('input'), 'a');
  await app.press('Enter');
  await app.settled();
  const seen = [read()];
  for (const delta of [-1, 1]) seen.push((await app.traverse(delta), read()));
  expect(seen).to.eql(['a old', ' new', 'a old']);
});

test('the field that is being typed in keeps its text through a refresh and another query', async () => {
  const app = await openSearch('', '<input name="q">');
  await app.write(app.$('input'), 'half');
  await app.navigator.refresh();
  await app.go('?page=2', { manual: 'focus' });
  expect(app.$('input').value).to.equal('half');
});

test('a custom field that raises only change searches a live form', async () => {
  const app = await openSearch('live', '<x-pick name="q"></x-pick>');
  app.window.eval(`customElements.define('x-pick', class extends HTMLElement {
    static formAssociated = true;
    internals = this.attachInternals();
  })`);
  app.$('x-pick').internals.setFormValue('red');
  app.$('x-pick').dispatchEvent(new app.window.Event('change', { bubbles: true }));
  await until(() => app.address === '/?q=red');
});

test('live="300" searches once for keys that come without a pause', async () => {
  const app = await openSearch('live="300"', '<input name="q">');
  const input = app.$('input');
  for (const value of ['a', 'ab'])
    Object.assign(input, { value }).dispatchEvent(new app.window.Event('input', { bubbles: true }));
  expect([app.address, app.$('nav-form').live]).to.eql(['/', true]);
  await until(() => app.address === '/?q=ab');
  expect(app.navigator.stack.length + app.window.history.length).to.equal(3);
});
