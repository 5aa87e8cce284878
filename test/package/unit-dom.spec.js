// An app's own unit tests. libraries.package.js runs them in Vitest.
import { showAlert } from 'nav-elements/stack';
import { afterEach, expect, test, vi } from 'vitest';

const logs = ['error', 'warn'].map((level) => vi.spyOn(console, level));
afterEach(() => expect(logs.flatMap(({ mock }) => mock.calls)).toEqual([]));

const page = (path, attributes = '') =>
  `<nav-route path="${path}" page-title="Title" ${attributes}><template><nav-bar></nav-bar><h1>[[screen.path]]</h1></template></nav-route>`;
const headings = () => Array.from(document.querySelectorAll('h1'), ({ textContent }) => textContent);

async function mount(markup, history = 'memory') {
  document.body.innerHTML = `<nav-root history="${history}">${markup}</nav-root>`;
  const { navigator } = document.querySelector('nav-root');
  await navigator.settled;
  return navigator;
}

test('a switch with a link', async () => {
  const navigator = await mount(
    `<nav-link to="/a">A</nav-link><nav-switch transition="slide">${page('/')}${page('a')}</nav-switch>`,
    'browser',
  );
  document.querySelector('nav-link').click();
  await navigator.settled;
  expect([headings(), location.pathname, document.querySelector('nav-link').active]).toEqual([
    ['/a'],
    '/a',
    true,
  ]);
});

test('a stack with a sheet', async () => {
  const navigator = await mount(`<nav-stack>${page('/')}${page('a')}${page('b')}</nav-stack>`);
  expect(await navigator.navigate('/a')).toEqual({ status: 'done' });
  const answer = navigator.present('/b');
  await navigator.settled;
  expect(headings()).toEqual(['/', '/a', '/b']);
  await navigator.dismiss('red');
  expect([await answer, headings()]).toEqual(['red', ['/', '/a']]);
});

test('tabs', async () => {
  const navigator = await mount(
    '<nav-tabs><nav-tab name="a">A</nav-tab><nav-tab name="b">B</nav-tab></nav-tabs>',
  );
  const tabs = document.querySelector('nav-tabs');
  await tabs.select('b');
  expect([tabs.selected, navigator.path]).toEqual(['b', '/b']);
});

test('an alert', async () => {
  await mount(page('/'));
  const answer = showAlert(document.querySelector('h1'), {
    title: 'Sure?',
    buttons: [{ label: 'Yes', value: 1 }],
  });
  document.querySelector('nav-alert').shadowRoot.querySelector('button').click();
  expect(await answer).toBe(1);
});
