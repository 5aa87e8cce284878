import { TIMING } from '../../features/transitions/timing.js';
import { css } from '../../support/styles.js';
import { BACKDROP, RADIUS, RAISED } from '../theme.js';

export const sheetStyles = css`
  [part~='modal'] {
    --_from: 0 100%;
    --_fade: 1;
    position: fixed;
    inset: 0;
    /* With display: grid, WebKit would stretch the dialog past its content. */
    display: flex;
    flex-direction: column;
    box-sizing: border-box;
    max-width: 100%;
    max-height: 100%;
    padding: 0;
    overflow: clip;
    touch-action: pinch-zoom;
    ${RAISED}
  }
  [part~='modal']:not([open], [part~='leaving']) {
    visibility: hidden;
    content-visibility: hidden;
  }
  [part~='modal'] [part~='view'] {
    flex: auto;
    overscroll-behavior: contain;
    /* Without a stacking context of its own, Chromium paints all the content again at each move of a drag. */
    isolation: isolate;
    /* Closing the dialog makes its boxes anew, and one that skips its content has nothing to stay scrolled in. */
    content-visibility: visible;
  }
  dialog::backdrop {
    background: ${BACKDROP};
    touch-action: pinch-zoom;
  }
  [part~='sheet'] {
    /* Large text in a bar would reach the handle. */
    --_top-inset: max(0px, 0.75rem - 12px);
    width: min(100%, var(--nav-sheet-width, 40rem));
    height: var(--nav-sheet-height, calc(100% - 2.5rem - env(safe-area-inset-top)));
    margin: auto auto 0;
    padding-bottom: env(safe-area-inset-bottom);
    border-radius: ${RADIUS} ${RADIUS} 0 0;
  }
  [part~='sheet']:has(> button) {
    --_top-inset: calc(0.5rem + 6px);
  }
  [part~='dialog'] {
    --_top-inset: 0px;
    --_from: 0 1rem;
    --_fade: 0;
    width: min(100% - 2rem, var(--nav-dialog-width, 26rem));
    max-height: calc(100% - 2rem);
    margin: auto;
    border-radius: ${RADIUS};
  }
  [part~='cover'] {
    width: 100%;
    height: 100%;
    margin: 0;
  }
  [part='handle'] {
    position: absolute;
    z-index: 2;
    inset: 0 calc(50% - 44px) auto;
    height: 24px;
    width: 88px;
    padding: 0 0 10px;
    border: 0;
    background: none;
    outline-offset: -3px;
    box-sizing: border-box;
    cursor: grab;
    touch-action: none;
  }
  [part='handle']::before {
    content: '';
    display: block;
    width: 32px;
    margin: 5px auto;
    border: 2px solid #888;
    border-radius: 2px;
  }
  [part~='present'] {
    animation: nav-present ${TIMING} both;
  }
  [part~='present'][part~='entering']::backdrop {
    animation: nav-backdrop ${TIMING};
  }
  /* A closed dialog has no backdrop, so a shadow fades out in its place. */
  [part~='present'][part~='leaving'] {
    z-index: 9999;
    animation-name: nav-dismiss;
    pointer-events: none;
  }
  @keyframes nav-present {
    from {
      translate: var(--_from);
      opacity: var(--_fade);
    }
  }
  @keyframes nav-backdrop {
    from {
      opacity: 0;
    }
  }
  @keyframes nav-dismiss {
    from {
      box-shadow: 0 0 0 200vmax ${BACKDROP};
    }
    to {
      translate: var(--_from);
      opacity: var(--_fade);
      box-shadow: 0 0 0 200vmax transparent;
    }
  }
  @media (min-width: 48rem) {
    [part~='sheet'] {
      --_from: 0 2rem;
      --_fade: 0;
      height: var(--nav-sheet-height, min(100% - 4rem, 40rem));
      margin: auto;
      border-radius: ${RADIUS};
    }
  }
  [part~='sheet'][part~='_detents'] {
    --_from: 0 100%;
    --_fade: 1;
    max-height: calc(100% - 2.5rem - env(safe-area-inset-top));
    margin-bottom: 0;
    border-radius: ${RADIUS} ${RADIUS} 0 0;
  }
  @media print {
    [part~='modal'] {
      position: absolute;
      height: auto;
      max-height: none;
      margin-top: 0;
      bottom: auto;
    }
  }
`;
