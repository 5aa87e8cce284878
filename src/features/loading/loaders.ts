import type { Navigation } from '../../navigator/navigation.js';
import type { Match } from '../../routing/match.js';
import type { Route } from '../../routing/route.js';
import { isNavError, NavError } from '../../support/errors.js';
import type { DataCache } from './data-cache.js';
import { findHook, type HookCalls } from './hook-calls.js';
import { codeSource, fetchCode } from './lazy-code.js';
import { startTask, type Task } from './task.js';

/** Fetches a match's code and data side by side, unless they are here already. Gives what there is to wait for. */
export function runLoader(
  match: Match,
  navigation: Navigation,
  hooks: HookCalls,
  cache: DataCache,
  codeBase: string,
): Promise<unknown> | undefined {
  const { route } = match.view!;
  if (!route.loader && !route.load && !route.src) return undefined;

  const source = codeSource(route);
  const signature = [match.base, source, hooks.signature(route.loader, match.screen)].join();
  const known = cache.find(match);
  if (known?.signature === signature && (navigation.inPlace || !known.error))
    return void cache.assign(match, known);

  const loader = findHook('Loader', route.loader);
  const code = navigation.once(route, source, () => startTask(() => fetchCode(route, codeBase)));
  const data: Task = loader ? hooks.call('Loader', loader, match, navigation) : {};
  const failure = [code, data].find((task) => task.failed);
  const waiting = failure ? undefined : (code.waiting ?? data.waiting);
  if (waiting) return waiting;
  const outcome = failure ? { error: loadError(failure, route) } : { data: data.value };
  cache.assign(match, { signature, rest: match.rest, ...outcome });
  return undefined;
}

/** Made once for each task, so that it is reported once. */
function loadError(task: Task, route: Route): NavError {
  const cause = task.value;
  if (isNavError(cause)) return cause;
  const message = `${route.tag} failed to load: ${String(cause)}. Call refresh() to try again.`;
  return (task.value = new NavError('load-failed', message, { cause }));
}
