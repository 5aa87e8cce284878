import { formatAddress, type Address } from '../path/resolve.js';
import type { PresentCall } from './present-call.js';

export const PRESENTATIONS = ['push', 'sheet', 'dialog', 'cover'] as const;

export type Presentation = (typeof PRESENTATIONS)[number];

/** @internal A call on a navigator, or only the `presentation` of the screen's route. */
export type Presenter = 'call' | 'route';

/** @internal */
export type ScreenInit = Address & Partial<Omit<Screen, 'query' | 'address' | 'with' | 'unpresented'>>;

// Keys outlive the page in history.state, so they must differ between loads.
const keyPrefix = Math.random().toString(36).slice(2, 8);
let keys = 0;

/** One place in a stack. Immutable: a change of query, hash or state makes a new value with the same `id`. */
export class Screen {
  readonly id: string;
  readonly path: string;
  /** Empty, or starting with `#`. */
  readonly hash: string;
  /** Path, query and hash. */
  readonly address: string;
  readonly state: unknown;
  readonly props: unknown;
  readonly presentation: Presentation;
  /** @internal Always unique, unlike an `id` that the app gives. */
  readonly key: string;
  /** @internal */
  readonly search: string;
  /** @internal Set on every screen that `dismiss()` closes, even one that `present()` opened as a `push`. */
  readonly presentedBy: Presenter | undefined;
  /** @internal The `present()` call that is waiting for its result. A reload loses that. */
  readonly presentCall: PresentCall | undefined;
  /** @internal It comes from a saved stack, so no deep link adds screens below it and no route changes its presentation. */
  readonly restored: boolean;

  /** @internal */
  constructor(init: ScreenInit) {
    this.key = init.key ?? keyPrefix + (keys++).toString(36);
    this.id = init.id ?? this.key;
    this.path = init.path;
    this.search = init.search;
    this.hash = init.hash;
    this.address = formatAddress(init);
    this.state = init.state;
    this.props = init.props;
    this.presentation = init.presentation ?? 'push';
    this.presentedBy = init.presentedBy;
    this.presentCall = init.presentCall;
    this.restored = init.restored ?? false;
    Object.freeze(this);
  }

  /** A copy: changing it changes nothing. */
  get query(): URLSearchParams {
    return new URLSearchParams(this.search);
  }

  /** @internal The same screen, as an ordinary push. */
  unpresented(): Screen {
    return this.with({ presentation: 'push', presentedBy: undefined, presentCall: undefined });
  }

  /** @internal */
  with(changes: Partial<ScreenInit>): Screen {
    return new Screen({ ...(this as ScreenInit), ...changes });
  }
}
