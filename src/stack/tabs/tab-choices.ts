import { installFeature } from '../../routing/features.js';
import { ancestorsOf, type Place } from '../../routing/match.js';
import type { Route } from '../../routing/route.js';
import type { Router } from '../../routing/router.js';
import { remember } from '../../support/values.js';

const MAX_KEPT = 50;

/** For each root, the tab that was chosen last under each `keep-alive` route, by the tabs' base path. */
const choices = new WeakMap<Router, Map<string, string | undefined>>();

installFeature('tab choices', (router) => {
  const known = new Map<string, string | undefined>();
  choices.set(router, known);
  return {
    expire: (cause) => cause === 'clear' && known.clear(),
    afterCommit() {
      for (const match of router.matches) {
        const { route, parent, scope, view } = match;
        const isKept =
          route.localName === 'nav-tab' &&
          scope?.shown[0] === view &&
          ancestorsOf(match).some((outer) => outer.view?.route.keepAlive);
        if (isKept) remember(known, parent.base, route.patternText, MAX_KEPT);
      }
    },
  };
});

export function wasChosen(tab: Route, { base }: Place): boolean {
  return choices.get(tab.scope!.router!)?.get(base) === tab.patternText;
}
