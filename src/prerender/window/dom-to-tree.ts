import { WRAPPER } from '../../features/take-over/served-format.js';
import { native } from '../../support/dom.js';
import { isCopy, isTag, isVoid, keepTextsApart, tag, type Tag, type Tree } from './tree.js';

const HTML = 'http://www.w3.org/1999/xhtml';

/** Reads an element, with `readChildren` for whatever holds ordinary nodes. */
export function tagOf(element: Element, readChildren: (parent: Node) => Tree[]): Tag {
  const { localName: name, namespaceURI, attributes } = native(element);
  const isHtml = namespaceURI === HTML;
  const children = (isHtml && specialContentOf(element, name)) || keepTextsApart(readChildren(element));
  return {
    name,
    attributes: new Map(Array.from(attributes, (attribute) => [attribute.name, attribute.value])),
    children: isHtml && name === 'table' ? withBodies(children) : children,
    isVoid: isHtml && isVoid(name),
  };
}

/** A node as it is, with nothing of the library's added. */
export function plainTree(node: Node): Tree {
  const { nodeType, nodeValue } = native(node);
  if (nodeType === Node.ELEMENT_NODE) return tagOf(node as Element, plainChildren);
  return nodeType === Node.COMMENT_NODE ? { comment: nodeValue! } : nodeValue!;
}

export function childNodesOf(parent: Node): ChildNode[] {
  // Much quicker in jsdom than `childNodes`.
  const nodes: ChildNode[] = [];
  for (let node = native(parent).firstChild; node; node = native(node).nextSibling) nodes.push(node);
  return nodes;
}

function plainChildren(parent: Node): Tree[] {
  return childNodesOf(parent).map(plainTree);
}

function specialContentOf(element: Element, name: string): Tree[] | undefined {
  if (name === 'template') return plainChildren((element as HTMLTemplateElement).content);
  if (name === 'textarea' || name === 'title') return [element.textContent];
  // Templates never fill these.
  if (name === 'script' || name === 'style') return [{ raw: element.textContent }];
  // As `hideNoscript` has left it.
  if (name === 'noscript') return [{ raw: decodeURIComponent(element.firstChild?.nodeValue ?? '') }];
  if (!/^(iframe|noembed|noframes|xmp)$/.test(name)) return undefined;
  // These have no escapes, and may hold data. So it is the text that gives way, until take-over writes it again.
  const isSource = element.ownerDocument !== document;
  return [{ raw: isSource ? element.textContent : element.textContent.replaceAll('<', '&lt;') }];
}

/** The parser would put a `<tbody>` around rows, and leave some of their markers outside. */
function withBodies(children: Tree[]): Tree[] {
  const hasRow = (node: Tree): boolean => isTag(node, 'tr') || (isCopy(node) && node.nodes.some(hasRow));
  const fitsBody = (node: Tree): boolean =>
    isTag(node) ? node.name === 'tr' : !isCopy(node) || node.nodes.every(fitsBody);
  const result: Tree[] = [];
  let body: Tag | undefined;
  for (const node of children) {
    if (!fitsBody(node)) body = undefined;
    else if (!body && hasRow(node)) result.push((body = tag('tbody', { [WRAPPER]: '' })));
    (body?.children ?? result).push(node);
  }
  return result;
}
