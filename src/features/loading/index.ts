import { Screen } from '../../navigator/screen.js';
import { top } from '../../navigator/stack-operations.js';
import type { PathParams } from '../../path/params.js';
import { parseAddress } from '../../path/resolve.js';
import { pathBelow } from '../../path/segments.js';
import { installFeature } from '../../routing/features.js';
import type { Guard, Loader } from '../../routing/hooks.js';
import { hasSameParameters } from '../../routing/match.js';
import { defineName } from '../../support/named-functions.js';
import { BackgroundLoads } from './background-loads.js';
import { DataCache } from './data-cache.js';
import { ExcludedRoutes } from './excluded-routes.js';
import { runGuard } from './guards.js';
import { HookCalls } from './hook-calls.js';
import { watchHoverIntent } from './hover-intent.js';
import { LiveSearchField } from './live-search-field.js';
import { runLoader } from './loaders.js';
import type { Loading } from './loading.js';
import { loadRefilledRows } from './named-data.js';
import { finishLoadingInPlace } from './pending-after.js';
import { PrefetchCache } from './prefetch-cache.js';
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
  const hooks = new HookCalls();
  const cache = new DataCache();
  const prefetchCache = new PrefetchCache();
  const background = new BackgroundLoads(router);
  const excluded = new ExcludedRoutes();
  const liveSearchField = new LiveSearchField();
  const loading: Loading = { router, hooks, cache, prefetchCache, background, excluded, liveSearchField };

  return {
    checkMatch: (match, navigation) => excluded.reasonFor(match, navigation) ?? readSearch(match),
    afterMatch: (matches, navigation) => excluded.addDeadEnd(matches, navigation),
    guard: (match, navigation) => runGuard(match, navigation, loading),
    load: (match, navigation) => runLoader(match, navigation, loading),
    beforeCommit(navigation) {
      hooks.committed(navigation);
      liveSearchField.committed(router.matches, navigation);
      const error = router.matches.find((match) => match.error)?.error;
      if (error && navigation.state !== 'waiting') navigation.result = { status: 'failed', error };
    },
    beforeShow(view, match) {
      const shown = view.match;
      match.hasNewInfo ||=
        !Object.is(view.info?.data, match.info!.data) || cache.errorOf(shown) !== cache.errorOf(match);
      if (view.route.remount && shown && !hasSameParameters(shown, match)) view.removeContent();
    },
    afterShow: (view, match) => showStatus(view, match, router),
    afterCommit(navigation) {
      for (const match of router.matches) {
        if (match.isReady) cache.keep(match);
        if (match.error) router.queueEvent(() => router.report(match.error!));
      }
      finishLoadingInPlace(router, navigation);
    },
    afterRender() {
      if (!router.pipeline.pending) {
        hooks.settled();
        background.keepOnlyFor(router.matches);
      }
      loadRefilledRows(router);
    },
    expire(cause, target) {
      if (cause === 'refresh') {
        hooks.refresh(target);
        excluded.forget(target);
      } else if (cause === 'invalidate') {
        const isBelow = (screen: Screen): boolean =>
          !!pathBelow(parseAddress(target!).path, screen.path, router.root.caseSensitive);
        for (const holder of [hooks, cache, prefetchCache, background]) holder.invalidate(isBelow);
      } else {
        hooks.cameFrom = null;
        background.keepOnlyFor([]);
        cache.keepOnly(top(router.pipeline.stack));
        prefetchCache.invalidate(() => true);
      }
    },
    hoverLink: watchHoverIntent(router, (target, withData) =>
      prefetchScreen(new Screen(target), withData, loading),
    ),
  };
});
