import type { NavRouteElement } from '../../index.js';
import { bindHooks, patternOf, type Mount, type RouteHooks } from './props.js';

// A `NavRoute` inside another is matched before that is mounted, by way of a stand-in that is made from the virtual
// DOM. The real route then takes over the answers that its stand-in got.

/** One node of a framework's virtual DOM. */
export interface VirtualNode {
  /** `NavRoute`, an element's tag, or `''` for a fragment or text. Missing if there is no telling what it renders. */
  tag?: string;
  key?: PropertyKey | null;
  props?: Record<string, unknown>;
  /** The object by which a `NavRoute` knows itself as it starts. */
  self?: object;
  /** Whether a `NavRoute` has a pending view. */
  hasPending?: boolean;
  /** Asked only when it is needed, since in Vue that runs the app's code. */
  children?: () => VirtualNode[];
}

/** Matches any path. Unlike `*` it is no fallback, so a plain anchor to such a path still navigates in place. */
const ANY_PATH = ':_?/*';

/** For each `NavRoute`, the stand-ins for the routes in it, by their position. */
const nestedStandIns = new WeakMap<object, Map<string, NavRouteElement>>();
const ownStandIns = new WeakMap<object, Element>();

/** The stand-in of a `NavRoute` that is starting, if it is written directly inside another. */
export function standInOf(self: object): Element | undefined {
  return ownStandIns.get(self);
}

/**
 * Tells each `NavRoute` in `nodes` its stand-in, and drops the stand-ins of routes that have gone. `owner` is the outer
 * route's stand-in, or else any object of its own.
 */
export function linkStandIns(owner: object, nodes: VirtualNode[]): void {
  const kept = new Map<string, NavRouteElement>();
  const link = (siblings: VirtualNode[], outerPosition: string): void =>
    siblings.forEach((node, index) => {
      const position = positionOf(node, index, outerPosition);
      if (node.tag === 'NavRoute') {
        kept.set(position, standInAt(owner, position));
        ownStandIns.set(node.self!, kept.get(position)!);
      } else if (isTransparent(node)) link(node.children?.() ?? [], position);
    });
  link(nodes, '');
  nestedStandIns.set(owner, kept);
}

/** What `mount.outline` gives for a route with these hooks, whose content is `nodes`. */
export function outlineOf(
  owner: object,
  hooks: RouteHooks,
  nodes: VirtualNode[],
  isOuterLoading = false,
): Element {
  // A loader may set state that changes the routes. So neither a redirect nor a missing match is final before it has run.
  const isLoading = isOuterLoading || !!(hooks.loader ?? hooks.load);

  function add(siblings: VirtualNode[], parent: Element, outerPosition: string): void {
    const isInSwitch = parent.localName === 'nav-switch';
    siblings.forEach((node, index) => {
      const { tag, props = {}, children = () => [] } = node;
      const position = positionOf(node, index, outerPosition);
      if (tag === 'NavRoute' && !isStore(props.when)) {
        parent.append(describeRoute(standInAt(owner, position), node, isLoading));
      } else if (tag === 'nav-redirect' && !isLoading && (isInSwitch || props.from !== undefined)) {
        parent.append(Object.assign(document.createElement(tag), { from: props.from, to: props.to }));
      } else if (tag === 'nav-switch' || tag === 'nav-stack') {
        const inner = Object.assign(document.createElement('nav-switch'), {
          required: !isLoading && props.required,
        });
        add(children(), parent.appendChild(inner), position);
      } else if (isTransparent(node)) {
        add(children(), parent, position);
      } else if (isInSwitch) {
        // This may bring routes. One that is closed takes their place, so that no later route is taken too early.
        const closed = parent.appendChild(createRoute());
        const ownPath = /^(NavRoute|nav-route|nav-redirect)$/.test(tag ?? '')
          ? (props.path ?? props.from)
          : undefined;
        closed.path = patternOf(ownPath as string | undefined) ?? ANY_PATH;
        closed.setAttribute('guard', '');
      }
    });
  }

  const outline = document.createElement('div');
  add(nodes, outline, '');
  return outline;
}

function describeRoute(
  standIn: NavRouteElement,
  { props = {}, hasPending, children }: VirtualNode,
  isOuterLoading: boolean,
): Element {
  const { path, fetch, src, optional, pendingAfter } = props;
  bindHooks(standIn, props);
  // Only the members count, since a stand-in is never shown.
  const mount = Object.assign(neverMounted.bind(null), {
    pending: hasPending ? neverMounted : undefined,
    outline: () => outlineOf(standIn, props, children!(), isOuterLoading),
  });
  return Object.assign(standIn, {
    path: patternOf(path as string),
    fetch,
    src,
    optional,
    pendingAfter,
    mount,
  });
}

const neverMounted: Mount = () => {
  throw new Error('A stand-in has no content.');
};

function standInAt(owner: object, position: string): NavRouteElement {
  const standIns = nestedStandIns.get(owner) ?? new Map<string, NavRouteElement>();
  if (!standIns.has(position)) nestedStandIns.set(owner, standIns.set(position, createRoute()));
  return standIns.get(position)!;
}

/** A node is known by its key or else its index, as it is to the framework, and a route by its path too. */
function positionOf({ key, props }: VirtualNode, index: number, outerPosition: string): string {
  return `${outerPosition}/${key == null ? index : `"${String(key)}`} ${patternOf(props?.path as string) ?? ''}`;
}

/** Whether the routes in it belong to the enclosing `NavRoute`. A custom element may slot them into a route of its own. */
function isTransparent({ tag }: VirtualNode): boolean {
  return (
    tag !== undefined &&
    (/^nav-(switch|stack|link|form|bar)$/.test(tag) || !/-|^(NavRoute|slot|template)$/.test(tag))
  );
}

/** A stand-in is never disconnected, so it would never unsubscribe from a store. */
function isStore(when: unknown): boolean {
  return 'subscribe' in Object(when);
}

function createRoute(): NavRouteElement {
  return document.createElement('nav-route') as NavRouteElement;
}
