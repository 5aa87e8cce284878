import { OWN_VALUE } from '../../features/page/page-head.js';
import { FILE_NAME, type ServedData } from '../../features/take-over/served-format.js';
import type { Router } from '../../routing/router.js';
import { queryAll } from '../../support/dom.js';
import type { Job, Link, Markup } from '../window-interface.js';
import { allowStyles } from './content-policy.js';
import { dataBlock } from './data-block.js';
import { childNodesOf, plainTree } from './dom-to-tree.js';
import { markChangedCopies } from './parser-check.js';
import { recorder } from './recorder.js';
import { checkScripts, deferLibrary } from './scripts.js';
import { Snapshot, type Surroundings } from './snapshot.js';
import { escapeAttribute, escapeText, isTag, tag, toHtml, type Tag, type Tree } from './tree.js';

/** In a page that is routed in the browser, nothing may show or be sent before the library has decided. */
const CLOAK = ':is(nav-route,nav-tab,nav-form):not(:defined){display:none}';

/** Before any redirect. */
const openedAt = location.href;

/** The rendered page. `target` is where it leads on to, if it is a redirect. */
export function writePage(
  surroundings: Surroundings,
  data: ServedData,
  target?: string,
): Markup & { links: Link[] } {
  const { job, router } = surroundings;
  const notes = prepare(document, router);
  const { html, styles, addedCss, links } = new Snapshot(surroundings);
  const body = childTag(html, 'body');
  if (!markChangedCopies(doctypeOf(document), body)) {
    const note =
      'The page is left to the browser: written as HTML, the content of a route would end an element around it, as a <div> ends a <p>. Change the outer element.';
    const shell = writeShell(job, router, target);
    return { ...shell, notes: [...shell.notes, note], links };
  }
  body.children.splice(placeForData(body), 0, ...fileTemplates(), dataBlock(data));
  return { ...finish(document, html, { styles, addedCss: [...addedCss], job, target }), notes, links };
}

function fileTemplates(): Tree[] {
  return Array.from(recorder.files, ([name, file]) => {
    file.setAttribute(FILE_NAME, name);
    return plainTree(file);
  });
}

/** As late as can be, since it holds up what follows, but before any script that comes after the app. */
function placeForData({ children }: Tag): number {
  const holds = (node: Tree, name: string): boolean =>
    isTag(node) && (node.name === name || node.children.some((child) => holds(child, name)));
  const app = children.findLastIndex((node) => holds(node, 'nav-root'));
  const script = children.findIndex((node, index) => index > app && holds(node, 'script'));
  return script < 0 ? children.length : script;
}

/** The original page, which routes in the browser. */
export function writeShell(job: Job, router: Router, target?: string): Markup {
  const page = new DOMParser().parseFromString(job.html, 'text/html');
  checkScripts(page);
  const notes = prepare(page, router);
  const html = plainTree(page.documentElement) as Tag;
  const styles = [tag('style', {}, [{ raw: CLOAK }])];
  return { ...finish(page, html, { styles, addedCss: [CLOAK], job, target }), notes };
}

/** Makes the changes that every file needs. Gives the notes on them. */
function prepare(page: Document, { fileBase }: Router): string[] {
  // Every file is UTF-8, whatever the original was.
  for (const meta of queryAll('meta[charset], meta[http-equiv="content-type" i]', page)) meta.remove();
  page.head.prepend(page.createElement('meta'));
  page.head.firstElementChild!.setAttribute('charset', 'utf-8');

  // The original stands at the base, and 404.html at any depth.
  const isDeep = page !== document || new URL('.', openedAt).href !== fileBase;
  for (const element of isDeep && !page.querySelector('base[href]')
    ? queryAll('script[src], link[href]', page)
    : []) {
    const name = element.localName === 'link' ? 'href' : 'src';
    const url = element.getAttribute(name)!.trim();
    if (url && !/^([\w+.-]+:|[/#])/.test(url))
      element.setAttribute(name, new URL(url, fileBase).href.slice(location.origin.length));
  }
  return [deferLibrary(page) ?? []].flat();
}

interface Additions {
  readonly styles: Tag[];
  readonly addedCss: string[];
  readonly job: Job;
  readonly target: string | undefined;
}

function finish(
  page: Document,
  html: Tag,
  { styles, addedCss, job, target }: Additions,
): Omit<Markup, 'notes'> {
  const { children } = childTag(html, 'head');
  // The first layer that a page names is its weakest.
  const firstStyle = children.findIndex((node) => isTag(node) && /^(style|link|script)$/.test(node.name));
  children.splice(firstStyle < 0 ? children.length : firstStyle, 0, ...styles);

  const styleHashes = addedCss.map((css) => `'sha256-${job.hash(css)}'`);
  for (const node of children) {
    if (
      !isTag(node, 'meta') ||
      node.attributes.get('http-equiv')?.toLowerCase() !== 'content-security-policy'
    )
      continue;
    node.attributes.set('content', allowStyles(node.attributes.get('content') ?? '', styleHashes));
  }
  if (target) leadOn(html, target);

  const nodes = childNodesOf(page).map((node): Tree => {
    if (node === page.doctype) return { raw: `${doctypeOf(page)}\n` };
    return node === page.documentElement ? html : plainTree(node);
  });
  return { body: toHtml(nodes), styleHashes };
}

/** With a script, the library redirects, and keeps the query and the fragment. Without one, these tags do. */
function leadOn(html: Tag, target: string): void {
  const head = childTag(html, 'head');
  const href = escapeAttribute(target);
  head.children = head.children.filter(
    (node) => !isTag(node, 'link') || node.attributes.get('rel') !== 'canonical',
  );
  head.children.push(
    tag('link', { rel: 'canonical', href: new URL(target, location.href).href, [OWN_VALUE]: '' }),
    tag('noscript', {}, [{ raw: `<meta http-equiv="refresh" content="0; url=${href}">` }]),
  );
  childTag(html, 'body').children.push(
    tag('noscript', {}, [{ raw: `<a href="${href}">${escapeText(target)}</a>` }]),
  );
}

function childTag(parent: Tag, name: string): Tag {
  return parent.children.find((child) => isTag(child, name)) as Tag;
}

function doctypeOf({ doctype }: Document): string {
  return doctype ? new XMLSerializer().serializeToString(doctype) : '';
}
