import { css } from '../../support/styles.js';
import { ACCENT, BAR, HAIRLINE } from '../theme.js';

export const barStyles = css`
  :host {
    --_large: 52px;
    position: sticky;
    top: 0;
    z-index: 1;
    background: ${BAR};
    border-bottom: ${HAIRLINE};
    touch-action: pan-x;
  }
  :host(:not([hidden])) {
    display: block;
  }
  /* The large title scrolls away under the row, which stays. */
  :host(:state(large)) {
    top: calc(-1 * var(--_large));
  }
  [part='bar'] {
    position: sticky;
    top: 0;
    display: grid;
    grid-template-columns: minmax(auto, 1fr) minmax(0, auto) minmax(auto, 1fr);
    align-items: center;
    gap: 4px;
    min-height: 48px;
    padding: var(--_top-inset, env(safe-area-inset-top)) max(8px, env(safe-area-inset-right)) 0
      max(8px, env(safe-area-inset-left));
    background: inherit;
  }
  .side {
    display: flex;
    align-items: center;
    color: ${ACCENT};
  }
  .side:last-child {
    justify-content: end;
  }
  [part~='title'],
  button span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  [part~='title'] {
    margin: 0;
    font-size: 1.0625rem;
    font-weight: 600;
    outline: none;
    transition: opacity 150ms;
  }
  [part~='large'] {
    padding-inline: 16px;
    font-size: 2rem;
    font-weight: 700;
    line-height: var(--_large);
  }
  :host(:not(:state(collapsed))) [aria-hidden][part] {
    opacity: 0;
  }
  button {
    all: unset;
    outline: revert;
    display: flex;
    align-items: center;
    gap: 2px;
    box-sizing: border-box;
    min-width: 44px;
    max-width: min(30vw, 12rem);
    min-height: 44px;
    padding-inline: 8px;
    cursor: pointer;
  }
  [part='back']::before {
    content: '';
    flex: none;
    width: 10px;
    height: 10px;
    margin-inline-start: 2px;
    border: solid;
    border-width: 0 0 2.5px 2.5px;
    rotate: 45deg;
  }
  :host(:dir(rtl)) [part='back']::before {
    rotate: -135deg;
  }
`;
