import type { Navigation } from '../../navigator/navigation.js';
import type { RouteInfo } from '../../navigator/route-info.js';
import { hasSameParameters, type Match, type Place } from '../../routing/match.js';
import type { Matchable } from '../../routing/route.js';
import type { Progress } from '../../routing/verdicts.js';
import type { NavError } from '../../support/errors.js';
import { isPromise } from '../../support/values.js';
import type { HookCall } from './moments.js';
import { outcomeOf } from './outcomes.js';

/** What a load asks for. Two loads of one route that ask for the same can stand for each other. */
export interface LoadRequest extends Pick<HookCall, 'kind' | 'signature'> {
  /** `route.search` or, where the route declares none, the whole query. */
  readonly search?: unknown;
}

/** One call of a guard or loader, or one import: how it has gone so far, and who needs it. */
export interface Load extends LoadRequest {
  /** The route, or the stand-in that its copies share. */
  readonly route: Matchable;
  /** Where it was asked for. */
  place: Pick<Place, 'screen' | 'base' | 'rest'>;
  /** The table's clock when it began. */
  startedAt: number;
  readonly controller: AbortController;

  /** Present while it runs. It resolves at the end, even in failure. */
  waiting?: Promise<unknown>;
  wasAsync?: boolean;
  failed?: boolean;
  /** The result, or what was thrown. */
  value?: unknown;
  /** The error to report. It is made once, so that a failure is reported once. */
  error?: NavError;
  /** Its route is `optional`, so the error is not reported, and the content shows without data. */
  isTolerated?: boolean;
  /** `invalidate()` was called after it began. */
  isStale?: boolean;
  /** What a `fetch` has requested. */
  url?: string;

  /** The navigation that waits for it or has its answer, until the app has settled. */
  navigation?: Navigation;
  /** The matches that have taken its answer. */
  readonly takenBy: WeakSet<Match>;
  /** The keys of the screens that showed it last. */
  readonly shownOn: Set<string>;
  /** Set while it runs in the background: the matches that are to show it when it ends. */
  awaitedBy?: WeakSet<Match>;
  /** It began as a prefetch, and has not shown. If it goes wrong, a navigation makes a call of its own. */
  isPrefetch?: boolean;
  /** For a prefetch that no navigation has taken, when it is too old for that. Otherwise 0. */
  prefetchExpiresAt: number;
}

/** Calls the app's code, and notes in `load` what comes of it. */
export function track(load: Load, run: () => unknown): void {
  const end = (failed: boolean) => (value: unknown) =>
    Object.assign(load, { waiting: undefined, failed, value });
  try {
    const result = run();
    load.wasAsync = isPromise(result);
    if (load.wasAsync) load.waiting = Promise.resolve(result).then(end(false), end(true));
    else end(false)(result);
  } catch (error) {
    end(true)(error);
  }
}

/** Whether it has given data, or still may. */
export function isGood({ failed, isStale, value }: Load): boolean {
  return !failed && !isStale && outcomeOf(value) === undefined;
}

export function isUnusedPrefetch({ prefetchExpiresAt }: Load): boolean {
  return prefetchExpiresAt > 0;
}

/** Whether the active view of `match` shows this answer, for the same parameters. */
export function isOnScreen({ takenBy }: Load, match: Match): boolean {
  const { active, match: shown } = match.view;
  return active && !!shown && takenBy.has(shown) && hasSameParameters(shown, match);
}

/** What `match` shows for this answer. After a failure, its view may have reason to keep the content that it has. */
export function takeAnswer(load: Load, match: Match, keepsContent = false): Progress & { info: RouteInfo } {
  const { error, isTolerated, value } = load;
  load.takenBy.add(match);
  if (!error || isTolerated)
    return { status: 'ready', info: { ...match.info, data: error ? null : value, error } };
  const data = keepsContent ? match.view.info?.data : undefined;
  return { status: keepsContent ? 'ready' : 'failed', error, info: { ...match.info, data, error } };
}
