import { css } from '../../support/styles.js';
import { ACCENT } from '../theme.js';

/** A link that wraps an anchor has no box, so the anchor gets its look too. */
const linkIn = (host: string): string => `${host}, ${host} ::slotted(a)`;

const barLinkLook = css`
  ${linkIn(':host')} {
    display: flex;
    flex: 1;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: 2px;
    min-height: 44px;
    padding: var(--_bar-padding);
    color: color-mix(in srgb, currentColor 70%, transparent);
    font-size: 0.8125rem;
    font-weight: 500;
    text-align: center;
    text-decoration: none;
    outline-offset: -3px;
    user-select: none;
  }
  ${linkIn(':host(:state(_side))')} {
    position: relative;
    flex: none;
    flex-direction: row;
    justify-content: start;
    gap: 12px;
    min-width: 8rem;
    margin: 8px 8px 0;
    padding: 0 12px;
    border: 0;
    border-radius: 10px;
    background: none;
    font-size: 0.9375rem;
    text-align: start;
  }
  ${linkIn(':host(:state(_chosen))')} {
    color: ${ACCENT};
    font-weight: 650;
  }
  ${linkIn(':host(:state(_side):state(_chosen))')} {
    background: color-mix(in srgb, currentColor 10%, transparent);
  }
  @media (forced-colors: active) {
    ${linkIn(':host(:state(_chosen))')} {
      text-decoration: underline;
    }
  }
  :host ::slotted(a) {
    color: inherit;
  }
`;

export const tabLinkStyles = [
  css`
    :host(:is([hidden], :state(_hidden))) {
      display: none !important;
    }
  `,
];

export const barLinkStyles = [...tabLinkStyles, barLinkLook];
