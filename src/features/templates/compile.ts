import { create, isElement, native } from '../../support/dom.js';
import { bindBranches, BRANCH, chainFrom } from './branches.js';
import { bindField } from './field-fill.js';
import { bindAttribute, bindPresence, bindText, type Bind } from './fills.js';
import type { Context, Values } from './names.js';
import { checkAttribute, checkText } from './slips.js';
import type { BindTree, Blueprint } from './stamp.js';

// Finds the places in a template that take values.

/** Elements whose text or attributes run code, load it, or rewrite other attributes. */
const NEVER_FILLED = 'script, style, link, base, meta, object, embed, animate, set';
const CODE_ATTRIBUTE = /^\??(on.*|srcdoc|style)$/;
const ROUTE = 'nav-route, nav-tab';

/** The values around each `<nav-form>`, for its error, which is filled only when there is one. */
export const aroundForms = new WeakMap<Element, [Values, Context['items']]>();

export function blueprintOf(nodes: Iterable<Node>, context: Context): Blueprint {
  const markup = create('template').content;
  markup.append(
    new Comment(),
    ...Array.from(nodes, (node) => markup.ownerDocument.importNode(node, true)),
    new Comment(),
  );
  return { markup, bind: compile(markup, context) };
}

/** Takes the template's own syntax out of `node`. Nothing if no part of it takes values. */
export function compile(node: Node, context: Context): BindTree | undefined {
  if (native(node).nodeType === Node.TEXT_NODE) {
    checkText(node.nodeValue!, context);
    const bind = bindText(node.nodeValue!, context);
    return bind && ((copy, fills) => fills.push(bind(copy as Text)));
  }
  if (isElement(node, NEVER_FILLED)) return undefined;
  const field = isElement(node) ? bindField(node, context) : undefined;
  const attributes = isElement(node) ? attributeBinds(node, context).filter((bind) => !!bind) : [];
  const children = compileChildren(node, context);
  if (!field && !attributes.length && !children.length) return undefined;

  return (copy, fills) => {
    for (const bind of attributes) fills.push(bind(copy as Element));
    let child = children.length ? native(copy).firstChild : null;
    for (const bind of children) {
      bind?.(child!, fills);
      child = native(child!).nextSibling;
    }
    // A field follows its markup, so that is filled first.
    if (field) fills.push(field(copy as HTMLInputElement));
  };
}

function attributeBinds(element: Element, context: Context): (Bind<Element> | undefined)[] {
  // A nested route's attributes are its own: they name its code and hold its title.
  const isRoute = isElement(element, ROUTE);
  for (const attribute of native(element).attributes) checkAttribute(attribute, element);
  const binds = [...native(element).attributes]
    .filter(({ name }) => (isRoute ? name === 'label' : !CODE_ATTRIBUTE.test(name)))
    .map((attribute) =>
      attribute.name[0] === '?'
        ? bindPresence(native(element).removeAttributeNode(attribute), context)
        : bindAttribute(attribute, context),
    );
  if (isElement(element, 'nav-form'))
    binds.push((form) => (values) => aroundForms.set(form, [values, context.items]));
  return binds;
}

/** One for each child that is left, as far as the last that takes values. */
function compileChildren(parent: Node, context: Context): (BindTree | undefined)[] {
  const binds: (BindTree | undefined)[] = [];
  const isInForm = isElement(parent) ? isElement(parent, 'nav-form') : context.isInForm;
  for (let child = native(parent).firstChild; child; child = native(child).nextSibling) {
    if (isElement(child, BRANCH) && !isElement(parent, ROUTE)) {
      const templates = chainFrom(child);
      const bind = bindBranches(templates, { ...context, isInForm }, blueprintOf);
      // Two markers, so that the text on either side never has a row as its neighbour.
      const end = new Comment();
      child.before(new Comment(), end);
      for (const template of templates) template.remove();
      binds.push(undefined, (marker, fills) => fills.push(bind(marker as Comment)));
      child = end;
    } else binds.push(isInForm && isElement(child, '[slot=error]') ? undefined : compile(child, context));
  }
  return binds.slice(0, binds.findLastIndex(Boolean) + 1);
}
