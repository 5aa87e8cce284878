import { fillText } from '../support/placeholders.js';
import type { Match } from './match.js';
import type { Route } from './route.js';

/** A route's `page-title`, filled in. Nothing if its function throws. */
export function titleOf(match: Match, onError?: (cause: unknown) => void): string | undefined {
  const { pageTitle, scope } = match.route as Route;
  try {
    if (typeof pageTitle === 'function') return pageTitle(match.info!);
    return (
      pageTitle && (scope?.router?.templates?.fillTitle(pageTitle, match) ?? fillText(pageTitle, match.info!))
    );
  } catch (cause) {
    return void onError?.(cause);
  }
}
