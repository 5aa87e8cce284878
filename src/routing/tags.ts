// Selectors, for markup that has not joined a scope, such as a template's.

export const RULES = 'nav-route, nav-tab, nav-redirect';
export const SWITCHES = 'nav-switch, nav-stack, nav-tabs';
