import { create, isElement, native } from '../../support/dom.js';
import type { NavError } from '../../support/errors.js';
import { bindBranches, BRANCH, chainFrom } from './branches.js';
import { bindState } from './element-state.js';
import { bindAttribute, bindPresence, bindText, type Bind } from './fills.js';
import type { Context, Fill, Values } from './names.js';
import { attachDeclaredRoot, detachShadowRoots, SHADOW_TEMPLATE } from './shadow-roots.js';
import { Stamp, type BindTree, type Blueprint } from './stamp.js';
import { checkAttribute, checkNeverFilled, checkText } from './syntax-warnings.js';

// Finds the places in a template that take values.

/** Elements whose text or attributes run code, load it, or rewrite other attributes. */
const NEVER_FILLED = 'script, style, link, base, meta, object, embed, animate, set';
const CODE_ATTRIBUTE = /^\??(on.*|srcdoc|style)$/;
const ROUTE = 'nav-route, nav-tab';

/** The values around each `<nav-form>`, for the template of its error, which is stamped only when there is one. */
export const valuesByForm = new WeakMap<Element, [Values, Context]>();

/** Sets `[[error]]` in a plain child of an error or pending slot. Its other names come from the enclosing template. */
export const errorFills = new WeakMap<Element, (error: NavError | undefined) => void>();

export function blueprintOf(nodes: Iterable<Node>, context: Context): Blueprint {
  const markup = create('template').content;
  markup.append(new Comment());
  for (const node of nodes) {
    detachShadowRoots(node);
    markup.append(markup.ownerDocument.importNode(node, true));
  }
  markup.append(new Comment());
  return { markup, bind: compile(markup, context) };
}

/** Removes the template syntax from `node`, and gives what binds a copy of it. Gives nothing if it takes no values. */
export function compile(node: Node, context: Context): BindTree | undefined {
  if (native(node).nodeType === Node.TEXT_NODE) {
    checkText(node.nodeValue!, context);
    const bind = bindText(node.nodeValue!, context);
    return bind && ((copy, fills) => fills.push(bind(copy as Text)));
  }
  if (isElement(node, NEVER_FILLED)) {
    const { localName, outerHTML } = node;
    if (localName !== 'script') checkNeverFilled(outerHTML, `<${localName}>`, context);
    return undefined;
  }
  const state = isElement(node) ? bindState(node, context) : undefined;
  const attributes = isElement(node) ? attributeBinds(node, context).filter((bind) => !!bind) : [];
  const children = compileChildren(node, context);
  if (!state && !attributes.length && !children.length) return undefined;

  return (copy, fills) => {
    for (const bind of attributes) fills.push(bind(copy as Element));
    let child = children.length ? native(copy).firstChild : null;
    for (const bind of children) {
      const next = native(child!).nextSibling;
      bind?.(child!, fills);
      child = next;
    }
    // An element's state depends on its attributes and children, so it is filled last.
    if (state) fills.push(state(copy as never, fills));
  };
}

function attributeBinds(element: Element, context: Context): (Bind<Element> | undefined)[] {
  // A nested route's attributes are its own: they name its code and hold its title.
  const isRoute = isElement(element, ROUTE);
  const binds = [...native(element).attributes].map((attribute) => {
    const { name, value } = attribute;
    checkAttribute(attribute, element);
    if (isRoute ? name !== 'label' : CODE_ATTRIBUTE.test(name))
      return void (
        /^(fetch|page-title)$/.test(name) || checkNeverFilled(value, `the attribute ${name}`, context)
      );
    if (name[0] === '?') return bindPresence(native(element).removeAttributeNode(attribute), context);
    if (!isElement(element, 'template')) checkText(value, context);
    return bindAttribute(attribute, context);
  });
  if (isElement(element, 'nav-form'))
    binds.push((form) => (values) => valuesByForm.set(form, [values, context]));
  return binds;
}

/** Gives an entry for each child that remains after compiling, up to the last child that takes values. */
function compileChildren(parent: Node, context: Context): (BindTree | undefined)[] {
  const binds: (BindTree | undefined)[] = [];
  for (let child = native(parent).firstChild; child; child = native(child).nextSibling) {
    if (isElement(child, BRANCH) && !isElement(parent, ROUTE)) {
      const templates = chainFrom(child);
      const bind = bindBranches(templates, context, blueprintOf);
      // Two markers, so that the text on either side never has a row as its neighbour.
      const end = new Comment();
      child.before(new Comment(), end);
      for (const template of templates) template.remove();
      binds.push(undefined, (marker, fills) => fills.push(bind(marker as Comment)));
      child = end;
    } else if (isElement(child, SHADOW_TEMPLATE))
      binds.push(bindShadowRoot(child as HTMLTemplateElement, context));
    else {
      const bind = compile(child, context);
      binds.push(bind && isElement(child, '[slot=error], [slot=pending]') ? withError(bind) : bind);
    }
  }
  return binds.slice(0, binds.findLastIndex(Boolean) + 1);
}

function bindShadowRoot({ content }: HTMLTemplateElement, context: Context): BindTree {
  const blueprint = blueprintOf(content.childNodes, context);
  return (template, fills) => {
    const root = attachDeclaredRoot(template as Element);
    if (!root) return;
    const stamp = new Stamp(blueprint);
    (template as Element).remove();
    root.replaceChildren(stamp.fragment);
    fills.push((values) => stamp.fill(values));
  };
}

function withError(bind: BindTree): BindTree {
  return (copy, fills) => {
    const own: Fill[] = [];
    let around: Values;
    let error: NavError | undefined;
    const fill: Fill = (values) => {
      const { route } = (around = values);
      const withOwn = error && (Object.create(route, { error: { value: error } }) as Values['route']);
      for (const one of own) one({ ...values, route: withOwn ?? route });
    };
    bind(copy, own);
    fills.push(fill);
    errorFills.set(copy as Element, (latest) => {
      error = latest;
      fill(around);
    });
  };
}
