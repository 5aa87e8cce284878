import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createStubNavigator, createTestNavigator } from 'nav-elements/testing';

describe('test doubles', () => {
  it('a test navigator works and records its calls', async () => {
    const navigator = createTestNavigator({ initialPath: '/a' });
    await navigator.navigate('b', { state: 1 });
    assert.equal(navigator.path, '/a/b');
    await navigator.pop();
    assert.deepEqual(navigator.calls, [
      { method: 'navigate', args: ['b', { state: 1 }] },
      { method: 'pop', args: [] },
    ]);
  });

  it('a stub throws on any call that was not overridden', async () => {
    const navigator = createStubNavigator({ path: '/here', canGoBack: true, present: async () => 'picked' });
    assert.deepEqual(
      [navigator.path, navigator.canGoBack, await navigator.present('/x')],
      ['/here', true, 'picked'],
    );
    assert.throws(() => navigator.pop(), /did not expect pop\(\)/);
  });
});

it("a stub's snapshot and subscribers say what its overrides do", () => {
  const stub = createStubNavigator({ path: '/a', canGoBack: true, state: { n: 1 } });
  const heard = [];
  stub.subscribe((snapshot) => heard.push(snapshot));
  const { path, canGoBack, state } = stub.getSnapshot();
  assert.deepEqual([path, canGoBack, state], ['/a', true, { n: 1 }]);
  assert.equal(heard[0], stub.getSnapshot());
});
