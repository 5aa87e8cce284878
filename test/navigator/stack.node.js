import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Navigator } from 'nav-elements/core';

const paths = (navigator) => navigator.stack.map(({ path }) => path).join(' ');

async function stacked() {
  const navigator = new Navigator();
  await navigator.navigate('/a', { id: 'first' });
  await navigator.navigate(['/b', '/a', '/c']);
  return navigator;
}

describe('stack operations on / /a /b /a /c', () => {
  const cases = [
    [(nav) => nav.pop(), '/ /a /b /a', 'pop'],
    [(nav) => nav.pop(2), '/ /a /b', 'pop'],
    [(nav) => nav.pop(99), '/', 'pop'],
    [(nav) => nav.popToRoot(), '/', 'pop'],
    [(nav) => nav.popTo('/a'), '/ /a /b /a', 'pop'],
    [(nav) => nav.popTo('first'), '/ /a', 'pop'],
    [(nav) => nav.popTo('/b', { inclusive: true }), '/ /a', 'pop'],
    [(nav) => nav.popTo('/', { inclusive: true }), '/', 'pop'],
    [(nav) => nav.popToOrPush('/b'), '/ /a /b', 'pop'],
    [(nav) => nav.popToOrPush('/d'), '/ /a /b /a /c /d', 'push'],
    [(nav) => nav.remove('/b'), '/ /a /a /c', 'replace'],
    [(nav) => nav.remove('/c'), '/ /a /b /a', 'pop'],
    [(nav) => nav.setStack(['/', '/a', '/x']), '/ /a /x', 'replace'],
    [(nav) => nav.setStack(['/y']), '/y', 'replace'],
    [(nav) => nav.navigate('/x', { on: 'first' }), '/ /a /x', 'push'],
    [(nav) => nav.navigate(['/x', 'y'], { replace: true }), '/ /a /b /a /x /x/y', 'replace'],
  ];
  for (const [operation, expected, action] of cases) {
    it(`${String(operation).slice(13)} gives ${expected}`, async () => {
      const navigator = await stacked();
      assert.equal((await operation(navigator)).status, 'done');
      assert.deepEqual([paths(navigator), navigator.lastAction.action], [expected, action]);
    });
  }

  it('keeps the ids of the common prefix in setStack()', async () => {
    const navigator = await stacked();
    const [bottom, first] = navigator.stack;
    await navigator.setStack(['/', '/a', '/x']);
    assert.deepEqual(navigator.stack.slice(0, 2), [bottom, first]);
    assert.equal((await navigator.setStack(['/', '/a', '/x'])).status, 'same');
  });

  it('changes nothing for an unknown screen', async () => {
    const navigator = await stacked();
    const calls = [
      navigator.popTo('/x'),
      navigator.remove('x'),
      navigator.navigate('/y', { on: 'x' }),
      navigator.setStack([]),
      navigator.refresh('x'),
    ];
    for (const { status, error } of await Promise.all(calls))
      assert.deepEqual([status, error.code], ['failed', 'no-screen']);
    assert.equal(paths(navigator), '/ /a /b /a /c');
  });

  it('never pops, removes or dismisses the bottom screen', async () => {
    const navigator = new Navigator();
    for (const call of [
      navigator.pop(),
      navigator.remove('/'),
      navigator.dismiss(),
      navigator.dismissAll(),
    ]) {
      assert.equal((await call).status, 'same');
    }
  });
});

describe('present()', () => {
  it('resolves with the result, and dismisses what was pushed inside', async () => {
    const navigator = new Navigator();
    const result = navigator.present('/sheet');
    await navigator.navigate('/inside');
    assert.deepEqual(
      navigator.stack.map(({ presentation }) => presentation),
      ['push', 'sheet', 'push'],
    );
    await navigator.dismiss('answer');
    assert.deepEqual([await result, paths(navigator)], ['answer', '/']);
  });

  const waysOut = [
    (nav) => nav.goBack(),
    (nav) => nav.pop(),
    (nav) => nav.dismissAll(),
    (nav) => nav.remove('/sheet'),
    (nav) => nav.setStack(['/x']),
    (nav) => nav.clear(),
  ];
  for (const leave of waysOut) {
    it(`resolves with undefined after ${String(leave).slice(13)}`, async () => {
      const navigator = new Navigator();
      const result = navigator.present('/sheet');
      await leave(navigator);
      assert.equal(await result, undefined);
    });
  }

  it('resolves with undefined when it never opens', async () => {
    const navigator = new Navigator();
    const superseded = navigator.present('/sheet', { delay: 20 });
    navigator.beforeLeave(() => false);
    const all = [superseded, navigator.present('/blocked'), navigator.present('data:,')];
    assert.deepEqual(await Promise.all(all), [undefined, undefined, undefined]);
  });

  it('opens once for a double click, and gives both calls the result', async () => {
    const navigator = new Navigator();
    const both = Promise.all([navigator.present('/sheet'), navigator.present('/sheet')]);
    await navigator.settled;
    assert.equal(paths(navigator), '/ /sheet');
    await navigator.dismiss(1);
    assert.deepEqual(await both, [1, 1]);
  });

  it('hands the presentation and the result on to a replacement', async () => {
    const navigator = new Navigator();
    const result = navigator.present('/one', { presentation: 'cover' });
    await navigator.navigate('/two', { replace: true });
    assert.equal(navigator.stack[1].presentation, 'cover');
    navigator.dismiss(2);
    assert.equal(await result, 2);
  });

  it('pushes behind the open sheet, which Back then closes', async () => {
    const navigator = new Navigator();
    navigator.present(['/sheet', 'inside']);
    await navigator.navigate('/under', { behind: true });
    assert.equal(paths(navigator), '/ /under /sheet /sheet/inside');
    await navigator.goBack(2);
    assert.equal(paths(navigator), '/ /under');
  });

  it('keeps its promise when closing is refused', async () => {
    const navigator = new Navigator();
    const result = navigator.present('/sheet');
    const remove = navigator.beforeLeave(() => false);
    assert.equal((await navigator.dismiss('early')).status, 'blocked');
    remove();
    await navigator.goBack();
    assert.equal(await result, undefined);
  });

  it('takes dismiss() and navigate() in one go', async () => {
    const navigator = new Navigator();
    navigator.present('/sheet');
    navigator.dismiss();
    await navigator.navigate('/next');
    assert.equal(paths(navigator), '/ /next');
  });
});
