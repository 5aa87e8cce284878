import { css } from '../../support/styles.js';
import { ACCENT, BAR, HAIRLINE } from '../theme.js';
import { scrollingViewStyles } from '../views/view-styles.js';

export const tabStyles = [
  ...scrollingViewStyles,
  css`
    a {
      display: var(--_bar-display);
      grid-row: var(--_bar-row);
      flex-direction: column;
      align-items: center;
      justify-content: center;
      gap: 2px;
      min-width: 0;
      min-height: 44px;
      padding: var(--_bar-padding);
      border-block: ${HAIRLINE};
      border-block-width: var(--_bar-borders);
      background: ${BAR};
      color: color-mix(in srgb, currentColor 70%, transparent);
      font-size: 0.8125rem;
      font-weight: 500;
      text-decoration: none;
      outline-offset: -3px;
      user-select: none;
    }
    a[hidden] {
      display: none;
    }
    [aria-current] {
      color: ${ACCENT};
      font-weight: 650;
    }
    @media (forced-colors: active) {
      [aria-current] {
        text-decoration: underline;
      }
    }
  `,
];
