import type { NavRouteElement } from '../../index.js';
import type { Mount } from './portals.js';
import { bindHooks, patternOf, type RouteOptions } from './props.js';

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
const COPIED_PROPS = ['fetch', 'src', 'pendingAfter', 'from', 'to', 'required'];

/** For each `NavRoute`, the stand-ins for the routes in it, by their position. */
const nestedStandIns = new WeakMap<object, Map<string, NavRouteElement>>();
const ownStandIns = new WeakMap<object, Element>();

/** The stand-in of a `NavRoute` that is starting, if it is written directly inside another. */
export function standInOf(self: object): Element | undefined {
  return ownStandIns.get(self);
}

/** Tells each `NavRoute` in `nodes` its stand-in. `owner` is the outer route's stand-in, or else any object of its own. */
export function linkStandIns(owner: object, nodes: VirtualNode[], outerPosition = ''): void {
  nodes.forEach((node, index) => {
    const position = positionOf(node, index, outerPosition);
    if (node.tag === 'NavRoute') ownStandIns.set(node.self!, standInAt(owner, position, node));
    else if (isTransparent(node)) linkStandIns(owner, node.children?.() ?? [], position);
  });
}

/** What `mount.outline` gives for a route whose content is `nodes`. */
export function outlineOf(owner: object, nodes: VirtualNode[]): Element {
  const outline = document.createElement('div');
  addStandIns(owner, nodes, outline, '');
  return outline;
}

function addStandIns(owner: object, nodes: VirtualNode[], parent: Element, outerPosition: string): void {
  const isInSwitch = parent.localName === 'nav-switch';
  nodes.forEach((node, index) => {
    const { tag, props = {}, children = () => [] } = node;
    const position = positionOf(node, index, outerPosition);
    if (tag === 'NavRoute' && !isStore(props.when)) {
      parent.append(describeRoute(standInAt(owner, position, node), node));
    } else if (tag === 'nav-redirect' && (isInSwitch || props.from !== undefined)) {
      parent.append(copyProps(document.createElement(tag), props));
    } else if (tag === 'nav-switch' || tag === 'nav-stack') {
      const inner = parent.appendChild(copyProps(document.createElement('nav-switch'), props));
      addStandIns(owner, children(), inner, position);
    } else if (isTransparent(node)) {
      addStandIns(owner, children(), parent, position);
    } else if (isInSwitch) {
      // This may bring routes. One that is closed takes their place, so that no later route is taken too early.
      const closed = parent.appendChild(createRoute());
      closed.path = (tag?.match(/route$/i) && patternOf(props.path as string)) ?? ANY_PATH;
      closed.setAttribute('guard', '');
    }
  });
}

function describeRoute(standIn: NavRouteElement, { props = {}, hasPending, children }: VirtualNode): Element {
  bindHooks(copyProps(standIn, props), props);
  standIn.path = patternOf((props as RouteOptions).path);
  // Only the members count, since a stand-in is never shown.
  const members = {
    pending: hasPending ? neverMounted : undefined,
    outline: () => outlineOf(standIn, children!()),
  };
  standIn.mount = Object.assign(neverMounted.bind(null), members);
  return standIn;
}

const neverMounted: Mount = () => {
  throw new Error('A stand-in has no content.');
};

function standInAt(owner: object, position: string, { props }: VirtualNode): NavRouteElement {
  const standIns = nestedStandIns.get(owner) ?? new Map<string, NavRouteElement>();
  const name = `${position} ${patternOf(props?.path as string)}`;
  if (!standIns.has(name)) nestedStandIns.set(owner, standIns.set(name, createRoute()));
  return standIns.get(name)!;
}

/** A node is known by its key or else its index, as it is to the framework. */
function positionOf({ key }: VirtualNode, index: number, outerPosition: string): string {
  return `${outerPosition}/${key == null ? index : `"${String(key)}`}`;
}

/** Whether the routes in it belong to the enclosing `NavRoute`, and are sure to be rendered. */
function isTransparent({ tag }: VirtualNode): boolean {
  return tag !== undefined && !/^(NavRoute|nav-(root|route|redirect|tabs?)|slot|template)$/.test(tag);
}

/** A stand-in is never disconnected, so it would never unsubscribe from a store. */
function isStore(when: unknown): boolean {
  return 'subscribe' in Object(when);
}

function copyProps<Target extends Element>(element: Target, props: Record<string, unknown>): Target {
  for (const name of COPIED_PROPS) if (name in element) Reflect.set(element, name, props[name]);
  return element;
}

function createRoute(): NavRouteElement {
  return document.createElement('nav-route') as NavRouteElement;
}
