import { fireEvent, render, screen } from '@testing-library/preact';
import { createTestNavigator } from 'nav-elements/testing';
import { expect, test } from 'vitest';
import { NavRoot } from './adapter';
import { Home } from './screens';

test('opens the notes', () => {
  const nav = createTestNavigator();
  render(
    <NavRoot navigator={nav}>
      <Home />
    </NavRoot>,
  );
  fireEvent.click(screen.getByText('Open notes'));
  expect(nav.calls).toEqual([{ method: 'navigate', args: ['/notes'] }]);
});
