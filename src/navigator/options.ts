import type { Checked } from '../path/registered-paths.js';
import { keptQuery, mergeQuery, resolveTarget, type QueryInit } from '../path/resolve.js';
import { NavError, quote } from '../support/errors.js';
import { PRESENTATIONS, Screen, type Presentation, type Presenter } from './screen.js';
import { top } from './stack-operations.js';

export interface MoveOptions {
  /** Overrides the transition of the route, switch or stack. */
  transition?: string;
  /** Milliseconds to wait first. A later call supersedes a waiting one. */
  delay?: number;
  /** Page effects to leave to the app, this once: any of `scroll focus title`. */
  manual?: string;
  /** @internal Adds one entry to history whatever it does to the stack, so that Back undoes it. */
  isNewEntry?: boolean;
  /** @internal A form moves the app after its save, or to a sign-in, so nobody is asked about unsent input. */
  isByForm?: boolean;
  /** @internal The field of a live form that the user is typing in. */
  liveField?: Element;
}

export interface ScreenOptions extends MoveOptions {
  /** Stored with the screen, so it survives a reload. */
  state?: unknown;
  /** Kept in memory only: callbacks, view models. */
  props?: unknown;
  /** Merged into the target's query. `null` drops a key. */
  query?: QueryInit;
  /** Names the screen, for `popTo()` and the like. */
  id?: string;
  /** Merges the target's query onto the latest one, that of a waiting navigation included. */
  keepQuery?: boolean;
}

export interface NavigateOptions<On extends string = string> extends ScreenOptions {
  /** Takes the place of the top screen and of its history entry. */
  replace?: boolean;
  /** First cuts the stack after the screen with this id or path. */
  on?: Checked<On>;
  /** Pushes under the open sheet. */
  behind?: boolean;
  /** Makes a new screen even at the current path. */
  force?: boolean;
}

export interface PresentOptions extends ScreenOptions {
  /** Default: the route's `presentation`, else `sheet`. */
  presentation?: Presentation;
}

export interface PopToOptions extends MoveOptions {
  /** Pops the target too. */
  inclusive?: boolean;
}

/** One target or several. Each resolves against the one before it, and the options go to the last. */
export type Targets = string | readonly string[];

/** A screen for `setStack()`: a target, one with its options, or a screen from a stack, even after a trip through JSON. */
export type StackEntry<To = string> =
  | To
  | (({ to: To } | { address: string }) & {
      id?: string;
      state?: unknown;
      props?: unknown;
      presentation?: Presentation;
    });

export function makeStack(entries: readonly StackEntry[], from: Screen): Screen[] {
  return [entries].flat().map((entry) => {
    if (!entry || typeof entry !== 'object') return (from = top(makeScreens(entry, from)));
    const { id, state, props, presentation } = entry;
    if (presentation && !PRESENTATIONS.includes(presentation))
      throw new NavError(
        'bad-state',
        `${quote(`${presentation}`)} is no presentation. Use one of: ${PRESENTATIONS.join(', ')}.`,
      );
    from = top(makeScreens('to' in entry ? entry.to : entry.address, from, { id, state, props }));
    return presentation ? from.with({ presentation, presentedBy: presenterOf(entry), restored: true }) : from;
  });
}

/** A stack that was saved as JSON by version 0.2 has `presented` instead. */
function presenterOf(entry: {
  presentation?: Presentation;
  presentedBy?: Presenter;
  presented?: boolean;
}): Presenter | undefined {
  return entry.presentedBy ?? (entry.presentation !== 'push' || entry.presented ? 'call' : undefined);
}

/** `latest` is the screen whose query `keepQuery` keeps. */
export function makeScreens(
  to: Targets,
  from: Screen,
  { state, props, query, id, keepQuery }: ScreenOptions = {},
  latest = from,
): Screen[] {
  const targets = Array.isArray(to) ? (to as readonly string[]) : [to as string];
  return targets.map((target, index) => {
    const address = resolveTarget(from.path, target, from);
    if (index < targets.length - 1) return (from = new Screen(address));
    const { path, hash } = address;
    const search = keepQuery ? keptQuery(latest.search, address.search) : address.search;
    return new Screen({ path, search: mergeQuery(search, query), hash, state: copyState(state), props, id });
  });
}

/** The copy proves that history can store it, and keeps later changes to the original out. */
function copyState(state: unknown): unknown {
  try {
    return state === undefined ? state : structuredClone(state);
  } catch (cause) {
    throw new NavError('bad-state', "This state can't be stored. Pass functions and elements as props.", {
      cause,
    });
  }
}
