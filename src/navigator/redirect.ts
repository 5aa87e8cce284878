import type { Address } from '../path/resolve.js';
import { NavError, quote } from '../support/errors.js';
import type { Navigation } from './navigation.js';
import { Screen } from './screen.js';
import { indexOfScreen, push, replaceTop, inheritPresentation, top } from './stack-operations.js';

const MAX_REDIRECTS = 20;

/**
 * Sends a screen of `navigation` to another address. The page that the user came from stays under it.
 * `isShown` tells that the route which redirects is on screen.
 */
export function redirectScreen(
  navigation: Navigation,
  screen: Screen,
  address: Address,
  isShown?: boolean,
): void {
  const { origin, inPlace } = navigation;
  checkForLoop((navigation.redirects = [...navigation.redirects, screen.path]));
  const { state, props, id, key } = screen;
  const target = new Screen({ ...address, state, props, id: id === key ? undefined : id });
  if (screen !== top(navigation.stack))
    return navigation.replaceScreens([screen], [inheritPresentation(screen, target)]);

  let stack = navigation.requestedStack;
  // Only the redirecting route asked for a sheet. As that route never shows, the target opens as an ordinary page.
  if (top(stack).presentedBy === 'route' && !isShown && address.path !== screen.path)
    stack = stack.with(-1, top(stack).unpresented());

  const request = { ...navigation.request };
  const below = stack.at(-2);
  const isReturn = request.write === 'screens' && !inPlace && indexOfScreen(origin, top(stack)) >= 0;
  if (isReturn || request.action === 'select') {
    // The user was returning to an existing screen, or to another tab. That screen stays, and the target is pushed.
    request.stack = push(origin, new Screen(address));
    request.onCommit = undefined;
    if (isReturn) request.action = 'push';
  } else if (below?.path === address.path && !top(stack).presentedBy) {
    // The redirect leads to the screen just below, so go back to that instead of having it twice.
    const isOrigin = below === top(origin) && stack.length === origin.length + 1;
    request.stack = push(isOrigin ? origin : stack.slice(0, -1), target);
    if (inPlace) request.write = 'screens';
  } else {
    request.stack = replaceTop(stack, target);
  }
  navigation.retarget(request, origin);
  navigation.reroute();
}

function checkForLoop(paths: readonly string[]): void {
  if (paths.length <= MAX_REDIRECTS) return;
  const repeat = paths.findIndex((path, index) => paths.indexOf(path) < index);
  const chain = paths
    .slice(0, repeat + 1 || undefined)
    .map(quote)
    .join(' → ');
  throw new NavError('redirect-loop', `Redirects don't end: ${chain}. Point one of them elsewhere.`);
}
