// Reads the DOM, not the scopes' links, so that it is right for content that has only just connected.
import type { Navigator } from '../navigator/navigator.js';
import { composedPath } from '../support/dom.js';
import { scopeOf } from './join-scope.js';
import type { Matchable } from './route.js';
import type { Root } from './router.js';
import type { Scope } from './scope.js';
import type { View } from './view.js';

/** The scopes from `node` up to its root, nearest first. Empty outside any root. */
export function scopesAt(node: Node | undefined): Scope[] {
  const scopes = composedPath(node).flatMap((ancestor) => scopeOf(ancestor) ?? []);
  return scopes.slice(0, scopes.findIndex(({ host }) => host.localName === 'nav-root') + 1);
}

/** The views around `node`, outermost first. */
export function viewsAt(node: Node | undefined): View[] {
  // In a stack a route is met twice: as itself, and then as the one screen's content that counts.
  const pairs = scopesAt(node).flatMap(({ view }) => (view ? [[view.route, view] as const] : []));
  return [...new Map(pairs.reverse()).values()];
}

/** The root's navigator, bound to each tab and screen on the way down to `node`. */
export function navigatorAt(node: Node | undefined): Navigator | undefined {
  const navigator = (scopesAt(node).at(-1)?.host as Root | undefined)?.navigator;
  return navigator && viewsAt(node).reduce((outer, view) => view.bind?.(outer) ?? outer, navigator);
}

/** The scope of the route that `node` is in. */
export function routeScopeAt(node: Node): Scope | undefined {
  return scopesAt(node).find(({ host }) => (host as Partial<Matchable>).checkMatch);
}
