import type { StackHistory } from '../../navigator/stack-history.js';
import type { TabStack } from '../../navigator/stored-format.js';
import { scopesAt } from '../../routing/enclosing.js';
import { installFeature } from '../../routing/features.js';
import { ancestorsOf, type Place } from '../../routing/match.js';
import type { Route } from '../../routing/route.js';
import type { Router } from '../../routing/router.js';
import { remember, sameItems } from '../../support/values.js';
import { LinkToTab } from './link-to-tab.js';

// What a root remembers of its tabs: the stack of each, and which was chosen.

const MAX_KEPT = 50;

/** For each root, the tab that was chosen last under each `keep-alive` route, by the tabs' base path. */
const choices = new WeakMap<Router, Map<string, string | undefined>>();

installFeature('tabs', (router) => {
  const known = new Map<string, string | undefined>();
  choices.set(router, known);
  return {
    connectTabLink: (link, name, onChange) =>
      scopesAt(link).some(({ host }) => host.localName === 'nav-tabs')
        ? new LinkToTab(link, name, onChange)
        : undefined,
    expire: (cause) => cause === 'clear' && known.clear(),
    beforeCommit: ({ tabs }) =>
      rememberTabs(router.pipeline.history, [
        ...tabs,
        ...router.matches.flatMap(({ tabStack }) => (tabStack ? [tabStack] : [])),
      ]),
    afterCommit() {
      for (const match of router.matches) {
        const { route, parent, scope, view } = match;
        const isKept =
          route.localName === 'nav-tab' &&
          scope.shown[0] === view &&
          ancestorsOf(match).some((outer) => outer.route.keepAlive);
        if (isKept) remember(known, parent?.base ?? '/', route.patternText, MAX_KEPT);
      }
    },
  };
});

export function wasChosen(tab: Route, { router, base }: Place): boolean {
  return choices.get(router)?.get(base) === tab.patternText;
}

/** They are stored with the next entry that is written. */
export function rememberTabs(history: StackHistory, stacks: TabStack[]): void {
  for (const [tab, screens] of new Map(stacks)) {
    if (sameItems(screens, history.tabs.get(tab) ?? [])) continue;
    const tabs = new Map(history.tabs);
    remember(tabs, tab, screens, MAX_KEPT);
    history.tabs = tabs;
  }
}
