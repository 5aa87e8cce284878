import assert from 'node:assert/strict';
import { it } from 'node:test';
import { Navigator } from 'nav-elements/core';

const paths = ({ stack }) => stack.map(({ path }) => path);
const described = ({ stack }) =>
  stack.map(({ id, address, state, presentation }) => [id, address, state, presentation]);

it('force pushes a new screen at the current path', async () => {
  const navigator = new Navigator({ initialPath: '/a' });
  await navigator.navigate('/a', { force: true });
  assert.deepEqual([paths(navigator), navigator.canGoBack], [['/a', '/a'], true]);
  const { id } = navigator.stack[1];
  await navigator.navigate('/a', { force: true, replace: true });
  assert.deepEqual([navigator.stack.length, navigator.stack[1].id === id], [2, false]);
});

for (const [name, copy] of [
  ['as it is', (stack) => stack],
  ['through JSON', (stack) => JSON.parse(JSON.stringify(stack))],
]) {
  it(`setStack puts back a stack that was saved ${name}, with its sheets`, async () => {
    const first = new Navigator();
    await first.navigate('/a?q=1#h', { id: 'a', state: { n: 1 } });
    first.present('/b', { presentation: 'dialog' });
    await first.navigate('/c');
    const second = new Navigator();
    await second.setStack(copy(first.stack));
    assert.deepEqual(described(second), described(first));
    assert.equal((await second.setStack(copy(first.stack))).status, 'same');
    await second.dismiss();
    assert.deepEqual(paths(second), ['/', '/a']);
  });
}

for (const mark of [{ presented: true }, { presentedBy: 'call' }]) {
  it(`a saved screen with ${Object.keys(mark)} is one that dismiss() closes, though it was pushed`, async () => {
    const navigator = new Navigator();
    const pushed = (address) => ({ address, presentation: 'push' });
    await navigator.setStack([pushed('/'), pushed('/a'), { ...pushed('/b'), ...mark }, pushed('/c')]);
    await navigator.dismiss();
    assert.deepEqual(paths(navigator), ['/', '/a']);
  });
}

it('setStack takes targets with options, and refuses a bad one whole', async () => {
  const navigator = new Navigator();
  const props = { done() {} };
  await navigator.setStack(['/', { to: 'a', id: 'a', props }, { to: 'b', presentation: 'sheet' }]);
  assert.deepEqual(
    [paths(navigator), navigator.stack[1].props, navigator.stack[2].presentation],
    [['/', '/a', '/a/b'], props, 'sheet'],
  );
  for (const bad of [{ to: '/x', presentation: 'popup' }, {}, null])
    assert.deepEqual([(await navigator.setStack(['/', bad])).status, navigator.stack.length], ['failed', 3]);
});

it('popToOrPush acts under the open sheet with behind', async () => {
  const navigator = new Navigator();
  await navigator.navigate(['/a', '/b']);
  navigator.present('/sheet');
  await navigator.popToOrPush('/a', { behind: true });
  await navigator.popToOrPush('/c', { behind: true });
  assert.deepEqual(paths(navigator), ['/', '/a', '/c', '/sheet']);
});

it('every call that moves waits for its delay, and can be superseded meanwhile', async () => {
  const navigator = new Navigator();
  await navigator.navigate(['/a', '/b']);
  const options = { delay: 20 };
  for (const [call, ...args] of [
    ['goBack', 1],
    ['pop', 1],
    ['popToRoot'],
    ['popTo', '/a'],
    ['remove', '/a'],
    ['setStack', ['/x']],
    ['popToOrPush', '/a'],
  ]) {
    const waiting = navigator[call](...args, options);
    await navigator.navigate(`?by=${call}`, { replace: true });
    assert.deepEqual([(await waiting).status, paths(navigator)], ['superseded', ['/', '/a', '/b']], call);
  }
});

it('setStack also puts back a lack of state, and a push that has a result', async () => {
  const navigator = new Navigator();
  navigator.present('/a', { presentation: 'push' });
  const saved = JSON.parse(JSON.stringify(navigator.stack));
  await navigator.navigate('/a', { state: 1, replace: true });
  await navigator.setStack(saved);
  assert.equal(navigator.state, undefined);
  await navigator.dismiss();
  assert.deepEqual(paths(navigator), ['/']);
});
