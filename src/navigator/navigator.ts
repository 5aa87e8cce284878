import { memoryHistory } from '../history/memory.js';
import type {
  AnyTarget,
  Checked,
  CheckedEntry,
  CheckedPrefix,
  CheckedTargets,
} from '../path/registered-paths.js';
import { resolvePath } from '../path/resolve.js';
import { hookFailed, warn } from '../support/errors.js';
import { askBeforeLeaving, type LeaveHook } from './before-leave.js';
import { bindToApp, requestChange, widenToApp, type Binding, type ChangeRules } from './binding.js';
import type { NavChange, NavResult } from './change.js';
import {
  makeScreens,
  makeStack,
  type MoveOptions,
  type NavigateOptions,
  type PopToOptions,
  type PresentOptions,
  type ScreenOptions,
  type StackEntry,
  type Targets,
} from './options.js';
import { Pipeline } from './pipeline.js';
import { PresentCall } from './present-call.js';
import type { RouteInfo } from './route-info.js';
import type { Screen } from './screen.js';
import { snapshots, type NavSnapshot } from './snapshot.js';
import * as stacks from './stack-operations.js';
import type { Stack } from './stack-operations.js';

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
  readonly #pipeline: Pipeline;

  constructor(options: NavigatorOptions = {}) {
    this.binding = options.binding ?? bindToApp(new Pipeline(memoryHistory(options.initialPath ?? '/')));
    this.#pipeline = this.binding.pipeline;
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

  /** The screen that a waiting navigation is heading for. */
  get pendingTo(): Screen | null {
    return this.getSnapshot().pendingTo;
  }

  /** The top screen's active routes, outermost first. */
  get routes(): readonly RouteInfo[] {
    return this.getSnapshot().routes;
  }

  /** Resolves when no navigation is under way and the views are up to date. */
  get settled(): Promise<void> {
    return this.#pipeline.settled();
  }

  /** The enclosing root's navigator. */
  get parent(): Navigator | undefined {
    return this.#pipeline.router?.parentNavigator() as Navigator | undefined;
  }

  /** Calls `listener` now and after each change. Bound, so a navigator is a Svelte store. */
  readonly subscribe = (listener: (snapshot: NavSnapshot) => void): (() => void) => {
    const pipeline = this.#pipeline;
    let latest: NavSnapshot | undefined;
    const notify = (): void => {
      try {
        const snapshot = this.getSnapshot();
        if (snapshot === latest) return;
        latest = snapshot;
        listener(snapshot);
      } catch (cause) {
        pipeline.report(hookFailed('A subscriber', cause));
      }
    };
    pipeline.listeners.add(notify);
    notify();
    return () => void pipeline.listeners.delete(notify);
  };

  /** Pushes one screen or several. The same address and state again does nothing. */
  navigate<To extends AnyTarget | readonly AnyTarget[], On extends string = string>(
    to: CheckedTargets<To>,
    options: NavigateOptions<On> = {},
  ): Promise<NavResult> {
    const { replace, on, behind, force } = options;
    const change = (stack: Stack): Stack => {
      const own = this.binding.screen();
      const screens = this.#screensFor(to, options);
      const add = (below: Stack): Stack => stacks.add(below, screens, replace, force);
      const addTo = behind ? (below: Stack): Stack => stacks.editBehind(below, add) : add;
      if (on !== undefined) return addTo(stacks.popTo(stack, on));
      const [first] = screens;
      // A covered screen that changes its query or replaces itself means itself, not the one on top.
      if (replace || (first?.path === own.path && !force))
        return stacks.editBelow(stack, stacks.indexOfScreen(stack, own) + 1 || stack.length, addTo);
      return addTo((!behind && first && this.binding.besideColumn?.(stack, own, first, force)) || stack);
    };
    this.#log('navigate', to);
    return this.#change(options, change, { action: replace ? 'replace' : 'push' });
  }

  /** Moves back in history, never out of the app. */
  goBack(steps = 1, options?: MoveOptions): Promise<NavResult> {
    this.#log('goBack', steps);
    return this.#pipeline.traverse(-count(steps), options);
  }

  goForward(steps = 1, options?: MoveOptions): Promise<NavResult> {
    this.#log('goForward', steps);
    return this.#pipeline.traverse(count(steps), options);
  }

  /** Takes screens off the stack, never the bottom one. */
  pop(screens = 1, options?: MoveOptions): Promise<NavResult> {
    this.#log('pop', screens);
    return this.#change(options, (stack) => stacks.truncate(stack, stack.length - count(screens)), {
      topOnly: true,
    });
  }

  /** Goes back to the bottom screen, closing any sheet on the way. In a tab, that is the tab's first screen. */
  popToRoot(options?: MoveOptions): Promise<NavResult> {
    this.#log('popToRoot');
    return this.#change(options, (stack) => stacks.truncate(stack, 1));
  }

  /** `target` is a screen's id, or a path for its last occurrence. */
  popTo<To extends string>(target: Checked<To>, options?: PopToOptions): Promise<NavResult> {
    this.#log('popTo', target);
    return this.#change(options, (stack) => stacks.popTo(stack, target, options?.inclusive));
  }

  /** Goes back to `to` if it is in the stack, else pushes it. */
  popToOrPush<To extends string>(
    to: Checked<To>,
    options?: ScreenOptions & Pick<NavigateOptions, 'behind'>,
  ): Promise<NavResult> {
    const change = (stack: Stack): Stack => {
      const named = stack.findLastIndex(({ id }) => id === to);
      return named >= 0
        ? stacks.truncate(stack, named + 1)
        : stacks.popToOrPush(stack, stacks.top(this.#screensFor(to, options)));
    };
    this.#log('popToOrPush', to);
    return this.#change(options, (stack) =>
      options?.behind ? stacks.editBehind(stack, change) : change(stack),
    );
  }

  /** Takes one screen out of the stack. */
  remove<To extends string>(target: Checked<To>, options?: MoveOptions): Promise<NavResult> {
    this.#log('remove', target);
    return this.#change(options, (stack) => stacks.remove(stack, stacks.requireTarget(stack, target)));
  }

  /** Rewrites the stack, or puts back a saved one. The common prefix keeps its ids and views. */
  setStack<Entry extends StackEntry<AnyTarget>>(
    targets: readonly CheckedEntry<Entry, StackEntry>[],
    options?: MoveOptions,
  ): Promise<NavResult> {
    this.#log('setStack', targets);
    return this.#change(options, (stack) => stacks.rewrite(stack, makeStack(targets, this.binding.screen())));
  }

  /** Opens a sheet, dialog or cover. Resolves with its result, or `undefined`, when it leaves the stack. */
  present<Result = unknown, To extends AnyTarget | readonly AnyTarget[] = Targets>(
    to: CheckedTargets<To>,
    options: PresentOptions = {},
  ): Promise<Result | undefined> {
    const { presentCalls, router } = this.#pipeline;
    let { presentation = 'sheet' } = options;
    if (router?.canPresent === false && presentation !== 'push') {
      warn('present() needs a <nav-stack>, so it pushes instead.');
      presentation = 'push';
    }
    this.#log('present', to);
    let call = new PresentCall(!!options.presentation);
    const change = (stack: Stack): Stack => {
      const screens = this.#screensFor(to, options);
      // A second click on the button that opens a sheet waits for the same answer, whether that is open or on its way.
      const isSame = (other: Screen): boolean => other.address === screens[0]?.address;
      const earlier = (this.#pipeline.pendingStack ?? stack).slice(-screens.length).find(isSame)?.presentCall;
      call = earlier ?? call;
      return stacks.present(stack, screens, presentation, call);
    };
    let opened: Promise<unknown> | undefined = this.#change(options, change, {
      onCommit: () => presentCalls.add(call),
    });
    call.opened = opened;
    return opened.then(async () => {
      // A second call for the same sheet has superseded this navigation, so wait for the one that it started.
      while (call.opened && opened !== call.opened) await (opened = call.opened);
      return presentCalls.has(call) ? call.closed : call.result;
    }) as Promise<Result | undefined>;
  }

  /** Closes the top presented screen and all that was pushed inside it. */
  dismiss(result?: unknown, options?: MoveOptions): Promise<NavResult> {
    this.#log('dismiss');
    let call: PresentCall | undefined;
    const change = (stack: Stack): Stack => {
      call = this.#topPresentCall();
      return stacks.truncateBefore(stack, stack.findLastIndex(stacks.isPresented));
    };
    return this.#change(options, change, {
      topOnly: true,
      wholeApp: true,
      onCommit: () => call && (call.result = result),
    });
  }

  dismissAll(options?: MoveOptions): Promise<NavResult> {
    this.#log('dismissAll');
    return this.#change(
      options,
      (stack) => stacks.truncateBefore(stack, stack.findIndex(stacks.isPresented)),
      {
        wholeApp: true,
      },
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

  /** Marks data as stale: all, or that of screens at and below `path`. Each route loads again when it is next shown. */
  invalidate<To extends string>(path: CheckedPrefix<To> = '/'): void {
    this.#log('invalidate', path);
    this.#pipeline.router?.expire(
      'invalidate',
      typeof path === 'string' ? resolvePath(this.path, path) : '/',
    );
  }

  /** Asks `hook` before the user leaves the screen. Returns its remover. */
  beforeLeave(hook: LeaveHook): () => void {
    return askBeforeLeaving(this.binding, hook);
  }

  #screensFor(to: Targets, options?: ScreenOptions): Screen[] {
    const own = this.binding.screen();
    const { stack, pendingStack = stack } = this.#pipeline;
    return makeScreens(to, own, options, own.key === stacks.top(stack).key ? stacks.top(pendingStack) : own);
  }

  #topPresentCall(): PresentCall | undefined {
    return widenToApp(this.binding).stack().findLast(stacks.isPresented)?.presentCall;
  }

  #log(call: string, argument: unknown = ''): void {
    this.#pipeline.router?.log(() => `${call}(${String(argument)})`);
  }

  #change(
    options: MoveOptions | undefined,
    change: (stack: Stack) => Stack,
    rules: ChangeRules = {},
  ): Promise<NavResult> {
    return this.#pipeline.navigate(() => requestChange(this.binding, change, options, rules));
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
