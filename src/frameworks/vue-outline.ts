import { camelize, Comment, Fragment, isVNode, Text, unref, type VNode } from 'vue';
import type { VirtualNode } from './shared/outline.js';

// Vue keeps a component's children in a slot function, so the routes in them can be seen only by running it.

type Slot = (props: { route: unknown }) => unknown;

/** `NavRoute` is the component, which this file can't import without a circle. */
export function describeNodes(nodes: unknown, NavRoute: unknown): VirtualNode[] {
  return (Array.isArray(nodes) ? nodes : [nodes]).map((node: unknown): VirtualNode => {
    if (Array.isArray(node)) return { tag: '', children: () => describeNodes(node, NavRoute) };
    if (!isVNode(node) || node.type === Comment) return { tag: typeof node === 'string' ? '' : '#comment' };
    const { type, key } = node;
    const isOurs = type === NavRoute || (typeof type === 'string' && type.startsWith('nav-'));
    const props = isOurs ? propsOf(node) : undefined;
    if (type === NavRoute)
      return {
        tag: 'NavRoute',
        key,
        props,
        self: node,
        hasPending: !!slotOf(node, 'pending'),
        children: () => describeSlot(node, NavRoute),
      };
    const tag = type === Fragment || type === Text ? '' : typeof type === 'string' ? type : undefined;
    return { tag, key, props, children: () => describeNodes(node.children, NavRoute) };
  });
}

/** What the default slot of a `NavRoute` renders, as far as that can be told before there is a route to give it. */
export function describeSlot(owner: VNode, NavRoute: unknown): VirtualNode[] {
  const slot = slotOf(owner, 'default');
  let takesRoute = false;
  const run = (): VirtualNode[] =>
    describeNodes(
      slot
        ? slot({
            get route() {
              takesRoute = true;
              return placeholder();
            },
          })
        : owner.children,
      NavRoute,
    );
  try {
    const nodes = run();
    return takesRoute ? keepIndependent(nodes, run()) : nodes;
  } catch {
    // It needs more than a placeholder. If it is really at fault, it throws again as it renders.
    return [];
  }
}

/** Compares two runs of a slot that takes the route, and marks as unknown whatever may depend on that. */
function keepIndependent(nodes: VirtualNode[], others: VirtualNode[]): VirtualNode[] {
  return nodes.map((node, index) => {
    const { tag, key, props = {}, children } = node;
    const other = others[index];
    // `v-if` leaves a comment or a key, and `v-for` keys or an empty fragment.
    const isConditional = tag === '#comment' || key != null || (tag === '' && children?.().length === 0);
    if (isConditional || !other || tag === 'nav-redirect') return {};
    if (tag !== 'NavRoute')
      return { ...node, children: () => keepIndependent(children?.() ?? [], other.children?.() ?? []) };
    // A function that is written in the slot is a new one on each run, and may read the route when it is called.
    const isSame = Object.entries(props).every(
      ([name, value]) => /^on|^class$|^style$/.test(name) || value === other.props?.[name],
    );
    return isSame && !('when' in props)
      ? { ...node, children: () => keepIndependent(children!(), other.children?.() ?? []) }
      : {};
  });
}

function propsOf({ props }: VNode): VirtualNode['props'] {
  return Object.fromEntries(
    Object.entries(props ?? {}).map(([name, value]) => [camelize(name), unref<unknown>(value)]),
  );
}

/** The function as it was written. The one in `slots` warns if it is called while no component renders. */
function slotOf({ children }: VNode, name: string): Slot | undefined {
  return (children as Record<string, Slot | undefined> | null)?.[name];
}

let placeholders = 0;

/** Has every member and can be called, and as text it differs from any other placeholder. */
function placeholder(): unknown {
  const text = `${++placeholders}`;
  const proxy: unknown = new Proxy(() => proxy, {
    get: (_, key) =>
      key === Symbol.toPrimitive ? () => text : key === Symbol.iterator ? () => [].values() : proxy,
  });
  return proxy;
}
