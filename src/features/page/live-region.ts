import { create } from '../../support/dom.js';

/** An element out of sight, whose text a screen reader speaks whenever that changes. */
export function createLiveRegion(): HTMLElement {
  // Inside a busy root, a screen reader would hold the text back.
  const region = create('div', { 'aria-live': 'polite', 'aria-busy': 'false' });
  region.style.cssText =
    'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';
  return region;
}
