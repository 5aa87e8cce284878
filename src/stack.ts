export * from './index.js';

import { NavBarElement } from './stack/nav-bar.js';
import { NavStackElement } from './stack/nav-stack.js';
import { NavTabElement } from './stack/nav-tab.js';
import { NavTabsElement } from './stack/nav-tabs.js';
import { defineElements } from './support/define-elements.js';

export { showAlert, type AlertButton, type AlertOptions } from './stack/alert.js';
export { NavBarElement, NavStackElement, NavTabElement, NavTabsElement };

defineElements({
  'nav-stack': NavStackElement,
  'nav-tabs': NavTabsElement,
  'nav-tab': NavTabElement,
  'nav-bar': NavBarElement,
});
