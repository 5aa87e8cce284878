import { create } from '../page/dom.js';
import { adoptStyles, css } from '../page/styles.js';
import { fillTarget } from '../path/fill-target.js';
import type { Props } from './base.js';
import type { Match, Place } from './plan.js';
import { Rule } from './rule.js';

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
export class NavRedirectElement extends Rule {
  /** @internal */
  static override props: Props = { to: 'text', from: 'text' };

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
    // HTML doesn't close <nav-redirect />, so what follows it becomes its children. They work as before.
    const shadow = this.attachShadow({ mode: 'open' });
    shadow.append(create('slot'));
    adoptStyles(shadow, styles);
  }

  /** @internal */
  get patternText(): string | undefined {
    return this.from;
  }

  /** @internal */
  consider(place: Place): Match | string {
    if (this.to === undefined) return 'it has no target';
    if (this.polyfill) return { rule: this, place, needs: this.polyfill };
    const { search, hash } = place.screen;
    const [, path, ownSearch = search, ownHash = hash] = /^([^?#]*)(\?[^#]*)?(#.*)?$/s.exec(
      fillTarget(this.to, this.from ?? '', place.params, place.rest),
    )!;
    // With no path, a leading query would mean the current path, which is the one to leave.
    return {
      rule: this,
      place,
      redirect: (path || (/^[?#]/.test(this.to) ? '' : '.')) + ownSearch + ownHash,
    };
  }
}
