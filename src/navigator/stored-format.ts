// The screens in `history.state`, format 1. docs/compatibility.md describes it; it must stay readable.
import { parseAddress } from '../path/resolve.js';
import { PRESENTATIONS, Screen, type Presentation } from './screen.js';
import { trim, type Stack } from './stack-operations.js';

export const MAX_STORED = 50;

type StoredScreen = [
  key: string,
  address: string,
  state?: unknown,
  presentation?: Presentation,
  id?: string,
  presentedBy?: 'route',
];

export type TabStack = readonly [key: string, screens: Stack];

/** The latest stack of each tab. */
export type TabStacks = ReadonlyMap<string, Stack>;

export interface Saved {
  stack: Stack;
  tabs: TabStacks;
  /** The key of the top screen of each earlier entry, nearest first. */
  trail: string[];
}

export function toStored({ stack, tabs, trail }: Saved): object {
  return {
    stack: storeStack(stack),
    tabs: Array.from(tabs, ([name, tab]) => [name, storeStack(tab)]),
    trail,
  };
}

function storeStack(stack: Stack): StoredScreen[] {
  return trim(stack, MAX_STORED).map(storeScreen);
}

function storeScreen({ key, id, address, state, presentedBy, presentation }: Screen): StoredScreen {
  if (presentedBy === 'route') return [key, address, state, presentation, id, presentedBy];
  if (id === key && !presentedBy && state === undefined) return [key, address];
  return [key, address, state, presentedBy && presentation, id];
}

/** Reads what `toStored` wrote. Gives nothing if any part of it is damaged. */
export function fromStored(data: unknown): Saved | undefined {
  try {
    const { stack, tabs, trail } = data as {
      stack: StoredScreen[];
      tabs: [string, StoredScreen[]][];
      trail: string[];
    };
    return {
      stack: restoreStack(stack),
      tabs: new Map(tabs.map(([name, tab]) => [text(name), restoreStack(tab)])),
      trail: trail.map(text),
    };
  } catch {
    return undefined;
  }
}

function restoreStack(screens: StoredScreen[]): Stack {
  if (!screens.length) throw new TypeError();
  return Array.from(screens, ([key, address, state, presentation, id = key, presentedBy]) => {
    if (presentation && !PRESENTATIONS.includes(presentation)) throw new TypeError();
    return new Screen({
      ...parseAddress(text(address)),
      key: text(key),
      id: text(id),
      state,
      presentation,
      presentedBy: presentation && (presentedBy ?? 'call'),
      restored: true,
    });
  });
}

function text(value: unknown): string {
  if (typeof value !== 'string') throw new TypeError();
  return value;
}
