import { pageOf } from '../history/addressing.js';
import type { HistoryChoice } from '../history/choose-mode.js';
import type { NavChange, NavResult } from '../navigator/change.js';
import { timerOf, waitFor, type Navigation, type Verdict } from '../navigator/navigation.js';
import type { Navigator } from '../navigator/navigator.js';
import type { Expiry, PipelineRouter, Round } from '../navigator/pipeline-router.js';
import type { Pipeline } from '../navigator/pipeline.js';
import type { RouteInfo } from '../navigator/route-info.js';
import type { Screen } from '../navigator/screen.js';
import { top } from '../navigator/stack-operations.js';
import { composedParent } from '../support/dom.js';
import { hookFailed, isNavError, NavError, quote } from '../support/errors.js';
import { definitionListeners, NAME_TIMEOUT, type NameKind } from '../support/named-functions.js';
import { isPromise, sameItems } from '../support/values.js';
import { navigatorAt } from './enclosing.js';
import { emit, reportOn } from './events.js';
import { installedFeatures, type Feature } from './features.js';
import { joining, pendingRoutes } from './join-scope.js';
import { elementContent, viewContent } from './make-content.js';
import type { Candidate, LoadedMatch } from './match.js';
import type { Mount } from './mount.js';
import type { Matchable, Route } from './route.js';
import type { Root, Router } from './router.js';
import { loadRoutes, matchRoutes, runGuards, type LoadedRound } from './steps.js';
import { NOT_NOW, type RouteVerdict } from './verdicts.js';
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
  matches: readonly LoadedMatch[] = [];
  routes: readonly RouteInfo[] = [];
  readonly hiddenViews = new Set<View>();
  readonly features: Feature[] = [];
  refusedScreen?: Screen;
  readonly guard = runGuards;
  readonly load = loadRoutes;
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
    return this.refusedScreen === top(this.pipeline.stack);
  }

  get isFailing(): boolean {
    return (
      this.isRefusing ||
      this.matches.some(({ error, route, info }) => error ?? (route.optional && info.error))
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
    for (const feature of this.features) {
      const answer = question(feature);
      if (answer !== undefined) return answer;
    }
    return undefined;
  }

  href(address: string): string {
    return this.pipeline.history.backEnd.href(address);
  }

  mountOf(route: Route): Mount | undefined {
    const { mount, view, element } = route;
    if (mount) return mount;
    if (view) return (container) => viewContent(route, container, this);
    if (element) return (container) => elementContent(element, route, container);
    return this.ask((feature) => feature.mountOf?.(route));
  }

  match(navigation: Navigation): Round | Verdict {
    return matchRoutes(this, navigation);
  }

  show({ place, matches }: LoadedRound, navigation: Navigation): NavResult | Promise<NavResult> | undefined {
    this.matches = matches;
    for (const feature of this.features) feature.beforeCommit?.(navigation);
    // The new content has to find its address in the browser.
    void this.pipeline.history.backEnd.follow();
    this.root.innerScope.commit(place, navigation);
    const routes: RouteInfo[] = [];
    for (const { view, screen } of matches)
      if (view.active && view.info && screen === place.screen) routes.push(view.info);
    if (!sameItems(routes, this.routes)) this.routes = Object.freeze(routes);
    for (const feature of this.features) feature.afterCommit?.(navigation);
    return this.ask((feature) => feature.resultOf?.(navigation));
  }

  expire(cause: Expiry, target?: string): void {
    if (cause === 'clear') for (const view of this.hiddenViews) view.release();
    for (const feature of this.features) feature.expire?.(cause, target);
  }

  awaitName(candidate: Candidate, navigation: Navigation, kind: NameKind, name: string): RouteVerdict {
    const { route } = candidate;
    const verdict = this.ask((feature) => feature.missingName?.(candidate, kind, name));
    if (verdict) return verdict;
    if (navigation.inPlace && this.#overdue.has(kind + name)) return NOT_NOW;
    const timer = timerOf(navigation, route, kind + name, NAME_TIMEOUT);
    if (timer) return waitFor(timer);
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
    for (const feature of this.features) feature.afterRender?.(changes);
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
    for (const raise of this.#events.splice(0)) raise();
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

  #attachFeatures(): void {
    for (const attach of [...installedFeatures.values()].slice(this.features.length))
      this.features.push(attach(this));
  }

  readonly #onDefinition = (): void => {
    this.#attachFeatures();
    void this.pipeline.navigateInPlace();
  };

  readonly #onBeforeUnload = (event: Event): void => {
    if ([...this.pipeline.leaveChecks].some((check) => check.ask(null) !== true)) event.preventDefault();
  };
}
