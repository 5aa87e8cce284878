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
`;
