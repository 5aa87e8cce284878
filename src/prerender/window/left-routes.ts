import { ancestorsOf, candidatesIn, isLoaded, type Candidate, type Match } from '../../routing/match.js';
import type { Matchable, Route } from '../../routing/route.js';
import type { Router } from '../../routing/router.js';
import { NOT_NOW, type RouteVerdict } from '../../routing/verdicts.js';
import { composedPath, isElement } from '../../support/dom.js';
import { quote } from '../../support/errors.js';
import type { NameKind } from '../../support/named-functions.js';

/** The routes that only a browser can decide on or show. Each stays pending, and nothing inside it is loaded. */
export class LeftRoutes {
  readonly #reasons = new Map<Matchable, string>();

  leave({ route }: Candidate, reason: string): RouteVerdict {
    if (!this.#reasons.has(route.original)) this.#reasons.set(route.original, reason);
    return NOT_NOW;
  }

  leaveForName(match: Candidate, kind: NameKind, name: string): RouteVerdict {
    const noun = kind.toLowerCase();
    return this.leave(match, `the ${noun} ${quote(name)} is not among the ${noun}s of the hooks`);
  }

  /** A route that waits for a script's condition would be passed over, and the next one shown in its place. */
  checkConditions(match: Candidate): { waitsFor: string } | undefined {
    const bare = ['when', 'validator'].find((name) => isBare(match.route, name));
    if (!bare) return undefined;
    this.leave(match, `a script assigns its ${bare}`);
    return { waitsFor: bare };
  }

  /** Call as a match is about to load. */
  close(match: Match): RouteVerdict | undefined {
    const { route } = match;
    if (route.src) this.leave(match, 'it has a src');
    if (route.element) this.leave(match, 'it shows an element');
    if (isBare(route, 'loader')) this.leave(match, 'a script assigns its loader');
    return this.has(match) ? NOT_NOW : undefined;
  }

  has(match: Match): boolean {
    return [match, ...ancestorsOf(match)].some(({ route }) => this.#reasons.has(route.original));
  }

  describe(routers: Router[]): string[] {
    return routers
      .filter((router) => !isInsideIdleRoute(router))
      .flatMap(({ root }) => (root.innerScope.place ? candidatesIn(root.innerScope.place) : []))
      .filter((one) => !isLoaded(one) && ancestorsOf(one).every(isLoaded))
      .map(({ route }) => {
        const reason =
          this.#reasons.get(route.original) ??
          `a script assigns ${isBare(route, 'guard') ? 'its guard' : "the root's fetcher"}`;
        return `${route.tag} is left to the browser: ${reason}.`;
      });
  }
}

/** A root among a route's plain children is live even while that route is not, as behind a guard. */
export function isInsideIdleRoute({ root }: Router): boolean {
  return composedPath(root).some(
    (node) => isElement(node, 'nav-route, nav-tab') && !(node as Route).latestView?.active,
  );
}

function isBare(element: Element, attribute: string): boolean {
  return element.getAttribute(attribute)?.trim() === '';
}
