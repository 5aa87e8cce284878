import { Screen } from '../../navigator/screen.js';
import type { PathParams } from '../../path/params.js';
import { installFeature } from '../../routing/features.js';
import type { Guard, Loader } from '../../routing/hooks.js';
import { hasSameParameters } from '../../routing/match.js';
import { defineName } from '../../support/named-functions.js';
import { skipParentOfNotFound, skipWithoutRequired } from './dead-ends.js';
import { runGuard } from './guards.js';
import { resultOf } from './hook-outcome.js';
import { watchHoverIntent } from './hover-intent.js';
import { LiveSearchField } from './live-search-field.js';
import { LoadTable } from './load-table.js';
import { runLoader } from './loaders.js';
import { loadRefilledRows } from './named-data.js';
import { prefetchScreen } from './prefetch.js';
import { readSearch } from './read-query.js';
import { showStatus } from './status-view.js';

export { defineFetcher } from './fetcher.js';
export type { Guard, HookContext, Loader } from '../../routing/hooks.js';
export { notFound, redirect } from './outcomes.js';
export { defineLabels } from '../page/labels.js';

/** Names a guard for use in HTML: `<nav-route guard="name">`. */
export function defineGuard<Params = PathParams, Data = unknown, Search = Record<string, unknown>>(
  name: string,
  guard: Guard<Params, Data, Search>,
): void {
  defineName('Guard', name, guard);
}

/** Names a loader for use in HTML: `<nav-route loader="name">`. */
export function defineLoader<Params = PathParams, Data = unknown, Search = Record<string, unknown>>(
  name: string,
  loader: Loader<Params, Data, Search>,
): void {
  defineName('Loader', name, loader);
}

installFeature('loading', (router) => {
  const loads = new LoadTable(router);
  const liveSearchField = new LiveSearchField();
  return {
    checkMatch: readSearch,
    afterMatch: (matches, navigation) =>
      skipParentOfNotFound(matches, navigation) ?? skipWithoutRequired(matches),
    afterPreview: skipWithoutRequired,
    guard: (match, navigation) => runGuard(match, navigation, loads),
    load: (match, navigation) => runLoader(match, navigation, { loads, liveSearchField }),
    beforeCommit: (navigation) => liveSearchField.committed(navigation),
    beforeShow(match) {
      const { route, view } = match;
      if (route.remount && view.match && !hasSameParameters(view.match, match)) view.removeContent();
    },
    afterShow: showStatus,
    afterCommit(navigation) {
      loads.committed(navigation);
      for (const { error } of router.matches) if (error) router.queueEvent(() => router.report(error));
    },
    resultOf: (navigation) => resultOf(router, navigation),
    afterRender() {
      if (!router.pipeline.pending) loads.sweep();
      loadRefilledRows(router);
    },
    expire: (cause, target) => loads.expire(cause, target),
    hoverLink: watchHoverIntent(router, (target, withData) =>
      prefetchScreen(new Screen(target), withData, router, loads),
    ),
  };
});
