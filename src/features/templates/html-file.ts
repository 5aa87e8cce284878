import { contentSource } from '../../routing/content.js';
import { ancestorsOf, type Match } from '../../routing/match.js';
import type { Route } from '../../routing/route.js';
import type { Router } from '../../routing/router.js';
import { create, native } from '../../support/dom.js';
import { NavError, quote, type NavErrorCode } from '../../support/errors.js';
import { decodeBody } from '../../support/read-response.js';
import { singleton } from '../../support/singletons.js';

// The templates that routes take from files.

interface HtmlFile {
  /** Missing once it is here. */
  download?: Promise<unknown>;
  template?: HTMLTemplateElement;
}

type Policy = { createHTML: (text: string) => string };

const files = new Map<string, HtmlFile>();
/** Another copy of the library may have made it, and a name can be taken only once. */
const trusted = singleton<{ policy?: Policy }>('trusted-types', {});

function fileUrl({ html }: Route, { fileBase }: Router): string {
  return new URL(html!, fileBase).href;
}

/** A route's own template, or that of its file once that is here. */
export function templateOf(route: Route, router: Router): HTMLTemplateElement | undefined {
  const source = contentSource(route);
  if (typeof source === 'object') return source;
  return source && source === route.html ? files.get(fileUrl(route, router))?.template : undefined;
}

/** Once for each file, and again after a failure. */
export function fetchFile(route: Route, router: Router): Promise<unknown> | undefined {
  const url = fileUrl(route, router);
  if (files.has(url)) return files.get(url)!.download;
  const file: HtmlFile = {};
  files.set(url, file);
  return (file.download = readFile(url).then(
    (template) => Object.assign(file, { template, download: undefined }),
    (error: unknown) => {
      files.delete(url);
      throw error;
    },
  ));
}

/** A file may hold a route to itself, as a tree does, as long as each takes more of the path. */
export function checkForCircle(match: Match, router: Router): void {
  const route = match.route as Route;
  const isSame = (outer: Match): boolean =>
    outer.base === match.base &&
    !!(outer.route as Route).html &&
    fileUrl(outer.route as Route, router) === fileUrl(route, router);
  if (route.html && ancestorsOf(match).some(isSame))
    throw new NavError(
      'bad-pattern',
      `${quote(route.html)} includes itself without end. Give the route in it another file, or a path of its own.`,
    );
}

async function readFile(url: string): Promise<HTMLTemplateElement> {
  const fail = (fault: string, code: NavErrorCode = 'load-failed'): NavError =>
    new NavError(code, `The html file ${quote(url)} ${fault}.`);
  if (new URL(url).origin !== location.origin)
    throw fail('is of another origin. Serve it beside the page', 'unsafe-target');
  if (location.protocol === 'file:') throw fail("can't be read by a page on disk. Serve the folder");
  const response = await fetch(url, { mode: 'same-origin' });
  const { ok, status } = response;
  if (!ok) throw Object.assign(fail(`has status ${status}. Check its path`), { status });

  const bytes = new Uint8Array(await response.arrayBuffer());
  const text = decodeBody(bytes, response, declaredEncoding) ?? decodeDamaged(bytes);
  const template = create('template');
  if (!/<(!doctype|html|body)[\s>]/i.test(text.replace(/<!--.*?-->/gs, ''))) template.innerHTML = trust(text);
  else {
    const page = native(new DOMParser().parseFromString(trust(text), 'text/html'));
    if (isThisApp(page)) throw fail("is missing: the server gave the app's own page instead. Check its path");
    template.content.append(...page.body.childNodes);
  }
  removeScripts(template.content);
  return template;
}

/** It is UTF-8 with a stray byte if some letters can be read as that, and otherwise in the browsers' default. */
function decodeDamaged(bytes: Uint8Array): string {
  const text = new TextDecoder().decode(bytes);
  return /[\u0080-\ufffc]/.test(text) ? text : asLegacyText(bytes);
}

function asLegacyText(bytes: Uint8Array): string {
  return new TextDecoder('windows-1252').decode(bytes);
}

/** A declaration that can be read as ASCII is wrong if it says UTF-16. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  const text = asLegacyText(bytes).replace(/<!--.*?-->/gs, '');
  return /<meta\s[^>]*charset\s*=\s*["']?(?!utf-16)([\w-]+)/i.exec(text)?.[1];
}

/** The file is the app's own markup, so it passes as it is. */
function trust(text: string): string {
  const { trustedTypes } = globalThis as {
    trustedTypes?: { createPolicy: (name: string, rules: Policy) => Policy };
  };
  trusted.policy ??= trustedTypes?.createPolicy('nav-elements', { createHTML: (markup) => markup });
  return trusted.policy?.createHTML(text) ?? text;
}

function isThisApp(page: Document): boolean {
  const scriptsOf = ({ scripts }: Document): string[] =>
    Array.from(scripts, (script) => script.getAttribute('src') ?? script.text);
  const running = scriptsOf(native(document));
  const isShell = !!page.querySelector('nav-root, script[type=module]') || !page.body.textContent.trim();
  return isShell && scriptsOf(page).some((script) => running.includes(script));
}

function removeScripts(content: DocumentFragment): void {
  for (const script of content.querySelectorAll('script:not([type*=json i], [type="text/plain" i])'))
    script.remove();
  for (const inner of content.querySelectorAll('template')) if (inner.content) removeScripts(inner.content);
}
