import { fireEvent, render, screen } from '@testing-library/svelte';
import { NavRoot } from 'nav-elements/svelte';
import { createTestNavigator } from 'nav-elements/testing';
import { expect, test } from 'vitest';
import Home from './Home.svelte';

test('opens the notes', async () => {
  const nav = createTestNavigator();
  render(Home, {}, { wrapper: NavRoot, wrapperProps: { navigator: nav } });
  await fireEvent.click(screen.getByText('Open notes'));
  expect(nav.calls).toEqual([{ method: 'navigate', args: ['/notes'] }]);
});
