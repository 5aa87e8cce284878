import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Navigator } from 'nav-elements/core';

async function visiting(...paths) {
  const navigator = new Navigator();
  for (const path of paths) await navigator.navigate(path);
  return navigator;
}

describe('a Navigator without a DOM', () => {
  it('starts at its initial path', () => {
    const { path, query, hash, canGoBack, canGoForward, lastAction, pending } = new Navigator({
      initialPath: '/a/?next=a%26b%3D1#h',
    });
    assert.deepEqual([path, [...query], hash], ['/a', [['next', 'a&b=1']], '#h']);
    assert.deepEqual([canGoBack, canGoForward, lastAction, pending], [false, false, null, false]);
  });

  it('tells the action and direction of each move', async () => {
    const navigator = await visiting('/a', 'b');
    assert.deepEqual(navigator.lastAction, {
      action: 'push',
      direction: 'deeper',
      previousPath: '/a',
      currentPath: '/a/b',
    });
    await navigator.navigate('../c', { replace: true });
    assert.deepEqual(navigator.lastAction, {
      action: 'replace',
      direction: 'sideways',
      previousPath: '/a/b',
      currentPath: '/a/c',
    });
    await navigator.goBack();
    assert.deepEqual(navigator.lastAction, {
      action: 'back',
      direction: 'higher',
      previousPath: '/a/c',
      currentPath: '/a',
    });
    await navigator.navigate('/ab/c');
    assert.equal(navigator.lastAction.direction, 'higher');
  });

  it('clamps back and forward, and adds up quick calls', async () => {
    const navigator = await visiting('/a', '/b', '/c');
    navigator.goBack();
    await navigator.goBack();
    assert.equal(navigator.path, '/a');
    await navigator.goBack(99);
    assert.equal((await navigator.goBack()).status, 'same');
    await navigator.goForward(Infinity);
    assert.deepEqual([navigator.path, navigator.canGoForward], ['/c', false]);
    assert.equal((await navigator.goBack(-1)).status, 'same');
  });

  it('does nothing for the same address and state', async () => {
    const navigator = new Navigator();
    const state = () => ({ list: [1, new Date(0)], map: new Map([[1, 2]]) });
    assert.equal((await navigator.navigate('/a', { state: state() })).status, 'done');
    assert.equal((await navigator.navigate('/a/', { state: state() })).status, 'same');
    assert.equal((await navigator.navigate('/a', { state: { ...state(), map: new Map() } })).status, 'done');
  });

  it('keeps the screen when only query, hash or state change', async () => {
    const navigator = await visiting('/a?x=1&y=2');
    const { id } = navigator.stack[1];
    await navigator.navigate('#h');
    assert.equal(String(navigator.query), 'x=1&y=2');
    await navigator.navigate('?x=1&y=2', { query: { x: null, z: 3 } });
    assert.equal(String(navigator.query), 'y=2&z=3');
    assert.deepEqual([navigator.stack.length, navigator.stack[1].id], [2, id]);
    await navigator.goBack();
    assert.equal(navigator.hash, '#h');
  });

  it('is not changed through what it hands out or was handed', async () => {
    const navigator = new Navigator();
    const state = { count: 1 };
    await navigator.navigate('/a?x=1', { state });
    state.count++;
    navigator.query.set('x', '2');
    assert.throws(() => navigator.stack.pop());
    assert.throws(() => (navigator.stack[1].path = '/b'));
    assert.deepEqual([navigator.state, navigator.query.get('x')], [{ count: 1 }, '1']);
  });

  it('lets a later call supersede a delayed one', async () => {
    const navigator = new Navigator();
    const delayed = navigator.navigate('/late', { delay: 50 });
    assert.equal(navigator.pending, true);
    await navigator.navigate('/now');
    assert.equal((await delayed).status, 'superseded');
    navigator.navigate('/later', { delay: 1 });
    await navigator.settled;
    assert.deepEqual([navigator.path, navigator.pending], ['/later', false]);
  });

  it('fails on bad input and stays where it was', async () => {
    const navigator = await visiting('/a');
    const attempts = [
      ['unsafe-target', 'javascript:alert(1)'],
      ['unsafe-target', ' \tJaVa\nScRiPt:alert(1)'],
      ['unsafe-target', 'https://host.example/'],
      ['unsafe-target', undefined],
      ['too-long', `/${'x'.repeat(16_384)}`],
      ['too-long', '/x'.repeat(500_000)],
      ['bad-state', '/b', { state: () => {} }],
    ];
    for (const [code, ...args] of attempts) {
      const { status, error } = await navigator.navigate(...args);
      assert.deepEqual([status, error.code, navigator.path], ['failed', code, '/a']);
    }
    assert.equal((await navigator.navigate(`/b?${'x'.repeat(20_000)}`)).status, 'done');
  });

  it('forgets history on clear()', async () => {
    const navigator = await visiting('/a', '/b', '/c');
    await navigator.goBack();
    await navigator.clear();
    assert.deepEqual(
      [navigator.path, navigator.canGoBack, navigator.canGoForward, navigator.stack.length],
      ['/b', false, false, 1],
    );
  });

  it('remembers 1,000 entries', async () => {
    const navigator = await visiting(...Array.from({ length: 1200 }, (_, index) => `/${index + 1}`));
    assert.deepEqual([navigator.stack.length, navigator.stack[0].path], [1000, '/']);
    await navigator.goBack(5000);
    assert.equal(navigator.path, '/201');
  });

  it('is a store with stable, immutable snapshots', async () => {
    const navigator = new Navigator();
    const { subscribe, getSnapshot } = navigator;
    const seen = [];
    const unsubscribe = subscribe(({ path }) => seen.push(path));
    const before = getSnapshot();
    await navigator.navigate('/');
    assert.equal(getSnapshot(), before);
    await navigator.navigate('/a');
    unsubscribe();
    await navigator.navigate('/b');
    assert.deepEqual([seen, before.path, Object.isFrozen(before)], [['/', '/a'], '/', true]);
  });

  it('tells every subscriber of each change in order, though one of them navigates', async () => {
    const navigator = new Navigator();
    const seen = [];
    navigator.subscribe(({ path }) => path === '/a' && navigator.navigate('/b'));
    navigator.subscribe(({ path }) => seen.push(path));
    navigator.navigate('/a');
    await navigator.settled;
    assert.deepEqual(seen, ['/', '/a', '/b']);
  });

  it('leaves only when every beforeLeave hook gives true', async () => {
    const navigator = await visiting('/form');
    for (const answer of [false, undefined, 'yes', Promise.resolve(1)]) {
      const remove = navigator.beforeLeave(() => answer);
      assert.equal((await navigator.navigate('/b')).status, 'blocked');
      assert.equal((await navigator.navigate(`?n=${Math.random()}`)).status, 'done');
      remove();
    }
    const asked = [];
    navigator.beforeLeave(async ({ to, from }) => asked.push([from.path, to.path]) > 0);
    assert.equal((await navigator.navigate('/b')).status, 'done');
    assert.deepEqual(asked, [['/form', '/b']]);
  });
});
