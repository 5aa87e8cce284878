import type { Navigation } from '../../navigator/navigation.js';
import { top } from '../../navigator/stack-operations.js';
import type { Match } from '../../routing/match.js';
import type { Scope } from '../../routing/scope.js';
import type { SwitchScope } from '../../routing/switch-scope.js';
import { skip, type Skip } from './skips.js';

// The routes that are skipped because nothing inside them can show.

/** The match that was not found in a navigation's last round. */
const lastNotFound = new WeakMap<Navigation, Match>();

export function skipNotFound(match: Match, navigation: Navigation): Skip {
  lastNotFound.set(navigation, match);
  return skip(match, 'it was not found');
}

/** Skips the parent of a route that was not found, unless another of its routes has matched instead. */
export function skipParentOfNotFound(matches: Match[], navigation: Navigation): Skip | undefined {
  const missing = lastNotFound.get(navigation);
  if (!missing) return undefined;
  lastNotFound.delete(navigation);
  const parent = matches.find(
    ({ route, screen }) => route === missing.parent?.route && screen.key === missing.screen.key,
  );
  return parent && !hasMatchBeside(missing, parent) ? skipNotFound(parent, navigation) : undefined;
}

/** Skips the innermost route whose `required` switch has no match. */
export function skipWithoutRequired(matches: Match[]): Skip | undefined {
  const deadEnd = matches.findLast(lacksRequiredMatch);
  if (!deadEnd) return undefined;
  const { key } = deadEnd.screen;
  // Checking content that is not made takes no rendering, so even a navigation in place does that again.
  const isCovered = (later?: Navigation): boolean => !later || top(later.stack).key !== key;
  return skip(deadEnd, 'its required switch has no match', deadEnd.view.isMade ? undefined : isCovered);
}

/** Whether another route matches in the outermost switch around the skipped match or, with no switch, in `parent`. */
function hasMatchBeside({ scope }: Match, parent: Match): boolean {
  while (scope.isSwitch && scope.host.scope?.isSwitch) scope = scope.host.scope;
  return scope.isSwitch ? (scope as SwitchScope).hasMatchIn(parent) : parent.children.length > 0;
}

function lacksRequiredMatch(match: Match): boolean {
  const lacks = ({ switches }: Scope): boolean =>
    (switches as SwitchScope[]).some(
      (inner) => inner.host.required && inner.routes.size > 0 && !inner.hasMatchIn(match),
    );
  return !match.waitsFor && (match.outline ? lacks(match.outline) : match.view.scopes.some(lacks));
}
