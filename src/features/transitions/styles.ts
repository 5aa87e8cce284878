import { css, TIMING } from '../../support/styles.js';

/** A route is marked with states, and a box in its shadow root with part names. */
const marked = (word: string): string => `:host(:state(${word})),[part~="${word}"]`;

/** The built-in transitions. */
export const transitionStyles = css`
  :host(:state(leaving)) {
    position: absolute !important;
    box-sizing: border-box !important;
    margin: 0 !important;
  }
  ${marked('entering')} {
    --_side: 1;
    --_motion: nav-enter;
  }
  ${marked('leaving')} {
    --_side: -1;
    --_motion: nav-leave;
  }
  ${marked('forward')} {
    --_way: var(--_side);
  }
  ${marked('backward')} {
    --_way: calc(-1 * var(--_side));
  }
  ${['slide', 'fade', 'scale'].map((name) => marked(name)).join()} {
    --_shift: 0%;
    --_scale: 1;
    --_opacity: 0;
    animation: var(--_motion) ${TIMING} both;
  }
  ${marked('slide')} {
    --_shift: calc(100% * var(--_way) * var(--_mirror, 1));
    --_opacity: 1;
  }
  ${marked('scale')} {
    --_scale: calc(1 - 0.08 * var(--_way));
  }
  :host {
    --_mirror: 1;
  }
  :host(:dir(rtl)) {
    --_mirror: -1;
  }
  @keyframes nav-enter {
    from {
      translate: var(--_shift);
      scale: var(--_scale);
      opacity: var(--_opacity);
    }
  }
  @keyframes nav-leave {
    to {
      translate: var(--_shift);
      scale: var(--_scale);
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
