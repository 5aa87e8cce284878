import { top } from '../../navigator/stack-operations.js';
import type { Match } from '../../routing/match.js';
import type { Router } from '../../routing/router.js';
import { create, native, queryAll, setAttribute } from '../../support/dom.js';
import { textFrom } from './route-title.js';

/** On a tag of the head that a route has changed: the page's own value, to go back to. */
export const OWN_VALUE = 'data-nav-own';

/** The value of the deepest active route that has one. A sheet's matches come after those of the screen under it. */
export function deepest(
  matches: readonly Match[],
  read: (match: Match) => string | undefined,
): string | undefined {
  let best: Match | undefined;
  let value: string | undefined;
  for (const match of matches) {
    const own = match.view.active ? read(match) : undefined;
    if (own !== undefined && (!best || match.depth >= best.depth || match.screen !== best.screen))
      [best, value] = [match, own];
  }
  return value;
}

/**
 * Sets the description, the Open Graph tags and the canonical link. A page that was not prerendered gets them once a
 * route has had a description or an image.
 */
export function updateHead(router: Router, title: string | undefined, isWanted?: boolean): void {
  const { matches, pipeline, historyChoice, fileBase } = router;
  const read = (name: 'pageDescription' | 'pageImage'): string | undefined =>
    deepest(matches, (match) => {
      const report = (cause: unknown): void => router.reportOnce(match.route, match.screen, name, cause);
      const source = match.view.hasFailed ? undefined : match.route[name];
      return textFrom(source, match, match.info, report, name === 'pageImage') || undefined;
    });
  const [description, image] = [read('pageDescription'), read('pageImage')];
  const { head } = native(document);
  if (!(isWanted ?? description ?? image ?? head.querySelector(`[${OWN_VALUE}]`))) return;

  // A copy of the site at another host, such as a preview, goes on naming the real one.
  const site = head.querySelector<HTMLLinkElement>('[rel=canonical]')?.href || fileBase;
  const absolute = (url: string | undefined): string | undefined =>
    url && URL.canParse(url, site) ? new URL(url, new URL(new URL(fileBase).pathname, site)).href : undefined;
  const url = historyChoice.mode === 'browser' ? absolute(router.href(top(pipeline.stack).path)) : undefined;
  setTag('meta', 'name', 'description', description);
  setTag('link', 'rel', 'canonical', url);
  for (const [name, value] of Object.entries({ title, description, image: absolute(image), url }))
    setTag('meta', 'property', `og:${name}`, value);
}

function setTag(tag: 'meta' | 'link', key: string, name: string, value: string | undefined): void {
  const { head } = native(document);
  const attribute = tag === 'meta' ? 'content' : 'href';
  const element = queryAll(`${tag}[${key}="${name}"]`, head)[0] ?? create(tag, { [key]: name });
  const own = element.getAttribute(OWN_VALUE) ?? element.getAttribute(attribute) ?? '';
  setAttribute(element, OWN_VALUE, own);
  setAttribute(element, attribute, value ?? own);
  if (!(value ?? own)) element.remove();
  else if (!element.parentNode) head.append(element);
}
