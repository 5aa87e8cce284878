// Colours code, at build time and again in the browser when an example is edited.
import { createHighlighterCore } from 'shiki/core';
import { createJavaScriptRegexEngine } from 'shiki/engine/javascript';

const GRAMMARS = {
  'angular-ts': () => import('shiki/langs/angular-ts.mjs'),
  css: () => import('shiki/langs/css.mjs'),
  diff: () => import('shiki/langs/diff.mjs'),
  html: () => import('shiki/langs/html.mjs'),
  js: () => import('shiki/langs/js.mjs'),
  json: () => import('shiki/langs/json.mjs'),
  mjs: () => import('shiki/langs/js.mjs'),
  nginx: () => import('shiki/langs/nginx.mjs'),
  sh: () => import('shiki/langs/sh.mjs'),
  svelte: () => import('shiki/langs/svelte.mjs'),
  ts: () => import('shiki/langs/ts.mjs'),
  tsx: () => import('shiki/langs/tsx.mjs'),
  vue: () => import('shiki/langs/vue.mjs'),
};

/** Each kind becomes a class, so that the stylesheet has the colours for light and dark. */
const KINDS = {
  plain: ['keyword.operator', 'meta.template.expression', 'source.ts.embedded', 'meta.embedded'],
  note: ['comment', 'punctuation.definition.comment'],
  text: ['string', 'markup.inserted'],
  word: ['keyword', 'storage', 'keyword.operator.new', 'markup.deleted'],
  tag: ['entity.name.tag', 'support.class.component'],
  name: ['entity.other.attribute-name', 'entity.name.function', 'support.type.property-name', 'constant'],
};
const THEME = {
  name: 'kinds',
  fg: 'var(--plain)',
  settings: Object.entries(KINDS).map(([kind, scope]) => ({
    scope,
    settings: { foreground: `var(--${kind})` },
  })),
};
const highlighter = createHighlighterCore({
  themes: [THEME],
  langs: [],
  engine: createJavaScriptRegexEngine(),
});

export const escapeHtml = (text) =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('"', '&quot;');

export async function highlight(code, language) {
  if (!GRAMMARS[language]) return escapeHtml(code);
  const shiki = await highlighter;
  if (!shiki.getLoadedLanguages().includes(language)) await shiki.loadLanguage(GRAMMARS[language]());
  const toHtml = ({ content, color }) => {
    const [, kind] = /--(\w+)/.exec(color);
    return kind === 'plain' ? escapeHtml(content) : `<span class="${kind}">${escapeHtml(content)}</span>`;
  };
  const lines = shiki.codeToTokensBase(code, { lang: language, theme: THEME.name, tokenizeTimeLimit: 0 });
  return lines.map((tokens) => tokens.map(toHtml).join('')).join('\n');
}
