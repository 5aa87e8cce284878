// A view with a dirty form is kept, not copied. every-view.test.js has the journey that all kinds of view share.
import { expect } from '@open-wc/testing';
import { openRoot, test, until } from '../../support/app.js';
import { ENGINE } from '../../support/engines.js';
import { form, KEPT, onPage, onRecord, recordForm, submit } from '../../support/forms.js';
import { pages } from '../../support/pages.js';
import { openStack, screen } from '../../support/stacks.js';
import { json } from '../../support/templates.js';

const field = (app) => app.visible('textarea');
const typeAt = async (app, address, text) => (
  await app.go(address),
  await app.still(),
  app.write(field(app), text)
);

describe('a kept view', () => {
  test('has its file, and can undo as far as a field that was only hidden can', async () => {
    const fields = '<textarea></textarea><input type="file">';
    const app = await onRecord(recordForm('', fields));
    const undo = async (target) => (target.focus(), app.document.execCommand('undo'), target.value);
    const native = app.document.body.appendChild(app.document.createElement('textarea'));
    await app.write(native, 'a');
    native.hidden = true;
    native.getBoundingClientRect();
    native.hidden = false;
    const expected = await undo(native);
    native.remove();

    const { files, items } = new app.window.DataTransfer();
    items.add(new app.window.File([''], 'a.txt'));
    app.$('[type=file]').files = files;
    await app.write(field(app), 'a');
    await app.go('/p/2');
    await app.frame();
    await app.back();
    expect([field(app).value, app.$('[type=file]').files[0].name]).to.eql(['a', 'a.txt']);
    expect(await undo(field(app)))
      .to.equal(expected)
      .and.to.equal(ENGINE === 'Firefox' ? 'a' : '');
  });

  test('takes no part in the page', async () => {
    const markup = `Text of [[params.id]]<style>body { margin-top: 33px }</style>
      ${form('', { own: 'id="f" method="post" action="/api/[[params.id]]"', fields: '<textarea id="text" name="text"></textarea>' })}
      <label for="text">Label</label><input form="f" name="out" value="[[params.id]]">
      <input type="radio" name="loose" checked><input type="radio" name="loose" id="second">
      <nav-route fetch="/data?[[params.id]]"></nav-route>`;
    const app = await onRecord(markup, { files: { '/data': json(1), '/api/2': json({}) } });
    const [own, second] = [app.$('form'), app.$('#second')];
    await app.write(field(app), 'one');
    await app.click(second);
    const before = own.parentNode.parentNode.innerHTML;

    await app.go('/p/2');
    await submit(app, 'form button');
    expect([(await app.received())[0].body, field(app).labels.length, second.checked]).to.eql([
      'text=&out=2',
      1,
      true,
    ]);
    expect([app.text, app.document.getElementById('f') === own]).to.eql(['Text of 2 Send Label', false]);

    await app.go('/');
    const { length } = await app.requestsFor('/data');
    await app.navigator.refresh();
    own.requestSubmit();
    expect([
      app.$$('#f, #text, [name=loose]'),
      app.window.getComputedStyle(app.document.body).marginTop,
    ]).to.eql([[], '8px']);
    expect([(await app.requestsFor('/data')).length, (await app.received()).length]).to.eql([length, 1]);
    await app.traverse(-2);
    expect([own.parentNode.parentNode.innerHTML, second.checked]).to.eql([before, true]);
  });

  test("leaves the route's other children in sight, and its successor directly in the route", async () => {
    const app = await openRoot(
      `<nav-route path="p/:id"><h1>Title</h1><template>${recordForm()}</template></nav-route>`,
      { at: '/p/1' },
    );
    await app.write(field(app), 'one');
    await app.go('/p/2');
    expect([app.text, app.visible('nav-route > nav-form > form textarea').value]).to.eql(['Title Send', '']);
  });

  test('hides what a framework adds to it meanwhile', async () => {
    const app = await openRoot('<nav-route path="p/:id"></nav-route>');
    const containers = [];
    app.$('nav-route').mount = (container) => {
      containers.push(container);
      container.insertAdjacentHTML('beforeend', form('', { fields: '<textarea></textarea>' }));
      return { update() {}, remove() {} };
    };
    await typeAt(app, '/p/1', 'one');
    await app.go('/p/2');
    containers[0].insertAdjacentHTML('beforeend', '<p>Late</p>');
    await app.frame();
    expect(app.text).to.equal('Send');
    await app.back();
    expect(app.text).to.equal('Send Late');
  });

  for (const container of ['nav-switch', 'nav-stack']) {
    test(`in a ${container} inside a layout is kept with that, for each of its records`, async () => {
      const inner = `<${container}><nav-route path="edit"><template>${recordForm()}</template></nav-route><nav-route>Other</nav-route></${container}>`;
      const app = await openRoot(
        pages(`<nav-route path="p/:id/*"><template><h1>[[params.id]]</h1>${inner}</template></nav-route>`),
      );
      await typeAt(app, '/p/1/edit', 'one');
      await typeAt(app, '/p/2/edit', 'two');
      const seen = [];
      for (const address of ['/', '/p/1', '/p/1/edit', '/p/3/edit', '/p/2/edit']) {
        await app.go(address);
        await app.still();
        seen.push([app.visible('h1')?.textContent, field(app)?.value].join(' ').trim());
      }
      expect(seen).to.eql(['', '1', '1 one', '3', '2 two']);
      await app.go('/');
      await app.navigator.clear();
      expect(app.$$('h1, form')).to.eql([]);
    });
  }

  test('is kept by a route with remount too', async () => {
    const app = await onRecord(recordForm());
    app.$('[path="p/:id"]').remount = true;
    await app.write(field(app), 'one');
    await typeAt(app, '/p/2', 'two');
    await app.back();
    expect(field(app).value).to.equal('one');
  });

  test("is not the next record, where a layout's hidden field follows the rest of the path", async () => {
    const markup = form('', { fields: '<textarea></textarea><input type="hidden" value="[[rest]]">' });
    const app = await openRoot(
      `<nav-route path="wiki/*"><template>${markup}<nav-route></nav-route></template></nav-route>`,
    );
    await typeAt(app, '/wiki/oak', 'oak');
    await typeAt(app, '/wiki/ash', 'ash');
    const seen = [field(app).value];
    await app.back();
    expect([...seen, field(app).value]).to.eql(['ash', 'oak']);
  });

  for (const [name, own, fields] of [
    ['its action', 'action="/api/[[data]]"', ''],
    ['a hidden id', 'action="/api"', '<input type="hidden" name="ticket_id" value="[[data]]">'],
  ]) {
    test(`stays with its record until it is saved, where only new data changes ${name}`, async () => {
      const markup = form('', {
        own: `method="post" ${own}`,
        fields: `<textarea name="text"></textarea>${fields}`,
      });
      const app = await openRoot(
        `<nav-route fetch="/next"><template>No. [[data]] ${markup}</template></nav-route>`,
        {
          files: { '/next': json(1), '/api': json({}), '/api/1': json({}) },
        },
      );
      await app.write(field(app), 'one');
      await app.serve({ '/next': json(2) });
      await app.navigator.refresh();
      expect([app.text.slice(0, 5), field(app).value]).to.eql(['No. 1', 'one']);
      await submit(app);
      const [{ url, body }] = await app.received();
      expect([`${url} ${body}`, app.text.slice(0, 5), field(app).value]).to.eql([
        fields ? '/api text=one&ticket_id=1' : '/api/1 text=one',
        'No. 2',
        '',
      ]);
    });
  }

  test('is not the next record, where a hidden field outside the form follows the query', async () => {
    const markup = `${form('', { own: 'id="f" method="post" action="/api"', fields: '<textarea></textarea>' })}
      <input type="hidden" form="f" name="to" value="[[query.to]]">`;
    const app = await onPage(markup);
    await typeAt(app, '?to=ann', 'ann');
    await typeAt(app, '?to=bo', 'bo');
    const seen = [field(app).value];
    await app.back();
    expect([...seen, field(app).value]).to.eql(['bo', 'ann']);
  });

  test("tells a script in it of its own record, and not of the route's next", async () => {
    const app = await onRecord(recordForm());
    const own = field(app);
    await app.write(own, 'one');
    const seen = [];
    for (const address of ['/p/2', '/']) {
      await app.go(address);
      seen.push(app.library.getRoute(own).params.id);
    }
    expect(seen).to.eql(['1', '1']);
  });

  test('is not rebuilt on Back by an element that does so for each route', async () => {
    const app = await openRoot(pages('<nav-route path="new" element="x-page"></nav-route>'));
    app.window.eval(`customElements.define('x-page', class extends HTMLElement {
      set route(_) { this.innerHTML = '${recordForm()}' } })`);
    await typeAt(app, '/new', 'one');
    await app.go('/');
    await app.back();
    expect(field(app).value).to.equal('one');
  });

  test('gives its node to the next record, empty, if a view function has only one', async () => {
    const app = await openRoot('<nav-route path="p/:id"></nav-route>');
    const node = Object.assign(app.document.createElement('div'), { innerHTML: recordForm() });
    app.$('nav-route').view = () => node;
    await typeAt(app, '/p/1', 'one');
    await app.go('/p/2');
    expect(field(app).value).to.equal('');
  });

  test('loses its passwords and card numbers', async () => {
    const secrets = [
      'type="password"',
      'autocomplete="billing cc-number"',
      'autocomplete="one-time-code"',
      'autocomplete="off"',
    ];
    const app = await onPage(form('', { fields: secrets.map((one) => `<input ${one}>`).join('') }));
    for (const input of app.$$('input')) await app.write(input, '1');
    await app.go('/');
    expect(app.$$('input').map(({ value }) => value)).to.eql(['', '', '', '1']);
  });

  test("doesn't give the text that clear() has left on screen to the next record", async () => {
    const app = await onRecord(
      recordForm('', '<textarea></textarea><input type="hidden" value="[[query.id]]">'),
    );
    const seen = [];
    for (const address of ['/p/2', '?id=2']) {
      await app.write(field(app), 'x');
      await app.navigator.clear();
      seen.push(field(app).value);
      await app.go(address);
      seen.push(field(app).value);
    }
    expect(seen).to.eql(['x', '', 'x', '']);
  });

  test('is one of at most 20', async () => {
    const app = await onRecord(recordForm());
    for (let id = 1; id <= 22; id++) await typeAt(app, `/p/${id}`, 'x');
    expect(app.$$('form')).to.have.length(21);
    await app.go('/p/2');
    expect(field(app).value).to.equal('x');
    await app.go('/p/1');
    expect(field(app).value).to.equal('');
  });
});

describe('the notice that changes were kept', () => {
  test('comes by a link and not by Back or Forward, is announced, and goes with a save', async () => {
    const app = await onPage(form(''), json({}));
    await app.write(app.$('input'), 'x');
    await app.go('/');
    await app.back();
    expect(app.text).to.equal('Send');
    await app.go('/');
    await app.go('/new');
    expect([app.text, app.$('[part~=kept]').role]).to.eql([`${KEPT} Discard Send`, 'alert']);
    await submit(app, 'form button');
    expect(app.text).to.equal('Send');
  });

  test('comes in a sheet that was closed with Escape', async () => {
    const app = await openStack(screen('/') + screen('new', 'presentation="sheet"', recordForm()));
    await typeAt(app, '/new', 'one');
    await app.press('Escape');
    await until(() => app.address === '/');
    await app.go('/new');
    await app.still();
    expect([field(app).value, app.text.includes(KEPT)]).to.eql(['one', true]);
  });

  test('follows its text to a second screen at the same address, and back', async () => {
    const app = await openStack(screen('/') + screen('new', '', recordForm()));
    await typeAt(app, '/new', 'one');
    await app.go('/');
    await typeAt(app, '/new', '!');
    expect([field(app).value, app.text.includes(KEPT), app.stack]).to.eql([
      'one!',
      true,
      ['/', '/new', '/', '/new'],
    ]);
    await app.navigator.pop(2);
    await app.still();
    expect(field(app).value).to.equal('one!');
  });

  test('comes with the text on a second screen, though its default has changed meanwhile', async () => {
    const markup = form('', { fields: '<textarea>[[data]]</textarea>' });
    const app = await openStack(screen('/') + screen('new', 'fetch="/one"', markup), {
      files: { '/one': json('a') },
    });
    await typeAt(app, '/new', '!');
    await app.serve({ '/one': json('b') });
    app.navigator.invalidate();
    await app.go('/');
    await app.go('/new');
    await app.still();
    expect([field(app).defaultValue, field(app).value, app.text.includes(KEPT)]).to.eql(['b', 'a!', true]);
  });

  test('has a Discard button that takes the rows of a script away, and leaves the focus in the form', async () => {
    const add = `<input name="a"><b onclick="this.after(document.createElement('textarea'))">Add</b>`;
    const app = await onPage(form('', { fields: add }));
    await app.click('b');
    await app.write(field(app), 'x');
    await app.go('/');
    await app.go('/new');
    await app.click('[part=discard]');
    expect([app.text, field(app), app.focused.name]).to.eql(['Add Send', undefined, 'a']);
  });

  test("discards only its own form's input, rich text and hidden fields too", async () => {
    const editor = `<input type="hidden" value="Old"><p contenteditable oninput="previousSibling.value = innerText">Old</p>
      <i onclick="parentNode.pick.value = 'picked'">Pick</i><input type="hidden" name="pick" value="none">`;
    const app = await onPage(form('') + form('', { fields: `<input>${editor}` }));
    for (const input of app.$$('input:not([type])')) await app.write(input, 'x');
    await app.click('[contenteditable]');
    await app.press('!');
    await app.click('i');
    await app.go('/');
    await app.go('/new');
    await app.click('[part=discard]');
    expect([...app.$$('input').map(({ value }) => value), app.$('[contenteditable]').innerText]).to.eql([
      'x',
      '',
      'Old',
      'none',
      'Old',
    ]);
  });
});

test("only the top screen's controls belong to its form", async () => {
  const content = `<nav-bar><button slot="trailing" form="editor" formaction="/api/[[params.id]]">Save</button></nav-bar>
    <nav-form><form id="editor" method="post"></form></nav-form>
    <input form="editor" name="text" value="[[params.id]]">
    <input form="editor" type="radio" name="size" value="s[[params.id]]" checked>`;
  const app = await openStack(screen('/') + screen('edit/:id', '', content), {
    files: { '/api/1': { status: 422 }, '/api/2': { status: 422 } },
  });
  for (const [index, move] of [
    () => app.go('/edit/1').then(() => app.go('/edit/2')),
    () => app.navigator.pop(),
  ].entries()) {
    await move();
    await app.still();
    app.visible('[name=text]').focus();
    await app.press('Enter');
    await until(async () => (await app.received()).length > index && !app.$(':state(pending)'));
  }
  expect((await app.received()).map(({ url, body }) => `${url} ${body}`)).to.eql([
    '/api/2 text=2&size=s2',
    '/api/1 text=1&size=s1',
  ]);
});
