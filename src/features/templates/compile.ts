import { create, isElement, native } from '../../support/dom.js';
import { bindBranches, BRANCH, chainFrom, isPlainUse } from './branches.js';
import { rowAt, withoutReports, type Context } from './context.js';
import { bindState } from './element-state.js';
import { HAS_OWN_ERROR, withOwnError } from './error-fills.js';
import { joinText, parseText } from './filled-text.js';
import { bindAttribute, bindPresence, bindText, type Bind } from './fills.js';
import { bindTarget } from './form-target.js';
import { bindUse } from './fragments.js';
import { stampedAt } from './inheritance.js';
import { attachDeclaredRoot, detachShadowRoots, SHADOW_TEMPLATE } from './shadow-roots.js';
import { servedOr, Stamp, type BindTree, type Blueprint } from './stamp.js';
import { checkAttribute, checkNeverFilled, checkText } from './syntax-warnings.js';

// Finds the places in a template that take values.

/** Elements whose text or attributes run code, load it, or rewrite other attributes. */
const NEVER_FILLED = 'script, style, link, base, meta, object, embed, animate, set';
const CODE_ATTRIBUTE = /^\??(on.*|srcdoc|style)$/;
const ROUTE = 'nav-route, nav-tab';

export function blueprintOf(nodes: Iterable<Node>, context: Context): Blueprint {
  const markup = create('template').content;
  markup.append(new Comment());
  for (const node of nodes) {
    detachShadowRoots(node);
    markup.append(markup.ownerDocument.importNode(node, true));
  }
  markup.append(new Comment());
  return { router: context.router, markup, bind: compile(markup, context) };
}

/** Removes the template syntax from `node`, and gives what binds a copy of it. Gives nothing if it takes no values. */
export function compile(node: Node, context: Context): BindTree | undefined {
  if (native(node).nodeType === Node.TEXT_NODE) {
    checkText(node.nodeValue!, context);
    const bind = bindText(node.nodeValue!, context);
    return bind && ((copy, fills) => fills.push(bind(servedOr(copy as Text))));
  }
  if (isElement(node, NEVER_FILLED)) {
    const { localName, outerHTML } = node;
    if (localName !== 'script') checkNeverFilled(outerHTML, `<${localName}>`, context);
    return undefined;
  }
  if (isElement(node, '[lang]')) context = withLanguage(context, native(node).getAttribute('lang')!);
  // In a plain form, a server may have written the user's own text into the fields.
  const { isPlainForm } = context;
  const state = isElement(node) && !isPlainForm ? bindState(node, context) : undefined;
  const attributes = isElement(node) ? attributeBinds(node, context).filter((bind) => !!bind) : [];
  const children = isPlainForm && isElement(node, 'textarea') ? [] : compileChildren(node, context);
  if (!state && !attributes.length && !children.length) return undefined;

  return (copy, fills) => {
    const element = servedOr(copy as Element);
    for (const bind of attributes) fills.push(bind(element));
    let child = children.length ? native(copy).firstChild : null;
    for (const bind of children) {
      const next = native(child!).nextSibling;
      bind?.(child!, fills);
      child = next;
    }
    // An element's state depends on its attributes and children, so it is filled last.
    if (state) fills.push(state(element as never, fills));
  };
}

function withLanguage(context: Context, language: string): Context {
  const text = parseText(language, withoutReports(context));
  // The values of an inner row have that row's item first, so this has to look as far out as the attribute stands.
  const rowsAround = context.items.length;
  return {
    ...context,
    readLanguage: (values, { items }) =>
      text ? joinText(text, rowAt(values, items.length - rowsAround)) : language,
  };
}

function attributeBinds(element: Element, context: Context): (Bind<Element> | undefined)[] {
  // A nested route's attributes are its own: they name its code and hold its title.
  const isRoute = isElement(element, ROUTE);
  const binds = [...native(element).attributes].map((attribute) => {
    const { name, value } = attribute;
    if (name === 'value' && context.isPlainForm) return undefined;
    checkAttribute(attribute, element);
    if (isRoute ? name !== 'label' : CODE_ATTRIBUTE.test(name))
      return void (/^(fetch$|page-)/.test(name) || checkNeverFilled(value, `the attribute ${name}`, context));
    if (name[0] === '?') return bindPresence(native(element).removeAttributeNode(attribute), context);
    // A nested route reads these when it shows its template or its slot.
    if (/^(each|if|key|with)$/.test(name) && isElement(element, 'template:not([is])')) return undefined;
    if (!isElement(element, 'template')) checkText(value, context);
    return (name === 'to' && isElement(element, 'nav-form') ? bindTarget : bindAttribute)(attribute, context);
  });
  if (isRoute || isElement(element, 'nav-form'))
    binds.push((copy) => (values) => stampedAt.set(copy, [values, context]));
  return binds;
}

/** Gives an entry for each child that remains after compiling, up to the last child that takes values. */
function compileChildren(parent: Node, context: Context): (BindTree | undefined)[] {
  const binds: (BindTree | undefined)[] = [];
  for (let child = native(parent).firstChild; child; child = native(child).nextSibling) {
    if (isElement(child, BRANCH) && !isElement(parent, ROUTE)) {
      const templates = chainFrom(child);
      const bind = isPlainUse(child)
        ? bindUse(child, context, blueprintOf)
        : bindBranches(templates, context, blueprintOf);
      // Two markers, so that the text on either side never has a row as its neighbour.
      const end = new Comment();
      child.before(new Comment(), end);
      for (const template of templates) {
        for (const attribute of template.attributes) checkAttribute(attribute, template);
        template.remove();
      }
      binds.push(undefined, (marker, fills) => fills.push(bind(servedOr(marker as Comment))));
      child = end;
    } else if (isElement(child, SHADOW_TEMPLATE))
      binds.push(bindShadowRoot(child as HTMLTemplateElement, context));
    else {
      const bind = compile(child, context);
      binds.push(bind && isElement(child, HAS_OWN_ERROR) ? withOwnError(bind) : bind);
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
