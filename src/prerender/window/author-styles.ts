import { WRAPPER } from '../../features/take-over/served-format.js';
import { queryAll } from '../../support/dom.js';
import { rulesIn } from './css-rules.js';
import { important, LAYER, statesToAttributes } from './looks.js';

// Before the script there are no custom states, and a link has no shadow root. So the app's rules for those are
// repeated in a form that applies.

export interface AuthorStyles {
  /** The rules to put after each `<style>` or `<link>`. */
  readonly translations: Map<Node, string>;
  /** The app hides routes until they are defined. */
  readonly hasCloak: boolean;
}

/** `base` is what the original page's URLs are relative to. */
export async function readAuthorStyles(base: string): Promise<AuthorStyles> {
  const translations = new Map<Node, string>();
  let hasCloak = false;
  for (const element of queryAll('style, link[rel~=stylesheet]:not([rel~=alternate])')) {
    const href = element.getAttribute('href');
    const url = href && URL.canParse(href, base) ? new URL(href, base) : undefined;
    const css = url ? await download(url) : element.textContent;
    hasCloak ||= !!href?.endsWith('cloak.css') || /nav-route[^{}]*:not\(\s*:defined/.test(css);
    const rules = /:state\(|::part\(anchor/.test(css) && translate(css);
    if (!rules) continue;
    const media = element.getAttribute('media');
    const text = media ? `@media ${media}{${rules}}` : rules;
    translations.set(
      element,
      (url ? rebase(text, url) : text).replaceAll('</', '<\\/').replace(/\r\n?/g, '\n'),
    );
  }
  return { translations, hasCloak };
}

/** A style sheet that can't be read only goes untranslated. */
async function download(url: URL): Promise<string> {
  const response = await fetch(url).catch(() => undefined);
  return response?.ok ? response.text() : '';
}

function translate(css: string): string {
  const rules = rulesIn(css).map(([prelude, body]) => {
    const selector = statesToAttributes(prelude);
    if (prelude.includes('::part(anchor)')) {
      // It has to outweigh the rule that keeps the app's other styles from the served anchor.
      const anchor = selector.replaceAll('::part(anchor)', `>[${WRAPPER}]`);
      return `${LAYER}{${anchor}{${important(body)}}}`;
    }
    if (selector !== prelude) return `${selector}{${statesToAttributes(body)}}`;
    const inner = translate(body);
    return inner && `${prelude}{${inner}}`;
  });
  return rules.join('');
}

/** The rules move from a file into the page, and their relative URLs must still lead to the same place. */
function rebase(css: string, sheet: URL): string {
  return css.replace(
    /(url\(\s*["']?)(?![\w+.-]+:|[/#"'\s])([^"')\s]+)/g,
    (_, start: string, relative: string) => {
      const { href, origin } = new URL(relative, sheet);
      return start + (origin === location.origin ? href.slice(origin.length) : href);
    },
  );
}
