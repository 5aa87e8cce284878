// Makes a NavRoute that is written inside another known before that is mounted, by way of a stand-in.
import type { NavRouteElement } from 'nav-elements';
import { Fragment, isValidElement, type ComponentChildren } from 'preact';
import type { RouteProps } from './adapter';

type Props = RouteProps & { from?: string; to?: string; required?: boolean };

const nested = new WeakMap<object, Map<string, NavRouteElement>>();
const standIns = new WeakMap<object, NavRouteElement>();

export const standInOf = (props: object) => standIns.get(props);

/** Each element among `children`, with its position, looking through arrays, fragments and plain elements. */
function* elementsIn(children: ComponentChildren, outer: string): Generator<[unknown, Props, string]> {
  for (const [index, child] of (Array.isArray(children) ? children : [children]).entries()) {
    const position = `${outer}/${child?.key ?? index}`;
    if (Array.isArray(child)) yield* elementsIn(child, position);
    if (!isValidElement(child)) continue;
    const isPlain =
      child.type === Fragment ||
      (typeof child.type === 'string' && (child.type === 'nav-link' || !child.type.includes('-')));
    if (isPlain) yield* elementsIn(child.props.children, position);
    else yield [child.type, child.props, position];
  }
}

const isSwitch = (type: unknown) => type === 'nav-switch' || type === 'nav-stack';

/** Gives each NavRoute in `content` the stand-in of its position in `owner`, and drops those of routes that have gone. */
export function linkStandIns(owner: object, content: ComponentChildren, NavRoute: unknown) {
  const kept = new Map<string, NavRouteElement>();
  const link = (children: ComponentChildren, outer: string) => {
    for (const [type, props, position] of elementsIn(children, outer)) {
      const name = `${position} ${props.path}`;
      if (isSwitch(type)) link(props.children, position);
      if (type !== NavRoute) continue;
      kept.set(name, nested.get(owner)?.get(name) ?? document.createElement('nav-route'));
      standIns.set(props, kept.get(name)!);
    }
  };
  link(content, '');
  nested.set(owner, kept);
}

export function outlineOf(owner: object, content: ComponentChildren, NavRoute: unknown): Element {
  linkStandIns(owner, content, NavRoute);
  const fill = (parent: Element, nodes: ComponentChildren): Element => {
    for (const [type, props] of elementsIn(nodes, '')) {
      const { children, pending, ...settings } = props;
      const standIn = standInOf(props);
      if (standIn) {
        // A stand-in is never shown, so only the members of its mount count.
        const mount = {
          outline: () => outlineOf(standIn, children, NavRoute),
          pending: pending || undefined,
        };
        parent.append(Object.assign(standIn, settings, { mount }));
      } else if (isSwitch(type)) {
        parent.append(
          fill(
            Object.assign(document.createElement('nav-switch'), { required: settings.required }),
            children,
          ),
        );
      } else if (type === 'nav-redirect' && parent.matches('nav-switch')) {
        parent.append(Object.assign(document.createElement(type), { from: settings.from, to: settings.to }));
      } else if (parent.matches('nav-switch')) {
        // This may render routes. A closed one that matches any path keeps later routes from being taken too early.
        parent
          .appendChild(Object.assign(document.createElement('nav-route'), { path: ':_?/*' }))
          .setAttribute('guard', '');
      }
    }
    return parent;
  };
  return fill(document.createElement('div'), content);
}
