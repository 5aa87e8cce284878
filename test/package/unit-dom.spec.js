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

test('a form that keeps its text for its own record, and is sent', async () => {
  const fetch = vi.spyOn(globalThis, 'fetch').mockResolvedValue(Response.json({}));
  const navigator = await mount(`
    <nav-switch>
      <nav-route path="p/:id">
        <template>
          <audio><source src="/[[params.id]].wav"></audio>
          <nav-form json to="/"><form method="post" action="/api/[[params.id]]"><input name="text"></form></nav-form>
        </template>
      </nav-route>
      ${page('/')}
    </nav-switch>`);
  const field = () => document.querySelector('input');
  await navigator.navigate('/p/1');
  field().value = 'One';
  field().dispatchEvent(new Event('input', { bubbles: true }));
  await navigator.navigate('?tab=2');
  await navigator.navigate('/');
  await navigator.goBack();
  expect(field().value).toBe('One');
  field().form.requestSubmit();
  await vi.waitFor(() => expect(headings()).toEqual(['/']));
  expect(fetch.mock.calls.map(([url, { method }]) => [url, method])).toEqual([['/api/1', 'POST']]);
});
