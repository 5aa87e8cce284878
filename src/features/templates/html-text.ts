import { charsetIn, decodeAs, decodeText } from '../../support/decode-text.js';
import { create, native } from '../../support/dom.js';
import { isWholeDocument, MARKUP_TOKEN, tagsIn } from '../../support/markup.js';
import { singleton } from '../../support/singletons.js';

// From the bytes of an html file to its nodes.

type Policy = { createHTML: (text: string) => string };

/** The Trusted Types policy is shared between copies of the library, since its name can be registered only once. */
const trusted = singleton<{ policy?: Policy }>('trusted-types', {});

/** Calls `onDoubt` where the encoding had to be guessed, and the guess looks wrong. */
export function decodeHtml(bytes: Uint8Array, type: string | null, onDoubt: () => void): string {
  const asUtf8 = decodeAs('utf-8', bytes)!;
  const isUtf8 = looksLikeUtf8(asUtf8);
  const text = decodeText(bytes, [isUtf8 && 'utf-8', charsetIn(type), declaredEncoding(asUtf8)]);
  const guess = text ?? (isUtf8 ? asUtf8 : decodeAs('windows-1252', bytes)!);
  // Western languages have no long runs of accents. UTF-32 leaves zeros.
  if ((text === undefined && !isUtf8 && /[\u0080-\uffff]{4}/.test(guess)) || /\0.\0/.test(guess)) onDoubt();
  return guess;
}

/** In Windows-1252, a pair such as ß“ is valid UTF-8 by chance. It then reads as a rare letter amid Latin ones. */
function looksLikeUtf8(text: string): boolean {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const good = count(/[\u0080-\ufffc]/g) - count(/[a-z\ufffd][\u0240-\u1dff\u2c00-\ud7ff]/gi);
  return good > 0 && good >= count(/\ufffd/g);
}

function declaredEncoding(text: string): string | undefined {
  const { content } = parseFragment(`${tagsIn(text, /^<meta[\s/].*charset/is).join('>')}>`);
  const meta = content.querySelector('[charset], [http-equiv="content-type" i]');
  return meta
    ? (meta.getAttribute('charset') ?? charsetIn(meta.getAttribute('content')))
    : /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(text)?.[1];
}

/** Parses `text` into a template without scripts. A whole document is first passed to `checkPage`. */
export function parseHtml(text: string, checkPage: (page: Document) => void): HTMLTemplateElement {
  // These parsers work as if scripts were off, and would make live elements of what a <noscript> holds.
  const markup = text.replace(MARKUP_TOKEN, (token, name?: string) =>
    name?.toLowerCase() === 'noscript' ? '<noscript></noscript' : token,
  );
  const isWhole = isWholeDocument(markup);
  const template = parseFragment(isWhole ? '' : markup);
  if (isWhole) {
    const page = native(new DOMParser().parseFromString(trust(markup), 'text/html'));
    checkPage(page);
    // The parser puts a fragment in the head if nothing of the body comes before it.
    template.content.append(...page.head.querySelectorAll('template[id]'), ...page.body.childNodes);
  }
  removeScripts(template.content);
  return template;
}

function parseFragment(markup: string): HTMLTemplateElement {
  return Object.assign(create('template'), { innerHTML: trust(markup) });
}

/** The file is the app's own markup, so it passes as it is. */
function trust(text: string): string {
  const { trustedTypes } = globalThis as {
    trustedTypes?: { createPolicy: (name: string, rules: Policy) => Policy };
  };
  trusted.policy ??= trustedTypes?.createPolicy('nav-elements', { createHTML: (markup) => markup });
  return trusted.policy?.createHTML(text) ?? text;
}

function removeScripts(content: DocumentFragment): void {
  for (const script of content.querySelectorAll('script:not([type*="json" i], [type="text/plain" i])'))
    script.remove();
  for (const inner of content.querySelectorAll('template')) if (inner.content) removeScripts(inner.content);
}
