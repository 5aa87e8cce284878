import type { Navigation, Verdict } from '../navigator/navigation.js';
import { compareTreeOrder } from '../support/dom.js';
import { quote, warn } from '../support/errors.js';
import type { Place } from './match.js';
import type { Member } from './route.js';
import { Scope } from './scope.js';

/** A scope in which only the first match is active. */
export class SwitchScope extends Scope {
  declare readonly host: Member & { readonly transition: string | undefined; readonly required: boolean };
  override readonly isSwitch = true;
  #warnedAt?: string;

  /** A switch directly inside this one competes with the routes, in tree order. */
  override match(place: Place, navigation?: Navigation): Verdict | undefined {
    if (!this.switches.length) return super.match(place, navigation);
    const [own] = this.findCandidates(place);
    const { length } = place.children;
    for (const inner of this.switches.toSorted((a, b) => compareTreeOrder(a.host, b.host))) {
      if (own && compareTreeOrder(own.route, inner.host) < 0) break;
      const verdict = inner.match(place, navigation);
      if (verdict || place.children.length > length) return verdict;
    }
    return this.matchRoutes(place, navigation);
  }

  override commit(place: Place, navigation: Navigation): void {
    super.commit(place, navigation);
    const { router, screen } = place;
    const { path } = screen;
    if (this.shown.length || this.host.scope?.isSwitch || this.hasMatchIn(place)) this.#warnedAt = undefined;
    else if (this.routes.size && this.#warnedAt !== path && !router.isRefusing) {
      this.#warnedAt = path;
      warn(
        `No route in <${this.host.localName}> matches ${quote(path)}. Add a last <nav-route> without a path.`,
      );
    }
  }

  hasMatchIn({ children }: Place): boolean {
    return children.some(({ scope }) => this.#encloses(scope));
  }

  #encloses(scope: Scope | undefined): boolean {
    return scope === this || (!!scope?.isSwitch && this.#encloses(scope.host.scope));
  }
}
