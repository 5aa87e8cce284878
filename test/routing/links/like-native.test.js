// Each test has a native anchor beside the link, as its control.
import { expect } from '@open-wc/testing';
import { FULL_SCRIPT, open, openRoot, test } from '../../support/app.js';
import { ECHO, pages } from '../../support/pages.js';
import { openStack, screen, SCREENS } from '../../support/stacks.js';

const ownAnchor = (link) => link.shadowRoot.querySelector('a');

/** Each box inside `element`, from its own corner. */
function layoutOf(element) {
  const origin = element.getBoundingClientRect();
  return [element, ...element.children].map((box) => {
    const { left, top, width, height } = box.getBoundingClientRect();
    return [left - origin.left, top - origin.top, width, height].map(Math.round);
  });
}

describe('a click on a control inside a link', () => {
  const CONTROLS = [
    '<input type="checkbox" class="aim">',
    '<input type="radio" class="aim">',
    '<label><input type="checkbox"> <b class="aim">Label</b></label>',
    '<label class="aim">A label for nothing</label>',
    '<button type="button" class="aim">Button</button>',
    '<b class="aim">Text</b>',
  ];
  for (const control of CONTROLS) {
    test(`does what it does in a native one: ${control}`, async () => {
      const app = await openRoot(
        `<p><a href="#native">${control}</a></p><p><nav-link to="/link">${control}</nav-link></p><p><a href="/plain">${control}</a></p>${pages('link', 'plain')}`,
      );
      const outcomes = [];
      for (const paragraph of app.$$('p')) {
        const before = app.address;
        await app.click(paragraph.querySelector('.aim'));
        await app.frame();
        outcomes.push({ followed: app.address !== before, ticked: !!paragraph.querySelector(':checked') });
      }
      expect(outcomes).to.eql(Array(3).fill(outcomes[0]));
      expect(app.events.filter(({ detail }) => detail.action === 'load')).to.have.length(1);
    });
  }
});

describe('a link', () => {
  test('has the name, description and title that it is given', async () => {
    const app = await openRoot(
      '<p id="why">Why</p><nav-link to="/a" aria-label="Settings" title="Tip" aria-describedby="why"><svg></svg></nav-link>',
    );
    const link = app.$('nav-link');
    const { ariaLabel, title, ariaDescribedByElements } = ownAnchor(link);
    expect([ariaLabel, title, ariaDescribedByElements[0].id]).to.eql(['Settings', 'Tip', 'why']);
    link.removeAttribute('aria-label');
    await app.settled();
    expect(ownAnchor(link).ariaLabel).to.equal(null);
  });

  const STYLES = [
    'display: flex; justify-content: space-between; padding: 8px 16px',
    'display: inline-flex; gap: 12px; align-items: center; height: 60px; border: 2px solid',
    'display: flex; flex-direction: column; align-items: end; justify-content: center; height: 120px',
    'display: grid; grid-template-columns: 80px 1fr; gap: 10px; padding: 5%',
    'display: inline-block; padding: 6px 12px; width: 200px; text-align: center',
    'display: block; padding: 10px; overflow: hidden',
    'display: list-item; padding: 4px',
    'padding: 6px 12px',
  ];
  for (const style of STYLES) {
    test(`is laid out as an anchor with ${style}`, async () => {
      const children = '<span>One</span><b style="font-size: 2em">Two</b>';
      const app = await openRoot(
        `<style>.link { ${style} }</style><div><a class="link" href="/a">${children}</a></div><br><div><nav-link class="link" to="/a">${children}</nav-link></div>`,
      );
      await app.frame();
      const [native, link] = app.$$('.link');
      expect(layoutOf(link)).to.eql(layoutOf(native));
      expect(layoutOf(link.parentNode)).to.eql(layoutOf(native.parentNode));
      // A middle click, the context menu and the focus ring all go by the anchor's own box.
      const { left, top, height } = link.getBoundingClientRect();
      expect(link.shadowRoot.elementsFromPoint(left + 3, top + height / 2)).to.include(ownAnchor(link));
    });
  }

  test('around a block has no gap under it', async () => {
    const icon = '<i style="display: block; width: 20px; height: 20px"></i>';
    const app = await openRoot(
      `<a href="/a" style="display: inline-block">${icon}</a><nav-link to="/a" style="display: inline-block">${icon}</nav-link>`,
    );
    await app.frame();
    expect(layoutOf(app.$('nav-link'))).to.eql(layoutOf(app.$('a')));
  });

  for (const [name, doctype, style] of [
    ['on a page with no doctype', '', ''],
    ['in a tall box', '<!doctype html>', 'height: 300px'],
  ]) {
    test(`is no taller than its text ${name}`, async () => {
      const links =
        '<nav-link action="back">Back</nav-link><nav-link to="/a" style="display: block">A</nav-link>';
      const page = `${doctype}${FULL_SCRIPT}<nav-root history="memory" style="${style}">${links}<p>Below</p></nav-root>`;
      const app = await open('<iframe src="/framed.html" height="400"></iframe>', {
        files: { '/framed.html': page },
      });
      const { document, requestAnimationFrame } = app.$('iframe').contentWindow;
      await new Promise((resolve) => requestAnimationFrame.call(document.defaultView, resolve));
      expect(document.compatMode).to.equal(doctype ? 'CSS1Compat' : 'BackCompat');
      expect(document.querySelector('p').offsetTop).to.be.within(30, 80);
    });
  }
});

describe('a link around an anchor', () => {
  test('looks exactly like that anchor alone, and navigates in place', async () => {
    const css =
      '<style>.row { display: flex; gap: 4px; color: green } .btn { flex: 1; padding: 9px; color: inherit; text-decoration: none }</style>';
    const app = await openRoot(
      `${css}<p class="row"><a class="btn" href="/a">A</a><b>B</b></p><p class="row"><nav-link to="/a" replace> <a class="btn">A</a> </nav-link><b>B</b></p>`,
    );
    const [native, wrapped] = app.$$('a');
    const styleOf = (element) => {
      const style = app.window.getComputedStyle(element);
      return [...style].map((name) => `${name}: ${style.getPropertyValue(name)}`);
    };
    expect(styleOf(wrapped)).to.eql(styleOf(native));
    expect([
      app.$$('a').length,
      wrapped.getAttribute('href'),
      app.$('nav-link').getClientRects().length,
    ]).to.eql([2, '/a', 0]);
    await app.press('Tab', 'Tab', 'Enter');
    await app.settled();
    expect([app.address, app.window.history.length, wrapped.ariaCurrent]).to.eql(['/a', 1, 'page']);
  });

  test('has its active-class on the anchor, as another link has on itself', async () => {
    const app = await openRoot(
      '<nav-link to="/a" active-class="on bold"><a class="bold">A</a></nav-link><nav-link to="/a" active-class="on">A</nav-link>',
    );
    const classes = () => [
      app.$('a.bold').className,
      ...app.$$('nav-link').map(({ className }) => className),
    ];
    await app.go('/a');
    expect(classes()).to.eql(['bold on', '', 'on']);
    await app.go('/');
    expect(classes()).to.eql(['bold', '', '']);
  });

  test("leaves a click to the browser by the anchor's own target", async () => {
    const app = await openRoot('<nav-link to="/a"><a target="_blank">A</a></nav-link>');
    expect([await app.isLeftToBrowser('a'), app.address]).to.eql([true, '/']);
  });

  test('follows its children as they change', async () => {
    const app = await openRoot('<nav-link to="/" active-class="on">Text</nav-link>');
    const link = app.$('nav-link');
    link.innerHTML = '<a>Anchor</a>';
    await app.frame();
    const anchor = link.firstChild;
    expect([app.$$('a').length, link.className, anchor.outerHTML]).to.eql([
      1,
      '',
      '<a href="/" aria-current="page" class="on">Anchor</a>',
    ]);
    link.append(app.document.createElement('b'));
    await app.frame();
    expect([anchor.hasAttribute('href'), ownAnchor(link).ariaCurrent, link.className]).to.eql([
      false,
      'page',
      'on',
    ]);
  });

  test('with an action, is a button that the keyboard reaches while it is enabled', async () => {
    const app = await openRoot('<nav-link action="back"><a>Back</a></nav-link>');
    const anchor = app.$('a');
    expect([anchor.role, anchor.ariaDisabled, anchor.hasAttribute('href')]).to.eql(['button', 'true', false]);
    await app.go('/a');
    await app.press('Tab', 'Enter');
    await app.settled();
    expect(app.address).to.equal('/');
  });
});

describe('a plain anchor under a layout that takes every path', () => {
  test('is left to the browser for a blob, and for a file', async () => {
    const app = await openRoot(
      `<a id="blob">Blob</a> <a id="file" href="/files/terms.pdf">File</a> <a id="page" href="/en/about">Page</a>
       <nav-route path=":lang/*"><nav-switch><nav-route path="about">About</nav-route><nav-route>Not found</nav-route></nav-switch></nav-route>`,
    );
    app.$('#blob').href = app.window.URL.createObjectURL(new Blob(['text']));
    const left = [];
    for (const id of ['#blob', '#file', '#page']) left.push(await app.isLeftToBrowser(id));
    expect([left, app.address]).to.eql([[true, true, false], '/en/about']);
  });
});

describe('a plain anchor in hash history under a <base>', () => {
  test('navigates in place, to a route or a fragment', async () => {
    const app = await open(
      `<nav-root><a id="go" href="#/b">B</a> <a id="skip" href="#main">Skip</a>${ECHO}</nav-root>`,
      {
        at: '/index.html?t=1',
        head: `<base href="/">${FULL_SCRIPT}`,
      },
    );
    const { navigator } = app;
    await app.click('#go');
    await app.click('#skip');
    expect([app.address, app.navigator === navigator]).to.eql(['/index.html?t=1#/b#main', true]);
  });
});

describe('a double click is one step', () => {
  const INSTANT = '<style>body { --nav-transition-duration: 0s }</style>';

  test('on a link to a sheet', async () => {
    const app = await openStack(
      INSTANT + screen('/', '', '<nav-link to="/sheet">Open</nav-link>') + SCREENS,
      { size: [500, 700] },
    );
    await app.doubleClick('nav-link');
    expect(app.stack).to.eql(['/', '/sheet']);
  });

  for (const [control, aim] of [
    ['<nav-bar></nav-bar>', '[part=back]'],
    ['<nav-link action="pop">Pop</nav-link>', 'nav-link'],
  ]) {
    test(`on ${control}`, async () => {
      const app = await openStack(screen(':n?', '', control), { stack: 'transition="none"' });
      await app.go(['/1', '/2', '/3']);
      await app.doubleClick(aim);
      expect(app.stack).to.eql(['/', '/1', '/2']);
    });
  }
});

describe('a pop link', () => {
  test("reads its own screen's place", async () => {
    const app = await openStack(screen(':n?', '', '<nav-link action="pop">Pop</nav-link>'));
    app.document.body.style.setProperty('--nav-transition-duration', '100s');
    const enabled = () => app.$$('button').map(({ disabled }) => !disabled);
    await app.go('/1');
    expect(enabled()).to.eql([false, true]);
    await app.navigator.pop();
    expect(enabled()).to.eql([false, true]);
  });
});
