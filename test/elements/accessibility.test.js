import { expect, fixture } from '@open-wc/testing';
import { showAlert } from '../../src/stack.ts';
import { watchConsole } from '../support/console.js';

async function mount(body, at = '/') {
  const root = await fixture(
    `<nav-root history="memory" initial-path="${at}" style="height: 400px">${body}</nav-root>`,
  );
  await root.navigator.settled;
  return root;
}

const page = (path, bar = '', attributes = '') =>
  `<nav-route path="${path}" page-title="Page" ${attributes}><template><nav-bar ${bar}></nav-bar><button>Act</button></template></nav-route>`;

describe('axe finds no fault in', () => {
  watchConsole();

  it('links, buttons, a switch, a redirect and a route', async () => {
    const links = '<nav-link to="/a">A</nav-link> <nav-link action="back">Back</nav-link>';
    await expect(
      await mount(
        `${links}<nav-switch><nav-route path="a"><h1>A</h1></nav-route><nav-redirect to="/a"></nav-redirect></nav-switch>`,
      ),
    ).to.be.accessible();
  });

  it('tabs, a stack with a covered screen, and bars', async () => {
    const root = await mount(
      `<nav-tabs><nav-tab name="a" label="A"><nav-stack>${page('', 'large')}${page('b')}</nav-stack></nav-tab><nav-tab name="c" label="C"></nav-tab></nav-tabs>`,
    );
    await expect(root).to.be.accessible();
    await root.navigator.navigate('/a/b', { transition: 'none' });
    await expect(root).to.be.accessible();
  });

  it('an open sheet and an alert', async () => {
    const root = await mount(
      `<nav-stack>${page('/')}${page('sheet', '', 'presentation="sheet"')}</nav-stack>`,
      '/sheet',
    );
    await expect(root).to.be.accessible();
    showAlert(root, {
      title: 'Sure?',
      message: 'It is final.',
      buttons: [
        { label: 'No', role: 'cancel' },
        { label: 'Yes', role: 'destructive' },
      ],
    });
    await expect(root).to.be.accessible();
  });
});
