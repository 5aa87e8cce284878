import { sameItems } from '../support/values.js';
import type { Binding } from './binding.js';
import type { NavChange } from './change.js';
import type { RouteInfo } from './route-info.js';
import type { Screen } from './screen.js';
import { top } from './stack-operations.js';

/** A navigator's state at one moment. The same object comes back until something changes. */
export interface NavSnapshot {
  readonly path: string;
  readonly query: URLSearchParams;
  readonly hash: string;
  readonly state: unknown;
  readonly stack: readonly Screen[];
  readonly canGoBack: boolean;
  readonly canGoForward: boolean;
  readonly lastAction: NavChange | null;
  readonly pending: boolean;
  readonly pendingTo: Screen | null;
  readonly routes: readonly RouteInfo[];
}

const NO_ROUTES: readonly RouteInfo[] = [];

/** @internal Returns the function that gives the present snapshot. */
export function snapshots(binding: Binding): () => NavSnapshot {
  let snapshot: NavSnapshot;
  let sources: unknown[] = [];
  return () => {
    const { history, lastAction, pendingStack, router } = binding.pipeline;
    const { index, first, last } = history.timeline;
    const screen = binding.screen();
    const status = {
      canGoBack: index > first,
      canGoForward: index < last,
      lastAction,
      pending: !!pendingStack,
      pendingTo: pendingStack ? top(pendingStack) : null,
      routes: router?.routes ?? NO_ROUTES,
    };
    const latest = [screen, history.stack, history.tabs, ...Object.values(status)];
    if (!sameItems(latest, sources)) {
      const { path, query, hash, state } = screen;
      snapshot = Object.freeze({
        path,
        query,
        hash,
        state,
        stack: Object.freeze([...binding.stack()]),
        ...status,
      });
      sources = latest;
    }
    return snapshot;
  };
}
