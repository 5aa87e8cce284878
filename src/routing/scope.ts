import type { Navigation } from '../navigator/navigation.js';
import type { LinkIndex } from './links/link-index.js';
import type { Match, Place } from './match.js';
import { RouteIndex } from './route-index.js';
import type { Matchable, Member, Route } from './route.js';
import type { Router } from './router.js';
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
    return () => void this.#watchers!.delete(watcher);
  }

  /** Adds the matches here and below to `place.children`. Without a navigation it is a preview, and reports no errors. */
  match(place: Place, navigation?: Navigation): void {
    if (this.routes.size && !navigation?.isInterrupted) this.matchRoutes(place, navigation);
    this.switches.forEach((inner) => inner.match(place, navigation));
  }

  /** The routes that accept `place`, in tree order. */
  findMatches(place: Place, navigation?: Navigation, firstOnly = this.isSwitch): Match[] {
    const router = this.router!;
    const { screen, stack, dialogScreenKey, beside } = place;
    const matches: Match[] = [];
    let wasRefused = false;
    for (const found of this.routes.find(screen.path, place.base, place.rest, router.root.caseSensitive)) {
      const { route, base, rest, wildcard } = found;
      let reason: string | undefined;
      if (firstOnly && matches.length) reason = 'an earlier one was taken';
      else if (navigation?.inPlace && router.hasRefused(route))
        [reason, wasRefused] = ['it refused', firstOnly];
      else if (wasRefused && !route.isFallback) reason = 'an earlier one refused';
      else {
        const params = place.depth ? { ...place.params, ...found.params } : found.params;
        const match: Match = {
          route,
          parent: place,
          screen,
          stack,
          base,
          rest,
          wildcard,
          params,
          dialogScreenKey,
          beside,
          depth: place.depth + 1,
          children: [],
          passedGuards: false,
        };
        try {
          reason = route.checkMatch(match, navigation);
        } catch (cause) {
          if (navigation) router.reportOnce(route, screen, 'The validator or condition', cause);
          reason = 'it threw';
        }
        if (!reason) matches.push(match);
      }
      if (!navigation) router.tracer?.explain(route, place, reason);
      else
        router.log(
          () =>
            `${route.tag}: ${reason ? `passed over, ${reason}` : (route as Route).guard ? 'matches, and has a guard' : 'taken'}`,
        );
    }
    return matches;
  }

  /** Shows the matches that `match()` has added to `place`, and hides the other views. */
  commit(place: Place, navigation: Navigation): void {
    const matches = place.children.filter(({ scope, view }) => scope === this && view);
    const startTransition = this.#swapViews(
      place,
      matches.map(({ view }) => view!),
      navigation,
    );
    this.#isLive = true;
    this.moveTo(place);
    matches.forEach((match) => match.view!.show(match, navigation));
    this.switches.forEach((inner) => inner.commit(place, navigation));
    startTransition?.();
  }

  moveTo(place: Place): void {
    const previous = this.place;
    this.place = place;
    this.links?.moved(previous, place, this.router?.href('/'));
    this.#notifyWatchers();
  }

  /** Makes every view here inactive, but leaves it on screen. */
  suspend(): void {
    if (!this.#isLive) return;
    this.#isLive = false;
    // An animation that is out of sight may never end.
    this.#endTransition?.();
    this.shown.forEach((view) => view.leave());
    this.switches.forEach((inner) => inner.suspend());
  }

  /** Makes every view here inactive, and hides it. */
  clear(): void {
    this.suspend();
    this.place = undefined;
    this.shown.splice(0).forEach((view) => this.hideView(view));
    this.switches.forEach((inner) => inner.clear());
    this.#notifyWatchers();
  }

  /** Drops the views of a route that has gone. */
  forget(route: Route): void {
    this.shown = this.shown.filter((view) => view.route !== route);
  }

  protected matchRoutes(place: Place, navigation?: Navigation): void {
    for (const match of this.findMatches(place, navigation))
      this.addMatch(place, match, match.route.ownView, navigation);
  }

  /** Adds `match` to `place`, and matches what is inside its view. */
  protected addMatch(place: Place, match: Match, view?: View, navigation?: Navigation): void {
    match.parent = place;
    match.scope = this;
    match.view = view;
    place.children.push(match);
    if (!view) return;
    view.scopes.forEach((scope) => scope.match(match, navigation));
    if (view.isMade) return;
    const { route } = view;
    const standIns = route.mount?.outline?.();
    match.outline = standIns
      ? joinStandIns(standIns, new Scope(route))
      : this.router!.templates?.outlineOf(route);
    match.outline?.match(match, navigation);
  }

  protected hideView(view: View): void {
    view.hide();
  }

  /**
   * Hides the views that are not in `views`. If a transition is to hide them later, returns the function that starts
   * it.
   */
  #swapViews(place: Place, views: View[], navigation: Navigation): (() => void) | undefined {
    const leaving = this.shown.filter((view) => !views.includes(view));
    const entering = views.filter((view) => !this.shown.includes(view));
    this.shown = views;
    if (!(leaving.length + entering.length)) return undefined;

    this.#endTransition?.();
    const mayMove = this.isSwitch && this.#isLive && !navigation.inPlace;
    const start =
      mayMove &&
      this.router?.ask((feature) => feature.transition?.(this, place, entering, leaving, navigation.request));
    const hideLeaving = (): void => {
      for (const view of leaving) if (!this.shown.includes(view)) this.hideView(view);
    };
    leaving.forEach((view) => view.leave());
    if (start) return () => (this.#endTransition = start(hideLeaving));
    hideLeaving();
    return undefined;
  }

  #notifyWatchers(): void {
    if (this.#watchers) for (const watcher of [...this.#watchers]) watcher();
  }
}

/** Adds the children of `parent`, which are never connected, to `scope`. */
function joinStandIns(parent: Element, scope: Scope): Scope {
  for (const standIn of parent.children as Iterable<Member>) {
    standIn.unjoin?.();
    standIn.unjoin = standIn.join!((standIn.scope = scope));
    joinStandIns(standIn, standIn.innerScope!);
  }
  return scope;
}
