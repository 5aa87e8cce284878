import type { Navigation, Verdict } from '../navigator/navigation.js';
import type { LinkIndex } from './links/link-index.js';
import {
  isMatch,
  type Acceptance,
  type Candidate,
  type LoadedMatch,
  type Match,
  type Place,
} from './match.js';
import { RouteIndex, type Found } from './route-index.js';
import type { Matchable, Member, Route } from './route.js';
import type { Router } from './router.js';
import { REFUSED } from './verdicts.js';
import type { View } from './view.js';

/** What a root, switch or route gives its descendants: a place, and the indexes that they register with. */
export class Scope {
  readonly host: Member;
  /** Whether only the first route that matches is active. */
  readonly isSwitch: boolean = false;
  readonly routes = new RouteIndex<Matchable>();
  /** The scopes of the switches, stacks and tabs directly inside it. */
  switches: readonly Scope[] = [];
  /** Set if this scope is an outline: the element that holds the stand-ins for the routes in a template. */
  standIns?: Element;
  links?: LinkIndex;
  /** Set only on a root's scope. The others find their router through their host. */
  ownRouter?: Router;
  /** The view whose content this is. */
  view?: View;
  /** The place that was last committed here. A covered or hidden scope keeps it. */
  place?: Place;
  /** The views that its last commit showed. */
  shown: View[] = [];
  #watchers?: Set<() => void>;
  #isLive = false;
  #endTransition?: () => void;

  constructor(host: Member) {
    this.host = host;
  }

  get router(): Router | undefined {
    return this.ownRouter ?? this.host.scope?.router;
  }

  /** Calls `watcher` after each commit that reaches it, and when it is cleared. Returns what stops that. */
  watch(watcher: () => void): () => void {
    (this.#watchers ??= new Set()).add(watcher);
    return () => void this.#watchers?.delete(watcher);
  }

  /**
   * Adds what matches here and below to `place.children`, unless a stack or tabs have to rewrite the navigation's stack
   * first. Without a navigation it is a preview, and reports no errors.
   */
  match(place: Place, navigation?: Navigation): Verdict | undefined {
    let verdict = this.routes.size ? this.matchRoutes(place, navigation) : undefined;
    for (const inner of this.switches) verdict ??= inner.match(place, navigation);
    return verdict;
  }

  /** The routes that accept `place`, in tree order. */
  findCandidates(place: Place, navigation?: Navigation, firstOnly = this.isSwitch): Candidate[] {
    const { router, screen } = place;
    const accepted: Candidate[] = [];
    let wasRefused = false;
    for (const found of this.routes.find(screen.path, place.base, place.rest, router.root.caseSensitive)) {
      const { route } = found;
      let reason: string | undefined;
      if (firstOnly && accepted.length) reason = 'an earlier one was taken';
      else if (wasRefused && !route.isFallback) reason = 'an earlier one refused';
      else {
        const candidate = this.candidateAt(place, found);
        const answer = check(candidate, navigation);
        if (typeof answer === 'string') reason = answer;
        else accepted.push(Object.assign(candidate, answer));
      }
      if (reason === REFUSED) {
        wasRefused = firstOnly;
        router.refusedScreen = screen;
      }
      for (const feature of router.features) feature.afterCheck?.(route, place, reason);
      if (navigation && router.root.debug) router.log(() => describeCheck(route, reason));
    }
    return accepted;
  }

  /** Shows the matches that `match()` has added to `place`, and hides the other views. */
  commit(place: Place, navigation: Navigation): void {
    const matches = place.children.filter(
      (child): child is LoadedMatch => child.scope === this && isMatch(child) && !child.isCovered,
    );
    const startTransition = this.#swapViews(place, matches, navigation);
    this.#isLive = true;
    this.moveTo(place);
    for (const match of matches) match.view.show(match, navigation);
    for (const inner of this.switches) inner.commit(place, navigation);
    startTransition?.();
  }

  moveTo(place: Place): void {
    const previous = this.place;
    this.place = place;
    this.links?.moved(previous, place, place.router.href('/'));
    this.#notifyWatchers();
  }

  /** Makes every view here inactive, but leaves it on screen. */
  suspend(): void {
    if (!this.#isLive) return;
    this.#isLive = false;
    // An animation that is out of sight may never end.
    this.#endTransition?.();
    for (const view of this.shown) view.leave();
    for (const inner of this.switches) inner.suspend();
  }

  /** Makes every view here inactive, and hides it. */
  clear(): void {
    this.suspend();
    this.place = undefined;
    for (const view of this.shown.splice(0)) this.hideView(view);
    for (const inner of this.switches) inner.clear();
    this.#notifyWatchers();
  }

  /** Drops the views of a route that has gone. */
  forget(route: Route): void {
    this.shown = this.shown.filter((view) => view.route !== route);
  }

  protected candidateAt(place: Place, { route, base, rest, wildcard, params }: Found<Matchable>): Candidate {
    const { router, screen, stack, dialogScreenKey, beside, depth } = place;
    return {
      route,
      base,
      rest,
      wildcard,
      router,
      scope: this,
      parent: isMatch(place) ? place : undefined,
      screen,
      stack,
      params: { ...place.params, ...params },
      dialogScreenKey,
      beside,
      depth: depth + 1,
      children: [],
    };
  }

  protected matchRoutes(place: Place, navigation?: Navigation): Verdict | undefined {
    let verdict: Verdict | undefined;
    for (const candidate of this.findCandidates(place, navigation))
      verdict ??= this.addMatch(place, candidate, candidate.route.ownView, navigation);
    return verdict;
  }

  /** Adds `candidate` to `place`. With a view it becomes a match, and what is inside that is matched too. */
  protected addMatch(
    place: Place,
    candidate: Candidate,
    view?: View,
    navigation?: Navigation,
  ): Verdict | undefined {
    const outline = view && !view.isMade ? outlineOf(view.route, place.router) : undefined;
    const match = Object.assign(candidate, { parent: isMatch(place) ? place : undefined, view, outline });
    place.children.push(match);
    let verdict: Verdict | undefined;
    for (const scope of view?.scopes ?? []) verdict ??= scope.match(match, navigation);
    return verdict ?? outline?.match(match, navigation);
  }

  protected hideView(view: View): void {
    view.hide();
  }

  /**
   * Hides the views that are not in `views`. If a transition is to hide them later, returns the function that starts
   * it.
   */
  #swapViews(place: Place, matches: Match[], navigation: Navigation): (() => void) | undefined {
    const before = this.shown;
    this.shown = matches.map(({ view }) => view);
    const leaving = before.filter((view) => !this.shown.includes(view));
    if (!leaving.length && before.length === matches.length) return undefined;

    this.#endTransition?.();
    const mayMove = this.isSwitch && this.#isLive && !navigation.inPlace;
    const start =
      mayMove && place.router.ask((feature) => feature.transition?.(this, place, before, navigation));
    const hideLeaving = (): void => {
      for (const view of leaving) if (!this.shown.includes(view)) this.hideView(view);
    };
    for (const view of leaving) view.leave();
    if (start) return () => (this.#endTransition = start(hideLeaving));
    hideLeaving();
    return undefined;
  }

  #notifyWatchers(): void {
    if (this.#watchers) for (const watcher of [...this.#watchers]) watcher();
  }
}

function check(candidate: Candidate, navigation?: Navigation): Acceptance | string {
  const { router, route, screen } = candidate;
  try {
    return route.checkMatch(candidate, navigation);
  } catch (cause) {
    if (navigation) router.reportOnce(route, screen, 'The validator or condition', cause);
    return 'it threw';
  }
}

function describeCheck(route: Matchable & Partial<Route>, reason: string | undefined): string {
  return `${route.tag}: ${reason ? `passed over, ${reason}` : route.guard ? 'matches, and has a guard' : 'taken'}`;
}

function outlineOf(route: Route, router: Router): Scope | undefined {
  const standIns = route.mount?.outline?.();
  return standIns
    ? joinStandIns(standIns, new Scope(route))
    : router.ask((feature) => feature.outlineOf?.(route));
}

/** Adds the children of `parent`, which are never connected, to `scope`. */
function joinStandIns(parent: Element, scope: Scope): Scope {
  for (const standIn of parent.children as Iterable<Member>) {
    standIn.unjoin?.();
    standIn.scope = scope;
    standIn.unjoin = standIn.join?.(scope);
    if (standIn.innerScope) joinStandIns(standIn, standIn.innerScope);
  }
  return scope;
}
