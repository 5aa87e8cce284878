import { NO_BRANCH } from '../../features/take-over/served-format.js';
import { native } from '../../support/dom.js';
import { isCopy, isTag, tag, toHtml, type Copy, type Tag, type Tree } from './tree.js';

// A template can make a tree that HTML can't write, such as a <div> in a <p>. The parser then builds another one.

/**
 * Parses `body` back, and marks each copy that comes out changed, so that the browser makes that one anew. Returns
 * false if the change reaches the page's own markup.
 */
export function markChangedCopies(doctype: string, body: Tag): boolean {
  const numbers = new Map<Copy, number>();
  const outlines = new Map<Copy, Copy>();

  /** Only what decides the shape, which is far less to parse. */
  function outlineOf(node: Tree): Tree {
    if (isCopy(node)) {
      const outline = { branch: node.branch, nodes: node.nodes.map(outlineOf) };
      outlines.set(outline, node);
      return outline;
    }
    if (!isTag(node)) return node;
    const attributes = new Map([...node.attributes].filter(([name]) => /^(type|encoding|color)$/.test(name)));
    const isOpaque = /^(template|script|style|noscript|textarea|title|iframe|noembed|noframes|xmp)$/.test(
      node.name,
    );
    return { ...node, attributes, children: isOpaque ? [] : node.children.map(outlineOf) };
  }

  /** Whether the nodes from `node` up to `end` are `expected`. */
  function fits(expected: Tree[], node: Node | null, end: Node | null): boolean {
    for (const item of expected) {
      if (!node || node === end) return false;
      if (isCopy(item)) {
        const start: Node = node;
        const number = numbers.get(item);
        while (node && native(node).nodeValue !== `]${number}`) node = native(node).nextSibling;
        if (!node || native(start).nodeValue !== `[${number}`) return false;
        if (item.branch !== NO_BRANCH && !fits(item.nodes, start.nextSibling, node))
          outlines.get(item)!.branch = NO_BRANCH;
      } else if (native(node).nodeName.toLowerCase() !== nameOf(item)) return false;
      else if (isTag(item) && !fits(item.children, native(node).firstChild, null)) return false;
      node = native(node).nextSibling;
    }
    return node === end;
  }

  const expected = body.children.map(outlineOf);
  const html = toHtml([tag('body', {}, expected)], (copy) => {
    numbers.set(copy, numbers.size);
    return [`[${numbers.get(copy)}`, `]${numbers.get(copy)}`];
  });
  return fits(expected, new DOMParser().parseFromString(doctype + html, 'text/html').body.firstChild, null);
}

function nameOf(node: Tree): string {
  return isTag(node) ? node.name.toLowerCase() : typeof node === 'string' ? '#text' : '#comment';
}
