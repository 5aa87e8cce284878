// Selectors, for markup that has not joined a scope, such as a template's.

export const ROUTE_TAGS = 'nav-route, nav-tab, nav-redirect';
export const SWITCH_TAGS = 'nav-switch, nav-stack, nav-tabs';
