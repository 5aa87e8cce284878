import { Screen } from '../../navigator/screen.js';
import { top } from '../../navigator/stack-operations.js';
import { installFeature } from '../../routing/features.js';
import { preview } from '../../routing/preview.js';
import type { Guard, Loader } from '../../routing/route-info.js';
import { defineName } from '../../support/named-functions.js';
import { DataCache } from './data-cache.js';
import { showError } from './error-view.js';
import { runGuard } from './guards.js';
import { HookCalls } from './hook-calls.js';
import { preloadCode } from './lazy-code.js';
import { runLoader } from './loaders.js';

export type { Guard, HookContext, Loader } from '../../routing/route-info.js';

/** Names a guard for use in HTML: `<nav-route guard="name">`. */
export function defineGuard(name: string, guard: Guard): void {
  defineName('Guard', name, guard);
}

/** Names a loader for use in HTML: `<nav-route loader="name">`. */
export function defineLoader(name: string, loader: Loader): void {
  defineName('Loader', name, loader);
}

installFeature('loading', (router) => {
  const hooks = new HookCalls();
  const cache = new DataCache();
  // Read now, since another root may move the page's address.
  const codeBase =
    router.historyChoice.mode === 'browser'
      ? new URL(router.href('/'), location.href).href
      : document.baseURI;
  return {
    guard: (match, navigation) => runGuard(match, navigation, router, hooks, cache),
    load: (match, navigation) => runLoader(match, navigation, hooks, cache, codeBase),
    beforeCommit(navigation) {
      if (!navigation.inPlace) hooks.cameFrom = navigation.from;
      const error = router.matches.find((match) => match.error)?.error;
      if (error && !navigation.waits.length) navigation.result = { status: 'failed', error };
    },
    afterCommit() {
      for (const match of router.matches) {
        if (match.isReady) cache.keep(match);
        if (match.error) router.raiseLater(() => router.report(match.error!));
      }
    },
    clear() {
      hooks.cameFrom = null;
      cache.keepOnly(top(router.pipeline.stack));
    },
    showError,
    refresh: (which) => hooks.refresh(which),
    preload: (target) => preloadCode(preview(router, new Screen(target)), codeBase),
  };
});
