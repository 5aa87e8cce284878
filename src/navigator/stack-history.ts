import type { Arrival, History, HistoryClient } from '../history/history.js';
import { Timeline } from '../history/timeline.js';
import { parseAddress, type Address } from '../path/resolve.js';
import type { PresentCall } from './present-call.js';
import { Screen } from './screen.js';
import { countKept, push, replaceTop, top, trim, type Stack } from './stack-operations.js';
import { fromStored, MAX_STORED, toStored, type TabStacks } from './stored-format.js';

const MAX_DEPTH = 1000;

interface Entry {
  /** The key of the top screen. */
  key: string;
  /** Missing for an entry from before a reload, until the browser visits it. */
  stack?: Stack;
}

/**
 * How a stack goes into history: at the entry with this index, as one new entry, in the place of the
 * current one, or with an entry for each screen, so that Back undoes a push.
 */
export type HistoryWrite = number | 'push' | 'replace' | 'screens';

type Owner = Omit<HistoryClient, 'timeline' | 'describe'>;

/** Records stacks as history entries, and reads them back. */
export class StackHistory {
  readonly timeline = new Timeline<Entry>();
  readonly backEnd: History;
  /** Replaced as a whole, so that a snapshot can tell that it has changed. */
  tabs: TabStacks = new Map();

  constructor(backEnd: History, owner: Owner) {
    const { timeline } = this;
    this.backEnd = backEnd;
    const arrival = backEnd.start({ ...owner, timeline, describe: this.#describe });
    const saved = savedIn(arrival);
    timeline.put(arrival.index, entryOf(saved?.stack ?? [new Screen(parseAddress(arrival.address))]));
    if (!saved) return;
    this.tabs = saved.tabs;
    saved.trail.forEach((key, distance) => timeline.entries.set(arrival.index - distance - 1, { key }));
  }

  get stack(): Stack {
    return this.timeline.current.stack!;
  }

  /** The stack that an entry stands for. Screens in memory are preferred, since they hold their props. */
  read(arrival: Arrival): Stack {
    const known = this.timeline.entries.get(arrival.index)?.stack;
    const saved = savedIn(arrival);
    if (saved) return known && top(known).address === top(saved.stack).address ? known : saved.stack;
    const stack = known ?? this.stack;
    // Nothing is stored here: another script has replaced an entry of the app's, or this entry is new.
    return (known ? replaceTop : push)(stack, new Screen(addressFrom(top(stack), arrival.address)));
  }

  /** Notes the entries that other scripts have added. If they changed the address, the top screen takes the new one. */
  catchUp(): void {
    const address = this.backEnd.catchUp();
    const { timeline, stack } = this;
    const moved = address && top(stack).with(addressFrom(top(stack), address));
    if (moved && moved.address !== top(stack).address)
      timeline.put(timeline.index, entryOf(stack.with(-1, moved)));
  }

  /** `requestedStack` is the stack that the call named, and `stack` what tabs and deep links made of it. */
  write(how: HistoryWrite, requestedStack: Stack, stack: Stack): void {
    const { timeline } = this;
    const entry = entryOf(stack);
    if (typeof how === 'number') return timeline.put(how, entry);
    this.backEnd.catchUp();
    if (how === 'replace') return timeline.put(timeline.index, entry);
    if (how === 'push') return timeline.push(entry);

    const kept = countKept(this.stack, requestedStack);
    const added = requestedStack
      .slice(kept, -1)
      .map((_, extra) => entryOf(requestedStack.slice(0, kept + extra + 1)));
    added.push(entry);
    if (kept < this.stack.length) {
      // Go back over the history entries of the screens that leave the stack, and no further.
      const gone = new Set(this.stack.slice(kept).map((screen) => screen.key));
      let index = timeline.index;
      const keyBefore = (): string => (index > timeline.first && timeline.entries.get(index - 1)?.key) || '';
      while (gone.has(keyBefore())) index--;
      if (kept === requestedStack.length) index = keyBefore() === entry.key ? index - 1 : timeline.index;
      timeline.put(index, added.shift()!);
    }
    for (const next of added) timeline.push(next);
  }

  /** Whether the screen of `call` is still open. On a hidden tab it waits, above that tab's first screen. */
  holds(call: PresentCall): boolean {
    const isCalled = (screen: Screen): boolean => screen.presentCall === call;
    return this.stack.some(isCalled) || [...this.tabs.values()].some((tab) => tab.slice(1).some(isCalled));
  }

  /** Forgets all but the current screen. */
  forget(): void {
    const { timeline } = this;
    this.tabs = new Map();
    // Entries that are not yet written to the browser are about to be dropped, so the current one moves to the last
    // written.
    if (timeline.unwritten <= timeline.last) timeline.rebaseAt(timeline.goal);
    timeline.forgetBefore(timeline.index);
    timeline.forgetAfter(timeline.index);
    timeline.put(timeline.index, entryOf([top(this.stack).unpresented()]));
  }

  readonly #describe: HistoryClient['describe'] = (index) => {
    const { entries } = this.timeline;
    const stack = entries.get(index)?.stack;
    if (!stack) return undefined;
    const trail: string[] = [];
    for (let entry; trail.length < MAX_STORED && (entry = entries.get(index - trail.length - 1));) {
      trail.push(entry.key);
    }
    return { address: top(stack).address, data: toStored({ stack, tabs: this.tabs, trail }) };
  };
}

function entryOf(stack: Stack): Entry {
  return { key: top(stack).key, stack: trim(stack, MAX_DEPTH) };
}

/** A lone fragment keeps the path and query of `screen`. */
function addressFrom({ path, search }: Screen, address: string): Address {
  return parseAddress(address.startsWith('#') ? path + search + address : address);
}

/** The stacks stored in a history entry. They are ignored if another script has changed the entry's address since. */
function savedIn({ data, address }: Arrival): ReturnType<typeof fromStored> {
  const saved = data ? fromStored(data) : undefined;
  return saved && [address, `/${address}`].includes(top(saved.stack).address) ? saved : undefined;
}
