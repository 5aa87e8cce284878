import type { Navigation } from '../../navigator/navigation.js';
import type { Screen } from '../../navigator/screen.js';
import { top } from '../../navigator/stack-operations.js';
import type { Match } from '../../routing/match.js';
import type { Matchable } from '../../routing/route.js';
import type { Scope } from '../../routing/scope.js';
import type { SwitchScope } from '../../routing/switch-scope.js';
import { remember } from '../../support/values.js';

const MAX_ADDRESSES = 100;

interface Exclusion {
  readonly reason: string;
  readonly foundBy: WeakRef<Navigation>;
  /** It takes no hook and no rendering to find out again, so every navigation does. */
  readonly isCheap: boolean;
}

/** The routes that match an address and yet are passed over: for `notFound()`, or for a `required` switch with no match. */
export class ExcludedRoutes {
  readonly #exclusions = new Map<string, Map<Matchable, Exclusion>>();
  /** What was not found in the last round. Its parent is next, if that is left with nothing. */
  readonly #notFound = new WeakMap<Navigation, Match>();

  /** A finding holds until the user comes to that screen again. */
  reasonFor({ route, screen }: Match, navigation?: Navigation): string | undefined {
    const exclusions = this.#exclusions.size ? this.#exclusions.get(keyOf(screen)) : undefined;
    const exclusion = exclusions?.get(route.original);
    const isNewVisit =
      exclusion && navigation && navigation !== exclusion.foundBy.deref() && screen === top(navigation.stack);
    if (!isNewVisit || (navigation.inPlace && !exclusion.isCheap)) return exclusion?.reason;
    exclusions!.delete(route.original);
    return undefined;
  }

  addNotFound(match: Match, navigation: Navigation): void {
    this.#add(match, navigation, 'it was not found', false);
    this.#notFound.set(navigation, match);
  }

  /** Passes over the innermost match that leads nowhere, if there is one. */
  addDeadEnd(matches: Match[], navigation: Navigation): void {
    const missing = this.#notFound.get(navigation);
    this.#notFound.delete(navigation);
    const parent =
      missing &&
      matches.find(
        ({ route, screen }) => route === (missing.parent as Match).route && screen.key === missing.screen.key,
      );
    if (parent && !hasMatchBeside(missing, parent)) return this.addNotFound(parent, navigation);
    const deadEnd = matches.findLast(lacksRequiredMatch);
    if (deadEnd) this.#add(deadEnd, navigation, 'its required switch has no match', !deadEnd.view!.isMade);
  }

  /** For the screen with this key, or for all. */
  forget(screenKey: string | undefined): void {
    for (const key of this.#exclusions.keys())
      if (!screenKey || key.startsWith(`${screenKey}/`)) this.#exclusions.delete(key);
  }

  #add({ route, screen }: Match, navigation: Navigation, reason: string, isCheap: boolean): void {
    const exclusions = new Map(this.#exclusions.get(keyOf(screen)));
    exclusions.set(route.original, { reason, foundBy: new WeakRef(navigation), isCheap });
    remember(this.#exclusions, keyOf(screen), exclusions, MAX_ADDRESSES);
    navigation.reroute();
  }
}

function keyOf({ key, address }: Screen): string {
  return key + address;
}

/** In the outermost switch that `missing` stood in or, outside any, anywhere in `parent`. */
function hasMatchBeside({ scope }: Match, parent: Match): boolean {
  while (scope!.host.scope?.isSwitch && scope!.isSwitch) scope = scope!.host.scope;
  return scope!.isSwitch ? (scope as SwitchScope).hasMatchIn(parent) : parent.children.length > 0;
}

function lacksRequiredMatch(match: Match): boolean {
  const lacks = (scope: Scope | undefined): boolean | undefined =>
    (scope?.switches as SwitchScope[] | undefined)?.some(
      (inner) => inner.host.required && inner.routes.size > 0 && !inner.hasMatchIn(match),
    );
  return !match.waitsFor && !!(lacks(match.outline) ?? match.view?.scopes.some(lacks));
}
