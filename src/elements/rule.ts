import { NavError, quote } from '../path/errors.js';
import { parsePattern, type Pattern } from '../path/pattern.js';
import { fetchPolyfill, urlPatternClass } from '../path/url-pattern.js';
import { NavElement } from './base.js';
import { enqueue } from './membership.js';
import type { Match, Pass, Place } from './plan.js';
import type { Scope } from './scope.js';
import type { View } from './view.js';

/** What routes and redirects have in common: a pattern in their scope's index. */
export abstract class Rule extends NavElement {
  /** @internal */
  pattern: Pattern | undefined;
  /** @internal The download of the polyfill that its pattern needs. Until it ends, it stands for `*`. */
  polyfill: Promise<unknown> | undefined;
  #polyfillFailure?: NavError;
  #fault?: NavError;
  #checkedText?: string;

  /** @internal The pattern as written. Missing means `*`. */
  abstract get patternText(): string | undefined;

  /** @internal Its pattern matches `place`. Gives the match, or the reason for passing it over. */
  abstract consider(place: Place, rest: string, pass: Pass): Match | string;

  /** @internal Its one view outside a stack. A redirect has none. */
  get ownView(): View | undefined {
    return undefined;
  }

  /** @internal */
  get isFallback(): boolean {
    return !!this.pattern?.open && this.pattern.source === '/';
  }

  /** @internal Names it in messages. */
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
      const remove = scope.rules.add(this, isUsable ? pattern : parsePattern('*'), text.startsWith('/'));
      this.pattern = pattern;
      return remove;
    } catch (error) {
      this.#fault = error as NavError;
      return undefined;
    }
  }

  /** @internal */
  override joined(): void {
    const stage = this.home?.stage;
    const text = this.patternText;
    if (!stage || (text === this.#checkedText && !this.#polyfillFailure)) return;
    this.#checkedText = text;
    if (this.#fault) stage.report(this.#fault);
    else this.home!.checkReachable(this);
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
        enqueue(this);
      });
  }
}
