import type { Router } from '../../routing/router.js';
import type { DataCache } from './data-cache.js';
import type { HookCalls } from './hook-calls.js';
import type { LiveTyping } from './live-typing.js';
import type { PassedOver } from './passed-over.js';
import type { Prefetched } from './prefetched.js';

/** What the feature keeps for one root. */
export interface Loading {
  readonly router: Router;
  readonly hooks: HookCalls;
  readonly cache: DataCache;
  readonly prefetched: Prefetched;
  readonly passedOver: PassedOver;
  readonly liveTyping: LiveTyping;
}
