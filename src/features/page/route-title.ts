import type { RouteInfo } from '../../navigator/route-info.js';
import type { Match } from '../../routing/match.js';
import type { Route } from '../../routing/route.js';
import { fillText } from '../templates/placeholders.js';

/** Fills a route's text, such as its `page-title`, or calls its function. In a URL, each value is encoded. */
export function textFrom(
  source: Route['pageTitle'],
  match: Match,
  info: RouteInfo,
  onError?: (cause: unknown) => void,
  isUrl?: boolean,
): string | undefined {
  try {
    if (typeof source === 'function') return source(info);
    if (!source) return source;
    return (
      match.router.ask((feature) => feature.fillRouteText?.(source, match, info, isUrl)) ??
      fillText(source, info)
    );
  } catch (cause) {
    return void onError?.(cause);
  }
}
