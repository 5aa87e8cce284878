import { css } from '../../support/styles.js';
import { SLIDE_TIMING, TIMING } from './timing.js';

/** A route is marked with states, and a box in its shadow root with part names. */
const marked = (word: string): string => `:host(:state(${word})),[part~="${word}"]`;

/** The built-in transitions. */
export const transitionStyles = css`
  :host(:state(leaving)) {
    position: absolute !important;
    inset: 0 auto auto 0;
    box-sizing: border-box !important;
  }
  :host {
    --_mirror: 1;
  }
  :host(:dir(rtl)) {
    --_mirror: -1;
  }
  ${marked('entering')} {
    --_side: 1;
    --_motion: nav-enter;
    --_steady-motion: nav-enter-steady;
  }
  ${marked('leaving')} {
    --_side: -1;
    --_motion: nav-leave;
    --_steady-motion: nav-leave-steady;
  }
  ${marked('forward')} {
    --_way: var(--_side);
  }
  ${marked('backward')} {
    --_way: calc(-1 * var(--_side));
  }
  ${['slide', 'fade', 'scale', '_rise'].map(marked).join()} {
    --_shift: 0%;
    --_drop: 0px;
    --_scale: 1;
    --_opacity: 0;
    animation: var(--_motion) ${TIMING} both;
  }
  ${marked('slide')} {
    --_shift: calc(100% * var(--_way) * var(--_mirror));
    --_opacity: 1;
  }
  ${marked('scale')} {
    --_scale: calc(1 - 0.08 * var(--_way));
  }
  ${marked('_rise')} {
    --_drop: max(0px, 40px * var(--_way));
  }
  /* In a stack, the upper screen passes over the lower one. */
  [part~='_overlap'] {
    z-index: calc(1 + var(--_way));
  }
  [part~='_overlap'][part~='slide'] {
    --_shift: calc(max(-30%, 100% * var(--_way)) * var(--_mirror));
    animation: var(--_motion) ${SLIDE_TIMING} both;
    box-shadow: 0 0 24px #0003;
  }
  [part~='_overlap'][part~='_rise'] {
    --_opacity: max(0, -1 * var(--_way));
  }
  /* Moves by layout, so that fixed elements in it stay where they are. */
  ${marked('_steady')} {
    position: relative;
    left: 0;
    --_motion: var(--_steady-motion);
  }
  @keyframes nav-enter {
    from {
      translate: var(--_shift) var(--_drop);
      scale: var(--_scale);
      opacity: var(--_opacity);
    }
  }
  @keyframes nav-leave {
    to {
      translate: var(--_shift) var(--_drop);
      scale: var(--_scale);
      opacity: var(--_opacity);
    }
  }
  @keyframes nav-enter-steady {
    from {
      left: var(--_shift);
      opacity: var(--_opacity);
    }
  }
  @keyframes nav-leave-steady {
    to {
      left: var(--_shift);
      opacity: var(--_opacity);
    }
  }
`;

export const switchStyles = css`
  :host(:state(transitioning)) {
    position: relative;
    overflow: clip;
  }
`;
