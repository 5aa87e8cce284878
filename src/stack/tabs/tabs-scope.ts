import type { Motion, MovingScope } from '../../features/transitions/motion.js';
import {
  rewriteScreens,
  type Navigation,
  type NavRequest,
  type Verdict,
} from '../../navigator/navigation.js';
import { Screen } from '../../navigator/screen.js';
import { bottom, indexOfScreen, top, type Stack } from '../../navigator/stack-operations.js';
import type { TabStack } from '../../navigator/stored-format.js';
import { fillTarget } from '../../path/fill-target.js';
import { resolveTarget } from '../../path/resolve.js';
import { rootPlace, type Candidate, type Place } from '../../routing/match.js';
import { mayRedirect } from '../../routing/route-redirect.js';
import type { Matchable } from '../../routing/route.js';
import type { Scope } from '../../routing/scope.js';
import { SwitchScope } from '../../routing/switch-scope.js';
import type { View } from '../../routing/view.js';
import { compareTreeOrder } from '../../support/dom.js';
import { placeFor } from '../stacks/screen-groups.js';
import {
  enterTab,
  presentedOverOtherTab,
  splitAtSwitch,
  throughFirstSwitch,
  withoutSheets,
  type TabOf,
} from './divide-among-tabs.js';
import type { NavTabElement } from './nav-tab.js';
import type { NavTabsElement } from './nav-tabs.js';
import { wasChosen } from './tab-choices.js';
import type { TabView } from './tab-view.js';

/** A switch whose routes each keep a stack. A screen belongs to the tab whose path it matches. */
export class TabsScope extends SwitchScope implements MovingScope {
  declare readonly host: NavTabsElement;
  readonly #tabs = new Set<NavTabElement>();
  /** Tabs without a condition or validator that are known to belong in the bar, until the routes or the base change. */
  #knownAvailable = new WeakSet<NavTabElement>();

  /** In tree order. */
  get tabs(): NavTabElement[] {
    return [...this.#tabs].sort(compareTreeOrder);
  }

  get #here(): Place {
    return expectedPlace(this);
  }

  add(tab: NavTabElement): () => void {
    this.#tabs.add(tab);
    this.#knownAvailable.delete(tab);
    return () => void this.#tabs.delete(tab);
  }

  override commit(place: Place, navigation: Navigation): void {
    super.commit(place, navigation);
    this.host.tabBar.update(this.#availableTabs(place));
  }

  tabOf(screen: Screen, place = this.#here): NavTabElement | undefined {
    const own = placeFor(place, screen);
    const found = own && this.routes.find(screen.path, own.base, own.rest, place.router.root.caseSensitive);
    const tab = found?.[0]?.route as NavTabElement;
    return this.#tabs.has(tab) ? tab : undefined;
  }

  /** Names a tab in `history.state`. */
  keyOf(tab: NavTabElement, { base } = this.#here): string {
    return `${base} ${tab.name ?? tab.path}`;
  }

  remembered(tab: NavTabElement, place = this.#here): Stack | undefined {
    return place.router.pipeline.history.tabs.get(this.keyOf(tab, place));
  }

  /** A new screen at the start of a tab. */
  startOf(tab: NavTabElement, place = this.#here): Screen {
    return startAt(place, tab.patternText);
  }

  motion([entering]: View[], [leaving]: View[], request: NavRequest): Motion | undefined {
    if (!entering || !leaving) {
      // Only a tab that is presented over another comes or goes alone.
      const dialogOf = (view?: View): Element[] =>
        [(view as TabView | undefined)?.modal?.dialog ?? []].flat();
      return {
        name: request.transition || 'present',
        isBackward: !entering,
        boxes: () => [dialogOf(entering), dialogOf(leaving)],
      };
    }
    return {
      name: request.transition || entering.route.transition || this.host.transition,
      isBackward: compareTreeOrder(leaving.route, entering.route) > 0,
      boxes: () => [[entering.box], [leaving.box]],
    };
  }

  protected override matchRoutes(place: Place, navigation?: Navigation): Verdict | undefined {
    if (navigation?.inPlace || this.place?.base !== place.base) this.#knownAvailable = new WeakSet();
    const [own] = this.findCandidates(place, navigation);
    const tab = own?.route as NavTabElement;
    if (place.rest === '/' && !this.#tabs.has(tab) && (!own || (own.info && own.route.isFallback))) {
      const open = this.#availableTabs(place);
      const first = (!this.shown[0]?.active && open.find((other) => wasChosen(other, place))) || open[0];
      if (first && mayRedirect(place.router, navigation))
        return this.addMatch(place, this.#redirectTo(first, place));
    }
    if (!own) return undefined;
    if (!navigation || !this.#tabs.has(tab)) return this.addMatch(place, own, own.route.ownView, navigation);

    const presented = presentedOverOtherTab(place.stack, (screen) => this.tabOf(screen, place));
    const below = presented && placeFor(place, top(place.stack.slice(0, -presented.length)));
    const [under] = below ? this.findCandidates(below, navigation) : [];
    if (!presented || !under || !this.#tabs.has(under.route as NavTabElement))
      return this.#addChosen(own, place.stack.length, place, navigation);
    // The tab's remembered screens go under the presented ones, so that their views stay alive.
    const stack = (this.remembered(tab, place) ?? []).concat(presented);
    return (
      this.#addChosen(under, place.stack.length - presented.length, place, navigation) ??
      this.addMatch(place, { ...own, stack, dialogScreenKey: bottom(presented).key }, tab.ownView, navigation)
    );
  }

  #redirectTo(route: NavTabElement, place: Place): Candidate {
    const { screen, base, rest } = place;
    const redirect = this.startOf(route, place).path + screen.search + screen.hash;
    return { ...this.candidateAt(place, { route, base, rest, wildcard: '', params: {} }), redirect };
  }

  /** Adds the chosen tab with its screens, `count` at most. If the stack holds another tab's, those have to go first. */
  #addChosen(chosen: Candidate, count: number, place: Place, navigation: Navigation): Verdict | undefined {
    const tab = chosen.route as NavTabElement;
    const { stack } = navigation;
    // Finding a screen's tab takes a route lookup, and the steps below need each screen's tab several times.
    const keys = new Map(
      stack.map((screen) => {
        const owner = screen === chosen.screen ? tab : this.tabOf(screen, place);
        return [screen, owner && this.keyOf(owner, place)];
      }),
    );
    const keyOfScreen = (screen: Screen): string => keys.get(screen) ?? '';
    const tabOf: TabOf = (screen) => keys.get(screen);
    const screens = stack.slice(stack.findIndex(tabOf), indexOfScreen(stack, chosen.screen) + 1);
    const run = throughFirstSwitch(screens, tabOf);
    const [left, arriving] = splitAtSwitch(run, tabOf) ?? [];
    if (left && arriving) {
      // The tab that is left may have changed while something covered the tabs.
      const tabs = [...navigation.tabs, [keyOfScreen(bottom(left)), left] as const];
      const known = new Map([...place.router.pipeline.history.tabs, ...tabs]).get(keyOfScreen(top(run)));
      return rewriteScreens(navigation, run, enterTab(left, arriving, known ?? []), { tabs });
    }
    const tabStack: TabStack = [this.keyOf(tab, place), withoutSheets(screens)];
    return this.addMatch(
      place,
      { ...chosen, stack: screens.slice(-count), tabStack },
      tab.ownView,
      navigation,
    );
  }

  /** The tabs that belong in the bar: not `hidden`, and not closed by a condition. */
  #availableTabs(place: Place): NavTabElement[] {
    return this.tabs.filter((tab) => {
      if (!tab.pattern || tab.hidden) return false;
      if (this.#knownAvailable.has(tab)) return true;
      const start = placeFor(place, this.startOf(tab, place));
      if (!start) return false;
      if (this.shown.includes(tab.ownView)) return true;
      const canEnter = this.findCandidates(start, undefined, false).some(({ route }) => route === tab);
      if (canEnter && !tab.when && !tab.validator) this.#knownAvailable.add(tab);
      return canEnter;
    });
  }
}

/** A scope's place. Before the scope is first shown, the place is worked out from the enclosing routes' patterns. */
function expectedPlace(scope: Scope): Place {
  if (scope.place) return scope.place;
  const router = scope.router!;
  if (!scope.host.scope) return rootPlace(router, router.pipeline.stack);
  const outer = expectedPlace(scope.host.scope);
  const { patternText } = scope.host as Partial<Matchable>;
  return patternText ? { ...outer, base: startAt(outer, patternText).path } : outer;
}

function startAt({ base, params, screen }: Place, pattern: string): Screen {
  return new Screen(resolveTarget(base, fillTarget(pattern, pattern, params), screen));
}
