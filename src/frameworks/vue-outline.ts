import { camelize, Comment, Fragment, isVNode, Text, unref, type VNode } from 'vue';
import type { VirtualNode } from './shared/outline.js';

// Vue keeps a component's children in a slot function, so the routes in them can be seen only by running it.

type Slot = (props: object) => unknown;

/** There is no route yet. Whatever a slot renders with a made-up one might be wrong, such as the choice of a guard. */
const NO_ROUTE = {
  get route(): never {
    throw new Error('The slot needs its route.');
  },
};

/** `NavRoute` is the component, which this file can't import without a circle. */
export function describeNodes(nodes: unknown, NavRoute: unknown): VirtualNode[] {
  return (Array.isArray(nodes) ? nodes : [nodes]).map((node: unknown): VirtualNode => {
    if (Array.isArray(node)) return { tag: '', children: () => describeNodes(node, NavRoute) };
    if (!isVNode(node) || node.type === Comment || node.type === Text) return { tag: '' };
    const { type, key } = node;
    if (type === NavRoute) {
      const children = (): VirtualNode[] => describeSlot(node, NavRoute);
      return {
        tag: 'NavRoute',
        key,
        props: propsOf(node),
        self: node,
        hasPending: !!slotOf(node, 'pending'),
        children,
      };
    }
    const tag = type === Fragment ? '' : typeof type === 'string' ? type : undefined;
    const props = tag?.startsWith('nav-') ? propsOf(node) : undefined;
    return { tag, key, props, children: () => describeNodes(node.children, NavRoute) };
  });
}

/** What the default slot of a `NavRoute` will render, if that can be told before the route is entered. */
export function describeSlot(owner: VNode, NavRoute: unknown): VirtualNode[] {
  try {
    return describeNodes(slotOf(owner, 'default')?.(NO_ROUTE) ?? owner.children, NavRoute);
  } catch {
    // It needs its route, or state that a hook has yet to set. If it is at fault, it throws again as it renders.
    return [];
  }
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
