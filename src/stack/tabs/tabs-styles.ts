import { css } from '../../support/styles.js';
import { BAR, HAIRLINE } from '../theme.js';

// `nav` is the bar that the tabs make, if the app has slotted none.
export const tabsStyles = css`
  :host {
    --_view-area: 1 / 1 / 2 / -1;
    --_bar-borders: 1px 0;
    --_bar-padding: 4px 4px calc(4px + env(safe-area-inset-bottom));
    --_bar-scheme: initial;
  }
  :host(:not([hidden])) {
    display: block;
  }
  :host(:state(bar-top)) {
    --_view-area: -2 / 1 / -1 / -1;
    --_bar-borders: 0 1px;
    --_bar-padding: 4px;
  }
  :host(:state(_side)) {
    --_view-area: 1 / 2 / -1 / 3;
  }
  :host(:state(_dark)) {
    --_bar-scheme: dark;
  }
  .grid {
    position: relative;
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    height: 100%;
    overflow: clip;
  }
  :host(:state(bar-top)) .grid {
    grid-template-rows: auto minmax(0, 1fr);
  }
  :host(:state(_side)) .grid {
    grid-template: minmax(0, 1fr) / fit-content(16rem) minmax(0, 1fr);
  }
  ::slotted(nav-route) {
    grid-area: var(--_view-area);
    overflow: auto;
  }
  ::slotted([slot='bar']:not([hidden])),
  nav {
    display: flex;
    flex-wrap: wrap;
    min-width: 0;
    border-block: ${HAIRLINE};
    border-block-width: var(--_bar-borders);
    background: ${BAR};
    color-scheme: var(--_bar-scheme);
  }
  :host(:state(_side)) ::slotted([slot='bar']),
  :host(:state(_side)) nav {
    flex-flow: column;
    grid-area: 1 / 1;
    overflow: auto;
    border: 0;
    border-inline-end: ${HAIRLINE};
  }
  :host(:state(bar-none)) [name='bar'] {
    display: none;
  }
`;
