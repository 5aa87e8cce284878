import { css } from '../../support/styles.js';

export const stackStyles = css`
  :host {
    --_view-area: 1 / 1 / 2 / 2;
    position: relative;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    overflow: clip;
  }
  :host(:not([hidden])) {
    display: grid;
  }
  :host(:state(_split)) {
    --_view-area: 1 / 2 / 2 / 3;
    grid-template-columns: var(--nav-split-width, 20rem) minmax(0, 1fr);
  }
  [name='empty'] {
    display: none;
  }
  :host(:state(_empty)) [name='empty'] {
    display: grid;
    grid-area: var(--_view-area);
  }
`;
