import type { Timeline } from './timeline.js';

/** A history entry that the back end is at, as it read it. */
export interface Arrival {
  index: number;
  /** Path, query and hash. In hash history, a fragment that is not a route comes as `#hash` alone, and keeps the path. */
  address: string;
  /** The `data` that `HistoryClient.describe` once gave for this entry, if any. It may be damaged. */
  data?: unknown;
  /** The browser has already shown the move, as in a swipe. */
  animated?: boolean;
}

/** What a back end needs of the app. */
export interface HistoryClient {
  readonly timeline: Timeline<unknown>;
  /** True while the app is deciding on a move that the back end has already made. */
  isDeciding(): boolean;
  describe(index: number): { address: string; data: object } | undefined;
  /** The user moved, with the browser's buttons or the address bar. */
  arrive(arrival: Arrival): void;
  /** The back end had to change the timeline. */
  changed(): void;
  /** The user has come back to a page that the browser kept frozen. */
  resume(): void;
  report(error: Error): void;
}

export interface History {
  /** Starts following `client`, sets the bounds of its timeline and tells where the app begins. */
  start(client: HistoryClient): Arrival;
  stop(): void;
  href(address: string): string;
  /** Adds to the timeline the entries that other scripts have pushed. Returns the address if they have changed it. */
  catchUp(): string | undefined;
  /** Makes the back end agree with the timeline. It writes at once, unless a traversal has to finish first. */
  follow(): Promise<void> | void;
  /** Goes to an entry that the timeline doesn't hold, to read it. */
  visit(index: number): Promise<Arrival | undefined> | undefined;
}
