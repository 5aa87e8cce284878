import { rewriteScreens, type Navigation, type Verdict } from '../../navigator/navigation.js';
import type { StackHistory } from '../../navigator/stack-history.js';
import { top } from '../../navigator/stack-operations.js';

/**
 * A screen may change its query while another is on top, as a split view's column does. That is no step in history, so
 * the entries around it still hold the old query. On the way to one of those, this gives the screen its latest.
 */
export function keepCoveredQueries(navigation: Navigation, history: StackHistory): Verdict | undefined {
  const { write: there } = navigation.request;
  // A redirect has the last word on the query.
  if (typeof there !== 'number' || navigation.redirects.length) return undefined;
  const { entries, index: here } = history.timeline;
  const between = [...entries].filter(([index]) => (index - here) * (index - there) < 0);
  const topsOnTheWay = [top(history.stack), top(navigation.stack), ...between.map(([, entry]) => entry)];
  const latest = new Map(history.stack.map(({ key, search }) => [key, search]));
  for (const screen of navigation.stack) {
    const search = latest.get(screen.key) ?? screen.search;
    // A screen that is on top in two of the entries has made steps of its own, and those are to be undone.
    if (search !== screen.search && topsOnTheWay.filter(({ key }) => key === screen.key).length < 2)
      return rewriteScreens(navigation, [screen], [screen.with({ search })]);
  }
  return undefined;
}
