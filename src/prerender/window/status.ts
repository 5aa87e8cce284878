import { top } from '../../navigator/stack-operations.js';
import { ancestorsOf, candidatesIn, isLoaded, type Candidate, type Match } from '../../routing/match.js';
import type { Router } from '../../routing/router.js';
import type { Scope } from '../../routing/scope.js';
import { describeThrown, type NavError } from '../../support/errors.js';
import { isFatal, type Recorder } from './recorder.js';

/** The status that a server would give the page, and why. */
export function statusOf(router: Router, { errors, missing }: Recorder): { status: number; cause?: string } {
  const failed = router.matches.find(({ view }) => view.hasFailed);
  const error = failed?.error ?? failed?.info.error ?? errors.find(isFatal);
  if (error) return { status: 500, cause: describeFailure(error) };

  const { innerScope } = router.root;
  const { path } = top(router.pipeline.stack);
  const matches = (innerScope.place ? candidatesIn(innerScope.place) : []).filter(
    ({ screen }) => screen.path === path,
  );
  const notFound = missing.find(
    (match) => match.screen.path === path && !matches.some((other) => standsInFor(other, match)),
  );
  if (notFound) return { status: 404, cause: `${notFound.route.tag} was not found.` };
  if (hasPage(innerScope, matches)) return { status: 200 };
  const cause = router.isRefusing
    ? 'A guard refused. To leave its route to the browser, take that guard out of the hooks.'
    : 'No route matches, other than a fallback.';
  return { status: 404, cause };
}

/** Without the advice to call `refresh()`, which is for an app. */
function describeFailure({ message, cause }: NavError): string {
  const reason = (cause as Error | undefined)?.cause;
  const detail = reason ? ` (${describeThrown(reason)})` : '';
  return message.replace(/\. Call refresh\(\) to try again\.$/, `${detail}.`);
}

/** Whether a later route of a switch has taken the address that `missing` did not find. */
function standsInFor({ depth, route, scope }: Candidate, missing: Match): boolean {
  return depth === missing.depth && scope.isSwitch && !route.isFallback;
}

function hasPage(root: Scope, matches: Candidate[]): boolean {
  const outside = matches.filter(
    (match) => ![match, ...ancestorsOf(match)].some(({ scope }) => scope.isSwitch),
  );
  const scopes = [root, ...outside.flatMap((one) => (isLoaded(one) && one.view?.scopes) || [])];
  if (!scopes.some(({ switches }) => switches.length)) return outside.length > 0 || !root.routes.size;
  // A route without a path may also be a layout around the real page.
  return matches
    .filter((match) => match.scope.isSwitch && ancestorsOf(match).every((outer) => outside.includes(outer)))
    .some((match) => candidatesIn(match, [match]).some((one) => !one.route.isFallback || !isLoaded(one)));
}
