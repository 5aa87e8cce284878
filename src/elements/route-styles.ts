import { css } from '../page/styles.js';
import { transitionStyles } from '../page/transitions.js';

export const routeStyles = [
  css`
    :host {
      display: block;
    }
    :host(:not(:state(visible))) {
      display: none !important;
    }
    :host([hidden]) {
      display: none;
    }
    :host(:state(leaving)) {
      position: absolute !important;
      box-sizing: border-box !important;
      margin: 0 !important;
    }
  `,
  transitionStyles((word) => `:host(:state(${word}))`),
];
