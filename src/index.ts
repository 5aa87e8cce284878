// First, so that a bundle holds the layers in order, which gzips better.
export * from './core.js';

import { define } from './elements/define.js';
import { NavLinkElement } from './elements/nav-link.js';
import { NavRedirectElement } from './elements/nav-redirect.js';
import { NavRootElement } from './elements/nav-root.js';
import { NavRouteElement } from './elements/nav-route.js';
import { NavSwitchElement } from './elements/nav-switch.js';

export { getNavigator, getRoute, navigatorContext, routeContext } from './elements/contexts.js';
export { NavigatorController, RouteController } from './elements/controllers.js';
export type { NavChangeEvent, NavErrorEvent, NavRouteEvent } from './elements/events.js';
export { defineGuard, defineLoader } from './elements/named-hooks.js';
export type { Condition, Guard, HookContext, Loader, RouteInfo, Validator } from './elements/route-info.js';
export { defineValidator } from './path/validators.js';
export { NavLinkElement, NavRedirectElement, NavRootElement, NavRouteElement, NavSwitchElement };

define({
  'nav-root': NavRootElement,
  'nav-switch': NavSwitchElement,
  'nav-route': NavRouteElement,
  'nav-redirect': NavRedirectElement,
  'nav-link': NavLinkElement,
});
