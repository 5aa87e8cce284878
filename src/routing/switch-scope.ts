import type { Navigation, NavRequest } from '../navigator/navigation.js';
import { compareTreeOrder } from '../support/dom.js';
import { quote, warn } from '../support/errors.js';
import type { StartTransition } from './features.js';
import type { Place } from './match.js';
import type { Member } from './route.js';
import { Scope } from './scope.js';
import type { View } from './view.js';

/** How a stack or tabs move from some views to others. */
export interface Motion {
  /** The transition's name. Missing if there is to be none. */
  name: string | undefined;
  isBackward: boolean;
  /** The boxes that move. Asked once the views have changed. */
  boxes: () => [entering: Element[], leaving: Element[]];
  /** Set if one box slides over the other. Called at the start and at the end, with the transition's state names. */
  overlap?: (isOn: boolean, stateNames: string[]) => void;
  /** Plays in the place of the named transition. */
  play?: StartTransition;
}

/** A scope in which only the first match is active. */
export class SwitchScope extends Scope {
  declare readonly host: Member & { readonly transition: string | undefined; readonly required: boolean };
  override readonly isSwitch = true;
  #warnedAt?: string;

  /** For a stack or tabs, whose transitions have rules of their own. */
  motion?(entering: View[], leaving: View[], request: NavRequest): Motion | undefined;

  /** A switch directly inside this one competes with the routes, in tree order. */
  override match(place: Place, navigation?: Navigation): void {
    if (!this.switches.length) return super.match(place, navigation);
    const [own] = this.findMatches(place);
    const { length } = place.children;
    for (const inner of this.switches.toSorted((a, b) => compareTreeOrder(a.host, b.host))) {
      if (own && compareTreeOrder(own.route, inner.host) < 0) break;
      inner.match(place, navigation);
      if (place.children.length > length || navigation?.isInterrupted) return;
    }
    this.matchRoutes(place, navigation);
  }

  override commit(place: Place, navigation: Navigation): void {
    super.commit(place, navigation);
    const { path } = place.screen;
    if (this.host.scope?.isSwitch || this.hasMatchIn(place)) this.#warnedAt = undefined;
    else if (this.routes.size && !this.router?.isRefusing && this.#warnedAt !== (this.#warnedAt = path)) {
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
