import { NavError, quote } from '../path/errors.js';
import type { Address } from '../path/resolve.js';
import type { Action } from './change.js';
import type { Write } from './journal.js';
import type { LeaveCheck } from './leave-checks.js';
import { Screen } from './screen.js';
import { indexOfScreen, push, remove, replaceTop, succeed, top, type Stack } from './stack.js';

const MAX_REDIRECTS = 20;

/** What a call, a click or one of the browser's buttons asks for. */
export interface Move {
  action: Action;
  write: Write;
  /** Missing for an entry from before a reload, which has to be visited first. */
  stack?: Stack;
  transition?: string;
  delay?: number;
  /** Runs hooks again for every screen, or for the one with this key. */
  refresh?: true | string;
  /** Runs just before the new stack is recorded. */
  onCommit?(): void;
}

/** One run of the pipeline, and the stack that it is heading for. */
export class Trip {
  /**
   * The first load and later looks at the current address. They have no old view to keep, so they
   * show what is ready while they wait, and the fallback in the place of what refuses.
   */
  readonly inPlace: boolean;
  /** The latest stacks of tabs, to be recorded with this trip. */
  tabs?: Map<string, Stack>;
  /** The `beforeLeave` hook that started it. */
  exempt?: LeaveCheck;
  /** The top screen when the trip began. */
  readonly from: Screen;
  move!: Move;
  /** The app's stack when the move was worked out. */
  origin!: Stack;
  /** The stack that was asked for, after redirects. */
  asked!: Stack;
  /** `asked`, as tabs and deep links arranged it. */
  stack!: Stack;
  /** The paths that redirected on the way. */
  redirects: readonly string[] = [];
  waiting = false;
  committed = false;
  aborted = false;
  /** Ends a wait for hooks early, because the routes have changed. */
  wake?: () => void;
  onAbort?: () => void;
  #controller?: AbortController;

  constructor(move: Move, origin: Stack, inPlace: boolean) {
    this.inPlace = inPlace;
    this.from = top(origin);
    this.aim(move, origin);
  }

  get signal(): AbortSignal {
    return (this.#controller ??= new AbortController()).signal;
  }

  aim(move: Move, origin: Stack): void {
    this.move = move;
    this.origin = origin;
    this.tabs = undefined;
    this.asked = this.stack = move.stack ?? origin;
  }

  abort(): void {
    this.aborted = true;
    this.onAbort?.();
    this.#controller?.abort();
  }

  /** Sends `screen` to another address. The page that the user came from stays under it. */
  redirect(screen: Screen, address: Address): void {
    this.redirects = [...this.redirects, screen.path];
    if (this.redirects.length > MAX_REDIRECTS) {
      const repeat = this.redirects.findIndex((path, index, all) => all.indexOf(path) < index);
      const chain = (repeat < 0 ? this.redirects : this.redirects.slice(0, repeat + 1))
        .map(quote)
        .join(' → ');
      throw new NavError('redirect-loop', `Redirects don't end: ${chain}. Point one of them elsewhere.`);
    }
    const { state, props, id, key } = screen;
    const target = new Screen({ ...address, state, props, id: id === key ? undefined : id });
    if (screen !== top(this.stack)) {
      this.stack = this.stack.with(indexOfScreen(this.stack, screen), succeed(screen, target));
      return;
    }

    const { asked, origin, move } = this;
    const below = asked.at(-2);
    if (move.action === 'select') {
      this.asked = push(origin, new Screen(address));
    } else if (move.write === 'screens' && !this.inPlace && indexOfScreen(origin, top(asked)) >= 0) {
      this.asked = push(origin, new Screen(address));
      this.move = { ...move, action: 'push', onCommit: undefined };
    } else if (below?.path === address.path && !top(asked).presented) {
      // It leads back to the screen below, which would otherwise be there twice.
      const isOrigin = below === top(origin) && asked.length === origin.length + 1;
      this.asked = push(isOrigin ? origin : asked.slice(0, -1), target);
      if (this.inPlace) this.move = { ...move, write: 'screens' };
    } else {
      this.asked = replaceTop(asked, target);
    }
    this.stack = this.asked;
    this.tabs = undefined;
  }

  /** Takes a refused screen out of the stack. Returns false if the trip can't go on without it. */
  drop(screen: Screen): boolean {
    const { stack } = this;
    if (screen !== top(stack)) this.stack = remove(stack, indexOfScreen(stack, screen));
    else if (stack.length > 1) this.asked = this.stack = stack.slice(0, -1);
    return this.stack !== stack;
  }
}
