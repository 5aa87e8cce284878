import { expect } from '@open-wc/testing';
import { FULL_SCRIPT, LEAN_SCRIPT, open, openRoot, test, until } from '../support/app.js';
import { visibleText } from '../support/dom.js';
import { pages } from '../support/pages.js';
import { QUICK, SCREENS, TABS } from '../support/stacks.js';

const SCRIPT = '<script src="/dist/nav-elements.devtools.min.js"></script>';

async function inspect(body, { head = FULL_SCRIPT, ...options } = {}) {
  const app = await openRoot(`${body}<nav-devtools></nav-devtools>`, {
    head: head + SCRIPT,
    size: [800, 700],
    ...options,
  });
  await until(() => app.visible('.corner'));
  app.show = async (page) => {
    if (!app.$('[role=tab]')) await app.click('.corner');
    await app.click(app.visible('[role=tab]', page));
  };
  app.lines = async (selector = 'li') => {
    await app.frame();
    await app.frame();
    return Array.from(app.$('[role=tabpanel]').querySelectorAll(selector), visibleText);
  };
  return app;
}

describe('the inspector', () => {
  test('shows what is active, and why each route takes an address or not, with no guard or loader run', async () => {
    const app = await inspect(
      pages(
        '<nav-route path="u/:id" validator="id:int"></nav-route>',
        '<nav-route path="u/*" guard="spy" loader="spy"><template><nav-route path=":name"></nav-route></template></nav-route>',
      ),
      {
        setup: ({ defineGuard, defineLoader }) =>
          [defineGuard, defineLoader].forEach((define) => define('spy', () => (window.hasRun = true))),
      },
    );
    await app.show('Routes');
    expect(await app.lines()).to.eql(['nav-switch', '/ active', 'u/:id', 'u/*', ':name', '*']);
    await app.write(app.$('[role=tabpanel] input'), '/u/x');
    expect(await app.lines()).to.eql([
      'nav-switch',
      '/ its path does not match',
      'u/:id passed over: its validator refused',
      'u/* taken, if its guard agrees',
      ':name taken',
      '* passed over: an earlier one was taken',
    ]);
    expect([app.window.hasRun, app.address, app.navigator.lastAction.action]).to.eql([
      undefined,
      '/',
      'load',
    ]);
  });

  test('draws the stacks and history, and goes where it is clicked', async () => {
    const app = await inspect(QUICK + TABS);
    for (const path of ['/a/1', '/b', '/b/2']) await app.go(path);
    await app.show('Stack');
    expect(await app.lines('b, button')).to.eql([
      'Stack',
      '/b',
      '/b/2',
      'Tab a',
      '/a',
      '/a/1',
      'Tab b',
      '/b',
      '/b/2',
      'History',
      '/a',
      '/a/1',
      '/b',
      '/b/2',
    ]);
    for (const [list, index, address] of [
      ['Stack', 0, '/b'],
      ['Tab a', 1, '/a/1'],
      ['History', 0, '/a'],
    ]) {
      await app.click(
        app.$$(`[aria-label="${list}"] button`).filter((button) => button.closest('ol').ariaLabel === list)[
          index
        ],
      );
      await app.lines();
      expect(app.address).to.equal(address);
    }
  });

  test('lists the last 100 navigations, with redirects, results and steps', async () => {
    const app = await inspect(
      pages(
        '<nav-redirect from="old" to="/a"></nav-redirect>',
        '<nav-route path="a" guard="yes" loader="yes" src="/a.js"></nav-route>',
        '<nav-route path="no" guard="no"></nav-route>',
      ),
      {
        files: { '/a.js': '' },
        setup: ({ defineGuard, defineLoader }) => (
          defineGuard('yes', () => true),
          defineGuard('no', () => false),
          defineLoader('yes', async () => 1)
        ),
      },
    );
    await app.go('/old');
    await app.go('/no');
    await app.show('Navigations');
    expect((await app.lines()).map((line) => line.replace(/,? \d+ ms/g, ''))).to.eql([
      'push /no blocked guard no',
      'push /old → /a done guard a import a loader a',
      'load / done',
    ]);
    expect(app.$$('.step i').filter(({ offsetWidth }) => offsetWidth > 0)).to.have.length(4);
    await Promise.all(Array.from({ length: 110 }, (_, index) => app.go(`/no?${index}`)));
    expect(await app.lines()).to.have.length(100);
  });

  test('shows values as text, whatever they are', async () => {
    const app = await inspect('<nav-route path=":id" query="n:int" loader="data"></nav-route>', {
      at: '/%3Cimg%3E?n=1',
      setup: ({ defineLoader }) =>
        defineLoader('data', () => {
          const data = {
            html: '<img src=x>',
            get trap() {
              throw new Error('Read');
            },
          };
          return Object.assign(data, { self: data });
        }),
    });
    await app.show('Data');
    expect([await app.lines('dd'), app.$('img')]).to.eql([
      ['{id: "<img>"}', '{n: 1}', '{ html: "<img src=x>", trap: a getter, self: (itself) }'],
      null,
    ]);
  });

  test('shows named data, and checks the names that read it', async () => {
    const app = await inspect(
      `<nav-route fetch="/me" as="me"><template><nav-route fetch="/gone" optional><template>
        [[me.name | default 'Guest']] [[me.nickname | default me.name]] [[me.nmae]]
        <template if="me.name | is 'Bo'">[[me.secret]]</template>
      </template></nav-route></template></nav-route><template use="a"></template>
      <nav-route path="b"><template id="b"></template><template></template></nav-route>`,
      { files: { '/me': '{"name":"Al"}', '/gone': { status: 404 } } },
    );
    await app.show('Data');
    expect((await app.lines('dt')).join()).to.equal('params,search,data, as me,params,search,data,error');
    expect(await app.lines('dd')).to.include.members(['{name: "Al"}', 'null']);
    await app.show('Mistakes');
    const lines = await app.lines();
    expect(lines).to.have.length(3);
    expect(lines.join()).to.match(
      /use="a"> shows nothing here.*id="b"> is taken for.*me.nmae gives nothing.*Did you mean "name"/,
    );
  });

  test('finds likely mistakes, and none in a sound app', async () => {
    const app = await inspect(
      `<nav-link to="/nowhere">Lost</nav-link>${pages('u/:id', 'u/new', '<nav-route path="n/*" keepalive>[[params.id]]<nav-route path="/"></nav-route></nav-route>', '<nav-route path="v/:id" validator="id:int"></nav-route>', 'v/new')}`,
    );
    await app.show('Mistakes');
    const lines = await app.lines();
    expect(lines).to.have.length(5);
    [
      /"u\/new" never shows/,
      /write path=""/,
      /no attribute "keepalive"/,
      /\[\[params.id]] in <nav-route>/,
      /"\/nowhere" leads only/,
    ].forEach((pattern, index) => expect(lines[index]).to.match(pattern));

    for (const demo of ['mail/index.html', 'notes/index.html#/inspect']) {
      const sound = await open('', { at: `/demo/${demo}`, size: [800, 700] });
      await until(() => sound.visible('.corner'));
      await sound.click('.corner');
      await sound.click(sound.visible('[role=tab]', 'Mistakes'));
      expect(visibleText(sound.$('[role=tabpanel]'))).to.match(/^None found/);
    }
  });

  test('finds a missing switch and a missing stack, but takes no layout for a fallback', async () => {
    const app = await inspect(
      `<nav-route path="a" presentation="sheet"></nav-route><nav-route>Not found</nav-route>
      <nav-route path="/*"><nav-stack><nav-route path="b" presentation="sheet"></nav-route><nav-route></nav-route></nav-stack></nav-route>`,
    );
    await app.show('Mistakes');
    const lines = await app.lines();
    expect(lines).to.have.length(2);
    expect(lines[0]).to.match(/"\*" shows together.*<nav-switch>/);
    expect(lines[1]).to.match(/"a" shows as a page.*<nav-stack>/);
  });

  test('finds a misspelt field of data, but not one that only some rows have or that a condition asks for', async () => {
    const posts = [
      { id: 1, title: 'A', author: { name: 'B' } },
      { id: 2, title: 'C', note: 'D', author: null },
    ];
    const app = await inspect(
      '<nav-route fetch="/api" html="/page.html" page-title="[[data.nmae]]"></nav-route>',
      {
        files: {
          '/api': JSON.stringify({ name: 'All', posts }),
          '/page.html': `[[data.posts.length]] [[data.total]] <template if="data.next">[[data.next]]</template>
          <template each="data.posts" as="post" key="post.id">
            <b title="[[post.author.fullName]]" ?hidden="[[post.draft]]">[[post.titel]] [[post.note]]</b>
          </template><template else>[[data.why]]</template><template if="data.Posts"></template>`,
        },
      },
    );
    await app.show('Mistakes');
    expect((await app.lines()).map((line) => line.replace(/.*, (\S+) gives nothing.*?"\. /, '$1: '))).to.eql([
      'data.nmae: Did you mean "name"?',
      'data.total: There are: name, posts.',
      'post.author.fullName: There are: name.',
      'post.titel: Did you mean "title"?',
      'data.Posts: Did you mean "posts"?',
    ]);
  });

  test('finds a plain link that would load a page with hash history', async () => {
    const links = ['/b', '#/b', '/a.pdf', 'https://host.example/b'].map((href) => `<a href="${href}">A</a>`);
    const app = await inspect(`${links.join('')}<a href="/admin" rel="external">B</a>${pages('b')}`);
    await app.show('Mistakes');
    expect(await app.lines()).to.eql([]);
    app.root.history = 'hash';
    await app.settled();
    await app.show('Routes');
    await app.show('Mistakes');
    expect(await app.lines())
      .to.have.length(1)
      .and.to.match(/<a href="\/b"> loads a page.*<nav-link>/);
  });

  test('names a stack in a template as such before that is stamped', async () => {
    const app = await inspect(
      '<nav-route path="a/*"><template><nav-stack><nav-route path="b" presentation="sheet"></nav-route></nav-stack></template></nav-route>',
    );
    await app.show('Routes');
    expect(await app.lines()).to.eql(['a/*', 'nav-stack', 'b']);
    await app.show('Mistakes');
    expect(visibleText(app.$('[role=tabpanel]'))).to.match(/^None found/);
  });

  test('works by keyboard over an open sheet, which its Escape leaves open', async () => {
    const app = await inspect(`${QUICK}<nav-stack>${SCREENS}</nav-stack>`);
    await app.go('/sheet');
    await app.still();
    await app.frame();
    await app.frame();
    app.dialogs[0].getRootNode().host.querySelector('input').focus();
    await app.press('Tab', 'Enter', 'Tab', 'ArrowRight');
    expect(await app.lines('[aria-label=Stack] li')).to.include('/sheet (sheet)');
    await app.press('Escape');
    await app.still();
    expect([app.$('[role=tab]'), app.address, app.focused.ariaLabel]).to.eql([
      null,
      '/sheet',
      'Router inspector',
    ]);
    await app.back();
    await until(() => app.$('nav-devtools').shadowRoot.firstChild);
    await app.show('Data');
  });

  test('does not dim the sheet that it is over', async () => {
    const app = await inspect(`${QUICK}<nav-stack>${SCREENS}</nav-stack>`);
    await app.go('/sheet');
    const [dialog] = app.dialogs;
    await until(() => dialog.querySelector(':popover-open'));
    const isDimming = (element) =>
      app.window.getComputedStyle(element, '::backdrop').backgroundColor !== 'rgba(0, 0, 0, 0)';
    expect([dialog, dialog.querySelector(':popover-open')].map(isDimming)).to.eql([true, false]);
  });

  for (const [name, head] of Object.entries({ full: FULL_SCRIPT, lean: LEAN_SCRIPT })) {
    test(`works after the ${name} script, under the strict policy`, async () => {
      const headers = {
        'Content-Security-Policy':
          "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html",
      };
      const app = await inspect(pages(), { head, headers });
      for (const page of ['Stack', 'Navigations', 'Data', 'Mistakes', 'Routes']) await app.show(page);
      expect([(await app.lines())[1], typeof app.library.getNavigator]).to.eql(['/ active', 'function']);
    });
  }

  test('names the first of 10,000 routes with the same shape as the one that hides the others', async () => {
    const app = await inspect(pages(...Array.from({ length: 10_000 }, (_, index) => `:p${index}/x`)));
    await app.show('Mistakes');
    const lines = await app.lines();
    expect([lines.length, lines.every((line) => line.includes('since <nav-route> ":p0/x"'))]).to.eql([
      100,
      true,
    ]);
  });

  test('lists only some of 10,000 routes, and always those that matter', async () => {
    const app = await inspect(pages(...Array.from({ length: 10_000 }, (_, index) => `p${index}`)), {
      at: '/p9999',
    });
    await app.show('Routes');
    const lines = await app.lines();
    expect([lines.length, lines.at(-1)]).to.eql([201, 'p9999 active']);
  });
});
