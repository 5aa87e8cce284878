import type { Navigation } from '../../navigator/navigation.js';
import type { Screen } from '../../navigator/screen.js';
import type { Match } from '../../routing/match.js';
import type { HookContext } from '../../routing/route-info.js';
import { findName, type NameKind } from '../../support/named-functions.js';
import { startTask, type Task } from './task.js';

type Hook = (context: HookContext) => unknown;

export function findHook(kind: NameKind, hook: string | Hook | undefined): Hook | undefined {
  return typeof hook === 'string' ? (findName(kind, hook) as Hook | undefined) : hook;
}

/** All functions count as one, since frameworks swap them on each render. */
export function hookName(hook: string | Hook | undefined): string | boolean {
  return typeof hook === 'string' ? hook : !!hook;
}

/** Calls guards and loaders, and knows how long their answers hold. */
export class HookCalls {
  /** The screen that the app last left. */
  cameFrom: Screen | null = null;
  /** How often `refresh()` has been called: for a screen's key, or `true` for all. */
  readonly #refreshes = new Map<string | true, number>();

  /** Puts every earlier answer out of date, for one screen's key or for all. */
  refresh(which: string | true): void {
    this.#refreshes.set(which, (this.#refreshes.get(which) ?? 0) + 1);
  }

  /** An answer holds while this stays the same: for one hook and one query, until the next `refresh()`. */
  signature(hook: string | Hook | undefined, screen: Screen): string {
    return [hookName(hook), this.#refreshesOf(screen), screen.search].join();
  }

  /** Once in a navigation, for each address that it tries. */
  call(kind: NameKind, hook: Hook, { route, screen, info }: Match, navigation: Navigation): Task {
    const from = navigation.inPlace ? this.cameFrom : navigation.from;
    return navigation.once(route, kind + this.#refreshesOf(screen) + screen.address, () =>
      startTask(() => hook({ route: info!, to: screen, from, signal: navigation.signal })),
    );
  }

  #refreshesOf({ key }: Screen): number {
    return (this.#refreshes.get(true) ?? 0) + (this.#refreshes.get(key) ?? 0);
  }
}
