import { waitFor, type Navigation, type Verdict } from '../navigator/navigation.js';
import type { Loaded, Round } from '../navigator/pipeline-router.js';
import { nextReadyState } from '../support/dom.js';
import { pendingRoutes } from './join-scope.js';
import {
  candidatesIn,
  isMatch,
  rootPlace,
  type Candidate,
  type LoadedMatch,
  type Match,
  type Place,
} from './match.js';
import { lacksFeature } from './missing-feature.js';
import { redirectTo } from './route-redirect.js';
import type { Router } from './router.js';
import { NOT_NOW, READY, type Progress, type RouteVerdict } from './verdicts.js';

// The router's steps in one round of a navigation: match, guard and load. `navigator/navigation-loop.ts` calls them in
// this order. Each returns what the next one takes, or a verdict that ends the round.

interface MatchedRound extends Round {
  place: Place;
  /** Outermost first, as are the matches of the later steps. */
  candidates: Candidate[];
}

interface GuardedRound extends Round {
  place: Place;
  /** Those that have passed are `pending`, and the others `closed`. */
  matches: LoadedMatch[];
  /** What some routes are waiting for. The round goes on, so that the others can start their hooks too. */
  waits: Promise<unknown>[];
}

export interface LoadedRound extends Loaded {
  place: Place;
  matches: LoadedMatch[];
}

/** Finds the routes for the navigation's stack. Runs no guard or loader. */
export function matchRoutes(router: Router, navigation: Navigation): MatchedRound | Verdict {
  const arriving = pendingRoutes();
  if (arriving) return waitFor(arriving);
  if (navigation.inPlace) router.refusedScreen = undefined;
  const place = rootPlace(router, navigation.stack);
  const rewrite = router.root.innerScope.match(place, navigation);
  if (rewrite) return rewrite;

  const candidates = candidatesIn(place);
  const verdict = router.ask((feature) => feature.afterMatch?.(candidates.filter(isMatch), navigation));
  return verdict ?? { place, candidates };
}

/** Takes the candidates past their redirects and guards, from the outside in. */
export function runGuards(
  { place, candidates }: MatchedRound,
  navigation: Navigation,
): GuardedRound | Verdict {
  const matches: LoadedMatch[] = [];
  const waits: Promise<unknown>[] = [];
  for (const candidate of candidates) {
    // An earlier guard may yet refuse, so a redirect waits for it.
    const isDue = !isClosed(candidate.parent) && (isMatch(candidate) || !waits.length);
    const verdict = isDue ? checkGuard(candidate, navigation) : NOT_NOW;
    if (verdict?.kind === 'wait') waits.push(verdict.until);
    else if (verdict && verdict.kind !== 'progress') return verdict;
    // One that has passed is `pending` until it has loaded.
    if (isMatch(candidate)) matches.push(advance(candidate, { status: verdict ? 'closed' : 'pending' }));
  }
  // Nothing loads while a guard may yet refuse the whole navigation. In place, each route that has passed will show.
  return waits.length && !navigation.inPlace ? waitFor(Promise.race(waits)) : { place, matches, waits };
}

/** Has each route that has passed fetch its code and data, all side by side. */
export function loadRoutes(
  { place, matches, waits }: GuardedRound,
  navigation: Navigation,
): LoadedRound | Verdict {
  const { router } = place;
  for (const match of matches) {
    if (isClosed(match)) continue;
    const verdict = router.ask((feature) => feature.load?.(match, navigation)) ?? READY;
    if (verdict.kind === 'wait') waits.push(verdict.until);
    else if (verdict.kind === 'progress') advance(match, verdict.progress);
    else return verdict;
  }
  const stillLoading = waits.length ? Promise.race(waits) : undefined;
  if (navigation.inPlace) return { kind: 'ready', place, matches, stillLoading };
  if (stillLoading) return waitFor(stillLoading);
  return {
    kind: 'ready',
    place,
    matches,
    heldUntil: router.ask((feature) => feature.holdCommit?.(matches, navigation)),
  };
}

function isClosed(match: (Match & Partial<Progress>) | undefined): boolean {
  return match?.status === 'closed';
}

/** A match keeps its identity through the phases, since the routes inside it refer to it. */
export function advance(match: Match, progress: Progress): LoadedMatch {
  return Object.assign(match, progress);
}

/** Gives no verdict for a route that passes. */
function checkGuard(candidate: Candidate, navigation: Navigation): RouteVerdict | undefined {
  const { router, waitsFor, redirect = '' } = candidate;
  // A string is the name of a validator, and a promise the polyfill's download.
  if (typeof waitsFor === 'string') return router.awaitName(candidate, navigation, 'Validator', waitsFor);
  if (waitsFor) return waitFor(waitsFor);
  if (!isMatch(candidate)) return redirectTo(candidate, navigation, redirect);

  const { route } = candidate;
  // A `guard` attribute with no value keeps the route closed until a script assigns the property.
  if (!route.guard && route.hasAttribute('guard')) return NOT_NOW;
  const error = lacksFeature(route);
  if (!error) return router.ask((feature) => feature.guard?.(candidate, navigation));
  // A module further down the page may yet bring the feature.
  if (document.readyState !== 'complete') return waitFor(nextReadyState());
  if (!navigation.inPlace) throw error;
  router.reportOnce(route, candidate.screen, '', error);
  return NOT_NOW;
}
