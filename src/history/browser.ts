import type { Addressing } from './addressing.js';
import { isMarked, readState, writeState } from './browser-state.js';
import { canTraverse, ownEntriesAhead, REACH } from './entries-around.js';
import type { Arrival, History, HistoryClient } from './history.js';

const POPSTATE_TIMEOUT = 1000;
const RETRY_DELAY = 500;
/** How often a traversal may land on another entry than was meant, as when the user moves too. */
const MAX_MISSES = 3;

/** Keeps the browser's session history in step with the app's timeline, in `browser` and `hash` mode alike. */
export class BrowserHistory implements History {
  readonly #addressing: Addressing;
  #client?: HistoryClient;
  /** The timeline's index that the browser is at. */
  #at = 0;
  /** The timeline's entry as last written there. */
  #written: unknown;
  #length = 0;
  #traversal?: Promise<Arrival | undefined>;
  #land?: (arrival?: Arrival) => void;
  #retry?: number;

  constructor(addressing: Addressing) {
    this.#addressing = addressing;
  }

  start(client: HistoryClient): Arrival {
    const stored = readState();
    const { index = 0, first = 0, last = 0 } = stored ?? {};
    const isReturn = last > index && loadType() === 'back_forward';
    client.timeline.first = first;
    client.timeline.last = isReturn ? Math.min(last, index + ownEntriesAhead()) : last;
    this.#client = client;
    addEventListener('popstate', this.#onPopState);
    addEventListener('pageshow', this.#onPageShow);
    return this.#arriveAt(index, stored);
  }

  stop(): void {
    this.#client = undefined;
    this.#land?.();
    clearTimeout(this.#retry);
    removeEventListener('popstate', this.#onPopState);
    removeEventListener('pageshow', this.#onPageShow);
  }

  href(address: string): string {
    return this.#addressing.href(address);
  }

  /** Marks an entry that another script pushed or wiped, so that distances stay right. */
  prepare(): void {
    const timeline = this.#client?.timeline;
    if (!timeline || this.#traversal || this.#at !== timeline.index || isMarked()) return;
    if (history.length > this.#length) {
      timeline.forgetAfter(this.#at);
      timeline.put(++this.#at, timeline.current);
    }
    this.#write('replaceState', this.#at, true);
  }

  async follow(): Promise<void> {
    for (let misses = 0; ;) {
      while (this.#traversal) await this.#traversal;
      const client = this.#client;
      if (!client || client.isDeciding()) return;
      const { timeline } = client;
      const goal = (): number =>
        timeline.unwritten > timeline.last ? timeline.index : timeline.unwritten - 1;

      if (this.#at !== goal()) {
        const meant = goal();
        const landed = await this.#traverse(meant);
        if (landed?.index === meant || (landed && ++misses < MAX_MISSES) || this.#at === goal()) continue;
        timeline.strandAt(this.#at);
        client.changed();
      } else if (!this.#writeAll(client)) {
        clearTimeout(this.#retry);
        this.#retry = setTimeout(() => void this.follow(), RETRY_DELAY);
        return;
      } else if (this.#at === timeline.index) return;
    }
  }

  async visit(index: number): Promise<Arrival | undefined> {
    while (this.#traversal) await this.#traversal;
    return index === this.#at ? this.#arriveAt(index, readState()) : this.#traverse(index);
  }

  /** Brings the entry here up to date and adds the missing ones. False if the rate limit stopped it. */
  #writeAll({ timeline }: HistoryClient): boolean {
    if (this.#written !== timeline.entries.get(this.#at) && !this.#write('replaceState', this.#at))
      return false;
    // Of a long backlog, the browser would keep only the end.
    for (
      let index = Math.max(timeline.unwritten, timeline.last - REACH + 1);
      index <= timeline.last;
      index++
    ) {
      if (!this.#write('pushState', index)) return false;
      timeline.unwritten = index + 1;
    }
    timeline.unwritten = Infinity;
    return true;
  }

  #write(method: 'pushState' | 'replaceState', index: number, keepUrl = false): boolean {
    const client = this.#client!;
    const { first, last, entries } = client.timeline;
    const entry = client.describe(index);
    if (!entry) return true;
    // An address that only differs in spelling, such as /index.html, stays as the user typed it.
    const stays = keepUrl || (method === 'replaceState' && this.#address() === entry.address);
    const href = stays ? undefined : this.href(entry.address);
    const position = { index, first, last };
    try {
      if (!writeState(method, { ...position, ...entry.data }, href)) return false;
    } catch (error) {
      client.report(error as Error);
      if (!writeState(method, position, href)) return false;
    }
    this.#at = index;
    this.#written = entries.get(index);
    this.#length = history.length;
    return true;
  }

  #traverse(index: number): Promise<Arrival | undefined> | undefined {
    const delta = index - this.#at;
    if (!this.#client || !canTraverse(delta)) return undefined;
    this.#traversal = new Promise((resolve) => {
      const timer = setTimeout(() => this.#land?.(), POPSTATE_TIMEOUT);
      this.#land = (arrival) => {
        clearTimeout(timer);
        this.#traversal = this.#land = undefined;
        resolve(arrival);
      };
    });
    try {
      history.go(delta);
    } catch {
      // Firefox throws past its rate limit. The timeout turns the move into a replace.
    }
    return this.#traversal;
  }

  #address(): string {
    return this.#addressing.read(location) ?? '/';
  }

  #arriveAt(index: number, data: unknown): Arrival {
    this.#at = index;
    this.#written = undefined;
    this.#length = history.length;
    return { index, data, address: this.#address() };
  }

  readonly #onPopState = (event: PopStateEvent): void => {
    const client = this.#client!;
    const { timeline } = client;
    const stored = readState();
    if (!this.#land && timeline.unwritten <= timeline.last) timeline.strandAt(this.#at);

    let index = stored?.index ?? this.#at;
    // The browser made this entry for a typed or linked fragment. Unless it replaced ours, it comes next.
    if (!stored && (history.length !== this.#length || this.#at < timeline.last || history.length >= REACH)) {
      timeline.forgetAfter(Math.max(index++, timeline.index));
    }
    const arrival = { ...this.#arriveAt(index, stored), animated: event.hasUAVisualTransition };
    if (this.#land) this.#land(arrival);
    else client.arrive(arrival);
  };

  readonly #onPageShow = ({ persisted }: PageTransitionEvent): void => {
    if (!persisted) return;
    const client = this.#client!;
    this.#length = history.length;
    client.timeline.forgetAfter(client.timeline.index + ownEntriesAhead());
    client.changed();
  };
}

function loadType(): string | undefined {
  return (performance.getEntriesByType('navigation') as PerformanceNavigationTiming[])[0]?.type;
}
