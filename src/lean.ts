// First, so that a bundle holds the layers in order, which gzips better.
export { Navigator, NavError } from './core.js';
export type {
  Action,
  Direction,
  LeaveHook,
  Leaving,
  MoveOptions,
  NavChange,
  NavErrorCode,
  NavigateOptions,
  NavigatorOptions,
  NavResult,
  NavSnapshot,
  PathParams,
  PopToOptions,
  Presentation,
  PresentOptions,
  QueryInit,
  Register,
  Screen,
  ScreenOptions,
} from './core.js';
export { defineValidator } from './path/validators.js';
export { getNavigator, getRoute, navigatorContext, routeContext } from './elements/contexts.js';
export { NavigatorController, RouteController } from './elements/controllers.js';

import { NavRootElement } from './elements/nav-root.js';
import { NavRouteElement } from './elements/nav-route.js';
import { NavSwitchElement } from './elements/nav-switch.js';
import { NavLinkElement } from './elements/nav-link.js';
import { NavRedirectElement } from './elements/nav-redirect.js';
import { defineElements } from './support/define-elements.js';

export type { NavChangeEvent, NavErrorEvent, NavRouteEvent, NavUpdateEvent } from './routing/events.js';
export type { Condition, Validator } from './routing/hooks.js';
export type { RouteInfo } from './navigator/route-info.js';
export { NavLinkElement, NavRedirectElement, NavRootElement, NavRouteElement, NavSwitchElement };

defineElements({
  'nav-root': NavRootElement,
  'nav-switch': NavSwitchElement,
  'nav-route': NavRouteElement,
  'nav-redirect': NavRedirectElement,
  'nav-link': NavLinkElement,
});
