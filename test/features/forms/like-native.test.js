import { expect } from '@open-wc/testing';
import { open, openRoot, test, until } from '../../support/app.js';
import { form, onPage, submit } from '../../support/forms.js';
import { ECHO } from '../../support/pages.js';
import { json } from '../../support/templates.js';

/** Submits a native form into a frame and then ours, after `prepare` has had each. */
async function both(own, fields, prepare, options) {
  const markup = (id, more = '') => `<form id="${id}" ${own} ${more}>${fields.replaceAll('FORM', id)}</form>`;
  const outside = (id) => `<input form="${id}" name="outside" value="1">`;
  const app = await openRoot(
    `<iframe name="frame"></iframe>${outside('native')}${markup('native', 'target="frame"')}${outside('ours')}<nav-form>${markup('ours')}</nav-form>${ECHO}`,
    { files: { '/api': json({}), '/other': json({}), '/find': 'Found' }, ...options },
  );
  for (const id of ['native', 'ours']) {
    const loaded = new Promise((resolve) => app.$('iframe').addEventListener('load', resolve));
    prepare?.(app.$(`#${id}`));
    await app.click(`#${id} [data-go]`);
    await (id === 'native' ? loaded : until(() => !app.$('nav-form').matches(':state(pending)')));
  }
  return app;
}

const GO = '<button data-go name="by" value="me">Go</button>';

describe('a POST sends what a native one does', () => {
  for (const [name, fields, prepare, own = 'method="post" action="/api"'] of [
    [
      'with a direction, a charset and a disabled group',
      `<input name="a" value="x" dirname="a.dir"><input type="hidden" name="_charset_"><fieldset disabled><input name="no"></fieldset>${GO}`,
    ],
    [
      'from an image button',
      '<input data-go type="image" name="at" alt="" style="width: 20px; height: 20px; border: 0">',
    ],
    [
      'with what a formdata listener adds',
      GO,
      (form) =>
        form.addEventListener('formdata', ({ formData }) =>
          formData.append('n', (form.dataset.n = +(form.dataset.n ?? 0) + 1)),
        ),
    ],
    [
      'with the settings that a submit listener leaves',
      GO,
      (form) =>
        form.addEventListener('submit', () => Object.assign(form, { method: 'post', action: '/other' })),
      '',
    ],
    [
      'after a listener has taken its button away',
      GO,
      (form) => form.addEventListener('submit', ({ submitter }) => submitter.remove()),
    ],
    ['with no referrer', GO, undefined, 'method="post" action=" /api " rel="noreferrer"'],
  ]) {
    test(name, async () => {
      const app = await both(own, fields, prepare);
      const [native, ours] = (await app.received()).map(({ url, body }) => [url, body]);
      expect(ours).to.eql(native);
      const referrers = (await app.requestsFor(native[0])).map(({ headers }) => headers.referer);
      expect(referrers[1]).to.equal(own.includes('noreferrer') ? undefined : referrers[0]);
    });
  }

  test('and is left to the browser under a <base target>', async () => {
    const app = await onPage(`<base target="frame"><iframe name="frame"></iframe>${form('')}`, 'There');
    await app.click('button');
    await until(() => app.$('iframe').contentDocument.body?.textContent === 'There');
    expect(app.address).to.equal('/new');
  });

  test('but in UTF-8, and says so to a form that asks for another encoding', async () => {
    const own = 'method="post" action="/api" accept-charset="ISO-8859-1"';
    const app = await onPage(form('', { own, fields: '<input name="a" value="é">' }), json({}));
    await submit(app);
    expect((await app.received())[0].body).to.equal('a=%C3%A9');
    expect(app.takeWarnings()).to.match(/always sends UTF-8/);
  });
});

describe('a GET leads where a native one does', () => {
  const FIELDS = ['b', 'a', 'b', '2', '1', '__proto__', 'a']
    .map((name, index) => `<input name="${name}" value="${index} é">`)
    .join('');

  for (const action of ['/find', '/find?old=1#part?x', 'find#']) {
    test(`with action="${action}", and its fields in tree order`, async () => {
      const app = await both(`action="${action}"`, FIELDS + GO);
      const { pathname, search, hash } = app.$('iframe').contentWindow.location;
      expect(app.address).to.equal(pathname + search + hash);
    });
  }

  for (const [action, address] of [
    ['#/find', '/#/find?q=x'],
    ['#/find?old=1#part', '/#/find?q=x#part'],
    ['/#/find', '/#/find?q=x'],
    ['/find', '/#/find?q=x'],
    ['?old=1', '/#/a/b?q=x'],
    ['#part', '/#/a/b?q=x#part'],
  ]) {
    test(`with hash history and action="${action}"`, async () => {
      const markup = form('', { own: `action="${action}"`, fields: '<input name="q" value="x">' });
      const app = await open(`<nav-root>${markup}${ECHO}</nav-root>`, { at: '/#/a/b' });
      await app.click('button');
      expect(app.address).to.equal(address);
    });
  }
});

describe('a field outside its form', () => {
  test('is searched for as the user types, and the address follows a reset', async () => {
    const fields = '<input name="q"><button type="reset" id="clear">Clear</button>';
    const app = await openRoot(
      `${form('live replace', { own: 'id="f"', fields })}<input form="f" name="tag">${ECHO}`,
    );
    await app.write(app.$('[name=q]'), 'a');
    await app.write(app.$('[name=tag]'), 'b');
    expect(app.address).to.equal('/?q=a&tag=b');
    await app.click('#clear');
    await until(() => app.address === '/');
  });

  test('keeps what is typed in it during a save', async () => {
    const own = 'id="f" method="post" action="/api"';
    const app = await onPage(`${form('', { own })}<input form="f" name="tag">`, { held: true });
    await app.click('button');
    await app.write(app.$('[name=tag]'), 'kept');
    await app.serve({ '/api': json({}) });
    await until(() => !app.$('nav-form').matches(':state(pending)'));
    expect(app.$('[name=tag]').value).to.equal('kept');
  });
});

describe('the work for a submit', () => {
  for (const [name, attributes, own] of [
    ['JSON', 'json', 'method="post" action="/api"'],
    ['a query', 'keep-query', ''],
  ]) {
    test(`of ${name} grows with the fields, and no more`, async () => {
      const app = await onPage(form(attributes, { own, fields: '<p hidden></p>' }), json({}));
      const { Element, HTMLInputElement, URLSearchParams } = app.window;
      let steps = 0;
      const { get } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'name');
      Object.defineProperty(HTMLInputElement.prototype, 'name', {
        get() {
          return (steps++, get.call(this));
        },
      });
      for (const [{ prototype }, method] of [
        [Element, 'getAttribute'],
        [URLSearchParams, 'getAll'],
        [URLSearchParams, 'set'],
      ]) {
        const original = prototype[method];
        prototype[method] = function (...args) {
          // These two go through every pair.
          steps += this.size ?? 1;
          return original.apply(this, args);
        };
      }
      const stepsFor = async (count) => {
        const boxes = Array.from(
          { length: count },
          (_, index) => `<input type="checkbox" name="b${count}-${index >> 1}" checked>`,
        );
        app.$('p').innerHTML = boxes.join('');
        await app.go('?', { replace: true });
        steps = 0;
        await app.click('button');
        await until(() => !app.$('nav-form').matches(':state(pending)'));
        return steps;
      };
      const few = await stepsFor(100);
      expect(await stepsFor(600)).to.be.within(few, few * 7);
    });
  }
});
