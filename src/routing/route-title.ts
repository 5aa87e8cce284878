import type { RouteInfo } from '../navigator/route-info.js';
import { fillText } from '../support/placeholders.js';
import type { Route } from './route.js';

/** A route's `page-title`, filled in. Nothing if its function throws. */
export function titleOf(
  { pageTitle }: Route,
  info: RouteInfo,
  onError?: (cause: unknown) => void,
): string | undefined {
  try {
    return typeof pageTitle === 'function' ? pageTitle(info) : pageTitle && fillText(pageTitle, info);
  } catch (cause) {
    return void onError?.(cause);
  }
}
