import { css } from '../../support/styles.js';
import { ACCENT, BAR, HAIRLINE } from '../theme.js';

export const barStyles = css`
  :host {
    position: sticky;
    top: 0;
    z-index: 1;
    background: ${BAR};
    border-bottom: ${HAIRLINE};
    touch-action: pan-x pinch-zoom;
  }
  :host(:not([hidden])) {
    display: block;
  }
  /* The large title scrolls away under the row, which stays. */
  :host(:state(large)) {
    top: calc(-1 * var(--_large, 3.25rem));
  }
  :host(:state(_tall)) {
    position: relative;
    top: 0;
    touch-action: auto;
  }
  :host(:state(_dark)) {
    color-scheme: dark;
  }
  [part='bar'] {
    position: sticky;
    top: 0;
    display: grid;
    grid-template-columns: minmax(max-content, 1fr) minmax(min-content, auto) minmax(max-content, 1fr);
    align-items: center;
    gap: 0 4px;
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
  .middle {
    padding: max(2px, 1rem - 14px) 4px;
    text-align: center;
  }
  /* With too little room between the buttons, the title goes under them. A large one is there already. */
  :host(:state(_crowded)) [part='bar'] {
    display: flex;
    flex-wrap: wrap;
  }
  :host(:state(_crowded)) .side {
    flex: auto;
    flex-wrap: wrap;
    overflow-wrap: anywhere;
  }
  :host(:state(_crowded)) .middle {
    order: 1;
    flex: 100%;
    min-width: 0;
    padding: 0 8px 8px;
    text-align: start;
  }
  :host(:state(_crowded):state(large)) .middle {
    display: none;
  }
  [part~='title'] {
    margin: 0;
    font-size: 1.0625rem;
    font-weight: 600;
    line-height: 1.25;
    overflow-wrap: break-word;
    outline: none;
    transition: opacity 150ms;
  }
  [part~='large'] {
    padding: 0.375rem 16px;
    /* It is large already, and grows less than other text, so that its words stay whole. */
    font-size: min(2rem, 0.75rem + 20px);
    hyphens: auto;
    font-weight: 700;
  }
  :host(:not(:state(collapsed))) [aria-hidden][part] {
    opacity: 0;
  }
  button {
    all: unset;
    outline: revert;
    outline-offset: -2px;
    display: flex;
    align-items: center;
    gap: 2px;
    box-sizing: border-box;
    min-width: 44px;
    min-height: 44px;
    padding: 4px 8px;
    cursor: pointer;
  }
  /* In a single row, a long title from the screen below gives way to this screen's own. */
  :host(:not(:state(_crowded))) .titled {
    max-width: clamp(9rem, 30vw, 12rem);
    white-space: nowrap;
  }
  :host(:not(:state(_crowded))) .titled span {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  [part='back']::before {
    content: '';
    flex: none;
    width: 0.625em;
    height: 0.625em;
    margin-inline-start: 0.125em;
    border: solid;
    border-width: 0 0 0.15em 0.15em;
    rotate: 45deg;
  }
  :host(:dir(rtl)) [part='back']::before {
    rotate: -135deg;
  }
`;
