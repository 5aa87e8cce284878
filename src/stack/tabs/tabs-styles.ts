import { css } from '../../support/styles.js';

// A tab's link is in the tab's own shadow root, since its icon can be slotted only there. So the links and views of all
// tabs share this one grid.
export const tabsStyles = css`
  :host {
    --_view-area: 2 / 1 / 3 / -1;
    --_bar-row: 3;
    --_bar-display: flex;
    --_bar-borders: 1px 0;
    --_bar-padding: 4px 4px calc(4px + env(safe-area-inset-bottom));
  }
  :host(:not([hidden])) {
    display: block;
  }
  :host(:state(bar-top)) {
    --_bar-row: 1;
    --_bar-borders: 0 1px;
    --_bar-padding: 4px;
  }
  :host(:state(bar-none)) {
    --_bar-display: none;
  }
  slot:first-child {
    position: relative;
    display: grid;
    grid-template: auto minmax(0, 1fr) auto / repeat(var(--_tabs, 1), minmax(0, 1fr));
    height: 100%;
    overflow: clip;
  }
  ::slotted(nav-route) {
    grid-area: var(--_view-area);
    overflow: auto;
  }
`;
