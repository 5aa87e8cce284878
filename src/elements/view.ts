import type { Navigator } from '../navigator/navigator.js';
import type { Actor } from '../page/transitions.js';
import { hookFailed } from '../path/errors.js';
import { sameData } from '../path/values.js';
import { formOf, makeContent, type Content } from './content.js';
import { showError } from './error-view.js';
import { emit } from './events.js';
import type { NavRouteElement } from './nav-route.js';
import type { Loaded, Pass, Step } from './plan.js';
import type { RootStage } from './root-stage.js';
import type { RouteInfo } from './route-info.js';
import { routeStyles } from './route-styles.js';
import type { Scope } from './scope.js';

/** One showing of a route: its content, its data and its life. A stack makes one for each screen. */
export class View {
  readonly route: NavRouteElement;
  /** The scopes of what it shows. */
  readonly scopes: Scope[];
  /** Kept while it is covered or kept alive. */
  info: RouteInfo | undefined;
  active = false;
  guarded: string | undefined;
  loaded: Loaded | undefined;
  title: string | undefined;
  /** The stage's count of arrivals when it last came, or changed its path. */
  cameAt = 0;
  #stage?: RootStage;
  #entries = 0;
  #routeVersion = 0;
  #content?: Content;
  #form: unknown;
  /** What the content last rendered, and with which function. */
  #renderedInfo?: RouteInfo;
  #renderedBy: unknown;
  #hideError?: () => void;

  constructor(route: NavRouteElement) {
    this.route = route;
    this.scopes = [route.navScope];
  }

  /** Where its slots are. */
  get frame(): ParentNode {
    const { shell } = this.route;
    shell.wear(routeStyles);
    return shell.root;
  }

  /** The element that holds what it shows. */
  get box(): Element {
    return this.route;
  }

  /** Whether routes are nested in it. */
  get isLayout(): boolean {
    return this.scopes.some((scope) => scope.rules.size + scope.outlets.length);
  }

  /** Whether its route now has another form of content than it made. */
  get isOutdated(): boolean {
    return this.active && !this.#hideError && this.#form !== formOf(this.route);
  }

  /** The navigator for what is inside it, given the one outside. */
  bind(navigator: Navigator): Navigator {
    return navigator;
  }

  show(step: Step, pass: Pass): void {
    const { place, ready, loaded } = step;
    // A refresh leaves the view as it is while it waits.
    if (!ready && this.active && pass.isWaiting) return;
    const stage = (this.#stage = pass.stage);
    this.#clearError();
    for (const scope of this.scopes) scope.view = this;
    this.route.frontView = this;

    if (ready) {
      this.loaded = loaded;
      this.guarded = step.guarded;
      this.#takeInfo({ ...step.info!, data: loaded?.data }, pass);
      this.title = loaded?.error ? undefined : this.route.terms.titleFor(this.info!, stage);
      this.#setActive(true);
    } else this.#setActive(false);

    const isWhole = ready && !loaded?.error;
    this.reveal(isWhole ? '' : ready ? 'error' : 'pending');
    if (isWhole && this.#render(stage)) {
      for (const plan of step.plans) plan.scope.commit(plan, pass);
      return;
    }
    if (isWhole) this.reveal('error');
    if (ready) this.#hideError = showError(this);
    for (const scope of this.scopes) {
      scope.suspend();
      scope.moveTo(place);
    }
  }

  /** Makes it inactive. It stays on screen until `hide`, for a transition. */
  leave(): void {
    // In a stack, another view of the route may have taken over the scope of its plain children.
    for (const scope of this.scopes) if (scope.view === this) scope.suspend();
    this.#setActive(false);
  }

  hide(): void {
    if (!this.staysAlive) return this.release();
    this.#clearError();
    this.cover();
  }

  /** Drops what it made and loaded. */
  release(): void {
    this.leave();
    this.#clearError();
    this.cover();
    this.#removeContent();
    this.info = this.loaded = this.title = undefined;
    for (const scope of this.scopes) if (scope.view === this) scope.clear();
  }

  actor(role: Actor['role']): Actor {
    const { route } = this;
    const mark = (words: string[], on: boolean): void => {
      for (const word of words) route.setState(word, on);
      route.shell.outlet.inert = on && role === 'leaving';
    };
    return { role, mark, box: route };
  }

  protected get staysAlive(): boolean {
    return this.route.keepAlive;
  }

  /** Where made content goes. */
  protected get container(): HTMLElement {
    return this.route;
  }

  /** Puts on screen the route's children with this `slot`. */
  protected reveal(slot: string): void {
    this.route.shell.show(slot, this.frame);
    this.uncover();
  }

  protected uncover(): void {
    this.route.setState('visible', true);
  }

  protected cover(): void {
    this.route.setState('visible', false);
  }

  /** Keeps the old object when nothing in it has changed, so that nothing renders again. */
  #takeInfo(next: RouteInfo, pass: Pass): void {
    const { info, route } = this;
    const isSame =
      info?.screen === next.screen &&
      info.path === next.path &&
      info.data === next.data &&
      !pass.trip!.move.refresh &&
      (this.#routeVersion === route.terms.version || sameData(resultsOf(info), resultsOf(next)));
    if (!this.active || info?.path !== next.path) this.cameAt = pass.stage.arrivals;
    if (!isSame) this.info = next;
    this.#routeVersion = route.terms.version;
  }

  #setActive(active: boolean): void {
    if (this.active === active) return;
    const { route } = this;
    this.active = active;
    if (route.frontView === this) route.setState('active', active);
    const detail = { route: this.info!, first: (this.#entries += +active) === 1 };
    this.#stage!.later(() => emit(route, active ? 'nav-enter' : 'nav-leave', detail));
    // A nested route is about to be removed with its parent's content, and its event would reach nobody.
    if (!active) this.#stage!.raiseEvents();
  }

  /** False if the author's code threw. */
  #render(stage: RootStage): boolean {
    const { route, info } = this;
    const form = formOf(route);
    if (form !== this.#form) this.#removeContent();
    this.#form = form;
    if (!form || form instanceof HTMLTemplateElement) route.shell.watchChildren();
    if (!form || (this.#renderedInfo === info && this.#renderedBy === route.view))
      return !form || !!this.#content;
    this.#renderedInfo = info;
    this.#renderedBy = route.view;
    try {
      this.#content ??= makeContent(route, form, this.container, stage.report);
      stage.awaitRendering(this.#content.update(info!));
    } catch (cause) {
      this.#content?.remove();
      this.#content = undefined;
      stage.report(hookFailed(`The view of ${route.tag}`, cause));
    }
    return !!this.#content;
  }

  #clearError(): void {
    this.#hideError?.();
    this.#hideError = undefined;
  }

  #removeContent(): void {
    this.#content?.remove();
    this.#content = this.#form = this.#renderedInfo = undefined;
  }
}

function resultsOf({ params, value, when }: RouteInfo): unknown {
  return [params, value, when];
}
