/** The duration and easing of every motion. */
export const TIMING =
  'var(--nav-transition-duration, 300ms) var(--nav-transition-easing, cubic-bezier(0.2, 0.8, 0.2, 1))';

/** A whole screen has further to go, and slows down for longer. */
export const SLIDE_TIMING =
  'var(--nav-transition-duration, 450ms) var(--nav-transition-easing, cubic-bezier(0.32, 0.72, 0, 1))';

export function prefersReducedMotion(): boolean {
  return !!globalThis.matchMedia?.('(prefers-reduced-motion: reduce)').matches;
}
