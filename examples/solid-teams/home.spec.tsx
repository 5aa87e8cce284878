import { render } from '@solidjs/web';
import { fireEvent, screen } from '@testing-library/dom';
import { createTestNavigator } from 'nav-elements/testing';
import { expect, onTestFinished, test } from 'vitest';
import { NavRoot } from './adapter';
import { Home } from './screens';

test('opens the notes', () => {
  const nav = createTestNavigator();
  const page = () => (
    <NavRoot navigator={nav}>
      <Home />
    </NavRoot>
  );
  onTestFinished(render(page, document.body));
  fireEvent.click(screen.getByText('Open notes'));
  expect(nav.calls).toEqual([{ method: 'navigate', args: ['/notes'] }]);
});
