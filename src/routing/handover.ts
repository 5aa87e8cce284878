import type { Navigation } from '../navigator/navigation.js';
import { singleton } from '../support/singletons.js';
import type { Match } from './match.js';

// How a page passes from the prerenderer to the browser. The prerenderer records at each of these points, and the
// take-over feature plays that back. On any other page there is no handover. None of this is public.

/** One call of a guard or loader. */
export interface HookCall {
  readonly kind: 'guard' | 'loader';
  /** Tells one hook of a route from another. */
  readonly signature: string;
  readonly match: Match;
  readonly navigation: Navigation;
}

export interface Handover {
  /** Gives the hook's answer, with or without `run`. */
  callHook(call: HookCall, run: () => unknown): unknown;
  /** Gives the text of a route's `html` file, with or without `download`. */
  readFile(name: string, download: () => Promise<string>): Promise<string> | string;
  /** A template has been copied, to stand in `place`: a route's container, or before the marker of a list. */
  noteCopy?(copy: DocumentFragment, place: Node, branch: number): void;
  /** A template names this filter. */
  noteFilter?(name: string): void;
  /** For the nodes of a fresh copy, the served nodes to use instead. Set only while the served page is played back. */
  twins?: Map<Node, Node>;
  /** The user has scrolled before the library came. */
  isScrolled?: boolean;
}

export const handover = singleton<{ current?: Handover }>('handover', {});

/** The served node that stands for `node`, or else `node` itself. */
export function twinOf<Kind extends Node>(node: Kind): Kind {
  return (handover.current?.twins?.get(node) as Kind | undefined) ?? node;
}
