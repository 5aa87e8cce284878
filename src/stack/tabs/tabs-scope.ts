import type { Navigation, NavRequest } from '../../navigator/navigation.js';
import { Screen } from '../../navigator/screen.js';
import { indexOfScreen, top, type Stack } from '../../navigator/stack-operations.js';
import { fillTarget } from '../../path/fill-target.js';
import { resolveTarget } from '../../path/resolve.js';
import type { TabLink, TabLinkSource } from '../../routing/links/tab-link.js';
import { rootPlace, type Match, type Place } from '../../routing/match.js';
import type { Matchable, Member } from '../../routing/route.js';
import type { Scope } from '../../routing/scope.js';
import { SwitchScope, type Motion } from '../../routing/switch-scope.js';
import type { View } from '../../routing/view.js';
import { compareTreeOrder } from '../../support/dom.js';
import { placeFor } from '../stacks/screen-groups.js';
import {
  enterTab,
  presentedOverOtherTab,
  splitAtSwitch,
  throughFirstSwitch,
  withoutSheets,
} from './divide-among-tabs.js';
import { LinkToTab } from './link-to-tab.js';
import type { NavTabElement } from './nav-tab.js';
import type { NavTabsElement } from './nav-tabs.js';
import { TabChanges } from './tab-changes.js';
import { wasChosen } from './tab-choices.js';
import type { TabView } from './tab-view.js';

/** A switch whose routes each keep a stack. A screen belongs to the tab whose path it matches. */
export class TabsScope extends SwitchScope implements TabLinkSource {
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

  connectLink(link: Member, name: string, onChange: () => void): TabLink {
    return new LinkToTab(link, name, onChange);
  }

  override commit(place: Place, navigation: Navigation): void {
    super.commit(place, navigation);
    const open = this.#availableTabs(place);
    for (const tab of this.#tabs) tab.link.hidden = !open.includes(tab);
    this.host.tabBar.update(open.map(({ link }) => link));
  }

  tabOf(screen: Screen, place = this.#here): NavTabElement | undefined {
    const { caseSensitive } = this.router!.root;
    const own = placeFor(place, screen, caseSensitive);
    const tab = (own &&
      this.routes.find(screen.path, own.base, own.rest, caseSensitive)[0]?.route) as NavTabElement;
    return this.#tabs.has(tab) ? tab : undefined;
  }

  /** Names a tab in `history.state`. */
  keyOf(tab: NavTabElement, { base } = this.#here): string {
    return `${base} ${tab.name ?? tab.path}`;
  }

  remembered(tab: NavTabElement, place?: Place): Stack | undefined {
    return this.router!.pipeline.history.tabs.get(this.keyOf(tab, place));
  }

  /** A new screen at the start of a tab. */
  startOf(tab: NavTabElement, place = this.#here): Screen {
    return startAt(place, tab.patternText);
  }

  override motion([entering]: View[], [leaving]: View[], request: NavRequest): Motion | undefined {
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

  protected override matchRoutes(place: Place, navigation?: Navigation): void {
    if (navigation?.inPlace || this.place?.base !== place.base) this.#knownAvailable = new WeakSet();
    const [match] = this.findMatches(place, navigation);
    const tab = match?.route as NavTabElement;
    if (place.rest === '/' && !this.#tabs.has(tab) && (!match || (match.info && match.route.isFallback))) {
      const open = this.#availableTabs(place);
      const first = (!this.shown[0]?.active && open.find((other) => wasChosen(other, place))) || open[0];
      if (first) return this.addMatch(place, this.#redirectTo(first, place));
    }
    if (!match) return;
    if (!navigation || !this.#tabs.has(tab))
      return this.addMatch(place, match, match.route.ownView, navigation);

    const presentedScreens = presentedOverOtherTab(place.stack, (screen) => this.tabOf(screen, place));
    const below =
      presentedScreens &&
      placeFor(place, place.stack.at(-presentedScreens.length - 1)!, this.router!.root.caseSensitive);
    const [host] = below ? this.findMatches(below, navigation) : [];
    const chosen = host && this.#tabs.has(host.route as NavTabElement) ? host : match;
    if (
      !this.#gatherScreens(
        chosen,
        place.stack.length - (chosen === match ? 0 : presentedScreens!.length),
        place,
        navigation,
      )
    )
      return;
    this.addMatch(place, chosen, chosen.route.ownView, navigation);
    if (chosen === match) return;
    // The tab's remembered screens go under the presented ones, so that their views stay alive.
    match.stack = (this.remembered(tab, place) ?? []).concat(presentedScreens!);
    match.dialogScreenKey = presentedScreens![0]!.key;
    this.addMatch(place, match, tab.ownView, navigation);
  }

  #redirectTo(tab: NavTabElement, place: Place): Match {
    const { screen, stack, base, rest, params, depth } = place;
    const redirect = this.startOf(tab, place).path + screen.search + screen.hash;
    return {
      route: tab,
      redirect,
      parent: place,
      screen,
      stack,
      base,
      rest,
      wildcard: '',
      params,
      depth,
      children: [],
      passedGuards: false,
    };
  }

  /**
   * Sets `match.stack` to the tab's screens, `count` at most. Returns false if another tab's screens had to be removed
   * first, in which case the navigation matches again.
   */
  #gatherScreens(match: Match, count: number, place: Place, navigation: Navigation): boolean {
    const tab = match.route as NavTabElement;
    const { stack } = navigation;
    const tabs = (navigation.tabs ??= new TabChanges(this.router!.pipeline)) as TabChanges;
    // Finding a screen's tab takes a route lookup, and the steps below need each screen's tab several times.
    const keys = new Map(
      stack.map((screen) => {
        const owner = screen === match.screen ? tab : this.tabOf(screen, place);
        return [screen, owner && this.keyOf(owner, place)];
      }),
    );
    const keyOfScreen = (screen: Screen): string | undefined => keys.get(screen);
    const screens = stack.slice(stack.findIndex(keyOfScreen), indexOfScreen(stack, match.screen) + 1);
    const run = throughFirstSwitch(screens, keyOfScreen);
    const [left, arriving] = splitAtSwitch(run, keyOfScreen) ?? [];
    if (left && arriving) {
      // The tab that is left may have changed while something covered the tabs.
      tabs.set(keyOfScreen(left[0]!)!, left);
      const entered = keyOfScreen(top(run))!;
      const known = tabs.get(entered) ?? this.router!.pipeline.history.tabs.get(entered) ?? [];
      navigation.replaceScreens(run, enterTab(left, arriving, known));
      return false;
    }

    const remembered = this.remembered(tab, place) ?? [];
    const latest = withoutSheets(screens);
    const isKnown =
      latest.length === remembered.length && latest.every((screen, index) => screen === remembered[index]);
    if (isKnown) tabs.delete(this.keyOf(tab, place));
    else tabs.set(this.keyOf(tab, place), latest);
    match.stack = screens.slice(-count);
    return true;
  }

  /** The tabs that belong in the bar: not `hidden`, and not closed by a condition. */
  #availableTabs(place: Place): NavTabElement[] {
    return this.tabs.filter((tab) => {
      if (!tab.pattern || tab.hidden) return false;
      if (this.#knownAvailable.has(tab)) return true;
      const start = placeFor(place, this.startOf(tab, place), this.router!.root.caseSensitive);
      if (!start) return false;
      if (this.shown.includes(tab.ownView)) return true;
      const canEnter = this.findMatches(start, undefined, false).some(({ route }) => route === tab);
      if (canEnter && !tab.when && !tab.validator) this.#knownAvailable.add(tab);
      return canEnter;
    });
  }
}

/** A scope's place. Before the scope is first shown, the place is worked out from the enclosing routes' patterns. */
function expectedPlace(scope: Scope): Place {
  if (scope.place) return scope.place;
  if (!scope.host.scope) return rootPlace(scope.router!.pipeline.stack);
  const outer = expectedPlace(scope.host.scope);
  const { patternText } = scope.host as Partial<Matchable>;
  return patternText ? { ...outer, base: startAt(outer, patternText).path } : outer;
}

function startAt({ base, params, screen }: Place, pattern: string): Screen {
  return new Screen(resolveTarget(base, fillTarget(pattern, pattern, params), screen));
}
