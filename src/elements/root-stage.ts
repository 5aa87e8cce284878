import type { NavChange } from '../navigator/change.js';
import type { Navigator } from '../navigator/navigator.js';
import type { Pipeline } from '../navigator/pipeline.js';
import type { Screen } from '../navigator/screen.js';
import { top } from '../navigator/stack.js';
import type { Stage, Verdict } from '../navigator/stage.js';
import type { Trip } from '../navigator/trip.js';
import { composedParent } from '../page/dom.js';
import { Page, type PageHost } from '../page/page.js';
import type { NavError } from '../path/errors.js';
import { nameListeners } from '../path/names.js';
import { isPromise } from '../path/values.js';
import { emit, reportOn } from './events.js';
import { Hooks } from './hooks.js';
import { gathering, joining } from './membership.js';
import { navigatorAt } from './lookup.js';
import type { NavRootElement } from './nav-root.js';
import { Pass, rootPlace, type Plan, type Step } from './plan.js';
import { sceneOf } from './scene.js';
import { ScreenMemory } from './screen-memory.js';

/** Joins a navigator's pipeline to the scopes under one root, for as long as both stay together. */
export class RootStage implements Stage {
  readonly root: NavRootElement;
  readonly pipeline: Pipeline;
  /** What a route's `src` resolves against. */
  readonly moduleBase: string;
  readonly ownsPage: boolean;
  readonly hooks = new Hooks();
  readonly memory = new ScreenMemory();
  /** Counts the screens that have come to the top, so that a view can tell whether it came with this one. */
  arrivals = 0;
  /** What is to be done once the views have rendered, before the page scrolls and moves focus. */
  readonly beforePage: (() => void)[] = [];
  readonly #life = new AbortController();
  /** Aborts when the root lets go of the navigator. */
  readonly signal = this.#life.signal;
  readonly page: Page;
  readonly #rendering = new Set<Promise<unknown>>();
  readonly #events: (() => void)[] = [];
  readonly #reported = new WeakSet<NavError>();
  /** The pass that was last committed, and its top screen. */
  #shown?: { pass: Pass; screen: Screen };
  #isPending = false;
  #asksOnUnload = false;

  constructor(root: NavRootElement, pipeline: Pipeline, moduleBase: string, host: PageHost) {
    this.root = root;
    this.pipeline = pipeline;
    this.moduleBase = moduleBase;
    this.ownsPage = host.ownsPage;
    this.page = new Page(host, this.signal);
    pipeline.stage = this;
    nameListeners.add(this.invalidate);
  }

  get caseSensitive(): boolean {
    return this.root.caseSensitive;
  }

  get isDebugging(): boolean {
    return this.root.debug;
  }

  get parent(): Navigator | undefined {
    return navigatorAt(composedParent(this.root));
  }

  get isFailing(): boolean {
    return this.hooks.isRefusing || !!this.#shown?.pass.steps.some((step) => step.loaded?.error);
  }

  get canPresent(): boolean {
    return !!gathering() || this.root.stacks.size > 0;
  }

  /** The routes have changed, so the current address needs another look. */
  readonly invalidate = (): void => void this.pipeline.review();

  stop(): void {
    nameListeners.delete(this.invalidate);
    this.#life.abort();
    this.pipeline.stage = undefined;
    this.root.navScope.clear();
    this.root.setState('pending', false);
    this.raiseEvents();
  }

  check(trip: Trip): Verdict {
    const routes = gathering();
    if (routes) return { type: 'wait', until: routes };

    const pass = new Pass(this, trip);
    const plan = this.root.navScope.plan(rootPlace(trip.stack), pass);
    if (pass.restacked) return { type: 'restack', stack: pass.restacked };
    const waits = this.hooks.run(pass);
    if (!Array.isArray(waits)) return waits;

    const show = (): void => this.#show(plan, pass);
    pass.isWaiting = waits.length > 0;
    if (pass.isWaiting)
      return { type: 'wait', until: Promise.race(waits), show: trip.inPlace ? show : undefined };
    return { type: 'ready', show, error: pass.steps.find((step) => step.loaded?.error)?.loaded!.error };
  }

  /** What would match `screen`, as far as the routes are known. Runs no guard or loader. */
  preview(screen: Screen): Step[] {
    const pass = new Pass(this);
    this.root.navScope.plan(rootPlace([screen]), pass);
    return pass.steps;
  }

  async rendered(): Promise<void> {
    do await (this.#rendering.size ? Promise.all(this.#rendering) : joining());
    while (this.#rendering.size || joining());
  }

  awaitRendering(rendering: unknown): void {
    if (!isPromise(rendering)) return;
    const forget = (): boolean => this.#rendering.delete(settled);
    const settled: Promise<unknown> = Promise.resolve(rendering).then(forget, forget);
    this.#rendering.add(settled);
  }

  /** Holds an event back until the views and the page are up to date. */
  later(raise: () => void): void {
    this.#events.push(raise);
  }

  arrived(changes: NavChange[]): void {
    runAll(this.beforePage);
    if (this.#shown) this.page.show(sceneOf(this.#shown.pass, changes));
    this.raiseEvents();
    for (const change of changes) {
      if (this.isDebugging) this.log(`${change.action}: ${change.previousPath} → ${change.currentPath}`);
      emit(this.root, 'nav-change', change);
    }
  }

  update(): void {
    const { pending, leaveChecks } = this.pipeline;
    if (this.#isPending !== pending) this.root.setState('pending', (this.#isPending = pending));
    if (this.#asksOnUnload === !!leaveChecks.size) return;
    this.#asksOnUnload = !!leaveChecks.size;
    // A page with this listener may be kept out of the back-forward cache, so it is there only when needed.
    if (this.#asksOnUnload) addEventListener('beforeunload', this.#onBeforeUnload, { signal: this.signal });
    else removeEventListener('beforeunload', this.#onBeforeUnload);
  }

  readonly report = (error: NavError): void => {
    if (this.#reported.has(error)) return;
    this.#reported.add(error);
    reportOn(this.root, error);
  };

  log(message: string): void {
    if (this.isDebugging) console.info('[nav-elements]', message);
  }

  #show(plan: Plan, pass: Pass): void {
    const screen = top(pass.trip!.stack);
    const previous = this.#shown?.screen;
    if (!pass.trip!.inPlace) this.hooks.reset(pass.trip!.from);
    if (previous?.key !== screen.key) this.arrivals++;
    if (previous?.key !== screen.key || previous.address !== screen.address) this.page.leave();
    this.#shown = { pass, screen };
    plan.scope.commit(plan, pass);

    for (const { rule, place, view, ready, loaded } of pass.steps) {
      if (!ready) continue;
      const memory = this.memory.visit(place.screen);
      memory.title = view?.title ?? memory.title;
      if (loaded) (memory.loaded ??= new Map()).set(rule, loaded);
      if (loaded?.error) this.later(() => this.report(loaded.error!));
    }
  }

  raiseEvents(): void {
    runAll(this.#events);
  }

  readonly #onBeforeUnload = (event: Event): void => {
    if ([...this.pipeline.leaveChecks].some((check) => check(null) !== true)) event.preventDefault();
  };
}

/** Empties a queue. What is added meanwhile waits for the next time. */
function runAll(queue: (() => void)[]): void {
  if (queue.length) queue.splice(0).forEach((run) => run());
}
