import type { Addressing } from './addressing.js';
import { countEntryChanges, isAsWritten, readState, writeEntry } from './browser-state.js';
import type { Arrival, History, HistoryClient } from './history.js';
import { ownEntriesAhead, MAX_BROWSER_ENTRIES, SessionEntries } from './session-entries.js';

const POPSTATE_TIMEOUT = 1000;
const RETRY_DELAY = 500;
/** Frames follow a traversal a little later, and Chromium then drops an entry that was pushed meanwhile. */
const FRAMES_DELAY = 100;
/** How often a traversal may land on another entry than was meant, as when the user moves too. */
const MAX_MISSES = 3;

/** Keeps the browser's session history in step with the app's timeline, in `browser` and `hash` mode alike. */
export class BrowserHistory implements History {
  readonly #addressing: Addressing;
  #client?: HistoryClient;
  readonly #session = new SessionEntries();
  /** The timeline entry that was last written to the browser's current entry, and the page's URL after that write. */
  #written: unknown;
  #knownUrl = '';
  #isWriting = false;
  /** The user has come back from another page, whose entries may lie ahead. */
  #hasReturned = loadType() === 'back_forward';
  #traversal?: Promise<Arrival | undefined>;
  #endTraversal?: (arrival?: Arrival) => void;
  #retry?: number;

  constructor(addressing: Addressing) {
    this.#addressing = addressing;
  }

  start(client: HistoryClient): Arrival {
    const stored = readState();
    const { index = 0, first = 0, last = 0 } = stored ?? {};
    client.timeline.first = first;
    client.timeline.last = this.#hasReturned ? Math.min(last, index + ownEntriesAhead()) : last;
    this.#client = client;
    countEntryChanges();
    addEventListener('popstate', this.#onPopState);
    addEventListener('pageshow', this.#onPageShow);
    this.#session.note(index);
    return this.#arrival(stored);
  }

  stop(): void {
    this.#client = undefined;
    this.#endTraversal?.();
    clearTimeout(this.#retry);
    removeEventListener('popstate', this.#onPopState);
    removeEventListener('pageshow', this.#onPageShow);
  }

  href(address: string): string {
    return this.#addressing.href(address);
  }

  catchUp(): string | undefined {
    const session = this.#session;
    const timeline = this.#client?.timeline;
    if (!timeline || !this.#written || this.#traversal || session.at !== timeline.index) return undefined;
    if (isAsWritten() && !session.hasGrown) return undefined;
    const isTouched = session.hasChanged || !readState();
    // In a frame, WebKit also wipes the state when the host page pushes.
    const pushes = isTouched ? Math.max(0, session.distance(session.hasGrown && parent === window)) : 0;
    if (isTouched || session.hasGrown) {
      // A new entry, a frame's too, drops those that lay ahead.
      if (pushes || session.hasGrown) timeline.forgetAfter(session.at);
      for (let count = pushes; count--;) timeline.put(timeline.index + 1, timeline.current);
      session.note(timeline.index, pushes);
    }
    // Store an index in the entry that another script pushed or wiped, so that Back and Forward can still be counted.
    if (isTouched) this.#write('replaceState', session.at, true);
    const address = this.#addressing.read(location);
    return address === this.#addressAt(this.#knownUrl) ? undefined : address;
  }

  async follow(): Promise<void> {
    for (let misses = 0; ;) {
      while (this.#traversal) await this.#traversal;
      const client = this.#client;
      if (!client || client.isDeciding()) return;
      const { timeline } = client;
      const meant = timeline.goal;
      if (this.#session.at !== meant) {
        const landed = await this.#traverse(meant);
        if (
          landed?.index === meant ||
          (landed && ++misses < MAX_MISSES) ||
          this.#session.at === timeline.goal
        )
          continue;
        timeline.rebaseAt(this.#session.at);
        client.changed();
      } else if (!this.#writeAll(client)) {
        clearTimeout(this.#retry);
        this.#retry = setTimeout(() => void this.follow(), RETRY_DELAY);
        return;
      } else if (this.#session.at === timeline.index) return;
    }
  }

  async visit(index: number): Promise<Arrival | undefined> {
    while (this.#traversal) await this.#traversal;
    return index === this.#session.at ? this.#arrival(readState()) : this.#traverse(index);
  }

  /** Updates the browser's current entry, and pushes those that it lacks. Returns false if its rate limit stopped that. */
  #writeAll({ timeline }: HistoryClient): boolean {
    if (
      this.#written !== timeline.entries.get(this.#session.at) &&
      !this.#write('replaceState', this.#session.at)
    )
      return false;
    // The browser keeps only its latest entries, so earlier ones need not be written.
    for (
      let index = Math.max(timeline.unwritten, timeline.last - MAX_BROWSER_ENTRIES + 1);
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
    const known = method === 'replaceState' && this.#addressAt(this.#knownUrl);
    // An address that only differs in spelling, or that another script has tidied, stays as it is.
    const isHere = known && [known, `/${known}`, this.#addressAt(location.href)].includes(entry.address);
    const href = keepUrl || isHere ? undefined : this.href(entry.address);
    // Some libraries raise popstate from inside a write.
    this.#isWriting = true;
    const outcome = writeEntry(method, { index, first, last }, entry.data, href);
    this.#isWriting = false;
    if (!outcome) return false;
    this.#hasReturned &&= method === 'replaceState';
    this.#session.note(index, method === 'replaceState' ? 0 : undefined);
    this.#written = entries.get(index);
    if (!keepUrl && (href || entry.address !== known)) this.#knownUrl = this.#session.href;
    if (outcome !== true) client.report(outcome);
    return true;
  }

  #traverse(index: number): Promise<Arrival | undefined> | undefined {
    try {
      this.#session.note(this.#session.at, 0);
      if (!this.#client || !this.#session.goTo(index)) return undefined;
    } catch {
      // Firefox throws past its rate limit.
      return undefined;
    }
    const movesFrames = this.#session.isAmbiguous(index);
    this.#traversal = new Promise((resolve) => {
      const timer = setTimeout(() => this.#endTraversal?.(), POPSTATE_TIMEOUT);
      this.#endTraversal = (arrival) => {
        const end = (): void => {
          this.#traversal = undefined;
          resolve(arrival);
        };
        clearTimeout(timer);
        this.#endTraversal = undefined;
        if (movesFrames) setTimeout(end, FRAMES_DELAY);
        else end();
      };
    });
    return this.#traversal;
  }

  #addressAt(url: string): string {
    return this.#addressing.read(new URL(url)) ?? '/';
  }

  #arrival(data: unknown): Arrival {
    this.#written = undefined;
    return { index: this.#session.at, data, address: this.#addressAt((this.#knownUrl = location.href)) };
  }

  readonly #onPopState = (event: PopStateEvent): void => {
    const client = this.#client!;
    const { timeline } = client;
    const session = this.#session;
    const { at } = session;
    const stored = readState();
    if (this.#isWriting || (stored?.index === at && !session.hasChanged)) return;
    if (!this.#endTraversal && timeline.unwritten <= timeline.last) timeline.rebaseAt(at);

    // An entry with no stored index was made by a fragment link or another script. Its push need not change
    // `history.length`.
    const mayBePush =
      session.hasGrown || at < timeline.last || this.#hasReturned || history.length >= MAX_BROWSER_ENTRIES;
    const distance =
      stored && stored.index !== at ? 0 : session.distance(stored ? session.hasGrown : mayBePush);
    if (distance > 0) timeline.forgetAfter(Math.max(at, timeline.index));
    session.note((stored?.index ?? at) + distance, Math.max(0, distance));
    const arrival = { ...this.#arrival(stored), animated: event.hasUAVisualTransition };
    if (this.#endTraversal) this.#endTraversal(arrival);
    else client.arrive(arrival);
  };

  readonly #onPageShow = ({ persisted }: PageTransitionEvent): void => {
    if (!persisted) return;
    const client = this.#client!;
    this.#hasReturned = true;
    this.#session.note(this.#session.at);
    client.timeline.forgetAfter(client.timeline.index + ownEntriesAhead());
    client.resume();
  };
}

function loadType(): string | undefined {
  return (performance.getEntriesByType('navigation') as PerformanceNavigationTiming[])[0]?.type;
}
