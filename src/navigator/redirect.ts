import type { Address } from '../path/resolve.js';
import { NavError, quote } from '../support/errors.js';
import { rewriteScreens, targetOf, type Navigation, type NavRequest, type Verdict } from './navigation.js';
import { Screen } from './screen.js';
import { indexOfScreen, inheritPresentation, push, replaceTop, top, type Stack } from './stack-operations.js';

const MAX_REDIRECTS = 20;

/**
 * Sends a screen of a navigation from `origin` to another address. `isShown` tells that the route which redirects is on
 * screen.
 */
export function redirectScreen(
  navigation: Navigation,
  origin: Stack,
  screen: Screen,
  address: Address,
  isShown?: boolean,
): Verdict {
  const redirects = [...navigation.redirects, screen.path];
  checkForLoop(redirects);
  const { state, props, id, key } = screen;
  const target = new Screen({ ...address, state, props, id: id === key ? undefined : id });
  if (screen !== top(navigation.stack))
    return rewriteScreens(navigation, [screen], [inheritPresentation(screen, target)], { redirects });
  const request = redirectedRequest(navigation, origin, target, isShown);
  return { kind: 'rewrite', target: { ...targetOf(request, origin), redirects } };
}

/** The page that the user came from stays under the target. */
function redirectedRequest(
  { request, inPlace, stack: rewritten }: Navigation,
  origin: Stack,
  target: Screen,
  isShown?: boolean,
): NavRequest {
  const { path, search, hash } = target;
  let { stack = origin } = request;
  // Only the redirecting route asked for a sheet. As that route never shows, the target opens as an ordinary page.
  if (top(stack).presentedBy === 'route' && !isShown && path !== top(rewritten).path)
    stack = stack.with(-1, top(stack).unpresented());

  const isReturn = request.write === 'screens' && !inPlace && indexOfScreen(origin, top(stack)) >= 0;
  if (isReturn || request.action === 'select') {
    // The user was returning to an existing screen, or to another tab. That screen stays, and the target is pushed.
    const action = isReturn ? 'push' : 'select';
    return {
      ...request,
      action,
      stack: push(origin, new Screen({ path, search, hash })),
      onCommit: undefined,
    };
  }
  const below = stack.at(-2);
  if (below?.path !== path || top(stack).presentedBy) return { ...request, stack: replaceTop(stack, target) };
  // The redirect leads to the screen just below, so go back to that instead of having it twice.
  const isOrigin = below === top(origin) && stack.length === origin.length + 1;
  const write = inPlace ? 'screens' : request.write;
  return { ...request, write, stack: push(isOrigin ? origin : stack.slice(0, -1), target) };
}

function checkForLoop(paths: string[]): void {
  if (paths.length <= MAX_REDIRECTS) return;
  const repeat = paths.findIndex((path, index) => paths.indexOf(path) < index);
  const chain = paths
    .slice(0, repeat + 1 || undefined)
    .map(quote)
    .join(' → ');
  throw new NavError('redirect-loop', `Redirects don't end: ${chain}. Point one of them elsewhere.`);
}
