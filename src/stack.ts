export * from './index.js';

import { define } from './elements/define.js';
import { NavBarElement } from './elements/stack/nav-bar.js';
import { NavStackElement } from './elements/stack/nav-stack.js';
import { NavTabElement } from './elements/stack/nav-tab.js';
import { NavTabsElement } from './elements/stack/nav-tabs.js';

export { showAlert, type AlertButton, type AlertOptions } from './elements/stack/alert.js';
export { NavBarElement, NavStackElement, NavTabElement, NavTabsElement };

define({
  'nav-stack': NavStackElement,
  'nav-tabs': NavTabsElement,
  'nav-tab': NavTabElement,
  'nav-bar': NavBarElement,
});
