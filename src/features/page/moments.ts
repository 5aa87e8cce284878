import type { RouteInfo } from '../../navigator/route-info.js';
import type { Match } from '../../routing/match.js';

declare module '../../routing/features.js' {
  interface Feature {
    /** Fills a route's `page-title` or the like. Throws for a URL that is not safe. */
    fillRouteText?(text: string, match: Match, info: RouteInfo, isUrl?: boolean): string;
    /** A prerendered page is being taken over, and the user had scrolled it before. */
    wasScrolledEarly?(): boolean | undefined;
  }
}
