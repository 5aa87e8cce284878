import type { Navigation } from '../../navigator/navigation.js';
import type { Screen } from '../../navigator/screen.js';
import { top } from '../../navigator/stack-operations.js';
import type { Match } from '../../routing/match.js';
import type { Matchable } from '../../routing/route.js';
import type { Scope } from '../../routing/scope.js';
import type { SwitchScope } from '../../routing/switch-scope.js';
import { remember } from '../../support/values.js';

const MAX_ADDRESSES = 100;
const NO_VALUE = 'a name in its fetch is null';

interface Exclusion {
  readonly reason: string;
  /** Missing if a preview found it. */
  readonly foundBy: WeakRef<Navigation> | undefined;
  /** Checking it again takes no hook and no rendering, so even a navigation in place does so. */
  readonly isRecheckedInPlace: boolean;
}

/** The routes that match an address but are skipped, as after `notFound()` or for a `required` switch with no match. */
export class ExcludedRoutes {
  readonly #exclusions = new Map<string, Map<Matchable, Exclusion>>();
  /** The match that was not found in the last round. Its parent is excluded next, unless another child matches. */
  readonly #notFound = new WeakMap<Navigation, Match>();

  /** Why a route is excluded. An exclusion lasts until the user navigates to that screen again. */
  reasonFor({ route, screen }: Match, navigation?: Navigation): string | undefined {
    const exclusions = this.#exclusions.size ? this.#exclusions.get(keyOf(screen)) : undefined;
    const exclusion = exclusions?.get(route.original);
    const isNewVisit =
      exclusion &&
      navigation &&
      navigation !== exclusion.foundBy?.deref() &&
      (screen === top(navigation.stack) || exclusion.reason === NO_VALUE);
    if (!isNewVisit || (navigation.inPlace && !exclusion.isRecheckedInPlace)) return exclusion?.reason;
    exclusions!.delete(route.original);
    return undefined;
  }

  addNotFound(match: Match, navigation: Navigation): true {
    this.#notFound.set(navigation, match);
    return this.#add(match, navigation, 'it was not found', false);
  }

  /** Unlike a route that is not found, it leaves the routes around it as they are. */
  addWithoutValue(match: Match, navigation: Navigation): void {
    this.#add(match, navigation, NO_VALUE, true);
  }

  /** Excludes a parent whose child was not found, or else the innermost route whose `required` switch has no match. */
  addDeadEnd(matches: Match[], navigation?: Navigation): true | undefined {
    const missing = navigation && this.#notFound.get(navigation);
    if (missing) this.#notFound.delete(navigation);
    const parent =
      missing &&
      matches.find(
        ({ route, screen }) => route === (missing.parent as Match).route && screen.key === missing.screen.key,
      );
    if (parent && !hasMatchBeside(missing, parent)) return this.addNotFound(parent, navigation);
    const deadEnd = matches.findLast(lacksRequiredMatch);
    return (
      deadEnd && this.#add(deadEnd, navigation, 'its required switch has no match', !deadEnd.view!.isMade)
    );
  }

  /** Drops the exclusions of the screen with this key, or of every screen if there is no key. */
  forget(screenKey: string | undefined): void {
    for (const key of this.#exclusions.keys())
      if (!screenKey || key.startsWith(`${screenKey}/`)) this.#exclusions.delete(key);
  }

  #add(
    { route, screen }: Match,
    navigation: Navigation | undefined,
    reason: string,
    isRecheckedInPlace: boolean,
  ): true {
    const exclusions = new Map(this.#exclusions.get(keyOf(screen)));
    exclusions.set(route.original, {
      reason,
      foundBy: navigation && new WeakRef(navigation),
      isRecheckedInPlace,
    });
    remember(this.#exclusions, keyOf(screen), exclusions, MAX_ADDRESSES);
    navigation?.reroute();
    return true;
  }
}

function keyOf({ key, address }: Screen): string {
  return key + address;
}

/** Whether another route matches in the outermost switch around the excluded match or, with no switch, in `parent`. */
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
