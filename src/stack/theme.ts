// The defaults of the custom properties that the stack's elements share.
export const ACCENT = 'var(--nav-accent, light-dark(#0a60d8, #6cb0ff))';
export const SURFACE = 'var(--nav-surface, var(--_surface, Canvas))';
export const BAR = `var(--nav-bar-background, ${SURFACE})`;
export const HAIRLINE = '1px solid var(--nav-separator, #8884)';
export const BACKDROP = 'var(--nav-backdrop, #0007)';
export const RADIUS = 'var(--nav-radius, 14px)';

/**
 * What sets a dialog apart. No backdrop can darken a dark page, so there the surface is lighter and has an edge.
 * The edge is a shadow, since a border takes room, and Chromium paints an outline again at each move of a drag.
 */
export const RAISED = `
  --_surface: light-dark(Canvas, #2a2a2e);
  background: ${SURFACE};
  color: inherit;
  border: 0;
  outline: none;
  box-shadow: 0 0 0 1px color-mix(in srgb, currentColor 40%, transparent);
  @media (forced-colors: active) {
    border: 1px solid;
  }
`;
