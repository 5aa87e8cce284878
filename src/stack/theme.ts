// The defaults of the custom properties that the stack's elements share.
export const ACCENT = 'var(--nav-accent, light-dark(#0a60d8, #6cb0ff))';
export const SURFACE = 'var(--nav-surface, Canvas)';
export const BAR = `var(--nav-bar-background, ${SURFACE})`;
export const HAIRLINE = '1px solid var(--nav-separator, #8884)';
export const BACKDROP = 'var(--nav-backdrop, #0007)';
export const RADIUS = 'var(--nav-radius, 14px)';
