import { NavError } from '../support/errors.js';
import { contentSource } from './content.js';
import { installedFeatures } from './features.js';
import type { Route } from './route.js';

// The only place where the kernel names a feature.

export function missingFeature({ tag }: { tag: string }, feature: string): NavError {
  return new NavError(
    'missing-feature',
    `${tag} needs a feature. Import nav-elements/features/${feature}, or load nav-elements.min.js.`,
  );
}

function needsLoading({ guard, loader, src, load, mount, query, remount, fetch, html }: Route): unknown {
  return guard || loader || src || load || mount?.load || query || remount || fetch || html;
}

/** The error for a route whose markup or properties need a feature that is not there. */
export function lacksFeature(route: Route): NavError | undefined {
  if (!installedFeatures.has('loading') && needsLoading(route)) return missingFeature(route, 'loading');
  if (
    !installedFeatures.has('templates') &&
    (route.fetch || route.html || typeof contentSource(route) === 'object')
  )
    return missingFeature(route, 'templates');
  return undefined;
}

/** The error for a `view` function whose result nothing can render. */
export function lacksRenderer(route: Route): NavError {
  return missingFeature(route, 'lit');
}
