import { COPY_END, COPY_START, EMPTY_TEXT, NO_BRANCH } from '../../features/take-over/served-format.js';

// A page as plain objects, which can be changed without waking an element, and its text as HTML.

export interface Tag {
  readonly name: string;
  readonly attributes: Map<string, string>;
  children: Tree[];
  readonly isVoid?: boolean;
}

/** The nodes of one copy of a template. */
export interface Copy {
  branch: number | typeof NO_BRANCH;
  readonly nodes: Tree[];
}

/** A string is text. `raw` is written as it is, and so must never hold data. */
export type Tree = string | Tag | Copy | { readonly comment: string } | { readonly raw: string };

export function tag(name: string, attributes: Record<string, string> = {}, children: Tree[] = []): Tag {
  return { name, attributes: new Map(Object.entries(attributes)), children, isVoid: isVoid(name) };
}

export function isVoid(name: string): boolean {
  return /^(area|base(font)?|bgsound|br|col|embed|frame|hr|img|input|keygen|link|meta|param|source|track|wbr)$/.test(
    name,
  );
}

export function isTag(node: Tree | undefined, name?: string): node is Tag {
  return typeof node === 'object' && 'name' in node && (!name || node.name === name);
}

export function isCopy(node: Tree): node is Copy {
  return typeof node === 'object' && 'nodes' in node;
}

/** Parsing drops empty text, and joins neighbouring texts. Comments keep both as they are. */
export function keepTextsApart(nodes: Tree[]): Tree[] {
  return nodes.flatMap((node, index): Tree[] => {
    if (typeof node !== 'string') return [node];
    if (!node) return [{ comment: EMPTY_TEXT }];
    const previous = nodes[index - 1];
    return previous && typeof previous === 'string' ? [{ comment: '' }, node] : [node];
  });
}

export function escapeText(text: string): string {
  return text.replace(/[&<>\r]/g, entityOf);
}

export function escapeAttribute(text: string): string {
  return text.replace(/[&<>"\r]/g, entityOf);
}

function entityOf(character: string): string {
  return { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }[character] ?? '&#13;';
}

/** The text of the two comments around a copy, if it has any. */
export type MarkCopy = (copy: Copy) => [start: string, end: string] | undefined;

const markForTakeOver: MarkCopy = ({ branch }) => [COPY_START + branch, COPY_END];

export function toHtml(nodes: Tree[], mark = markForTakeOver): string {
  return nodes.map((node) => nodeToHtml(node, mark)).join('');
}

function nodeToHtml(node: Tree, mark: MarkCopy): string {
  if (typeof node === 'string') return escapeText(node);
  if ('raw' in node) return node.raw;
  if ('comment' in node) return `<!--${node.comment}-->`;
  if (isCopy(node)) {
    const markers = mark(node);
    // Inside a copy that is to be removed whole, the parser may have parted the markers of others.
    const inner = toHtml(node.nodes, node.branch === NO_BRANCH ? () => undefined : mark);
    return markers ? `<!--${markers[0]}-->${inner}<!--${markers[1]}-->` : inner;
  }
  const { name, attributes, children } = node;
  let start = `<${name}`;
  for (const [key, value] of attributes) start += value ? ` ${key}="${escapeAttribute(value)}"` : ` ${key}`;
  if (node.isVoid) return `${start}>`;
  const inner = toHtml(children, mark);
  // The parser drops one line break at the start of these.
  const lineBreak = /^(pre|textarea|listing)$/.test(name) && inner.startsWith('\n') ? '\n' : '';
  return `${start}>${lineBreak}${inner}</${name}>`;
}
