import type { NavChange } from '../navigator/change.js';
import type { RouteInfo } from '../navigator/route-info.js';
import type { NavError } from '../support/errors.js';

export type NavChangeEvent = CustomEvent<NavChange>;
export type NavErrorEvent = CustomEvent<{ error: NavError }>;
/** `first` is true for a view's first entry, and for the leaving that follows it. */
export type NavRouteEvent = CustomEvent<{ route: RouteInfo; first: boolean }>;

export type NavUpdateEvent = CustomEvent<{ route: RouteInfo }>;

/** `status` is 0 if no whole answer came. `body` is its JSON, else its text, or `null`. `url` is where redirects led. */
export type NavResultEvent = CustomEvent<{
  ok: boolean;
  status: number;
  body: unknown;
  url: string;
  redirected: boolean;
  headers: Headers;
}>;

interface NavEventMap {
  'nav-change': NavChangeEvent;
  'nav-error': NavErrorEvent;
  'nav-enter': NavRouteEvent;
  'nav-leave': NavRouteEvent;
  'nav-update': NavUpdateEvent;
  'nav-result': NavResultEvent;
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges the events into the DOM's own map
  interface GlobalEventHandlersEventMap extends NavEventMap {}
}

/** Events don't bubble, so nesting causes no echo. Returns false if a listener cancelled. */
export function emit<Type extends keyof NavEventMap>(
  target: Element,
  type: Type,
  detail: NavEventMap[Type]['detail'],
): boolean {
  return target.dispatchEvent(
    new CustomEvent(type, { detail, composed: true, cancelable: /error|result/.test(type) }),
  );
}

/** Returns false if a listener has cancelled the event, and so has taken the error on itself. */
export function reportOn(target: Element, error: NavError): boolean {
  const isUnhandled = emit(target, 'nav-error', { error });
  if (isUnhandled) console.error(error);
  return isUnhandled;
}
