import type { Navigation } from '../../navigator/navigation.js';
import type { Screen } from '../../navigator/screen.js';
import { handover } from '../../routing/handover.js';
import type { HookContext } from '../../routing/hooks.js';
import type { Match } from '../../routing/match.js';
import { findName, type NameKind } from '../../support/named-functions.js';
import { trackCall, type TrackedCall } from './tracked-call.js';

export type Hook = (context: HookContext) => unknown;

export function findHook(kind: NameKind, hook: string | Hook | undefined): Hook | undefined {
  return typeof hook === 'string' ? (findName(kind, hook) as Hook | undefined) : hook;
}

/** Identifies a hook. All functions get the same name, since frameworks pass a new function on each render. */
export function hookName(hook: string | Hook | undefined): string {
  return typeof hook === 'string' ? hook : `${!!hook}`;
}

/** The calls that one navigation has made to one hook. */
interface Calls {
  latest?: TrackedCall;
  slowCalls: number;
}

/** Calls guards and loaders, and knows how long their answers hold. */
export class HookCalls {
  /** The screen that the app last left. */
  cameFrom: Screen | null = null;

  /** How often `refresh()` has been called: for a screen's key, or without one for all. */
  readonly #refreshes = new Map<string | undefined, number>();
  /**
   * The navigation that has committed but not yet settled. The navigations in place that finish its work, for stamped
   * routes or a pending slot, reuse its hook calls.
   */
  #unfinished?: Navigation;
  /** The calls since the app was last settled. */
  #recent: [Screen, TrackedCall][] = [];

  committed(navigation: Navigation): void {
    if (!navigation.inPlace) this.cameFrom = navigation.from;
    if (!navigation.inPlace || !this.#unfinished || this.#unfinished.state === 'aborted')
      this.#unfinished = navigation;
  }

  settled(): void {
    this.#unfinished = undefined;
    this.#recent = [];
  }

  /** Puts every earlier answer out of date, for one screen's key or for all. */
  refresh(key: string | undefined): void {
    this.#refreshes.set(key, (this.#refreshes.get(key) ?? 0) + 1);
  }

  invalidate(isAffected: (screen: Screen) => boolean): void {
    for (const [screen, call] of this.#recent) call.isStale ||= isAffected(screen);
  }

  /** Counts the refreshes of a screen. A hook's answer is valid for as long as this count stays the same. */
  refreshesOf({ key }: Screen): number {
    return (this.#refreshes.get(undefined) ?? 0) + (this.#refreshes.get(key) ?? 0);
  }

  /**
   * Calls a hook once for each address that a navigation tries. After a `refresh()` a guard is called again, but an
   * asynchronous guard only once more, or an app that polls would keep the navigation waiting for ever.
   */
  callOnce(
    kind: 'guard' | 'loader',
    signature: string,
    hook: Hook,
    match: Match,
    navigation: Navigation,
  ): TrackedCall {
    const { route, screen, info } = match;
    const { inPlace } = navigation;
    const name = kind + signature + screen.address;
    const refreshes = this.refreshesOf(screen);
    const callsIn = (owner: Navigation): Calls => owner.once(route.original, name, () => ({ slowCalls: 0 }));
    const calls = callsIn(navigation);
    const unfinished = inPlace && this.#unfinished;
    const earlier = unfinished && unfinished.state !== 'aborted' && callsIn(unfinished).latest;
    if (earlier && (earlier.waiting ?? earlier.refreshes === refreshes)) calls.latest ??= earlier;
    const mayRepeat = kind === 'guard' && calls.slowCalls < 2;
    if (calls.latest && (calls.latest.refreshes === refreshes || !mayRepeat)) return calls.latest;

    const from = inPlace ? this.cameFrom : navigation.from;
    const run = (): unknown => hook({ route: info!, to: screen, from, signal: navigation.signal });
    const call = (calls.latest = trackCall(
      () =>
        handover.current ? handover.current.callHook({ kind, signature, match, navigation }, run) : run(),
      route.scope!.router!.tracer?.step(navigation, kind, route),
    ));
    call.refreshes = refreshes;
    if (call.waiting) calls.slowCalls++;
    this.#recent.push([screen, call]);
    return call;
  }
}
