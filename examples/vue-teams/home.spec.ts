import { mount } from '@vue/test-utils';
import { createTestNavigator } from 'nav-elements/testing';
import { NavRoot } from 'nav-elements/vue';
import { expect, test } from 'vitest';
import { h } from 'vue';
import HomePage from './HomePage.vue';

test('opens the notes', async () => {
  const nav = createTestNavigator();
  const page = mount(() => h(NavRoot, { navigator: nav }, () => h(HomePage)));
  await page.get('button').trigger('click');
  expect(nav.calls).toEqual([{ method: 'navigate', args: ['/notes'] }]);
});
