import { fireEvent, render, screen } from '@testing-library/react';
import { NavRoot } from 'nav-elements/react';
import { createTestNavigator } from 'nav-elements/testing';
import { expect, test } from 'vitest';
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
