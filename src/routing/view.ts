import type { Navigation } from '../navigator/navigation.js';
import type { Navigator } from '../navigator/navigator.js';
import { fillIn, type RouteDraft, type RouteInfo } from '../navigator/route-info.js';
import { hookFailed, isNavError } from '../support/errors.js';
import { sameData } from '../support/values.js';
import { contentSource, type Content } from './content.js';
import { emit } from './events.js';
import { slotOf, type Match } from './match.js';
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
  match?: Match;
  info?: RouteDraft;
  active = false;
  /** On screen: active, pending, or leaving in a transition. */
  isVisible = false;
  #router?: Router;
  #entries = 0;
  #routeVersion = 0;
  #content?: Content;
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

  show(match: Match, navigation: Navigation): void {
    const { route, scopes } = this;
    const { isReady = false } = match;
    const router = route.scope?.router;
    // A listener may have taken the root away. A refresh leaves the view as it is while it waits.
    if (!router || (!isReady && this.active && navigation.state === 'waiting')) return;
    (this.#router = router).hiddenViews.delete(this);
    this.#undoAfterShow?.();
    this.#undoAfterShow = undefined;
    scopes.forEach((scope) => (scope.view = this));
    route.latestView = this;

    if (isReady) this.#takeMatch(match, navigation, router);
    this.#setActive(isReady);
    this.showSlot(slotOf(match));
    if (!slotOf(match) && !this.#render(router)) {
      match.hasFailed = true;
      this.showSlot(slotOf(match));
    }
    this.#undoAfterShow = router.ask((feature) => feature.afterShow?.(this, match));

    scopes.forEach((scope) => {
      if (!slotOf(match)) return scope.commit(match, navigation);
      scope.suspend();
      scope.moveTo(match);
    });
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
  #takeMatch(match: Match, { request }: Navigation, router: Router): void {
    const next = match.info!;
    fillIn(next, 'parent', match.parent.info ?? null);
    router.features.forEach((feature) => feature.beforeShow?.(this, match));
    const { info, route } = this;
    const isSame =
      info?.screen === next.screen &&
      info.path === next.path &&
      info.parent === next.parent &&
      !match.hasNewInfo &&
      !request.refresh &&
      (this.#routeVersion === route.version || sameData(resultsOf(info), resultsOf(next)));
    this.match = match;
    this.info = match.info = isSame ? info : next;
    this.#routeVersion = route.version;
    if (!isSame && this.active) router.queueEvent(() => emit(route, 'nav-update', { route: next }));
  }

  #setActive(active: boolean): void {
    if (this.active === active) return;
    const { route } = this;
    this.active = active;
    if (route.latestView === this) route.setState('active', active);
    const detail = { route: this.info!, first: (this.#entries += +active) === 1 };
    this.#router!.queueEvent(() => emit(route, active ? 'nav-enter' : 'nav-leave', detail));
    // A nested route is about to be removed with its parent's content, and its event would reach nobody.
    if (!active) this.#router!.flushEvents();
  }

  /** Makes or updates the content. Returns false if the app's code threw. */
  #render(router: Router): boolean {
    const { route, info } = this;
    const source = contentSource(route);
    if (this.#isStale(source)) this.removeContent();
    this.#source = source;
    if (!source) return true;
    if (this.#renderedInfo === info && this.#renderedBy === route.view) return !!this.#content;
    this.#renderedInfo = info;
    this.#renderedBy = route.view;
    let content = this.#content;
    // It waits, since a framework tells of a throw in the midst of its own work.
    const fail = (cause: unknown): void =>
      queueMicrotask(() => {
        if (!content || content !== this.#content) return;
        this.#fail(cause, router);
        void router.pipeline.navigateInPlace();
      });
    const make = (container: HTMLElement): Content =>
      route.mount?.(container, { loaded: route.original.loadedCode, fail }) ??
      route.makeContent(source, container);
    try {
      content = this.#content ??=
        router.ask((feature) => feature.wrapContent?.(this, make)) ?? make(this.container);
      router.awaitRendering(content.update(info!), route.mount && fail);
    } catch (cause) {
      this.#fail(cause, router);
    }
    return !!this.#content;
  }

  #fail(cause: unknown, router: Router): void {
    const { route, info } = this;
    this.#content?.remove();
    this.#content = undefined;
    if (isNavError(cause) && cause.code === 'missing-feature') {
      // Importing the feature is a reason to render again.
      this.#renderedInfo = undefined;
      router.reportOnce(route, info!.screen, '', cause);
    } else router.report((info!.error = hookFailed(`The view of ${route.tag}`, cause)));
  }

  #isStale(source: unknown): boolean {
    return source !== this.#source || !!this.#content?.isLost?.();
  }
}

function resultsOf({ params, search, value, when }: RouteInfo): unknown {
  return [params, search, value, when];
}
