import type { RouteInfo } from '../navigator/route-info.js';

/**
 * Makes one screen's content in `container`. The function stays the same for as long as its content should, and its
 * members are read when they are needed.
 */
export interface Mount {
  (container: Element, context: MountContext): Mounted;
  /** Fetches the code, in a route that has no `load` of its own. */
  load?: () => Promise<unknown>;
  /** Makes the pending view, each time that it starts to show. */
  pending?: Mount;
  /** Makes the error view, each time that it starts to show. */
  error?: Mount;
  /**
   * Tells which routes the content will have, before it is made. It gives an element that is not connected, whose
   * children stand in for the content's routes, redirects and switches.
   */
  outline?: () => Element | undefined;
  /** The element that stood in for this route in an outline. The route takes over what that has loaded. */
  standIn?: Element;
}

export interface MountContext {
  /** What the route's `load` or `src` gave, such as a module. */
  readonly loaded?: unknown;
  /** Removes the content and shows the error view, as a throw in `update` does. For a throw at any other time. */
  readonly fail: (cause: unknown) => void;
}

export interface Mounted<Value = RouteInfo> {
  /** Shows `route`, at first and after each change. It may return a promise for its rendering. */
  update(route: Value): unknown;
  remove(): void;
  /** @internal Whether a framework has cleared it away with the route's own children. */
  isLost?(): boolean;
  /** @internal Its outermost nodes, if it knows them. */
  nodes?(): ChildNode[] | undefined;
}
