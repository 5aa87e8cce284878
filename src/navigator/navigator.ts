import { memoryHistory } from '../history/memory.js';
import { hookFailed, warn } from '../path/errors.js';
import { bindToApp, wholeStack, type Binding } from './binding.js';
import type { NavChange, NavResult } from './change.js';
import { editStack, type Edit } from './edit.js';
import { askBeforeLeaving, type LeaveHook } from './leaving.js';
import { makeScreens } from './options.js';
import type {
  MoveOptions,
  NavigateOptions,
  PopToOptions,
  PresentOptions,
  ScreenOptions,
  Targets,
} from './options.js';
import { Pipeline } from './pipeline.js';
import type { Screen } from './screen.js';
import { snapshots, type NavSnapshot } from './snapshot.js';
import * as stacks from './stack.js';
import { Ticket } from './tickets.js';

export interface NavigatorOptions {
  /** Default: `/`. */
  initialPath?: string;
  /** @internal */
  binding?: Binding;
}

/**
 * Tells where the app is and moves it. Calls that move never reject: they resolve with a
 * `NavResult` once the views are up to date.
 */
export class Navigator {
  /** @internal */
  readonly binding: Binding;
  /** @internal True for one that a root made, or that stands in for that: the root then chooses its history. */
  followsRoot = false;
  /** Bound, so it fits `useSyncExternalStore`. */
  readonly getSnapshot: () => NavSnapshot;

  constructor(options: NavigatorOptions = {}) {
    this.binding = options.binding ?? bindToApp(new Pipeline(memoryHistory(options.initialPath ?? '/')));
    this.getSnapshot = snapshots(this.binding);
  }

  get path(): string {
    return this.binding.screen().path;
  }

  get query(): URLSearchParams {
    return this.binding.screen().query;
  }

  get hash(): string {
    return this.binding.screen().hash;
  }

  get state(): unknown {
    return this.binding.screen().state;
  }

  /** The screens, bottom first. */
  get stack(): readonly Screen[] {
    return this.getSnapshot().stack;
  }

  get canGoBack(): boolean {
    return this.getSnapshot().canGoBack;
  }

  get canGoForward(): boolean {
    return this.getSnapshot().canGoForward;
  }

  get lastAction(): NavChange | null {
    return this.#pipeline.lastAction;
  }

  /** Whether a navigation is under way. */
  get pending(): boolean {
    return this.#pipeline.pending;
  }

  /** Resolves when no navigation is under way and the views are up to date. */
  get settled(): Promise<void> {
    return this.#pipeline.settled();
  }

  /** The enclosing root's navigator. */
  get parent(): Navigator | undefined {
    return this.#pipeline.stage?.parent;
  }

  /** Calls `listener` now and after each change. Bound, so a navigator is a Svelte store. */
  readonly subscribe = (listener: (snapshot: NavSnapshot) => void): (() => void) => {
    const pipeline = this.#pipeline;
    let told: NavSnapshot | undefined;
    const tell = (): void => {
      try {
        if (told !== (told = this.getSnapshot())) listener(told);
      } catch (cause) {
        pipeline.report(hookFailed('A subscriber', cause));
      }
    };
    pipeline.listeners.add(tell);
    tell();
    return () => void pipeline.listeners.delete(tell);
  };

  /** Pushes one screen or several. The same address and state again does nothing. */
  navigate(to: Targets, options: NavigateOptions = {}): Promise<NavResult> {
    const { replace, on, behind } = options;
    return this.#edit(
      { call: 'navigate', argument: to, options, action: replace ? 'replace' : 'push' },
      (stack) => {
        const own = this.binding.screen();
        const screens = makeScreens(to, own, options);
        if (on !== undefined) return stacks.add(stacks.popTo(stack, on), screens, replace, behind);
        // A covered screen that changes its query or replaces itself means itself, not the one on top.
        const above = replace || screens[0]?.path === own.path ? stacks.indexOfScreen(stack, own) + 1 : 0;
        return stacks.editBelow(stack, above || stack.length, (below) =>
          stacks.add(below, screens, replace, behind),
        );
      },
    );
  }

  /** Moves back in history, never out of the app. */
  goBack(steps = 1, options?: MoveOptions): Promise<NavResult> {
    this.#log('goBack', steps);
    return this.#pipeline.traverse(-count(steps), options?.transition);
  }

  goForward(steps = 1, options?: MoveOptions): Promise<NavResult> {
    this.#log('goForward', steps);
    return this.#pipeline.traverse(count(steps), options?.transition);
  }

  /** Takes screens off the stack, never the bottom one. */
  pop(screens = 1, options?: MoveOptions): Promise<NavResult> {
    return this.#edit({ call: 'pop', argument: screens, options, topOnly: true }, (stack) =>
      stacks.cut(stack, stack.length - count(screens)),
    );
  }

  popToRoot(options?: MoveOptions): Promise<NavResult> {
    return this.#edit({ call: 'popToRoot', options }, (stack) => stacks.cut(stack, 1));
  }

  /** `target` is a screen's id, or a path for its last occurrence. */
  popTo(target: string, options?: PopToOptions): Promise<NavResult> {
    return this.#edit({ call: 'popTo', argument: target, options }, (stack) =>
      stacks.popTo(stack, target, options?.inclusive),
    );
  }

  /** Goes back to `to` if it is in the stack, else pushes it. */
  popToOrPush(to: string, options?: ScreenOptions): Promise<NavResult> {
    return this.#edit({ call: 'popToOrPush', argument: to, options }, (stack) => {
      const named = stack.findLastIndex(({ id }) => id === to);
      if (named >= 0) return stacks.cut(stack, named + 1);
      return stacks.popToOrPush(stack, makeScreens(to, this.binding.screen(), options)[0]!);
    });
  }

  /** Takes one screen out of the stack. */
  remove(target: string, options?: MoveOptions): Promise<NavResult> {
    return this.#edit({ call: 'remove', argument: target, options }, (stack) =>
      stacks.remove(stack, stacks.requireTarget(stack, target)),
    );
  }

  /** Rewrites the stack. The common prefix keeps its ids and views. */
  setStack(targets: readonly string[], options?: MoveOptions): Promise<NavResult> {
    return this.#edit({ call: 'setStack', argument: targets, options }, (stack) =>
      stacks.rewrite(stack, makeScreens(targets, this.binding.screen())),
    );
  }

  /** Opens a sheet, dialog or cover. Resolves with its result, or `undefined`, when it leaves the stack. */
  present<Result = unknown>(to: Targets, options: PresentOptions = {}): Promise<Result | undefined> {
    const { tickets, stage } = this.#pipeline;
    let { presentation = 'sheet' } = options;
    if (stage?.canPresent === false && presentation !== 'push') {
      warn('present() needs a <nav-stack>, so it pushes instead.');
      presentation = 'push';
    }
    const ticket = new Ticket(!!options.presentation);
    const onCommit = (): void => void tickets.add(ticket);
    const opened = this.#edit({ call: 'present', argument: to, options, onCommit }, (stack) =>
      stacks.present(stack, makeScreens(to, this.binding.screen(), options), presentation, ticket),
    );
    return opened.then(({ status }) => {
      // A second click on the button that opened a sheet waits for the same answer.
      const awaited = status === 'same' ? this.#topSheet()?.ticket : ticket;
      return awaited && (tickets.has(awaited) ? awaited.closed : awaited.result);
    }) as Promise<Result | undefined>;
  }

  /** Closes the top presented screen and all that was pushed inside it. */
  dismiss(result?: unknown, options?: MoveOptions): Promise<NavResult> {
    const onCommit = (): void => {
      const ticket = this.#topSheet()?.ticket;
      if (ticket) ticket.result = result;
    };
    return this.#edit({ call: 'dismiss', options, onCommit, topOnly: true, whole: true }, (stack) =>
      stacks.cutBefore(stack, stack.findLastIndex(stacks.isPresented)),
    );
  }

  dismissAll(options?: MoveOptions): Promise<NavResult> {
    return this.#edit({ call: 'dismissAll', options, whole: true }, (stack) =>
      stacks.cutBefore(stack, stack.findIndex(stacks.isPresented)),
    );
  }

  /** Forgets history and keeps the current screen. */
  clear(): Promise<NavResult> {
    this.#log('clear');
    return this.#pipeline.clear();
  }

  /** Runs conditions, guards and loaders again: those of what is shown, or of one screen. */
  refresh(screenId?: string): Promise<NavResult> {
    this.#log('refresh', screenId);
    return this.#pipeline.refresh(screenId);
  }

  /** Asks `hook` before the user leaves the screen. Returns its remover. */
  beforeLeave(hook: LeaveHook): () => void {
    return askBeforeLeaving(this.binding, hook);
  }

  get #pipeline(): Pipeline {
    return this.binding.pipeline;
  }

  #topSheet(): Screen | undefined {
    return wholeStack(this.binding).findLast(stacks.isPresented);
  }

  #log(call: string, argument: unknown = ''): void {
    const { stage } = this.#pipeline;
    if (stage?.isDebugging) stage.log(`${call}(${String(argument)})`);
  }

  #edit(edit: Edit, change: (stack: stacks.Stack) => stacks.Stack): Promise<NavResult> {
    this.#log(edit.call, edit.argument);
    return this.#pipeline.move(() => editStack(this.binding, edit, change));
  }
}

/** @internal */
export function createRootNavigator(initialPath?: string): Navigator {
  return Object.assign(new Navigator({ initialPath }), { followsRoot: true });
}

/** A click handler may pass its event, and a calculation a fraction. */
function count(steps: unknown): number {
  return typeof steps === 'number' ? Math.max(0, Math.trunc(steps) || 0) : 1;
}
