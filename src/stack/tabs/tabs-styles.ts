import { css } from '../../support/styles.js';
import { BAR, HAIRLINE } from '../theme.js';

// A built-in link is in its tab's own shadow root, since its icon can be slotted only there. So the links and views of
// all tabs share this one grid.
export const tabsStyles = css`
  :host {
    --_view-area: 1 / 1 / 2 / -1;
    --_bar-area: auto;
    --_built-in-display: flex;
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
    --_bar-area: auto / 1;
  }
  :host(:is(:state(bar-none), :state(_slotted-bar))) {
    --_built-in-display: none;
  }
  :host(:state(_dark)) {
    --_bar-scheme: dark;
  }
  .grid {
    position: relative;
    display: grid;
    grid-template: minmax(0, 1fr) / repeat(var(--_columns, 1), 1fr);
    height: 100%;
    overflow: clip;
  }
  :host(:state(bar-top)) .grid {
    grid-template-rows: repeat(var(--_rows, 1), auto) minmax(0, 1fr);
  }
  :host(:state(_side)) .grid {
    grid-template: repeat(var(--_rows, 1), auto) minmax(0, 1fr) / fit-content(16rem) minmax(0, 1fr);
    /* In a low window, the built-in links may be taller than the tabs. */
    overflow-y: auto;
  }
  ::slotted(nav-route) {
    grid-area: var(--_view-area);
    overflow: auto;
  }
  ::slotted([slot='bar']:not([hidden])) {
    display: flex;
    flex-wrap: wrap;
    grid-column: 1 / -1;
    min-width: 0;
    border-block: ${HAIRLINE};
    border-block-width: var(--_bar-borders);
  }
  :host(:state(_side)) ::slotted([slot='bar']),
  .column {
    flex-flow: column;
    grid-area: 1 / 1 / -1 / 2;
    overflow: auto;
    border: 0;
    border-inline-end: ${HAIRLINE};
  }
  ::slotted([slot='bar']),
  .column {
    background: ${BAR};
    color-scheme: var(--_bar-scheme);
  }
  /* The surface behind the built-in links at the side. */
  .column {
    position: absolute;
    inset: 0;
  }
  :host(:is(:not(:state(_side)), :state(_slotted-bar))) .column,
  :host(:state(bar-none)) [name='bar'] {
    display: none;
  }
`;
