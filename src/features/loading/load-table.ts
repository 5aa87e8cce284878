import type { Navigation } from '../../navigator/navigation.js';
import type { Expiry } from '../../navigator/pipeline-router.js';
import type { Screen } from '../../navigator/screen.js';
import { top } from '../../navigator/stack-operations.js';
import { parseAddress } from '../../path/resolve.js';
import { pathBelow } from '../../path/segments.js';
import type { HookContext } from '../../routing/hooks.js';
import { hasSameParameters, isLoaded, type Match } from '../../routing/match.js';
import type { Matchable } from '../../routing/route.js';
import type { Router } from '../../routing/router.js';
import { remember, sameData } from '../../support/values.js';
import { isGood, isOnScreen, isUnusedPrefetch, track, type Load, type LoadRequest } from './load.js';

const MAX_SCREENS = 50;
const MAX_PREFETCHES = 20;
const PREFETCH_MS = 30_000;
const BEFORE_ANY_REFRESH = -1;

/** Calls a hook. `load` is its row in the table. */
export type Run = (context: HookContext, load: Load) => unknown;

/**
 * Every load of one root, by route. A load stays for as long as something needs it: a navigation, a screen that has
 * shown it, a route that awaits it in the background, or a link that was pointed at. It is aborted when that ends.
 *
 * After `refresh()` a load is _out of date_, and no navigation takes it. After `invalidate()` it is only _stale_: a
 * view that shows it goes on doing so, until the next move.
 */
export class LoadTable {
  readonly #router: Router;
  readonly #loads = new Map<Matchable, Load[]>();
  /** The screens last shown, by key. */
  readonly #screens = new Map<string, Screen>();
  /** The screen that the app last left. */
  #cameFrom: Screen | null = null;
  /** Ticks whenever earlier answers are put out of date. */
  #clock = 0;
  /** When each screen was last refreshed, by key, and under `''` when all were. */
  readonly #refreshedAt = new Map<string, number>();
  #httpCacheExpiredAt = 0;

  constructor(router: Router) {
    this.#router = router;
  }

  hasShown({ key }: Screen): boolean {
    return this.#screens.has(key);
  }

  /** The load that answers `request` in this navigation. If there is none, `run` starts one. */
  get(match: Match, request: LoadRequest, navigation: Navigation, run: Run): Load {
    const known = this.#findKept(this.#loadsFor(match, request), match, navigation.inPlace);
    if (known) return known;
    const begun = this.#findStartedForAddress(match, request, navigation);
    const load = begun ?? this.#add(match, request);
    if (load.navigation !== navigation) {
      load.navigation = navigation;
      load.place = placeOf(match);
      load.prefetchExpiresAt = 0;
      navigation.signal.addEventListener('abort', () => {
        if (load.navigation === navigation && !load.shownOn.size && !isAwaited(load, this.#router.matches))
          this.#drop(load);
      });
    }
    if (begun) return load;

    const from = navigation.inPlace ? this.#cameFrom : navigation.from;
    let call = (): unknown =>
      run({ route: match.info, to: match.screen, from, signal: load.controller.signal }, load);
    for (const feature of this.#router.features) {
      const inner = call;
      if (feature.callHook) call = () => feature.callHook?.({ ...request, match, navigation }, inner);
    }
    track(load, call);
    return load;
  }

  /** Starts a loader ahead of a navigation. Gives its earlier answer instead, if that would still do. */
  prefetch(match: Match, request: LoadRequest, run: Run): Load | undefined {
    const loads = this.#loadsFor(match, request);
    const known = this.#findKept(loads, match, false);
    if (known || loads.some((load) => this.#isPrefetchFor(load, match)))
      return known?.awaitedBy ? undefined : known;
    const load = this.#add(match, request);
    const { signal } = load.controller;
    const from = top(this.#router.pipeline.stack);
    load.isPrefetch = true;
    load.prefetchExpiresAt = Date.now() + PREFETCH_MS;
    track(load, () => run({ route: match.info, to: match.screen, from, signal, prefetch: true }, load));
    const unused = this.#all()
      .filter(isUnusedPrefetch)
      .sort((a, b) => a.prefetchExpiresAt - b.prefetchExpiresAt);
    for (const oldest of unused.slice(0, -MAX_PREFETCHES)) this.#drop(oldest);
    return undefined;
  }

  /** The data that the view of `match` shows, for it to keep meanwhile. With a `request`, only if that is the same. */
  keepShown(match: Match, request?: LoadRequest): Load | undefined {
    const shown = this.#loadsFor(match, request).find(
      (load) => load.kind === 'loader' && isOnScreen(load, match),
    );
    // A navigation in place would take a stale row for the answer, and never load. So it now counts as out of date.
    if (shown?.isStale) shown.startedAt = BEFORE_ANY_REFRESH;
    return shown;
  }

  /** No navigation waits for `load` any more. When it ends, one in place finds it here. */
  awaitInBackground(load: Load, match: Match): void {
    if (!load.awaitedBy)
      void load.waiting?.then(() => load.awaitedBy && void this.#router.pipeline.navigateInPlace());
    (load.awaitedBy ??= new WeakSet()).add(match);
  }

  /** The loads of a route since the browser's cache was put out of date. Nothing if that has never happened. */
  sinceHttpCacheExpired(match: Match): Load[] | undefined {
    const since = this.#httpCacheExpiredAt;
    return since ? this.#loadsFor(match).filter(({ startedAt }) => startedAt >= since) : undefined;
  }

  /** After a commit, each screen holds on to the answers that it shows, so that going back to it needs no loader. */
  committed({ inPlace, from }: Navigation): void {
    if (!inPlace) this.#cameFrom = from;
    for (const match of this.#router.matches.filter(isLoaded)) {
      const { screen } = match;
      const loads = this.#loadsFor(match);
      remember(this.#screens, screen.key, screen, MAX_SCREENS);
      for (const load of loads.filter(({ takenBy }) => takenBy.has(match))) {
        for (const other of loads) if (other.kind === load.kind) other.shownOn.delete(screen.key);
        load.shownOn.add(screen.key);
        load.isPrefetch = false;
      }
    }
  }

  /** Drops what nothing needs any more. Call it when no navigation is under way. */
  sweep(shown = this.#router.matches): void {
    for (const load of this.#all()) {
      const { awaitedBy, shownOn, prefetchExpiresAt } = load;
      if (awaitedBy && !isAwaited(load, shown)) {
        load.awaitedBy = undefined;
        // It has just shown. This navigation loads it once more if there has been a refresh since it began.
        if (!load.waiting) queueMicrotask(() => void this.#router.pipeline.navigateInPlace());
      }
      for (const key of shownOn) if (!this.#screens.has(key)) shownOn.delete(key);
      if (shownOn.size || load.awaitedBy || Date.now() < prefetchExpiresAt) load.navigation = undefined;
      else this.#drop(load, !!load.waiting);
    }
  }

  /** Does to the loads what the navigator's call of that name means. `Expiry` says what `target` is. */
  expire(cause: Expiry, target = ''): void {
    this.#clock++;
    // After take-over, data is loaded as on any first visit.
    if (!this.#router.ask((feature) => feature.isPlayingBack?.())) this.#httpCacheExpiredAt = this.#clock;
    if (cause === 'refresh') this.#refreshedAt.set(target, this.#clock);
    else if (cause === 'invalidate') this.#markStale(parseAddress(target).path);
    else this.#keepOnlyCurrentScreen();
  }

  #markStale(path: string): void {
    const isBelow = (screen: Screen | undefined): boolean =>
      !!screen && !!pathBelow(path, screen.path, this.#router.root.caseSensitive);
    for (const load of this.#all()) {
      load.isStale ||=
        isBelow(load.place.screen) || [...load.shownOn].some((key) => isBelow(this.#screens.get(key)));
      if (load.isStale && isUnusedPrefetch(load)) this.#drop(load);
    }
  }

  #keepOnlyCurrentScreen(): void {
    this.#cameFrom = null;
    for (const key of this.#screens.keys())
      if (key !== top(this.#router.pipeline.stack).key) this.#screens.delete(key);
    for (const load of this.#all().filter(isUnusedPrefetch)) this.#drop(load);
    this.sweep([]);
  }

  /** A load that no navigation has to wait for: in the background, else the screen's own, else what its view shows. */
  #findKept(loads: Load[], match: Match, inPlace: boolean): Load | undefined {
    const { screen, view } = match;
    // One from before a refresh will do, or an app that polls would never let a slow one finish.
    const isInBackground = ({ awaitedBy, place, isStale }: Load): boolean =>
      !!awaitedBy && (!!match.outline || hasSameParameters(place, match)) && (inPlace || !isStale);
    const stillHolds = (load: Load): boolean => {
      const { kind, isStale, error, isTolerated } = load;
      if (!this.#isCurrent(load, screen)) return false;
      if (kind === 'guard') return isOnScreen(load, match) && view.match?.screen.key === screen.key;
      // An active view keeps the tolerated failure that it shows and, in place, even a stale or failed load.
      if (inPlace) return view.active || !isStale;
      return !isStale && (!error || (!!isTolerated && isOnScreen(load, match)));
    };
    return (
      loads.find(isInBackground) ??
      loads.find((load) => load.shownOn.has(screen.key) && stillHolds(load)) ??
      loads.find((load) => isOnScreen(load, match) && stillHolds(load))
    );
  }

  /** A load that has begun for this address: in this navigation, else in one that it finishes, else as a prefetch. */
  #findStartedForAddress(match: Match, request: LoadRequest, navigation: Navigation): Load | undefined {
    const { screen } = match;
    // Not by `search`, which a schema may fill with values that never compare as equal.
    const here = this.#loadsFor(match).filter(
      ({ kind, signature, place }) =>
        kind === request.kind && signature === request.signature && place.screen.address === screen.address,
    );
    const own = here.filter((load) => load.navigation === navigation);
    const latest = own.at(-1);
    // After a `refresh()` a guard is asked again, but an asynchronous one only once more, or an app that polls would
    // keep the navigation waiting for ever.
    const mayRepeat = latest?.kind === 'guard' && own.filter(({ wasAsync }) => wasAsync).length < 2;
    if (latest) return mayRepeat && !this.#isCurrent(latest, screen) ? undefined : latest;
    // A navigation in place finishes the work of one that has committed, as for the routes in new content.
    const isUnfinished = (load: Load): boolean =>
      navigation.inPlace &&
      load.navigation?.state === 'committed' &&
      (!!load.waiting || this.#isCurrent(load, screen));
    return (
      here.findLast(isUnfinished) ??
      this.#loadsFor(match, request).find((load) => this.#isPrefetchFor(load, match))
    );
  }

  #isPrefetchFor(load: Load, { screen, rest }: Match): boolean {
    const isFresh = Date.now() < load.prefetchExpiresAt && this.#isCurrent(load, screen);
    return isFresh && load.place.rest === rest && screen.state === undefined && screen.props === undefined;
  }

  /** Whether it began after the last refresh of `screen`. */
  #isCurrent({ startedAt }: Load, { key }: Screen): boolean {
    return startedAt >= Math.max(this.#refreshedAt.get('') ?? 0, this.#refreshedAt.get(key) ?? 0);
  }

  /** The loads of a route that ask for `request`, or all of them. A prefetch that has gone wrong counts for nothing. */
  #loadsFor({ route }: Match, request?: LoadRequest): Load[] {
    const asksForSame = ({ kind, signature, search }: Load): boolean =>
      !request ||
      (kind === request.kind && signature === request.signature && sameData(search, request.search));
    return (
      this.#loads
        .get(route.original)
        ?.filter((load) => asksForSame(load) && (!load.isPrefetch || isGood(load))) ?? []
    );
  }

  #all(): Load[] {
    return [...this.#loads.values()].flat();
  }

  #add(match: Match, request: LoadRequest): Load {
    const { original } = match.route;
    const load: Load = {
      ...request,
      route: original,
      place: placeOf(match),
      startedAt: this.#clock,
      controller: new AbortController(),
      takenBy: new WeakSet(),
      shownOn: new Set(),
      prefetchExpiresAt: 0,
    };
    this.#loads.set(original, [...(this.#loads.get(original) ?? []), load]);
    return load;
  }

  #drop(load: Load, aborts = true): void {
    const { route } = load;
    const others = this.#loads.get(route)?.filter((other) => other !== load);
    if (others?.length) this.#loads.set(route, others);
    else this.#loads.delete(route);
    if (aborts) load.controller.abort();
  }
}

function isAwaited({ awaitedBy }: Load, shown: readonly Match[]): boolean {
  return shown.some((match) => awaitedBy?.has(match));
}

/** Not the match itself, which would keep its views from being collected. */
function placeOf({ screen, base, rest }: Match): Load['place'] {
  return { screen, base, rest };
}
