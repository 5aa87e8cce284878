import type { Screen } from '../../navigator/screen.js';
import { indexOfScreen, top } from '../../navigator/stack.js';
import { formOf } from '../content.js';
import type { NavRouteElement } from '../nav-route.js';
import { Pass, type Match, type Place, type Plan, type Step } from '../plan.js';
import type { Rule } from '../rule.js';
import type { Cue } from '../scope.js';
import { SwitchScope } from '../switch-scope.js';
import { runOnce } from '../task.js';
import type { View } from '../view.js';
import { undecidedParent, withParents } from './deep-link.js';
import {
  continues,
  groupScreens,
  placeFor,
  presentByRoute,
  visibleGroups,
  type Group,
  type MatchOf,
} from './groups.js';
import type { NavStackElement } from './nav-stack.js';
import { restack } from './restack.js';
import { cueStack } from './stack-transition.js';
import { StackView } from './stack-view.js';

const DEFAULT_KEEP = 20;

/** A switch that gives each screen a view of its own, and keeps the covered ones. */
export class StackScope extends SwitchScope {
  declare readonly host: NavStackElement;
  /** Every view that is alive: shown, covered, or leaving in a transition. */
  readonly #views = new Set<StackView>();
  /** The views that the last commit had a use for, bottom first. */
  #wanted: StackView[] = [];
  /** The views that go with a plan's steps, covered ones included. */
  readonly #planned = new WeakMap<Step[], Map<Group, StackView>>();
  /** Covered screens are matched once, until the routes or the base change. */
  #covered = { base: '', matches: new WeakMap<Screen, Match | undefined>() };

  /** Once it has had a screen, a lone one is no deep link. */
  #hasShown = false;

  override commit(plan: Plan, pass: Pass): void {
    const planned = this.#planned.get(plan.steps);
    for (const [group, view] of planned ?? []) {
      view.group = group;
      this.#views.add(view);
    }
    this.#hasShown ||= !!planned;
    const isInStack = ({ group }: StackView): boolean =>
      indexOfScreen(plan.place.stack, group.screens[0]!) >= 0;
    const keep = Math.max(1, Number(this.host.keep ?? DEFAULT_KEEP)) || DEFAULT_KEEP;
    this.#wanted = (planned ? [...planned.values()] : this.#wanted.filter(isInStack)).slice(-keep);
    super.commit(plan, pass);
    this.#releaseUnwanted();
  }

  override clear(): void {
    this.#wanted = [];
    this.#hasShown = false;
    super.clear();
    this.#releaseUnwanted();
  }

  override forget(route: Rule): void {
    super.forget(route);
    for (const view of this.#views) if (view.route === route) this.#release(view);
  }

  protected override steps(place: Place, pass: Pass, parent?: Step): Step[] {
    const [own] = this.matches(place, pass, true);
    if (!own?.info || own.needs) return own ? [pass.add(own, parent)] : [];
    const matchOf = this.#matcher(own, place, pass);
    const groups = groupScreens(place, matchOf, pass.trip?.stack[0]);

    if (pass.trip) {
      const presented = presentByRoute(groups, place);
      if (presented) restack(pass, [presented[0]], [presented[1]]);
      const isDeepLink = !this.#hasShown && !place.screen.restored && groups[0]!.screens[0] === place.screen;
      const undecided = isDeepLink && undecidedParent(place, matchOf);
      if (undecided) return [pass.add({ ...undecided, place: own.place }, parent)];
      if (isDeepLink && !pass.restacked) this.#addParents(place, pass, matchOf);
      if (pass.restacked) return [];
    }

    const visible = visibleGroups(groups);
    const views = this.#viewsFor(groups, visible);
    const stepFor = (group: Group): Step[] => {
      const screen = top(group.screens);
      const [match] =
        screen === place.screen
          ? [own]
          : this.matches(placeFor(place, screen, pass.stage.caseSensitive)!, pass, true);
      // Plain children that show higher up have no view left for this screen.
      if (match?.rule !== group.match.rule || (match.info && !views.has(group))) return [];
      const inside = { ...match.place, stack: group.screens, framed: group.screens[0]!.key };
      return [pass.add({ ...match, place: inside }, parent, views.get(group))];
    };

    // A covered screen that is refreshed runs its hooks now, and takes their results when it shows.
    const refreshed = groups.find(({ screens }) => top(screens).key === pass.trip?.move.refresh);
    if (refreshed && !visible.includes(refreshed)) stepFor(refreshed);
    const steps = visible.flatMap(stepFor);
    this.#planned.set(steps, views);
    return steps;
  }

  protected override cue(entering: View[], leaving: View[], pass: Pass): Cue | undefined {
    return cueStack(entering as StackView[], leaving as StackView[], pass.trip!.move, this.host.transition);
  }

  protected override retire(view: View): void {
    view.hide();
    this.#releaseUnwanted();
  }

  #matcher(own: Match, place: Place, { stage, trip }: Pass): MatchOf {
    if (trip?.inPlace || this.#covered.base !== place.base)
      this.#covered = { base: place.base, matches: new WeakMap() };
    const { matches } = this.#covered;
    return (screen) => {
      if (screen === place.screen) return own;
      if (!matches.has(screen)) {
        const covered = placeFor(place, screen, stage.caseSensitive);
        matches.set(screen, covered && this.matches(covered, new Pass(stage), true)[0]);
      }
      return matches.get(screen);
    };
  }

  /** Once only, or a parent that its guard refused would come straight back. */
  #addParents(place: Place, pass: Pass, matchOf: MatchOf): void {
    runOnce(pass.trip!, this, place.screen.key, () => {
      try {
        const stack = withParents(place, matchOf, this.host.deepLink);
        if (stack.length > 1) restack(pass, [place.screen], stack);
      } catch (error) {
        pass.stage.pipeline.report(error);
      }
    });
  }

  /** Finds the live view of each group, and makes one for each that has to show. Bottom first. */
  #viewsFor(groups: Group[], visible: Group[]): Map<Group, StackView> {
    const free = [...this.#views];
    const found: [Group, StackView][] = [];
    // From the top, since plain children can be in only one place.
    for (const group of groups.toReversed()) {
      const isVisible = visible.includes(group);
      if (!group.match.info || !(isVisible || free.length)) continue;
      const route = group.match.rule as NavRouteElement;
      const isMade = !!formOf(route);
      const index = free.findLastIndex(
        (view) =>
          view.route === route && !!view.holder === isMade && (!isMade || continues(view.group, group)),
      );
      if (index >= 0) found.push([group, free.splice(index, 1)[0]!]);
      else if (isVisible && (isMade || !found.some(([, view]) => view.route === route))) {
        found.push([group, new StackView(route, group)]);
      }
    }
    return new Map(found.reverse());
  }

  #releaseUnwanted(): void {
    for (const view of this.#views) {
      if (view.isCovered && !this.#wanted.includes(view) && !this.shown.includes(view)) this.#release(view);
    }
  }

  #release(view: StackView): void {
    this.#views.delete(view);
    view.release();
  }
}
