import { kindOf, segmentsOf } from '../path/pattern.js';
import { quote, warn } from '../support/errors.js';
import type { Matchable } from './route.js';

/** Warns if the enclosing route can never leave `route` anything to match. */
export function warnIfUnreachable(route: Matchable): void {
  const { pattern } = route;
  let scope = route.scope;
  while (scope?.isSwitch) scope = scope.host.scope;
  const outer = scope?.host as Partial<Matchable> | undefined;
  if (!pattern || outer?.pattern?.open !== false || route.patternText?.startsWith('/')) return;
  if (
    pattern.syntax === 'URLPattern' ||
    segmentsOf(pattern).some((segment) => kindOf(segment) !== 'optional')
  ) {
    const fix = quote(`${outer.patternText}`.replace(/\/?$/, '/*'));
    warn(`${route.tag} can't match inside ${outer.tag}. Make that path ${fix}, or add the missing end tag.`);
  }
}
