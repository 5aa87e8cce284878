import type { Navigation } from '../navigator/navigation.js';
import { fillTarget } from '../path/fill-target.js';
import type { Acceptance, Candidate } from '../routing/match.js';
import { mayRedirect } from '../routing/route-redirect.js';
import { REFUSED } from '../routing/verdicts.js';
import { create } from '../support/dom.js';
import { css, styledShadow } from '../support/styles.js';
import type { Props } from './base-element.js';
import { RouteOrRedirect } from './route-or-redirect.js';

const styles = css`
  :host {
    display: contents;
  }
`;

/**
 * Sends the app elsewhere while its enclosing route is active and `from`, if given, matches.
 *
 * @tag nav-redirect
 */
export class NavRedirectElement extends RouteOrRedirect {
  /** @internal */
  static override props: Props = { to: 'text', from: 'text' };

  /** @internal */
  static override mistakenAttributes: Record<string, string> = { path: 'from="…"' };

  /**
   * Where to go. `:name` and `*` are filled from the match.
   * @attr
   */
  declare to: string | undefined;
  /**
   * The pattern to redirect from. Without one it matches everything.
   * @attr
   */
  declare from: string | undefined;

  constructor() {
    super();
    // HTML doesn't close <nav-redirect />, so what follows it becomes its children. The slot keeps them showing.
    styledShadow(this, styles).append(create('slot'));
  }

  /** @internal */
  get patternText(): string | undefined {
    return this.from;
  }

  /** @internal */
  checkMatch({ router, screen, params, rest }: Candidate, navigation?: Navigation): Acceptance | string {
    const { to, from = '', polyfill } = this;
    if (to === undefined) return 'it has no target';
    if (polyfill) return { waitsFor: polyfill };
    if (!mayRedirect(router, navigation)) return REFUSED;
    const [, path, search = screen.search, hash = screen.hash] =
      /^([^?#]*)(\?[^#]*)?(#.*)?$/s.exec(fillTarget(to, from, params, rest)) ?? [];
    // With no path, a leading query would mean the current path, which is the one to leave.
    return { redirect: (path || (/^[?#]/.test(to) ? '' : '.')) + search + hash };
  }
}
