import { expect } from '@open-wc/testing';
import { test, until } from '../../support/app.js';
import { coveredScrollTest, openStack, screen, SCREENS, scrollerOf, shown } from '../../support/stacks.js';

describe('<nav-stack>', () => {
  test("keeps a covered screen's input, scroll and focus, and releases a popped one", async () => {
    const app = await openStack(SCREENS, { at: '/item/1' });
    const input = app.visible('input');
    await app.click(input);
    await app.press('x');
    // Firefox scrolls to the caret in the frame after a key, which would undo a scroll made before then.
    for (let frames = 0; frames < 2; frames++) await app.frame();
    scrollerOf(input).scrollTop = 400;
    await app.go('/item/2');
    await app.still();
    const second = app.visible('input');
    expect([app.text, second === input]).to.eql(['/item/2', false]);
    await app.back();
    await app.still();
    // WebKit scrolls to the caret a little later, and the scroll event then puts that right.
    for (let frames = 0; frames < 5; frames++) await app.frame();
    await until(() => scrollerOf(input).scrollTop === 400);
    expect([
      app.text,
      input.value,
      scrollerOf(input).scrollTop,
      app.focused === input,
      second.isConnected,
    ]).to.eql(['/item/1', 'x', 400, true, false]);
  });

  for (const [kind, attributes] of Object.entries({ screen: '', sheet: 'presentation="sheet"' })) {
    coveredScrollTest(`keeps the scroll of a covered ${kind} whose content is made again`, async () => {
      const list = screen('list', attributes, '<p id="rows" style="height: 300vh"></p>');
      const app = await openStack(screen('/') + list + screen('next'));
      await app.go('/list');
      await app.still();
      const rows = app.$('#rows');
      const scroller = scrollerOf(rows);
      scroller.scrollTop = 400;
      await app.go('/next');
      await app.still();
      rows.replaceWith(rows.cloneNode());
      // Reading a position would force the layout that a browser otherwise skips.
      for (let frames = 0; frames < 3; frames++) await app.frame();
      await app.back();
      await app.still();
      expect(scroller.scrollTop).to.equal(400);
    });
  }

  test('lets Tab reach nothing in a covered screen', async () => {
    const app = await openStack(screen('/') + screen('next', '', '<button>One</button>'));
    app.root.insertAdjacentHTML('afterbegin', '<button id="start">Start</button>');
    app.root.insertAdjacentHTML('beforeend', '<button id="end">End</button>');
    await app.go('/next');
    await app.still();
    app.$('#start').focus();
    const reached = [];
    while (app.focused.id !== 'end' && reached.length < 9) {
      await app.press('Tab');
      reached.push(app.focused);
    }
    expect(reached.filter((element) => element.localName === 'input')).to.eql([app.visible('input')]);
  });

  test('shows a covered screen its own route, and ignores its pop', async () => {
    const app = await openStack(SCREENS, { at: '/item/1' });
    const input = app.visible('input');
    const navigator = app.library.getNavigator(input);
    await app.go('/item/2?x=1');
    expect([navigator.path, app.library.getRoute(input).params, app.navigator.path]).to.eql([
      '/item/1',
      { id: '1' },
      '/item/2',
    ]);
    expect([(await navigator.pop()).status, (await navigator.dismiss()).status]).to.eql(['same', 'same']);
    await app.navigator.pop();
    expect((await navigator.pop()).status).to.equal('done');
  });

  test("applies a covered screen's change of query, or replace, to that screen", async () => {
    const app = await openStack(SCREENS, { at: '/item' });
    const navigator = app.library.getNavigator(app.visible('input'));
    await app.go('/sheet');
    await navigator.navigate('?q=1', { replace: true });
    expect([app.stack, navigator.query.get('q'), app.address, app.window.history.length]).to.eql([
      ['/', '/item', '/sheet'],
      '1',
      '/sheet',
      2,
    ]);
    await navigator.navigate('/item/1', { replace: true });
    expect(app.stack).to.eql(['/', '/item/1', '/sheet']);
  });

  test('scrolls a box that screens share as it would the window, through a wrapper too', async () => {
    const app = await openStack(
      '<div><nav-route path=":id"><p style="height: 3000px"></p></nav-route></div>',
      { at: '/1' },
    );
    const scrolled = () => Math.round(app.$('[part~=view]').scrollTop);
    app.$('[part~=view]').scrollTop = 900;
    await app.go('/2');
    expect(scrolled()).to.equal(0);
    await app.back();
    expect(scrolled()).to.equal(900);
    await app.reload();
    expect(scrolled()).to.equal(900);
  });

  test('pushes once and pops once for a double click', async () => {
    const app = await openStack(
      screen(':id?', '', '<nav-link to="/next">Go</nav-link><nav-link action="pop" to="/">Pop</nav-link>'),
      { at: '/first' },
    );
    for (const [selector, stack] of [
      ['nav-link[to="/next"]', ['/', '/first', '/next']],
      ['nav-link[action]', ['/', '/first']],
    ]) {
      const link = app.visible(selector);
      link.click();
      link.click();
      await app.still();
      expect(app.stack).to.eql(stack);
    }
  });

  test('shares a wildcard layout between consecutive screens', async () => {
    const layout = `<nav-route path="team/:team/*"><template><h1>Team</h1><nav-stack>${screen('')}${screen(':member')}</nav-stack></template></nav-route>`;
    const app = await openStack(layout, { at: '/team/a' });
    await app.go('/team/a/1');
    expect([app.$$('h1').length, app.$$('input').length]).to.eql([1, 2]);
    await app.go('/team/b');
    expect(app.$$('h1')).to.have.length(2);
    await app.navigator.pop();
    await app.still();
    expect([app.text, app.$$('input').length]).to.eql(['Team /team/a/1', 2]);
  });

  test('shows plain children for whichever of their screens is on top', async () => {
    const app = await openStack(
      '<nav-route path="p/:id">Plain <nav-route><template>[[params.id]]</template></nav-route></nav-route><nav-route>Other</nav-route>',
      { at: '/p/1' },
    );
    for (const path of ['/x', '/p/2', '/p/3']) await app.go(path);
    const seen = [];
    for (let pops = 0; pops < 4; pops++) {
      await app.still();
      seen.push(app.text);
      await app.navigator.pop();
    }
    expect(seen).to.eql(['Plain 3', 'Plain 2', 'Other', 'Plain 1']);
  });

  test('keeps no more views alive than keep, and builds the others again', async () => {
    const app = await openStack(SCREENS, { stack: 'keep="3"' });
    for (let id = 1; id <= 6; id++) await app.go(`/item/${id}`);
    await app.still();
    expect(app.$$('p').map((element) => element.textContent)).to.eql(['/item/4', '/item/5', '/item/6']);
    await app.navigator.popTo('/item/1');
    await app.still();
    expect([app.text, app.$$('p').length]).to.eql(['/item/1', 1]);
  });

  test('loads once a screen, and again when that screen is refreshed', async () => {
    const app = await openStack(screen(':id?', '', '<i>[[data]]</i>'));
    let runs = 0;
    app.$('nav-route').loader = () => ++runs;
    await app.go('/a', { id: 'a' });
    await app.go('/b');
    const before = runs;
    await app.navigator.refresh('a');
    expect([runs - before, app.navigator.path]).to.eql([1, '/b']);
    await app.navigator.pop();
    await app.still();
    expect([runs - before, app.text]).to.eql([1, `${runs} /a`]);
  });

  test("goes deeper than the browser's 50 entries", async () => {
    const app = await openStack();
    for (let id = 1; id <= 70; id++) await app.go(`/item/${id}`, { transition: 'none' });
    await app.navigator.popTo('/item/65');
    await app.reload();
    expect([app.stack.length, app.stack[0], app.stack[1]]).to.eql([50, '/', '/item/17']);
    await app.navigator.popToRoot();
    await app.still();
    expect([app.text, app.address, app.stack]).to.eql(['/', '/', ['/']]);
  });
});

describe('each operation, followed by reload, Back and Forward', () => {
  // From / /item /item/1 /item/2: the stack after it, and after Back.
  const cases = [
    [
      (nav) => nav.navigate(['/item/3', 'edit']),
      '/ /item /item/1 /item/2 /item/3 /item/3/edit',
      '/ /item /item/1 /item/2 /item/3',
    ],
    [(nav) => nav.navigate('/item/3', { replace: true }), '/ /item /item/1 /item/3', '/ /item /item/1'],
    [(nav) => nav.navigate('/item/3', { on: '/item' }), '/ /item /item/3', '/ /item'],
    [(nav) => nav.pop(), '/ /item /item/1', '/ /item'],
    [(nav) => nav.popTo('/item/1', { inclusive: true }), '/ /item', '/'],
    [(nav) => nav.popToOrPush('/item'), '/ /item', '/'],
    [(nav) => nav.popToRoot().then(() => nav.navigate('/item/9')), '/ /item/9', '/'],
    [(nav) => nav.remove('/item/1'), '/ /item /item/2', '/ /item'],
    [(nav) => nav.setStack(['/item', '/item/5']), '/item /item/5', '/item'],
    [(nav) => void nav.present('/item/3'), '/ /item /item/1 /item/2 /item/3', '/ /item /item/1 /item/2'],
    [
      (nav) => (nav.present(['/sheet', '/item/3']), nav.settled.then(() => nav.dismiss())),
      '/ /item /item/1 /item/2',
      '/ /item /item/1',
    ],
    [
      (nav) => (nav.present('/sheet'), nav.settled.then(() => nav.navigate('/item/3', { behind: true }))),
      '/ /item /item/1 /item/2 /item/3 /sheet',
      '/ /item /item/1 /item/2 /item/3',
    ],
  ];
  for (const [operation, after, afterBack] of cases) {
    for (const reloadFirst of [false, true]) {
      test(`${String(operation).slice(9)}${reloadFirst ? ', on a restored stack' : ''}`, async () => {
        const app = await openStack();
        await app.go(['/item', '1', '../2']);
        if (reloadFirst) await app.reload();
        const expectAt = async (stack) => {
          await app.still();
          const last = stack.split(' ').at(-1);
          expect([app.stack.join(' '), app.address, shown(app).at(-1)]).to.eql([stack, last, last]);
        };
        await operation(app.navigator);
        await expectAt(after);
        await app.reload();
        await expectAt(after);
        await app.back();
        await expectAt(afterBack);
        await app.forward();
        await expectAt(after);
      });
    }
  }
});

describe('a deep link', () => {
  test('gets each matching prefix under it, with no entries, built when reached', async () => {
    const app = await openStack(SCREENS, { at: '/item/7/edit' });
    expect([app.stack, app.window.history.length, app.$$('input').length, app.navigator.canGoBack]).to.eql([
      ['/', '/item', '/item/7', '/item/7/edit'],
      1,
      1,
      false,
    ]);
    await app.navigator.pop();
    await app.still();
    expect([app.text, app.address, app.window.history.length]).to.eql(['/item/7', '/item/7', 1]);
  });

  test("follows a route's parent, or the stack's deepLink", async () => {
    const routes = screen('photo/:id', 'parent="/item/:id"') + screen('item/alone', 'parent=""') + SCREENS;
    expect((await openStack(routes, { at: '/photo/3' })).stack).to.eql(['/', '/item', '/item/3', '/photo/3']);
    expect((await openStack(routes, { at: '/item/alone' })).stack).to.eql(['/item/alone']);
    const app = await openStack(routes, {
      at: '/photo/3',
      setup: () =>
        (document.querySelector('nav-stack').deepLink = ({ path }) => [`/item/${path.at(-1)}/edit`]),
    });
    expect(app.stack).to.eql(['/item/3/edit', '/photo/3']);
  });

  test('does not undo a stack that was set on purpose', async () => {
    const app = await openStack();
    await app.navigator.setStack(['/item/7']);
    app.$('[path="item/:id"]').remove();
    await app.settled();
    await app.reload();
    expect(app.stack).to.eql(['/item/7']);
  });

  test('waits for a validator that decides whether a prefix matches', async () => {
    const routes = screen('item/:id', 'validator="id:late"') + screen('item/by/:name') + screen('item');
    const app = await openStack(routes, { at: '/item/by/x', settle: false });
    app.library.defineValidator('late', () => false);
    await app.settled();
    expect(app.stack).to.eql(['/item', '/item/by/x']);
  });

  const setup = ({ defineGuard }) => defineGuard('closed', async () => '/login');

  test('loses a screen whose guard refuses, before it shows', async () => {
    const app = await openStack(screen('item', 'guard="closed"') + SCREENS, { at: '/item/7', setup });
    await app.navigator.pop();
    await app.still();
    expect([app.stack, app.text]).to.eql([['/'], '/']);
  });

  test('stays put when the only screen under it is refused', async () => {
    const app = await openStack(screen('item', 'guard="closed"') + screen('item/:id'), {
      at: '/item/7',
      setup,
    });
    expect([(await app.navigator.pop()).status, app.stack, app.text]).to.eql([
      'blocked',
      ['/item/7'],
      '/item/7',
    ]);
  });

  test('to a sheet never shows a refused screen under it', async () => {
    const app = await openStack(
      screen('item', 'guard="closed"') + screen('item/new', 'presentation="sheet"') + SCREENS,
      { at: '/item/new', setup },
    );
    expect([app.stack, shown(app)]).to.eql([
      ['/', '/item/new'],
      ['/', '/item/new'],
    ]);
  });
});
