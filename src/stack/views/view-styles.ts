import { css } from '../../support/styles.js';
import { sheetStyles } from '../sheets/sheet-styles.js';
import { HAIRLINE } from '../theme.js';

export const scrollingViewStyles = [
  css`
    :host {
      display: contents !important;
    }
    [part~='view'] {
      grid-area: var(--_view-area);
      box-sizing: border-box;
      min-width: 0;
      min-height: 0;
      overflow: auto;
      outline: none;
    }
    /* A browser makes a box that scrolls a stop for Tab. The page feature focuses one without a ring. */
    [part~='view']:focus-visible:not([tabindex]) {
      outline: revert;
      outline-offset: -3px;
    }
    /* Unlike display: none, this keeps the layout, and with it every scroll position. */
    [part~='covered'] {
      position: absolute;
      inset: 0;
      visibility: hidden;
      content-visibility: hidden;
    }
    [part~='_column'] {
      grid-area: 1 / 1 / 2 / 2;
      border-inline-end: ${HAIRLINE};
    }
    /* The column stays above the screens that slide beside it. */
    [part~='_column'][part~='_opaque'] {
      z-index: 3;
    }
    [part~='_swiped'] {
      z-index: 2;
      box-shadow: 0 0 24px #0003;
    }
    [part~='_swiped'],
    [part~='_revealed'] {
      will-change: translate;
    }
    [part='error'] {
      padding-inline: 16px;
    }
    ::slotted(nav-view) {
      display: contents;
    }
    @media print {
      [part~='view'] {
        overflow: visible;
      }
      [part~='covered'] {
        display: none;
      }
    }
  `,
  sheetStyles,
];

/** What a stack and tabs have in common. */
export const containerStyles = css`
  :host {
    height: 100%;
    min-width: 0;
    min-height: 0;
    /* In a flex column, the stack or tabs shrink before their siblings do. */
    flex-shrink: 9999;
  }
  /* Lets routes inside a wrapper element take part in the grid. */
  ::slotted(:not(nav-route, template, script, style, [hidden], [slot])) {
    display: contents;
  }
  .measure {
    position: absolute;
    visibility: hidden;
  }
  @media print {
    :host,
    .grid {
      height: auto !important;
      overflow: visible !important;
    }
  }
`;
