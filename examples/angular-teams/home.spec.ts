import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { createTestNavigator } from 'nav-elements/testing';
import { expect, test } from 'vitest';
import { Home } from './screens';

@Component({
  imports: [Home],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `<nav-root [navigator]="nav"><app-home /></nav-root>`,
})
class Page {
  nav = createTestNavigator();
}

test('opens the notes', async () => {
  const page = TestBed.createComponent(Page);
  await page.whenStable();
  page.nativeElement.querySelector('button').click();
  expect(page.componentInstance.nav.calls).toEqual([{ method: 'navigate', args: ['/notes'] }]);
});
