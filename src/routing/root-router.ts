import { pageOf } from '../history/addressing.js';
import type { HistoryChoice } from '../history/choose-mode.js';
import type { NavChange } from '../navigator/change.js';
import type { Navigation } from '../navigator/navigation.js';
import type { Navigator } from '../navigator/navigator.js';
import type { Expiry, PipelineRouter } from '../navigator/pipeline-router.js';
import type { Pipeline } from '../navigator/pipeline.js';
import { redirectScreen } from '../navigator/redirect.js';
import type { RouteInfo } from '../navigator/route-info.js';
import type { Screen } from '../navigator/screen.js';
import { top } from '../navigator/stack-operations.js';
import { resolveTarget } from '../path/resolve.js';
import { composedParent } from '../support/dom.js';
import { hookFailed, isNavError, NavError, quote } from '../support/errors.js';
import { definitionListeners, NAME_TIMEOUT, type NameKind } from '../support/named-functions.js';
import { isPromise, sameItems, sleep } from '../support/values.js';
import { navigatorAt } from './enclosing.js';
import { emit, reportOn } from './events.js';
import { installedFeatures, type Blocker, type Feature, type Templates, type Tracer } from './features.js';
import { guardAndLoad } from './guard-and-load.js';
import { joining, pendingRoutes } from './join-scope.js';
import { matchesIn, rootPlace, type Match } from './match.js';
import type { Matchable } from './route.js';
import type { Root, Router } from './router.js';
import type { View } from './view.js';

/** The router of one root and one navigator, for as long as both stay together. */
export class RootRouter implements Router, PipelineRouter {
  readonly root: Root;
  readonly pipeline: Pipeline;
  readonly historyChoice: HistoryChoice;
  readonly ownsPage: boolean;
  readonly fileBase: string;
  readonly #life = new AbortController();
  readonly signal = this.#life.signal;
  matches: Match[] = [];
  routes: readonly RouteInfo[] = [];
  readonly hiddenViews = new Set<View>();
  readonly features: Feature[] = [];
  templates?: Templates;
  tracer?: Tracer;
  /** The routes that have refused the current address, each with a test of whether that still holds. */
  readonly #refused = new Map<Matchable, () => boolean>();
  #mayRedirect = true;
  /** The names of hooks that were not defined in time, and have been reported. */
  readonly #overdue = new Set<string>();
  readonly #rendering = new Set<Promise<unknown>>();
  readonly #events: (() => void)[] = [];
  readonly #reported = new WeakSet<NavError>();
  /** The screen and address at which each route's fault was last reported. */
  readonly #faults = new WeakMap<Matchable, string>();

  constructor(root: Root, historyChoice: HistoryChoice) {
    this.root = root;
    this.pipeline = root.navigator.binding.pipeline;
    this.historyChoice = historyChoice;
    this.ownsPage = !!historyChoice.addressing;
    this.fileBase = pageOf(
      historyChoice.mode === 'browser' ? new URL(this.href('/'), location.href).href : document.baseURI,
    );
    this.pipeline.router = this;
    this.#attachFeatures();
    this.updateUnloadListener();
    definitionListeners.add(this.#onDefinition);
  }

  get isRefusing(): boolean {
    return this.#refused.size > 0;
  }

  get isFailing(): boolean {
    return (
      this.isRefusing ||
      this.matches.some(({ error, view, info }) => error ?? (view?.route.optional && info!.error))
    );
  }

  get canPresent(): boolean {
    return !!pendingRoutes() || this.root.stacks.size > 0;
  }

  parentNavigator(): Navigator | undefined {
    return navigatorAt(composedParent(this.root));
  }

  stop(): void {
    definitionListeners.delete(this.#onDefinition);
    this.#life.abort();
    this.pipeline.router = undefined;
    this.root.innerScope.clear();
    this.showPending(false);
    this.flushEvents();
  }

  ask<Answer>(question: (feature: Feature) => Answer | undefined): Answer | undefined {
    let answer;
    this.features.some((feature) => (answer = question(feature)) !== undefined);
    return answer;
  }

  href(address: string): string {
    return this.pipeline.history.backEnd.href(address);
  }

  resolve(navigation: Navigation): (() => void) | undefined {
    const arriving = pendingRoutes();
    if (arriving) return void navigation.waitFor(arriving);

    const { features } = this;
    const scope = this.root.innerScope;
    const place = rootPlace(navigation.stack);
    scope.match(place, navigation);
    const matches = matchesIn(place);
    if (!navigation.isInterrupted) this.ask((feature) => feature.afterMatch?.(matches, navigation));
    if (navigation.isInterrupted) return undefined;
    guardAndLoad(this, matches, navigation);
    const isReady = navigation.state === 'matching' && !navigation.inPlace;
    const hold = isReady && this.ask((feature) => feature.holdCommit?.(matches, navigation));
    if (hold) navigation.holdUntil(hold);

    return () => {
      if (!navigation.inPlace) this.#forgetRefusals();
      this.matches = matches;
      features.forEach((feature) => feature.beforeCommit?.(navigation));
      scope.commit(place, navigation);
      const routes = matches
        .filter(({ view, screen }) => view?.active && screen === place.screen)
        .map(({ view }) => view!.info!);
      if (!sameItems(routes, this.routes)) this.routes = Object.freeze(routes);
      features.forEach((feature) => feature.afterCommit?.(navigation));
    };
  }

  redirect(match: Match, navigation: Navigation, to: string, isStillValid?: () => boolean): void {
    const { screen, parent, view } = match;
    if (navigation.inPlace && !this.#mayRedirect) this.refuse(match, navigation, isStillValid);
    else redirectScreen(navigation, screen, resolveTarget(parent.base, to, screen), view?.active);
  }

  refuse({ route, screen }: Match, navigation: Navigation, isStillValid = () => true): void {
    if (screen !== top(navigation.stack)) return navigation.replaceScreens([screen], []);
    if (!navigation.inPlace) return navigation.refuse();
    // The app is already at this address, so that is matched again without the route.
    this.#refused.set(route, isStillValid);
    navigation.reroute();
  }

  hasRefused(route: Matchable): boolean {
    return !!this.#refused.get(route)?.();
  }

  stopRedirecting(): void {
    this.#mayRedirect = false;
  }

  expire(cause: Expiry, target?: string): void {
    if (cause === 'refresh') this.#forgetRefusals();
    if (cause === 'clear') for (const view of this.hiddenViews) view.release();
    this.features.forEach((feature) => feature.expire?.(cause, target));
  }

  awaitName({ route }: Match, navigation: Navigation, kind: NameKind, name: string): Blocker {
    if (navigation.inPlace && this.#overdue.has(kind + name)) return 'closed';
    const timer: { running?: Promise<unknown> } = navigation.once(route, kind + name, () => ({
      running: sleep(NAME_TIMEOUT).then(() => delete timer.running),
    }));
    if (timer.running) return timer.running;
    this.#overdue.add(kind + name);
    throw new NavError(
      'unknown-name',
      `${route.tag} waits for ${quote(name)}. Call define${kind}() with that name.`,
    );
  }

  async rendered(): Promise<void> {
    do await (this.#rendering.size ? Promise.all(this.#rendering) : joining());
    while (this.#rendering.size || joining());
  }

  awaitRendering(rendering: unknown, fail?: (cause: unknown) => void): void {
    if (!isPromise(rendering)) return;
    const forget = (): boolean => this.#rendering.delete(settled);
    const settled: Promise<unknown> = Promise.resolve(rendering).catch(fail).then(forget, forget);
    this.#rendering.add(settled);
  }

  announce(changes: NavChange[]): void {
    this.features.forEach((feature) => feature.afterRender?.(changes));
    this.flushEvents();
    for (const change of changes) {
      this.log(() => `${change.action}: ${change.previousPath} → ${change.currentPath}`);
      emit(this.root, 'nav-change', change);
    }
  }

  queueEvent(raise: () => void): void {
    this.#events.push(raise);
  }

  flushEvents(): void {
    this.#events.splice(0).forEach((raise) => raise());
  }

  showPending(isPending: boolean): void {
    this.root.setState('pending', isPending);
  }

  /** A page with this listener may be kept out of the back-forward cache, so it is there only when needed. */
  updateUnloadListener(): void {
    if (this.pipeline.leaveChecks.size)
      addEventListener('beforeunload', this.#onBeforeUnload, { signal: this.signal });
    else removeEventListener('beforeunload', this.#onBeforeUnload);
  }

  report(error: NavError): void {
    if (this.#reported.has(error)) return;
    this.#reported.add(error);
    reportOn(this.root, error);
  }

  reportOnce(route: Matchable, { key, address }: Screen, hook: string, cause: unknown): void {
    if (this.#faults.get(route.original) === key + address) return;
    this.#faults.set(route.original, key + address);
    this.report(isNavError(cause) ? cause : hookFailed(`${hook} of ${route.tag}`, cause));
  }

  log(message: () => string): void {
    if (this.root.debug) console.info('[nav-elements]', message());
  }

  #forgetRefusals(): void {
    this.#refused.clear();
    this.#mayRedirect = true;
  }

  #attachFeatures(): void {
    for (const attach of [...installedFeatures.values()].slice(this.features.length))
      this.features.push(attach(this));
  }

  readonly #onDefinition = (): void => {
    this.#attachFeatures();
    void this.pipeline.navigateInPlace();
  };

  readonly #onBeforeUnload = (event: Event): void => {
    if ([...this.pipeline.leaveChecks].some((check) => check() !== true)) event.preventDefault();
  };
}
