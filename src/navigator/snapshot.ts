import type { Binding } from './binding.js';
import type { NavChange } from './change.js';
import type { Screen } from './screen.js';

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
}

/** @internal Returns the function that gives the present snapshot. */
export function snapshots(binding: Binding): () => NavSnapshot {
  let snapshot: NavSnapshot;
  let sources: unknown[] = [];
  return () => {
    const { journal, lastAction, pending } = binding.pipeline;
    const { index, first, last } = journal.timeline;
    const [screen, canGoBack, canGoForward] = [binding.screen(), index > first, index < last];
    const latest = [screen, journal.stack, journal.tabs, lastAction, pending, canGoBack, canGoForward];
    if (latest.some((source, position) => source !== sources[position])) {
      const { path, query, hash, state } = screen;
      const stack = Object.freeze([...binding.stack()]);
      snapshot = Object.freeze({
        path,
        query,
        hash,
        state,
        stack,
        canGoBack,
        canGoForward,
        lastAction,
        pending,
      });
      sources = latest;
    }
    return snapshot;
  };
}
