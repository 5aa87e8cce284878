export * from './index.js';

import { NavBarElement } from './stack/bars/nav-bar.js';
import { NavStackElement } from './stack/stacks/nav-stack.js';
import { NavTabElement } from './stack/tabs/nav-tab.js';
import { NavTabsElement } from './stack/tabs/nav-tabs.js';
import { defineElements } from './support/define-elements.js';

export { showAlert, type AlertButton, type AlertOptions } from './stack/alerts/show-alert.js';
export { NavBarElement, NavStackElement, NavTabElement, NavTabsElement };

defineElements({
  'nav-stack': NavStackElement,
  'nav-tabs': NavTabsElement,
  'nav-tab': NavTabElement,
  'nav-bar': NavBarElement,
});
