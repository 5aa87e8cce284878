import type { Navigation, SkipVerdict } from '../../navigator/navigation.js';
import type { Screen } from '../../navigator/screen.js';
import { top } from '../../navigator/stack-operations.js';
import { installFeature } from '../../routing/features.js';
import type { Candidate } from '../../routing/match.js';
import type { Matchable } from '../../routing/route.js';
import { REFUSED } from '../../routing/verdicts.js';
import { remember } from '../../support/values.js';

// The routes that match a screen but are passed over, as after `notFound()` or a refusal on first load.

const MAX_ADDRESSES = 100;

export interface Skip extends SkipVerdict, Pick<Candidate, 'route' | 'screen'> {
  /** Whether it still holds for a later navigation or, without one, for a preview. `route` may be another copy. */
  holdsFor(navigation: Navigation | undefined, route: Matchable): boolean;
}

/** By default, the route is skipped until the user navigates to that screen again. */
export function skip(
  { route, screen }: Candidate,
  reason: string,
  holdsFor: Skip['holdsFor'] = (later) => !later || later.inPlace || top(later.stack).key !== screen.key,
): Skip {
  return { kind: 'skip', route, screen, reason, holdsFor };
}

installFeature('skips', () => {
  const byAddress = new Map<string, Map<Matchable, Skip & { foundBy?: WeakRef<Navigation> }>>();
  const keyOf = ({ key, address }: Screen): string => key + address;
  return {
    skip(verdict: Skip, navigation) {
      const key = keyOf(verdict.screen);
      const skips = remember(byAddress, key, new Map(byAddress.get(key)), MAX_ADDRESSES);
      skips.set(verdict.route.original, { ...verdict, foundBy: navigation && new WeakRef(navigation) });
    },
    checkMatch({ route, screen }, _, navigation) {
      const skips = byAddress.size ? byAddress.get(keyOf(screen)) : undefined;
      const known = skips?.get(route.original);
      // A refusal ends with its guard, even in the navigation that met it.
      const isOwn = navigation && known?.reason !== REFUSED && navigation === known?.foundBy?.deref();
      if (isOwn || known?.holdsFor(navigation, route)) return known?.reason;
      return void (navigation && skips?.delete(route.original));
    },
    expire(cause, screenKey) {
      for (const key of cause === 'refresh' ? byAddress.keys() : [])
        if (!screenKey || key.startsWith(`${screenKey}/`)) byAddress.delete(key);
    },
  };
});
