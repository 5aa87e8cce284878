import type { Navigation } from '../navigator/navigation.js';
import type { Navigator } from '../navigator/navigator.js';
import type { RouteDraft, RouteInfo } from '../navigator/route-info.js';
import { hookFailed, isNavError, type NavError } from '../support/errors.js';
import { sameData } from '../support/values.js';
import { contentSource } from './content.js';
import { emit } from './events.js';
import { isLoaded, type LoadedMatch } from './match.js';
import type { Mounted } from './mount.js';
import type { Route } from './route.js';
import type { Router } from './router.js';
import type { Scope } from './scope.js';
import { leaveTopLayer } from './top-layer.js';

/** One showing of a route: its content and its life. A stack makes one for each screen. */
export class View {
  readonly route: Route;
  /** The scopes that the routes in its content join. */
  readonly scopes: Scope[];
  /** The element that holds what it shows. */
  box: Element;
  /** The match that it last showed, and that match's info. Both stay while the view is covered or kept alive. */
  match?: LoadedMatch;
  info?: RouteDraft;
  active = false;
  /** It shows an error in the place of its content, because that did not load or threw. */
  hasFailed = false;
  /** On screen: active, pending, or leaving in a transition. */
  isVisible = false;
  #router?: Router;
  #entries = 0;
  #routeVersion = 0;
  /** The error that `info` came with. One that the content throws takes its place there. */
  #loadError?: NavError;
  #content?: Mounted;
  #source: unknown;
  /** What the content last rendered, and with which function. */
  #renderedInfo?: RouteInfo;
  #renderedBy: unknown;
  #undoAfterShow?: () => void;

  constructor(route: Route) {
    this.box = this.route = route;
    this.scopes = [route.innerScope];
  }

  /** The parent of the `<slot>` that shows the route's children. */
  get frame(): ParentNode {
    return this.route.shadow();
  }

  get isMade(): boolean {
    return !!this.#content;
  }

  /** Whether the content has to be made again, because the route's source of it has changed or its nodes were removed. */
  get isOutdated(): boolean {
    return this.active && !this.route.childSlot.name && this.#isStale(contentSource(this.route));
  }

  /** A screen or tab wraps the outer `navigator` in one that acts on its own part of the stack. */
  bind?(navigator: Navigator): Navigator;

  show(match: LoadedMatch, navigation: Navigation): void {
    const { route, scopes } = this;
    const { router } = match;
    const hasLoaded = isLoaded(match);
    // A listener may have taken the root away. A refresh leaves the view as it is while it waits.
    if (!route.scope?.router || (!hasLoaded && this.active && navigation.state === 'waiting')) return;
    this.#router = router;
    router.hiddenViews.delete(this);
    this.#undoAfterShow?.();
    this.#undoAfterShow = undefined;
    for (const scope of scopes) scope.view = this;
    route.latestView = this;

    const info = hasLoaded ? this.#takeMatch(match, navigation) : undefined;
    this.#setActive(hasLoaded);
    this.hasFailed = match.status === 'failed';
    this.showSlot(this.hasFailed ? 'error' : hasLoaded ? '' : 'pending');
    if (info && !this.hasFailed && !this.#render(info, router)) {
      this.hasFailed = true;
      this.showSlot('error');
    }
    this.#undoAfterShow = router.ask((feature) => feature.afterShow?.(match));

    for (const scope of scopes) {
      if (hasLoaded && !this.hasFailed) scope.commit(match, navigation);
      else {
        scope.suspend();
        scope.moveTo(match);
      }
    }
  }

  /** Makes it inactive. It stays on screen until `hide`, for a transition. */
  leave(): void {
    // In a stack, another view of the route may have taken over the scope of its plain children.
    for (const scope of this.scopes) if (scope.view === this) scope.suspend();
    if (this.active) leaveTopLayer(this.container);
    this.#setActive(false);
  }

  hide(staysAlive = this.route.keepAlive): void {
    if (!staysAlive) return this.release();
    this.#undoAfterShow?.();
    this.#undoAfterShow = undefined;
    this.setVisible(false);
    this.#router?.hiddenViews.add(this);
  }

  /** Removes its content, and forgets its data. */
  release(): void {
    this.leave();
    this.hide(true);
    this.#router?.hiddenViews.delete(this);
    this.removeContent();
    this.match = this.info = undefined;
    for (const scope of this.scopes) if (scope.view === this) scope.clear();
  }

  /** Removes the content, so that `show()` makes it again. */
  removeContent(): void {
    this.#content?.remove();
    this.#content = this.#source = this.#renderedInfo = undefined;
  }

  /** Where made content goes. */
  get container(): HTMLElement {
    return this.route;
  }

  /** Puts on screen the route's children with this `slot`. */
  protected showSlot(name: string): void {
    const { frame, route } = this;
    const slot = route.childSlot;
    if (slot.name !== name) slot.name = name;
    if (slot.parentNode !== frame) frame.prepend(slot);
    this.setVisible(true);
  }

  protected setVisible(isVisible: boolean): void {
    this.route.setState('visible', (this.isVisible = isVisible));
  }

  /** Keeps the old `RouteInfo` when nothing in it has changed, so that nothing renders again. */
  #takeMatch(match: LoadedMatch, { request }: Navigation): RouteDraft {
    const { router } = match;
    const next = { ...match.info, parent: match.parent?.info ?? null };
    for (const feature of router.features) feature.beforeShow?.(match, next);
    const { info, route } = this;
    const isSame =
      info?.screen === next.screen &&
      info.path === next.path &&
      info.parent === next.parent &&
      info.title === next.title &&
      Object.is(info.data, next.data) &&
      this.#loadError === next.error &&
      !request.refresh &&
      (this.#routeVersion === route.version || sameData(resultsOf(info), resultsOf(next)));
    this.match = match;
    this.#loadError = next.error;
    this.#routeVersion = route.version;
    if (!isSame && this.active) router.queueEvent(() => emit(route, 'nav-update', { route: next }));
    return (this.info = match.info = isSame ? info : next);
  }

  #setActive(active: boolean): void {
    const { route, info } = this;
    if (this.active === active || !info) return;
    this.active = active;
    if (active) this.#entries++;
    if (route.latestView === this) route.setState('active', active);
    const detail = { route: info, first: this.#entries === 1 };
    this.#router?.queueEvent(() => emit(route, active ? 'nav-enter' : 'nav-leave', detail));
    // A nested route is about to be removed with its parent's content, and its event would reach nobody.
    if (!active) this.#router?.flushEvents();
  }

  /** Makes or updates the content. Returns false if the app's code threw. */
  #render(info: RouteDraft, router: Router): boolean {
    const { route } = this;
    const source = contentSource(route);
    if (this.#isStale(source)) this.removeContent();
    this.#source = source;
    const mount = source && router.mountOf(route);
    if (!mount) return true;
    if (this.#renderedInfo === info && this.#renderedBy === route.view) return !!this.#content;
    this.#renderedInfo = info;
    this.#renderedBy = route.view;
    let content = this.#content;
    // It waits, since a framework tells of a throw in the midst of its own work.
    const fail = (cause: unknown): void =>
      queueMicrotask(() => {
        if (!content || content !== this.#content) return;
        this.#fail(cause, this.info ?? info, router);
        void router.pipeline.navigateInPlace();
      });
    const make = (container: HTMLElement): Mounted =>
      mount(container, { loaded: route.original.loadedCode, fail });
    try {
      content = this.#content ??=
        router.ask((feature) => feature.wrapContent?.(this, make)) ?? make(this.container);
      router.awaitRendering(content.update(info), route.mount && fail);
    } catch (cause) {
      this.#fail(cause, info, router);
    }
    return !!this.#content;
  }

  #fail(cause: unknown, info: RouteDraft, router: Router): void {
    const { route } = this;
    this.#content?.remove();
    this.#content = undefined;
    if (isNavError(cause) && cause.code === 'missing-feature') {
      // Importing the feature is a reason to render again.
      this.#renderedInfo = undefined;
      return router.reportOnce(route, info.screen, '', cause);
    }
    info.error = hookFailed(`The view of ${route.tag}`, cause);
    router.report(info.error);
  }

  #isStale(source: unknown): boolean {
    return source !== this.#source || !!this.#content?.isLost?.();
  }
}

function resultsOf({ params, search, value, when }: RouteInfo): unknown {
  return [params, search, value, when];
}
