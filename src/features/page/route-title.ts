import type { Match } from '../../routing/match.js';
import type { Route } from '../../routing/route.js';
import { fillText } from '../templates/placeholders.js';

/** A route's `page-title`, filled in. Nothing if its function throws. */
export function titleOf(match: Match, onError?: (cause: unknown) => void): string | undefined {
  return textFrom((match.route as Route).pageTitle, match, onError);
}

/** Fills a route's text, or calls its function. In a URL, each value is encoded. */
export function textFrom(
  source: Route['pageTitle'],
  match: Match,
  onError?: (cause: unknown) => void,
  isUrl?: boolean,
): string | undefined {
  try {
    if (typeof source === 'function') return source(match.info!);
    const templates = match.route.scope?.router?.templates;
    return source && (templates?.fillRouteText(source, match, isUrl) ?? fillText(source, match.info!));
  } catch (cause) {
    return void onError?.(cause);
  }
}
