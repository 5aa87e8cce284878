import type { RouteInfo } from '../../navigator/route-info.js';
import {
  ancestorsOf,
  isInBackground,
  isLoaded,
  isMatch,
  type Match,
  type Place,
} from '../../routing/match.js';
import type { Route } from '../../routing/route.js';
import type { Router } from '../../routing/router.js';
import { languageOf } from '../../support/dom.js';
import { rowAt, type Context, type Nesting, type Values } from './context.js';
import { templateOf } from './html-file.js';
import { isReserved } from './names.js';

// What a template gets from the routes and the rows around it.

export type Surroundings = [Values, Context];

/** Where each stamped route and `<nav-form>` stands, and what it was last filled with. */
export const stampedAt = new WeakMap<Element, Surroundings>();

/**
 * The start of a template inside `place`. `host` is the element whose language it has. For the `fetch` of the route
 * `fetching`, that route's own name is left out.
 */
export function inherit(
  place: Place | undefined,
  route: RouteInfo,
  host: Element,
  router: Router,
  fetching?: Route,
): Surroundings {
  const named = new Map<string, unknown>();
  const fromAddress = new Set<string>();
  let file: ParentNode | undefined;
  let nesting: Nesting | undefined;
  let language: string | undefined;

  const add = (name: string, value: unknown, isFromAddress?: boolean): void => {
    if (isReserved(name)) return;
    named.set(name, value);
    fromAddress[isFromAddress ? 'add' : 'delete'](name);
  };

  for (const match of matchesDownTo(place)) {
    const element = match.route;
    const [values, context] = stampedAt.get(element) ?? [];
    if (values && context) {
      if (values.index !== undefined) add('index', values.index);
      for (const [depth, name] of [...context.items.entries()].reverse())
        add(name, rowAt(values, depth).item ?? null, context.addressNames.includes(name));
      file = context.file;
      nesting = values.inherited.nesting && { ...values.inherited.nesting, isInRoute: true };
    }
    if (element.html) file = templateOf(element, router)?.content;
    // A template may show data that is being loaded again, but a `fetch` waits for the new.
    const hasData = isLoaded(match) && !(fetching && isInBackground(match));
    if (element.as && element !== fetching) add(element.as, hasData ? (match.info.data ?? null) : undefined);
  }

  const inheritedNames = [...named.keys()];
  return [
    { route, inherited: { named, nesting, pageLanguage: () => (language ??= languageOf(host)) } },
    {
      router,
      items: [],
      inheritedNames,
      addressNames: [...fromAddress],
      file,
      used: new Set(),
      reported: new Set(),
    },
  ];
}

/** Whether `match` is in a row that is about to be filled anew, because a route around it has new data or a new screen. */
export function isInOldRow(match: Match): boolean {
  const inRow = matchesDownTo(match).findLast(({ route }) => stampedAt.get(route)?.[1].items.length);
  return (
    !!inRow &&
    ancestorsOf(inRow).some((outer) => {
      const shown = outer.view.info;
      return !isLoaded(outer) || shown?.screen !== outer.screen || !Object.is(shown.data, outer.info.data);
    })
  );
}

function matchesDownTo(place: Place | undefined): Match[] {
  return place && isMatch(place) ? [place, ...ancestorsOf(place)].reverse() : [];
}
