import type { NavRouteElement } from '../../elements/nav-route.js';
import type { Motion, MovingScope } from '../../features/transitions/motion.js';
import {
  rewriteScreens,
  type Navigation,
  type NavRequest,
  type Verdict,
} from '../../navigator/navigation.js';
import type { Screen } from '../../navigator/screen.js';
import { bottom, indexOfScreen, top, type Stack } from '../../navigator/stack-operations.js';
import { contentSource } from '../../routing/content.js';
import type { Candidate, Place } from '../../routing/match.js';
import type { Route } from '../../routing/route.js';
import { SwitchScope } from '../../routing/switch-scope.js';
import type { View } from '../../routing/view.js';
import { create } from '../../support/dom.js';
import { StackSwipes } from '../gestures/stack-swipes.js';
import { WidthThreshold } from '../views/width-threshold.js';
import { returnFocusToColumn } from './column-focus.js';
import { keepCoveredQueries } from './covered-queries.js';
import { undecidedParent, withParents } from './deep-link.js';
import type { NavStackElement } from './nav-stack.js';
import {
  canReuseView,
  groupScreens,
  placeFor,
  presentByRoute,
  visibleGroups,
  type Group,
  type MatchOf,
} from './screen-groups.js';
import { Scrim } from './scrim.js';
import { stackMotion } from './stack-motion.js';
import { StackView } from './stack-view.js';

const DEFAULT_KEEP = 20;

/** A switch that gives each screen a view of its own, and keeps the covered ones. */
export class StackScope extends SwitchScope implements MovingScope {
  declare readonly host: NavStackElement;
  /** Every view that is alive: shown, covered, or leaving in a transition. */
  readonly #views = new Set<StackView>();
  /** The views that the last commit chose to keep alive, bottom first. */
  #keptViews: StackView[] = [];
  /** The views that matching found for each place, covered ones included. */
  readonly #planned = new WeakMap<Place, Map<Group, StackView>>();
  /** Covered screens are matched once, until the routes or the base change. */
  #covered = { base: '', matches: new WeakMap<Screen, Candidate | undefined>() };

  /** Whether the stack has shown a screen. Only its first screen can be a deep link that needs parents. */
  #hasShown = false;

  readonly #scrim: Scrim;
  readonly #swipes: StackSwipes;
  #width?: WidthThreshold;

  constructor(host: NavStackElement) {
    super(host);
    this.#scrim = new Scrim(host);
    this.#swipes = new StackSwipes(this, this.#scrim, () => this.#keptViews);
  }

  /** In a split view, the view of the column that stays beside the top screen. */
  get column(): StackView | undefined {
    const [first] = this.shown as StackView[];
    return first?.isColumn ? first : undefined;
  }

  /** Applies the stack's `split` and `swipe-back` attributes. */
  configure(): void {
    const { host } = this;
    this.#swipes.enable(host.swipeBack);
    if (host.split !== undefined && !this.#width) {
      host.shadowRoot.append(create('slot', { name: 'empty' }));
      this.#width = new WidthThreshold(host, 'split', () => void this.router?.pipeline.navigateInPlace());
      returnFocusToColumn(host, () => this.column?.frame);
    }
    this.#width?.watch(host.split);
  }

  override commit(place: Place, navigation: Navigation): void {
    const planned = this.#planned.get(place);
    const onPage = [...(planned?.keys() ?? [])].filter(({ layer }) => !layer);
    const column = onPage.find(({ isColumn }) => isColumn);
    for (const [group, view] of planned ?? []) {
      view.takeGroup(
        group,
        column,
        (this.shown as StackView[]).find((other) => other.group.layer?.key === group.layer?.key),
      );
      this.#views.add(view);
    }
    this.host.setState('_split', !!column);
    this.host.setState('_empty', !!column && onPage.length < 2);
    this.#hasShown ||= !!planned;
    const isInStack = ({ group }: StackView): boolean =>
      indexOfScreen(place.stack, bottom(group.screens)) >= 0;
    const keep = Math.max(1, Number(this.host.keep ?? DEFAULT_KEEP)) || DEFAULT_KEEP;
    const live = planned ? [...planned.values()] : this.#keptViews.filter(isInStack);
    // A stack with `split` always keeps its bottom view, since a resize may turn that view into the column.
    this.#keptViews = live.filter((_, index) => index >= live.length - keep || (!index && this.host.split));
    super.commit(place, navigation);
    this.#releaseUnwanted();
    this.#swipes.stopIfScreensChanged();
  }

  override suspend(): void {
    this.#swipes.stop();
    super.suspend();
  }

  override clear(): void {
    this.#keptViews = [];
    this.#hasShown = false;
    super.clear();
    this.#releaseUnwanted();
  }

  override forget(route: Route): void {
    super.forget(route);
    for (const view of this.#views) if (view.route === route) this.#release(view);
  }

  motion(entering: StackView[], leaving: StackView[], request: NavRequest): Motion {
    const { host, column } = this;
    return {
      ...stackMotion(entering, leaving, request, { transition: host.transition, column, scrim: this.#scrim }),
      play: this.#swipes.transitionForPop(leaving.at(-1)),
    };
  }

  protected override matchRoutes(place: Place, navigation?: Navigation): Verdict | undefined {
    const withQueries = navigation && keepCoveredQueries(navigation, place.router.pipeline.history);
    if (withQueries) return withQueries;
    const [own] = this.findCandidates(place, navigation);
    if (!own?.info || own.waitsFor) return own && this.addMatch(place, own);
    const matchOf = this.#matcher(own, place, navigation);
    const groups = groupScreens(place, matchOf, navigation?.stack[0]);
    const [first] = groups;

    if (navigation) {
      const presented = presentByRoute(groups, place);
      if (presented && navigation.stack.includes(presented[0]))
        return rewriteScreens(navigation, [presented[0]], [presented[1]]);
      if (!this.#hasShown && !place.screen.restored && first?.screens[0] === place.screen) {
        const undecided = undecidedParent(place, matchOf);
        if (undecided)
          return this.addMatch(place, { ...own, route: undecided.route, waitsFor: undecided.waitsFor });
        const parents = this.#addParents(place, navigation, matchOf);
        if (parents) return parents;
      }
    }

    if (first && !first.layer) first.isColumn = this.#width?.isWide;
    const visible = visibleGroups(groups);
    const views = this.#viewsFor(groups, visible);
    const addGroup = (group: Group): Verdict | undefined => {
      const { screens, isColumn } = group;
      const screen = top(screens);
      // Its loader is about to run and may rule the route out, so the next round has to match this screen afresh.
      this.#covered.matches.delete(screen);
      const covered = screen !== place.screen && placeFor(place, screen);
      const [candidate] = covered ? this.findCandidates(covered, navigation) : [own];
      // A route's plain children have only one view. If a higher screen has taken it, this screen is not shown.
      if (candidate?.route !== group.match.route || (candidate.info && !views.has(group))) return undefined;
      const inStack = {
        ...candidate,
        stack: screens,
        dialogScreenKey: bottom(screens).key,
        beside: isColumn ? groups.findLast(({ layer }) => !layer)?.screens.at(-1) : candidate.beside,
        isCovered: !visible.includes(group),
      };
      return this.addMatch(place, inStack, views.get(group), navigation);
    };

    // A covered screen that is refreshed runs its hooks now, and takes their results when it shows.
    const refreshed = groups.filter(
      (group) => top(group.screens).key === navigation?.request.refresh && !visible.includes(group),
    );
    let verdict: Verdict | undefined;
    for (const group of [...refreshed, ...visible]) verdict ??= addGroup(group);
    this.#planned.set(place, views);
    return verdict;
  }

  protected override hideView(view: View): void {
    view.hide();
    this.#releaseUnwanted();
  }

  #matcher(own: Candidate, place: Place, navigation?: Navigation): MatchOf {
    if (navigation?.inPlace || this.#covered.base !== place.base)
      this.#covered = { base: place.base, matches: new WeakMap() };
    const { matches } = this.#covered;
    return (screen) => {
      if (screen === place.screen) return own;
      if (!matches.has(screen)) {
        const covered = placeFor(place, screen);
        matches.set(screen, covered && this.findCandidates(covered)[0]);
      }
      return matches.get(screen);
    };
  }

  /** Adds a deep link's parents once per navigation. Otherwise a parent that its guard refused would be added again. */
  #addParents(place: Place, navigation: Navigation, matchOf: MatchOf): Verdict | undefined {
    let stack: Stack = [];
    navigation.once(this, place.screen.key, () => {
      try {
        stack = withParents(place, matchOf, this.host.deepLink);
      } catch (error) {
        place.router.pipeline.report(error);
      }
      return true;
    });
    return stack.length > 1 ? rewriteScreens(navigation, [place.screen], stack) : undefined;
  }

  /** Finds the live view of each group, and makes one for each that has to show. Bottom first. */
  #viewsFor(groups: Group[], visible: Group[]): Map<Group, StackView> {
    const free = [...this.#views];
    const found: [Group, StackView][] = [];
    // The top screen chooses first, since a route's plain children can show for only one screen.
    for (const group of groups.toReversed()) {
      const isVisible = visible.includes(group);
      if (!group.match.info || !(isVisible || free.length)) continue;
      const route = group.match.route as NavRouteElement;
      const isMade = !!contentSource(route);
      const views = free.filter((view) => view.route === route && !!view.holder === isMade);
      const own = views.findLast((view) => !isMade || canReuseView(view.group, group));
      const chosen = (isVisible && this.#viewWithInput(group, own, views, visible)) || own;
      if (chosen) found.push([group, free.splice(free.indexOf(chosen), 1)[0]!]);
      else if (isVisible && (isMade || !found.some(([, view]) => view.route === route))) {
        found.push([group, new StackView(route, group)]);
      }
    }
    return new Map(found.reverse());
  }

  /** Unsent input comes back with its address, so a screen may take another's view that is out of sight. */
  #viewWithInput(
    { match }: Group,
    own: StackView | undefined,
    views: StackView[],
    visible: Group[],
  ): StackView | undefined {
    const spare = views.filter((view) => !visible.some((group) => canReuseView(view.group, group)));
    const find = (isExact: boolean): StackView | undefined =>
      spare
        .concat(own ?? [])
        .findLast((view) => match.router.ask((feature) => feature.hasInputFor?.(view, match, isExact)));
    return spare.length ? (find(true) ?? (own?.active ? own : find(false))) : own;
  }

  #releaseUnwanted(): void {
    for (const view of this.#views) {
      if (!view.isVisible && !this.#keptViews.includes(view) && !this.shown.includes(view))
        this.#release(view);
    }
  }

  #release(view: StackView): void {
    view.release();
    if (!view.hasInput) this.#views.delete(view);
  }
}
