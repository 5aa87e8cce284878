import { textFrom } from '../../features/page/route-title.js';
import type { Screen } from '../../navigator/screen.js';
import { installFeature } from '../../routing/features.js';
import { isLoaded, isMatch } from '../../routing/match.js';
import { preview } from '../../routing/preview.js';
import type { Router } from '../../routing/router.js';
import { remember } from '../../support/values.js';

const MAX_SCREENS = 50;

/** The titles of the screens that each root showed last, by key. */
const titles = new WeakMap<Router, Map<string, string | undefined>>();

installFeature('screen titles', (router) => {
  const known = new Map<string, string | undefined>();
  titles.set(router, known);
  return {
    expire: (cause) => cause === 'clear' && known.clear(),
    afterCommit() {
      for (const { screen, info } of router.matches.filter(isLoaded))
        remember(known, screen.key, info.title ?? known.get(screen.key), MAX_SCREENS);
    },
  };
});

/** The title that a screen last had or, if none is remembered, the title that its routes would give it. */
export function titleOfScreen(screen: Screen, router: Router): string | undefined {
  const known = titles.get(router);
  if (known?.has(screen.key)) return known.get(screen.key);
  // The screen has no data yet, so a title function may throw, and that is not reported.
  const given = preview(router, screen)
    .filter(isMatch)
    .map((match) => textFrom(match.route.pageTitle, match, match.info));
  return given.findLast(Boolean)?.trim();
}
