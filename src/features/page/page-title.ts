import type { RouteDraft } from '../../navigator/route-info.js';
import type { LoadedMatch, Match } from '../../routing/match.js';
import type { Route } from '../../routing/route.js';
import type { Router } from '../../routing/router.js';
import { native } from '../../support/dom.js';
import { manages } from './manual-attribute.js';
import { deepest, OWN_VALUE, updateHead } from './page-head.js';
import { textFrom } from './route-title.js';

/** Sets the document's title from the routes, and announces it to screen readers. */
export class PageTitle {
  readonly #router: Router;
  readonly #announcer: HTMLElement;
  /** The document's original title, kept while a route's title replaces it. */
  #ownTitle?: string;
  #lastSet?: string;

  constructor(router: Router, announcer: HTMLElement) {
    this.#router = router;
    this.#announcer = announcer;
    // A prerendered page comes with a route's title.
    if (router.ownsPage)
      this.#ownTitle = document.querySelector(`title[${OWN_VALUE}]`)?.getAttribute(OWN_VALUE) ?? undefined;
    router.signal.addEventListener('abort', () => {
      // A unit test's DOM may be gone by now.
      if (this.#ownTitle !== undefined) this.#set(undefined);
    });
  }

  /** `isPrerendering` gives the page the other tags of the head even if no route has a description. */
  update(isPrerendering?: boolean): void {
    if (this.#isManaged) {
      const title = deepestTitle(this.#router.matches);
      this.#set(title);
      return updateHead(this.#router, title, isPrerendering);
    }
    // When the app takes over the title, the original is restored only if the app has not set a title of its own.
    if (this.#ownTitle !== undefined && native(document).title === this.#lastSet) this.#set(undefined);
    else this.#ownTitle = undefined;
  }

  announce(): void {
    if (this.#isManaged)
      this.#announcer.textContent = deepestTitle(this.#router.matches) ?? native(document).title;
  }

  get #isManaged(): boolean {
    return this.#router.ownsPage && manages(this.#router, 'title');
  }

  #set(title: string | undefined): void {
    const next = title ?? this.#ownTitle;
    this.#ownTitle = title === undefined ? undefined : (this.#ownTitle ?? native(document).title);
    if (next !== undefined && next !== native(document).title) native(document).title = next;
    this.#lastSet = native(document).title;
  }
}

/** Gives a match that is about to show its `route.title`. */
export function fillTitle(match: LoadedMatch, info: RouteDraft): void {
  const { router, route, status } = match;
  const { pageTitle } = route;
  const report = (cause: unknown): void => router.reportOnce(route, info.screen, 'The title', cause);
  if (status !== 'failed') info.title = textFrom(pageTitle, match, info, report);
  else if (readsOnlyAddress(pageTitle)) info.title = textFrom(pageTitle, match, info);
}

/** Any other title may need the data that a failed route lacks. */
function readsOnlyAddress(title: Route['pageTitle']): boolean {
  return (
    typeof title === 'string' && !/\[\[(?!\s*(params|query|search|value|screen|path|rest)\b)/.test(title)
  );
}

function deepestTitle(matches: readonly Match[]): string | undefined {
  return deepest(matches, ({ view }) => view.info?.title);
}
