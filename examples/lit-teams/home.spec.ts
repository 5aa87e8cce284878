import { html, render } from 'lit';
import { createTestNavigator } from 'nav-elements/testing';
import { expect, test } from 'vitest';
import { HomePage } from './screens';

test('opens the notes', async () => {
  const nav = createTestNavigator();
  const page = new HomePage();
  render(html`<nav-root .navigator=${nav}>${page}</nav-root>`, document.body);
  await page.updateComplete;
  page.shadowRoot!.querySelector('button')!.click();
  expect(nav.calls).toEqual([{ method: 'navigate', args: ['/notes'] }]);
});
