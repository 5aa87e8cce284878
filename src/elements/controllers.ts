import { ContextEvent, type Context } from '@lit/context';
import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Navigator } from '../navigator/navigator.js';
import type { RouteInfo } from '../navigator/route-info.js';
import type { PathParams } from '../path/params.js';
import { orphans } from '../routing/join-scope.js';
import { warnIfStill } from '../support/warnings.js';
import { navigatorContext, routeContext } from './contexts.js';

type Host = ReactiveControllerHost & Element;

/** Follows a context, asking again when a root appears. Returns what stops it. */
function followContext<Value>(
  element: Element,
  context: Context<symbol, Value>,
  onValue: (value: Value) => void,
): () => void {
  let unsubscribe: (() => void) | undefined;
  const ask = (): void => {
    const event = new ContextEvent(
      context,
      element,
      (value, stop) => {
        orphans.delete(ask);
        if (stop !== unsubscribe) unsubscribe?.();
        unsubscribe = stop;
        onValue(value);
      },
      true,
    );
    element.dispatchEvent(event);
  };
  orphans.set(ask, ask);
  ask();
  return () => {
    orphans.delete(ask);
    unsubscribe?.();
  };
}

/** Calls `onChange` with the element's navigator, now and after each of its changes. Returns what stops it. */
export function followNavigator(element: Element, onChange: (navigator: Navigator) => void): () => void {
  let unsubscribe: (() => void) | undefined;
  const stop = followContext(element, navigatorContext, (navigator) => {
    unsubscribe?.();
    unsubscribe = navigator.subscribe(() => onChange(navigator));
  });
  return () => {
    stop();
    unsubscribe?.();
  };
}

/** Gives a Lit element its navigator, and renders it again after each change. */
export class NavigatorController implements ReactiveController {
  readonly #host: Host;
  #navigator?: Navigator;
  #stop?: () => void;

  constructor(host: Host) {
    (this.#host = host).addController(this);
  }

  /** `undefined` until the host is connected inside a root. */
  get value(): Navigator | undefined {
    return this.#navigator;
  }

  hostConnected(): void {
    this.#stop = followNavigator(this.#host, (navigator) => {
      this.#navigator = navigator;
      this.#host.requestUpdate();
    });
    const host = this.#host;
    if (this.#navigator) return;
    const message = `<${host.localName}> renders the <nav-root>, so its NavigatorController is outside it. Use that root's navigator property, or move the controller to a child.`;
    warnIfStill(host, () => !this.#navigator && (host.shadowRoot ?? host).querySelector('nav-root'), message);
  }

  hostDisconnected(): void {
    this.#stop?.();
  }
}

/** Gives a Lit element the route that it is in, and renders it again when that changes. */
export class RouteController<
  Params = PathParams,
  Data = unknown,
  Search = Record<string, unknown>,
> implements ReactiveController {
  readonly #host: Host;
  #route: RouteInfo | null = null;
  #stop?: () => void;

  constructor(host: Host) {
    (this.#host = host).addController(this);
  }

  get value(): RouteInfo<Params, Data, Search> | null {
    return this.#route as RouteInfo<Params, Data, Search> | null;
  }

  hostConnected(): void {
    this.#stop = followContext(this.#host, routeContext, (route) => {
      this.#route = route;
      this.#host.requestUpdate();
    });
  }

  hostDisconnected(): void {
    this.#stop?.();
  }
}
