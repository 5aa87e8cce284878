import type { Router } from '../../routing/router.js';
import type { BackgroundLoads } from './background-loads.js';
import type { DataCache } from './data-cache.js';
import type { ExcludedRoutes } from './excluded-routes.js';
import type { HookCalls } from './hook-calls.js';
import type { LiveSearchField } from './live-search-field.js';
import type { PrefetchCache } from './prefetch-cache.js';

/** What the feature keeps for one root. */
export interface Loading {
  readonly router: Router;
  readonly hooks: HookCalls;
  readonly cache: DataCache;
  readonly prefetchCache: PrefetchCache;
  readonly background: BackgroundLoads;
  readonly excluded: ExcludedRoutes;
  readonly liveSearchField: LiveSearchField;
}
