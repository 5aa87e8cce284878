import type { RouteInfo } from '../../navigator/route-info.js';
import { isElement, native, setAttribute } from '../../support/dom.js';
import type { NavError } from '../../support/errors.js';
import { resetFields, type Field } from '../forms/field-state.js';
import type { Context, Fill } from './context.js';
import { readCondition } from './expression.js';
import { followDefault } from './field-fill.js';
import { joinText, parseText } from './filled-text.js';
import { readAttribute } from './url-attributes.js';

/** Gives the fill for one node of one copy. */
export type Bind<Target extends Node = Node> = (node: Target) => Fill;

export function bindText(template: string, context: Context): Bind<Text> | undefined {
  const text = parseText(template, context);
  return (
    text &&
    ((node) => {
      const { previousSibling, nextSibling, parentNode } = node;
      let shown: string | undefined;
      return (values) => {
        const next = joinText(text, values);
        if (shown === next) return;
        shown = next;
        // Writing the same text again would end the user's selection in it.
        if (node.data !== shown) node.data = shown;
        if (!node.parentNode) putBack(node, previousSibling, nextSibling, parentNode);
      };
    })
  );
}

/** Puts a text node back after a page translator has replaced it with nodes of its own. */
function putBack(
  node: Text,
  previous: ChildNode | null,
  next: ChildNode | null,
  formerParent: Node | null,
): void {
  const parent = previous ? native(previous).parentNode : formerParent;
  if (!parent || (next && native(next).parentNode !== parent)) return;
  const siblings = [...native(parent).childNodes];
  for (const other of siblings.slice(
    previous ? siblings.indexOf(previous) + 1 : 0,
    next ? siblings.indexOf(next) : undefined,
  ))
    native(other).remove();
  native(parent).insertBefore(node, next);
}

export function bindAttribute(attribute: Attr, context: Context): Bind<Element> | undefined {
  const { name, ownerElement } = attribute;
  const join = readAttribute(attribute, context);
  if (!join) return undefined;
  const write = name === 'src' && isElement(ownerElement!, 'iframe') ? setFrameSource : setAttribute;
  return (element) => {
    let shown: string | null | undefined;
    let reportedAt: unknown;
    return (values) => {
      // Without an action, a form would be sent to the page's own address.
      let next = /^(form)?action$/.test(name) ? 'about:invalid' : null;
      try {
        next = join(values, element) ?? next;
      } catch (error) {
        // A form is filled again when it fails, with the same values.
        if (reportedAt !== values.inherited.named) context.router.report(error as NavError);
        reportedAt = values.inherited.named;
      }
      if (shown !== next) write(element, name, (shown = next));
    };
  };
}

/** Binds `?name="condition"`, which sets the attribute only while the condition is true. */
export function bindPresence({ name: written, value }: Attr, context: Context): Bind<Element> {
  const name = written.slice(1);
  const isMet = readCondition(written, value, context);
  const isState = name === 'checked' || name === 'selected';
  return (element) => {
    let shown: boolean | undefined;
    let shownAt: RouteInfo | undefined;
    return (values) => {
      const { route } = values;
      const isOn = isMet(values);
      const isNew = isOn !== shown;
      // Once the user has changed a control, it follows its data again after a navigation, or when that has caught up.
      const hasCaughtUp = isState && isNew && Reflect.get(element, name) === isOn;
      if (isNew) setAttribute(element, name, isOn ? '' : null);
      if (isState && shownAt) {
        const hasMoved = shownAt.path !== route.path || (isNew && shownAt.screen !== route.screen);
        const field = (element.closest('select') ?? element) as Field;
        if (!isElement(field, 'input, select')) {
          if (hasMoved || isNew) Reflect.set(element, name, isOn);
        } else if (hasMoved) followDefault(field);
        else if (hasCaughtUp && field.type === 'checkbox') resetFields([field]);
      }
      shown = isOn;
      shownAt = route;
    };
  };
}

/** Changing the `src` of a connected frame adds a history entry, so the frame is removed and inserted again. */
function setFrameSource(frame: Element, name: string, source: string | null): void {
  if (frame.getAttribute(name) === source) return;
  const { parentNode, nextSibling } = frame;
  frame.remove();
  setAttribute(frame, name, source);
  if (parentNode) native(parentNode).insertBefore(frame, nextSibling);
}
