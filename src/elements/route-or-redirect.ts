import type { Navigation } from '../navigator/navigation.js';
import { parsePattern, type Pattern } from '../path/pattern.js';
import { fetchPolyfill, urlPatternClass } from '../path/url-pattern.js';
import { joinSoon } from '../routing/join-scope.js';
import type { Acceptance, Candidate } from '../routing/match.js';
import type { Matchable, Route } from '../routing/route.js';
import type { Scope } from '../routing/scope.js';
import { warnIfUnreachable } from '../routing/unreachable-route.js';
import { NavError, quote } from '../support/errors.js';
import { NavElement } from './base-element.js';

/** What routes and redirects have in common: a pattern in their scope's index. */
export abstract class RouteOrRedirect extends NavElement {
  /** @internal */
  pattern: Pattern | undefined;
  /** @internal The download of the polyfill that its pattern needs. Until that ends, the pattern is indexed as `*`. */
  polyfill: Promise<unknown> | undefined;
  /** @internal A template sets it before the upgrade. */
  declare standIn?: Matchable;

  #polyfillFailure?: NavError;
  #fault?: NavError;
  #checkedText?: string;

  /** @internal */
  abstract get patternText(): string | undefined;

  /** @internal */
  abstract checkMatch(candidate: Candidate, navigation?: Navigation): Acceptance | string;

  /** @internal */
  get original(): Matchable {
    return this.standIn ?? ((this as Partial<Route>).mount?.standIn as Matchable | undefined) ?? this;
  }

  /** @internal */
  get isFallback(): boolean {
    return !!this.pattern?.open && this.pattern.source === '/';
  }

  /** @internal */
  get tag(): string {
    return `<${this.localName}> ${quote(this.patternText ?? '*')}`;
  }

  /** @internal */
  override join(scope: Scope): (() => void) | undefined {
    const text = this.patternText ?? '*';
    this.pattern = this.#fault = undefined;
    try {
      const pattern = parsePattern(text);
      const isUsable = pattern.syntax !== 'URLPattern' || urlPatternClass();
      if (!isUsable) this.#fetchPolyfill();
      const remove = scope.routes.add(this, isUsable ? pattern : parsePattern('*'), text.startsWith('/'));
      this.pattern = pattern;
      return remove;
    } catch (error) {
      this.#fault = error as NavError;
      return undefined;
    }
  }

  /** @internal */
  override joined(): void {
    const router = this.scope?.router;
    const text = this.patternText;
    if (!router || (text === this.#checkedText && !this.#polyfillFailure)) return;
    this.#checkedText = text;
    if (this.#fault) router.report(this.#fault);
    else warnIfUnreachable(this);
  }

  #fetchPolyfill(): void {
    if (this.#polyfillFailure) throw this.#polyfillFailure;
    this.polyfill ??= fetchPolyfill()
      .catch((cause: unknown) => {
        const message = `${this.tag} needs urlpattern-polyfill.js, which did not load. Serve it beside the script.`;
        this.#polyfillFailure = new NavError('load-failed', message, { cause });
      })
      .then(() => {
        this.polyfill = undefined;
        joinSoon(this);
      });
  }
}
