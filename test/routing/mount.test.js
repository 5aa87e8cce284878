import { expect } from '@open-wc/testing';
import { deferred, openRoot, test, until } from '../support/app.js';

/** A mount that writes `text(route, context)` into a paragraph, and notes its life in `log`. */
function mountOf(name, log, text = ({ path }) => `${name} ${path}`) {
  return (container, context) => {
    const paragraph = container.appendChild(container.ownerDocument.createElement('h1'));
    log.push(`make ${name}`);
    return {
      update: (route) => void (paragraph.textContent = text(route, context)),
      remove() {
        log.push(`remove ${name}`);
        paragraph.remove();
      },
    };
  };
}

async function openWith(properties, { attributes = 'path="a/:id?"', container = 'nav-switch' } = {}) {
  const app = await openRoot(
    `<${container} transition="none"><nav-route path="/">Home</nav-route><nav-route id="it" ${attributes}></nav-route></${container}>`,
  );
  Object.assign(app.$('#it'), properties);
  await app.settled();
  return app;
}

describe('mount', () => {
  test('is called for each live screen, which lives through a change of query and ends with a pop', async () => {
    const log = [];
    const app = await openWith(
      { mount: mountOf('page', log, ({ screen }) => screen.address) },
      { container: 'nav-stack' },
    );
    await app.go('/a/1');
    await app.go('/a/2');
    await app.go('?x=1');
    expect([app.text, log]).to.eql(['/a/2?x=1', ['make page', 'make page']]);
    await app.navigator.pop();
    await app.still();
    expect([app.text, log.slice(2)]).to.eql(['/a/1', ['remove page']]);
  });

  test('holds back the end of a navigation until it has rendered', async () => {
    const rendering = deferred();
    const app = await openWith({ mount: () => ({ update: () => rendering.promise, remove() {} }) });
    const order = [];
    const going = app.go('/a').then((status) => order.push(status));
    await app.frame();
    order.push('rendered');
    rendering.resolve();
    await going;
    expect(order).to.eql(['rendered', 'done']);
  });

  const cause = new Error('Broken');
  const FAULTS = {
    throws() {
      throw cause;
    },
    rejects: () => Promise.reject(cause),
    'calls fail()': ({ fail }) => fail(cause),
    'calls fail() later': ({ fail }) => void setTimeout(fail, 20, cause),
  };
  for (const [name, fault] of Object.entries(FAULTS)) {
    test(`shows the error view if it ${name}, and is tried again by refresh()`, async () => {
      const log = [];
      let isBroken = true;
      const mount = (container, context) => {
        const page = mountOf('page', log)(container, context);
        return { ...page, update: (route) => (isBroken ? fault(context) : page.update(route)) };
      };
      mount.error = mountOf('error', log, ({ error }) => error.cause.message);
      const app = await openWith({ mount });
      await app.go('/a');
      await until(() => app.text === 'Broken');
      await app.settled();
      expect([app.takeErrors(), log]).to.eql([['hook-failed'], ['make page', 'remove page', 'make error']]);
      isBroken = false;
      await app.navigator.refresh();
      expect([app.text, log.slice(3)]).to.eql(['page /a', ['make page', 'remove error']]);
    });
  }

  test('is not harmed by a fail() of content that has gone', async () => {
    const fails = [];
    const app = await openWith({ mount: mountOf('page', [], (_, { fail }) => fails.push(fail)) });
    await app.go('/a');
    await app.go('/');
    await app.go('/a');
    fails[0](cause);
    await app.settled();
    expect(app.text).to.equal('2');
  });

  test('gets what its own load gave, on each visit, while the old view stays until then', async () => {
    const code = deferred();
    const mount = Object.assign(
      mountOf('page', [], (_, { loaded }) => loaded.default),
      { load: () => code.promise },
    );
    const app = await openWith({ mount });
    const going = app.go('/a');
    await app.frame();
    expect(app.text).to.equal('Home');
    code.resolve({ default: 'Lazy' });
    await going;
    await app.go('/');
    await app.go('/a/2');
    expect(app.text).to.equal('Lazy');
  });

  test('has one pending view for as long as that shows', async () => {
    const [log, data] = [[], deferred()];
    const mount = Object.assign(mountOf('page', log), { pending: mountOf('pending', log) });
    const app = await openWith({ mount, loader: () => data.promise, pendingAfter: 0 });
    const going = app.go('/a');
    await until(() => app.text === 'pending /a');
    app.$('#it').pageTitle = 'Matched again';
    await app.frame();
    data.resolve();
    await going;
    expect([app.text, log, app.$('[slot]')]).to.eql([
      'page /a',
      ['make pending', 'make page', 'remove pending'],
      null,
    ]);
  });

  test('reports an error view that throws, and Back works', async () => {
    const mount = Object.assign(mountOf('page', []), { error: FAULTS.throws });
    const app = await openWith({ mount, loader: FAULTS.throws });
    await app.go('/a');
    await app.back();
    expect([app.text, app.takeErrors().sort()]).to.eql(['Home', ['hook-failed', 'load-failed']]);
  });

  test('names a sheet by a heading that renders late, and adds no bar to an error view that has one', async () => {
    const late = (markup) => (container) => ({
      update: () => Promise.resolve().then(() => (container.innerHTML = markup)),
      remove: () => container.replaceChildren(),
    });
    const mount = Object.assign(late('<h1>Late</h1>'), { error: late('<nav-bar></nav-bar>') });
    const loader = ({ route }) => route.params.id && FAULTS.throws();
    const app = await openWith({ mount, loader }, { container: 'nav-stack' });
    void app.navigator.present('/a');
    await app.still();
    expect(app.dialogs[0].ariaLabel).to.equal('Late');
    await app.go('/a/1');
    expect([app.$$('nav-bar').length, app.takeErrors()]).to.eql([1, ['load-failed']]);
  });

  test('tells of its routes by an outline, and each takes over the answers of its stand-in', async () => {
    const calls = [];
    const app = await openWith({}, { attributes: 'path="a/*"' });
    const routeFor = (path) =>
      Object.assign(app.document.createElement('nav-route'), {
        path,
        guard: () => calls.push(`guard ${path}`) && path === 'open',
        loader: () => calls.push(`load ${path}`),
      });
    const outline = app.document.createElement('div');
    const standIns = [routeFor('open'), routeFor('shut')];
    outline.appendChild(app.document.createElement('nav-switch')).append(...standIns);
    const layout = (container) => {
      const real = routeFor('open');
      real.mount = Object.assign(mountOf('page', calls), { standIn: standIns[0] });
      return { update: () => container.append(real), remove: () => real.remove() };
    };
    app.$('#it').mount = Object.assign(layout, { outline: () => outline });
    expect([await app.go('/a/shut'), await app.go('/a/open')]).to.eql(['blocked', 'done']);
    expect([app.text, calls]).to.eql([
      'page /a/open',
      ['guard shut', 'guard open', 'load open', 'make page'],
    ]);
  });
});
