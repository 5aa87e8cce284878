// Renders a page's Markdown as the `html` file of its route.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { posix } from 'node:path';
import { Marked } from 'marked';
import { escapeHtml } from '../examples/highlight.js';
import { anchorOf, splitPage } from '../examples/parse.js';
import { exampleHtml } from './example-html.js';

/** The file is a route's template, which would fill `[[…]]` in the manual's code, and warn of `{{…}}` and `${…}`. */
const PLACEHOLDER_START = /\[(?=\[)|[{$](?=\{)/g;

/** `site` has the `pages`, their `base`, and `publish(file)`, which copies a file of the project and gives its URL. */
export async function pageHtml(page, site) {
  const headings = [];
  const marked = new Marked({ renderer: rendererFor(page, site, headings) });
  const parts = splitPage(page.markdown).map((part, index) =>
    typeof part === 'string' ? marked.parse(part) : exampleHtml(part, `example-${index}`, page, site.pages),
  );
  const html = (await Promise.all(parts))
    .join('\n')
    .replace('</h1>', () => `</h1>${page.path === '/' ? '' : outlineHtml(headings)}`)
    .replace('<!-- downloads -->', () => site.downloads)
    .replaceAll('<table>', '<div class="table" tabindex="0"><table>')
    .replaceAll('</table>', '</table></div>')
    .replaceAll('<th></th>', '<td></td>');
  return `<article>${html}</article>${neighboursHtml(page, site)}`.replace(
    PLACEHOLDER_START,
    '<span>$&</span>',
  );
}

function rendererFor(page, site, headings) {
  const anchors = new Map();
  const fileAt = (link) => {
    const file = link ? posix.join(posix.dirname(page.file), link) : page.file;
    if (!existsSync(file)) throw new Error(`${page.file} links to ${link}, which does not exist.`);
    return file;
  };
  return {
    heading({ tokens, text, depth }) {
      const anchor = anchorOf(text);
      const repeats = anchors.get(anchor) ?? 0;
      anchors.set(anchor, repeats + 1);
      const id = repeats ? `${anchor}-${repeats}` : anchor;
      const inner = this.parser.parseInline(tokens);
      if (depth === 2) headings.push({ id, inner });
      if (depth === 1) return `<h1 id="${id}">${inner}</h1>`;
      return `<h${depth} id="${id}"><a href="${site.base}${page.path}#${id}">${inner}</a></h${depth}>`;
    },
    link({ href, tokens }) {
      const inner = this.parser.parseInline(tokens);
      if (/^https?:/.test(href)) return `<a href="${escapeHtml(href)}" rel="external">${inner}</a>`;
      const [link, anchor] = href.split('#');
      const file = fileAt(link);
      const target = site.pages.find((other) => other.file === file);
      if (target) return `<a href="${site.base}${target.path}${anchor ? `#${anchor}` : ''}">${inner}</a>`;
      // The repository has no public address, so a folder of it can only be named.
      if (statSync(file).isDirectory())
        return inner.includes(file) ? inner : `${inner} (<code>${file}</code>)`;
      return `<a href="${site.publish(file)}" download>${inner}</a>`;
    },
    image({ href, text }) {
      const file = fileAt(href);
      const [width, height] = sizeOf(readFileSync(file));
      return `<img src="${site.publish(file)}" alt="${escapeHtml(text)}" width="${width}" height="${height}">`;
    },
  };
}

/** Of an SVG or a PNG, so that the page doesn't shift when it comes. */
const sizeOf = (image) =>
  /viewBox="0 0 (\d+) (\d+)"/.exec(image)?.slice(1) ?? [image.readUInt32BE(16), image.readUInt32BE(20)];

function outlineHtml(headings) {
  if (headings.length < 4) return '';
  const items = headings.map(({ id, inner }) => `<li><a href="#${id}">${inner}</a></li>`);
  return `<nav class="outline" aria-label="On this page"><ul>${items.join('')}</ul></nav>`;
}

function neighboursHtml(page, { pages, base }) {
  const index = pages.indexOf(page);
  const link = (other, word) =>
    other?.label
      ? `<a href="${base}${other.path}"><small>${word}</small> ${escapeHtml(other.label)}</a>`
      : '<span></span>';
  return `<nav class="neighbours" aria-label="Pages">${link(pages[index - 1], 'Previous')}${link(pages[index + 1], 'Next')}</nav>`;
}
