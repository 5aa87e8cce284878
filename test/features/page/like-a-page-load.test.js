import { expect } from '@open-wc/testing';
import { openRoot, test, until } from '../../support/app.js';
import { pages } from '../../support/pages.js';

const GAP = '<div style="height: 2000px"></div>';
const page = (content) => pages(`<nav-route path="a"><template>${content}</template></nav-route>`);

describe('a fragment', () => {
  const TARGETS = {
    'closed details':
      '<details><summary>Q</summary><details><summary>Q</summary><p id="x">A</p></details></details>',
    "closed details' summary": '<details><summary id="x">Q</summary>A</details>',
    'what is hidden until found': '<div hidden="until-found"><p id="x">A</p></div>',
    'a field': '<h1>Title</h1><input id="x">',
  };
  for (const [name, content] of Object.entries(TARGETS)) {
    test(`in ${name} is shown as the browser shows it`, async () => {
      const outcome = (app) => ({
        top: Math.round(app.$('#x').getBoundingClientRect().top),
        open: app.$$('details').map(({ open }) => open),
        hidden: app.$$('[hidden]').length,
        isInField: app.focused.localName === 'input',
      });
      const control = await openRoot(`<a href="#x">Go</a>${GAP}${content}${GAP}`, { head: '' });
      control.$('a').click();
      await until(() => control.window.scrollY);
      const expected = outcome(control);
      const app = await openRoot(page(GAP + content + GAP));
      await app.go('/a#x');
      expect(outcome(app)).to.eql(expected);
    });
  }

  test('is not looked for in a hidden route', async () => {
    const app = await openRoot(
      `<nav-route path="b"><details><p id="x"></p></details></nav-route>${page(`${GAP}<p id="x">A</p>${GAP}`)}`,
    );
    await app.go('/a#x');
    expect([app.$('details').open, app.window.scrollY > 1000]).to.eql([false, true]);
  });
});

describe('focus', () => {
  for (const field of [
    '<input autofocus disabled>',
    '<fieldset disabled><input autofocus></fieldset>',
    '<input autofocus type="hidden">',
  ]) {
    test(`passes over ${field}`, async () => {
      const app = await openRoot(page(`<h1>A</h1>${field}`));
      await app.go('/a');
      expect(app.focused.localName).to.equal('h1');
    });
  }

  test('stays in the field that a view focuses as it connects', async () => {
    const app = await openRoot(page('<h1>A</h1><own-field><input></own-field>'), {
      setup: () =>
        customElements.define(
          'own-field',
          class extends HTMLElement {
            connectedCallback() {
              this.firstChild.focus();
            }
          },
        ),
    });
    await app.go('/a');
    expect(app.focused.localName).to.equal('input');
  });

  test('goes to a heading that comes late, unless the user has acted', async () => {
    const app = await openRoot(page('<p>Loading</p>'));
    await app.go('/a');
    app.$('p').innerHTML = '<h1>Late</h1>';
    await until(() => app.focused.localName === 'h1');
    await app.go('/');
    await app.go('/a');
    await app.press('Shift');
    app.$('p').innerHTML = '<h1>Late</h1>';
    await app.frame();
    expect(app.focused.localName).to.equal('nav-route');
  });
});

describe('manual, set late', () => {
  test('gives the title and the scroll back, and takes them again', async () => {
    const app = await openRoot('<nav-route page-title="Route">A</nav-route>');
    const state = () => [app.document.title, app.window.history.scrollRestoration];
    app.root.manual = 'title scroll';
    expect(state()).to.eql(['Own title', 'auto']);
    app.root.manual = '';
    expect(state()).to.eql(['Route', 'manual']);
  });
});
